// The tests that the compiler recognises by identity, and writes inline.

/** Whether a value has the type of `bound`, and lies above it. */
export function isAbove(value: unknown, bound: number): boolean {
  return typeof value === typeof bound && value as number > bound;
}

/** Whether a value has the type of `bound`, and does not lie below it. */
export function isAtLeast(value: unknown, bound: number): boolean {
  return typeof value === typeof bound && value as number >= bound;
}

/** Whether a value has the type of `bound`, and lies below it. */
export function isBelow(value: unknown, bound: number): boolean {
  return typeof value === typeof bound && (value as number) < bound;
}

/** Whether a value has the type of `bound`, and does not lie above it. */
export function isAtMost(value: unknown, bound: number): boolean {
  return typeof value === typeof bound && (value as number) <= bound;
}

/** Whether a value is a number that is an integer. */
export function isInteger(value: unknown): boolean {
  return Number.isInteger(value);
}

/** Whether a value is a string that starts with `text`. */
export function hasPrefix(value: unknown, text: string): boolean {
  return typeof value === "string" && value.startsWith(text);
}

/** Whether a value is a string that contains `text`. */
export function hasInfix(value: unknown, text: string): boolean {
  return typeof value === "string" && value.includes(text);
}

/** Whether a value is a string that ends with `text`. */
export function hasSuffix(value: unknown, text: string): boolean {
  return typeof value === "string" && value.endsWith(text);
}
