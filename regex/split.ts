/**
 * Splits a text at a string or a regex.
 * @module
 */
import { checkOptions, checkText } from "./_arguments/checks.ts";
import { SPLIT_RULES } from "./_arguments/option_rules.ts";
import { allPieces } from "./_pieces/all_pieces.ts";
import { quotingOf } from "./_quotes/quoting.ts";
import { toSeparator } from "./_separators/separator.ts";
import type { SplitOptions } from "./split_options.ts";

/**
 * Splits a text at a literal string or a regex.
 *
 * With no options it gives the fields of `text.split(separator)`, except that
 * capture groups never appear among them, and an empty match never cuts a
 * surrogate pair. The flags `g` and `y` are ignored.
 *
 * @param text The text to split.
 * @param separator A literal string, or a regex.
 * @param options How many fields, from which end, what to trim and keep, and
 * which quotes, escape and brackets protect a separator.
 * @returns The pieces, in the order of the text.
 * @throws {TypeError | RangeError} If an argument or an option is wrong.
 * @throws {SyntaxError} If the search meets a quote or a bracket with no partner.
 *
 * @example
 * ```ts
 * import { split } from "@tenon/tenon/regex";
 * import { deepEqual } from "node:assert/strict";
 *
 * deepEqual(split("key=a=b", /=/, { limit: 2 }), ["key", "a=b"]);
 * deepEqual(split("a\nb\n", "\n", { trim: "last" }), ["a", "b"]);
 * deepEqual(split("1+2", /[+-]/, { keep: "between" }), ["1", "+", "2"]);
 * deepEqual(split('a,"b,c"', ",", { quotes: '"' }), ["a", '"b,c"']);
 * deepEqual(split("f(a,b),c", ",", { brackets: "()" }), ["f(a,b)", "c"]);
 * ```
 */
export function split(
  text: string,
  separator: string | RegExp,
  options?: SplitOptions,
): string[] {
  checkText("split text", text);
  if (options === undefined) return allPieces(text, toSeparator(separator), {});
  checkOptions("split text", options, SPLIT_RULES);
  const quoting = quotingOf("split text", options);
  return allPieces(text, toSeparator(separator), options, quoting);
}
