// The plugin's one check of an options object.
import { inspect } from "node:util";

/** What the value of an option must be. */
export interface Requirement {
  /** The words that follow "must be" in a message. */
  readonly expected: string;
  accepts(value: unknown): boolean;
}

export const BOOLEAN: Requirement = {
  expected: "a boolean",
  accepts: (value) => typeof value === "boolean",
};

function show(value: unknown): string {
  return typeof value === "string" ? JSON.stringify(value) : inspect(value);
}

/**
 * Throws a `TypeError` unless `options` is an object in which every key has a
 * requirement, and every value is `undefined` or meets it. The message names the
 * `action` that failed, and calls the object `name`.
 */
export function checkOptions(
  action: string,
  options: unknown,
  requirements: Readonly<Record<string, Requirement>>,
  name: string = "options",
): void {
  const refuse = (cause: string): never => {
    throw new TypeError(`Cannot ${action}: ${cause}`);
  };
  if (typeof options !== "object" || !options || Array.isArray(options)) {
    return refuse(`${name} must be an object, received ${show(options)}`);
  }
  const known = Object.keys(requirements);
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    const verb = known.length === 1 ? "option is" : "options are";
    const list = new Intl.ListFormat("en-GB").format(known);
    refuse(`unknown option "${key}" in ${name}, the ${verb} ${list}`);
  }
  for (const [key, { expected, accepts }] of Object.entries(requirements)) {
    const value = Reflect.get(options, key);
    if (value === undefined || accepts(value)) continue;
    refuse(`${key} must be ${expected}, received ${show(value)}`);
  }
}

/** Throws unless the arguments `code` and `filename` are strings. */
export function checkFile(
  action: string,
  code: unknown,
  filename: unknown,
): void {
  for (const [name, value] of Object.entries({ code, filename })) {
    if (typeof value === "string") continue;
    throw new TypeError(
      `Cannot ${action}: ${name} must be a string, received ${typeof value}`,
    );
  }
}
