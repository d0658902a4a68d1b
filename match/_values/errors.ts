// Messages for wrong arguments: what could not be done, why, and the value.
import { isPlain } from "./objects.ts";

const SHOWN_ITEMS = 5;
const SHOWN_CHARACTERS = 60;

function shorten(text: string): string {
  return text.length > SHOWN_CHARACTERS
    ? `${text.slice(0, SHOWN_CHARACTERS)}…`
    : text;
}

/** Whether a key can follow a dot. */
export function isIdentifier(key: unknown): key is string {
  return typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key);
}

/** The first few of some items, joined. */
export function showList<T>(
  items: readonly T[],
  showItem: (item: T) => string,
): string {
  const shown = Array.from(items.slice(0, SHOWN_ITEMS), showItem).join(", ");
  return items.length > SHOWN_ITEMS ? `${shown}, …` : shown;
}

/** A key as an object literal spells it. */
export function showKey(key: unknown): string {
  return isIdentifier(key) ? shorten(key) : show(key);
}

function showObject(value: object, levels: number): string {
  const inner = (item: unknown): string => show(item, levels - 1);
  if (Array.isArray(value)) return `[${levels ? showList(value, inner) : "…"}]`;
  // The tag works in every realm and needs little code. A false tag only spoils a
  // message.
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag === "RegExp" || tag === "Error" || value instanceof Error) {
    return shorten(String(value));
  }
  if (tag === "Date") return `Date(${(value as Date).toJSON()})`;
  const name = isPlain(value) ? "" : `${value.constructor?.name ?? "Object"} `;
  if (!levels || ArrayBuffer.isView(value)) return `${name}{…}`;
  const isCollection = name && (tag === "Map" || tag === "Set");
  const content = isCollection
    ? showList(
      [...value as Set<unknown[]>],
      (item) => tag === "Map" ? item.map(inner).join(" => ") : inner(item),
    )
    : showList(Object.keys(value), (key) => {
      const property = Object.getOwnPropertyDescriptor(value, key)!;
      return `${showKey(key)}: ${
        property.get ? "(getter)" : inner(property.value)
      }`;
    });
  if (content) return `${name}{ ${content} }`;
  // An instance with no keys may still have private state.
  return name && !isCollection ? `${name}{…}` : `${name}{}`;
}

/** A short description of a value, `levels` deep. It never throws. */
export function show(value: unknown, levels: number = 2): string {
  try {
    if (typeof value === "string") return JSON.stringify(shorten(value));
    if (typeof value === "function") return `function ${value.name}`.trim();
    if (typeof value === "object" && value) return showObject(value, levels);
    return shorten(String(value)) + (typeof value === "bigint" ? "n" : "");
  } catch {
    return "(unreadable)";
  }
}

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

/** Throws unless an argument is a function. */
export function checkFunction(
  action: string,
  name: string,
  value: unknown,
): void {
  if (typeof value !== "function") {
    throw wrong(action, name, "a function", value);
  }
}

/**
 * Whether a function returns before its body has run to the end: it is `async`,
 * a generator, or both. It may come from any realm, and it may be bound.
 */
export function isAsync(fn: unknown): boolean {
  const tag = (fn as Promise<unknown>)[Symbol.toStringTag];
  return tag === "AsyncFunction" || tag === "GeneratorFunction" ||
    tag === "AsyncGeneratorFunction";
}

/**
 * Throws unless an argument is a function whose result can be taken as true or
 * false. A promise or an iterator would always count as true.
 */
export function checkPredicate(
  action: string,
  name: string,
  value: unknown,
): void {
  checkFunction(action, name, value);
  if (!isAsync(value)) return;
  const tag = (value as Promise<unknown>)[Symbol.toStringTag];
  const cause = tag === "AsyncFunction"
    ? "async, because a promise always counts as true; " +
      "await the answer before matching"
    : "a generator, because an iterator always counts as true";
  throw new TypeError(
    `Cannot ${action}: ${name} must not be ${cause}, received ${show(value)}`,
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
