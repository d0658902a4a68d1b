import { split } from "./split.ts";

/**
 * Splits a text into fields and separators, in turn.
 *
 * @param text The text to split.
 * @param separator A literal string, or a regex.
 * @returns Fields at the even indices and separators at the odd ones. They join
 * back into the text.
 * @throws {TypeError} If an argument is wrong.
 *
 * @example
 * ```ts
 * import { shatter } from "@tenon/tenon/regex";
 * import { deepEqual } from "node:assert/strict";
 *
 * deepEqual(shatter("-1+20", /[+-]/), ["", "-", "1", "+", "20"]);
 * ```
 */
export function shatter(text: string, separator: string | RegExp): string[] {
  return split(text, separator, { keep: "between" });
}
