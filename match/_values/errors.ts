// Messages for wrong arguments: what could not be done, why, and the value.
import { show } from "./show.ts";

/** The error for an argument that is not what it must be. */
export function wrong(
  action: string,
  name: string,
  expected: string,
  received: unknown,
  Kind: new (message: string) => Error = TypeError,
): Error {
  return new Kind(
    `Cannot ${action}: ${name} must be ${expected}, received ${show(received)}`,
  );
}

/** Throws unless an argument is an integer of at least `least`, or `Infinity`. */
export function checkCount(
  action: string,
  name: string,
  value: unknown,
  least: number = 0,
): void {
  const isNumber = typeof value === "number";
  if (isNumber && value >= least && Math.floor(value) === value) return;
  const expected = `an integer of at least ${least}`;
  throw wrong(action, name, expected, value, isNumber ? RangeError : TypeError);
}

/** Throws unless an argument is a boolean. */
export function checkBoolean(
  action: string,
  name: string,
  value: unknown,
): void {
  if (typeof value !== "boolean") throw wrong(action, name, "a boolean", value);
}

/** Checks the option `ignore`, and gives a copy, or `undefined` if it is empty. */
export function ignoredKeys(
  action: string,
  ignore: unknown,
): readonly (string | symbol)[] | undefined {
  if (ignore === undefined) return undefined;
  if (!Array.isArray(ignore)) {
    throw wrong(action, "ignore", "an array of keys", ignore);
  }
  const keys = Array.from(ignore, (key) => {
    if (typeof key === "string" || typeof key === "symbol") return key;
    if (typeof key === "number") return `${key}`;
    throw wrong(action, "a key in ignore", "a string, number or symbol", key);
  });
  return keys.length > 0 ? keys : undefined;
}

/** Throws unless `options` is an object with only the `known` keys. */
export function checkOptions(
  action: string,
  options: unknown,
  known: readonly string[],
): void {
  if (typeof options !== "object" || !options || Array.isArray(options)) {
    throw wrong(action, "options", "an object", options);
  }
  for (const key in options) {
    if (known.includes(key)) continue;
    throw new TypeError(
      `Cannot ${action}: unknown option ${show(key)}, ` +
        `the options are ${known.join(", ")}`,
    );
  }
}

/** Throws the error of `wrong`, for built code, which needs an expression. */
export function refuse(...args: Parameters<typeof wrong>): never {
  throw wrong(...args);
}
