/** The values an option takes: a list, or a count from this minimum up. */
export type OptionRule = readonly unknown[] | number;

/** The name of a value's built-in class, which holds across realms. */
export function classOf(value: unknown): string {
  return {}.toString.call(value).slice(8, -1);
}

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  return Object(value) === value ? classOf(value) : String(value);
}

/** Throws: `action` cannot be done, as `name` is `value` and not `expected`. */
export function refuse(
  action: string,
  name: string,
  expected: string,
  value: unknown,
  error: ErrorConstructor | RangeErrorConstructor = TypeError,
): never {
  throw error(
    `Cannot ${action}: ${name} must be ${expected}, received ${show(value)}`,
  );
}

/** Words for "one of these", to give to {@linkcode refuse}. */
export function oneOf(choices: readonly unknown[]): string {
  return `one of ${choices.map(show).join(", ")}`;
}

export function isRegExp(value: unknown): value is RegExp {
  return value instanceof RegExp || classOf(value) === "RegExp";
}

export function checkText(action: string, text: unknown): void {
  if (typeof text !== "string") refuse(action, "text", "a string", text);
}

/** Throws unless each option is known, and `undefined` or within its rule. */
export function checkOptions(
  action: string,
  options: unknown,
  rules: Readonly<Record<string, OptionRule>>,
): void {
  if (!options || typeof options !== "object") {
    refuse(action, "options", "an object", options);
  }
  for (const name in options) {
    if (!Object.hasOwn(rules, name)) {
      refuse(action, "an option", oneOf(Object.keys(rules)), name);
    }
    const rule = rules[name]!;
    const value = (options as Record<string, number | undefined>)[name];
    if (value === undefined) continue;
    if (typeof rule !== "number") {
      if (!rule.includes(value)) {
        refuse(action, name, oneOf(rule), value, RangeError);
      }
    } else if (
      value !== Infinity && !(Number.isInteger(value) && value >= rule)
    ) {
      const sign = rule ? "positive" : "non-negative";
      refuse(action, name, `a ${sign} integer or Infinity`, value, RangeError);
    }
  }
}
