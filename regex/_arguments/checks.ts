/**
 * For each option, the values that it takes: those in a list, any string, or a
 * count. A count is a positive or a non-negative integer, or `Infinity`.
 */
export type OptionRules = Readonly<
  Record<string, readonly unknown[] | "string" | "positive" | "non-negative">
>;

/** The name of a value's built-in class, even if it comes from another realm. */
export function classOf(value: unknown): string {
  return {}.toString.call(value).slice(8, -1);
}

export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  return Object(value) === value ? classOf(value) : String(value);
}

/**
 * Throws "Cannot `action`: `name` must be `expected`, received `value`". A string
 * of the wrong type is not shown: it may be the text, passed in the wrong place.
 */
export function refuse(
  action: string,
  name: string,
  expected: string,
  value: unknown,
  error: ErrorConstructor | RangeErrorConstructor = TypeError,
): never {
  const isHidden = error === TypeError && typeof value === "string";
  const received = isHidden ? "a string" : show(value);
  throw error(
    `Cannot ${action}: ${name} must be ${expected}, received ${received}`,
  );
}

/** Lists the values that an argument may have, for an error message. */
export function oneOf(choices: readonly unknown[]): string {
  return `one of ${choices.map(show).join(", ")}`;
}

export function isRegExp(value: unknown): value is RegExp {
  return value instanceof RegExp || classOf(value) === "RegExp";
}

export function checkText(action: string, text: unknown): void {
  if (typeof text !== "string") refuse(action, "text", "a string", text);
}

function isCount(value: unknown, least: number): boolean {
  return value === Infinity ||
    Number.isInteger(value) && value as number >= least;
}

/**
 * Throws unless `options` is an object other than an array, and each of its
 * options is known, and is `undefined` or follows its rule.
 */
export function checkOptions(
  action: string,
  options: unknown,
  rules: OptionRules,
): void {
  if (!options || typeof options !== "object" || Array.isArray(options)) {
    refuse(action, "options", "an object", options);
  }
  for (const name in options) {
    if (!Object.hasOwn(rules, name)) {
      const known = oneOf(Object.keys(rules));
      throw new TypeError(
        `Cannot ${action}: an option must be ${known}, received ${show(name)}`,
      );
    }
    const rule = rules[name]!;
    const value = (options as Record<string, unknown>)[name];
    if (value === undefined) continue;
    if (typeof rule === "object") {
      if (!rule.includes(value)) {
        refuse(action, name, oneOf(rule), value, RangeError);
      }
    } else if (rule === "string") {
      if (typeof value !== "string") refuse(action, name, "a string", value);
    } else if (!isCount(value, rule === "positive" ? 1 : 0)) {
      refuse(action, name, `a ${rule} integer or Infinity`, value, RangeError);
    }
  }
}
