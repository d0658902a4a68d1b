/**
 * Splits a text into its fields and its separators.
 * @module
 */
import { checkOptions } from "./_arguments/checks.ts";
import { SHATTER_RULES } from "./_arguments/option_rules.ts";
import { split } from "./split.ts";
import type { SplitOptions } from "./split_options.ts";

/**
 * Splits a text into fields and separators, in turn.
 *
 * @param text The text to split.
 * @param separator A literal string, or a regex.
 * @param options Which quotes, escape and brackets protect a separator.
 * @returns Fields at the even indices and separators at the odd ones. They join
 * back into the text.
 * @throws {TypeError | RangeError} If an argument or an option is wrong.
 * @throws {SyntaxError} If a quote or a bracket has no partner.
 *
 * @example
 * ```ts
 * import { shatter } from "@tenon/tenon/regex";
 * import { deepEqual } from "node:assert/strict";
 *
 * deepEqual(shatter("-1+20", /[+-]/), ["", "-", "1", "+", "20"]);
 * deepEqual(shatter("(1+2)-3", /[+-]/, { brackets: "()" }), ["(1+2)", "-", "3"]);
 * ```
 */
export function shatter(
  text: string,
  separator: string | RegExp,
  options?: Pick<SplitOptions, "quotes" | "escape" | "brackets">,
): string[] {
  if (options === undefined) return split(text, separator, { keep: "between" });
  checkOptions("split text", options, SHATTER_RULES);
  const { quotes, escape, brackets } = options;
  return split(text, separator, { keep: "between", quotes, escape, brackets });
}
