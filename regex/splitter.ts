/**
 * Prepares a separator for use on many texts.
 * @module
 */
import { checkOptions, checkText } from "./_arguments/checks.ts";
import { SPLIT_RULES } from "./_arguments/option_rules.ts";
import { allPieces } from "./_pieces/all_pieces.ts";
import { scanAnalysed } from "./_quotes/quoted_scan.ts";
import { quotingOf } from "./_quotes/quoting.ts";
import { stopAtMarks } from "./_quotes/stop_at_marks.ts";
import { analyse } from "./_separators/analysis.ts";
import { regexSeparator } from "./_separators/separator.ts";
import type { SplitOptions } from "./split_options.ts";

/**
 * Analyses a separator once, for use on many texts. Common shapes of regex get
 * a loop that is faster than the native split. With quotes or brackets, a regex
 * that can run across them takes linear time, unless it may match emptily.
 *
 * @param separator A literal string, or a regex.
 * @param options As for {@linkcode split}. Later changes to them are ignored.
 * @returns A function that gives what `split(text, separator, options)` gives,
 * or throws the same `SyntaxError` for a quote or a bracket with no partner.
 * @throws {TypeError | RangeError} If the separator or an option is wrong.
 *
 * @example
 * ```ts
 * import { splitter } from "@tenon/tenon/regex";
 * import { deepEqual } from "node:assert/strict";
 *
 * const setting = splitter(/ *= ?/, { limit: 2 });
 * deepEqual(["a = 1", "b=x=y"].map(setting), [["a", "1"], ["b", "x=y"]]);
 * ```
 */
export function splitter(
  separator: string | RegExp,
  options: SplitOptions = {},
): (text: string) => string[] {
  checkOptions("split text", options, SPLIT_RULES);
  const quoting = quotingOf("split text", options);
  let prepared = analyse(separator, quoting?.marks);
  if (quoting && prepared.regex) {
    const { regex, shape } = prepared;
    prepared = regexSeparator(stopAtMarks(regex, quoting.marks));
    prepared.shape = shape;
  }
  const { limit, from, trim, keep } = options;
  const settings = { limit, from, trim, keep };
  return (text) => {
    checkText("split text", text);
    return allPieces(text, prepared, settings, quoting, scanAnalysed);
  };
}
