/**
 * Cuts a text in two at a separator.
 * @module
 */
import { checkOptions, checkText } from "./_arguments/checks.ts";
import { CUT_RULES } from "./_arguments/option_rules.ts";
import { countFromEnd } from "./_pieces/count_from_end.ts";
import { quotingOf } from "./_quotes/quoting.ts";
import { withQuoting } from "./_quotes/quoted_separator.ts";
import { toSeparator } from "./_separators/separator.ts";
import type { SplitOptions } from "./split_options.ts";

const ACTION = "cut text";

/**
 * Which separator {@linkcode cut} cuts at.
 *
 * @example
 * ```ts
 * import { cut, type CutOptions } from "@tenon/tenon/regex";
 * import { deepEqual } from "node:assert/strict";
 *
 * const last: CutOptions = { from: "end" };
 * deepEqual(cut("site.tar.gz", ".", last), ["site.tar", "gz"]);
 * ```
 */
export interface CutOptions
  extends Pick<SplitOptions, "quotes" | "escape" | "brackets"> {
  /** `"start"`, the default, takes the first separator, and `"end"` the last. */
  readonly from?: "start" | "end" | undefined;
}

/**
 * Cuts a text in two at its first separator, or at its last. The separators are
 * the ones that {@linkcode split} finds.
 *
 * @param text The text to cut.
 * @param separator A literal string, or a regex.
 * @param options Which end to search from, and what protects a separator.
 * @returns The text before the separator and the text after it, or `undefined`
 * if there is no separator.
 * @throws {TypeError | RangeError} If an argument or an option is wrong.
 * @throws {SyntaxError} If the search meets a quote or a bracket with no partner.
 *
 * @example
 * ```ts
 * import { cut } from "@tenon/tenon/regex";
 * import { deepEqual, equal } from "node:assert/strict";
 *
 * deepEqual(cut("key=a=b", "="), ["key", "a=b"]);
 * deepEqual(cut('"a=b"=c', "=", { quotes: '"' }), ['"a=b"', "c"]);
 * equal(cut("key", "="), undefined);
 *
 * const lines = ["host=example.org", "debug"];
 * const settings = new Map(lines.map((line) => cut(line, "=") ?? [line, ""]));
 * equal(settings.get("host"), "example.org");
 * ```
 */
export function cut(
  text: string,
  separator: string | RegExp,
  options?: CutOptions,
): [before: string, after: string] | undefined {
  checkText(ACTION, text);
  if (options === undefined && typeof separator === "string" && separator) {
    return around(text, text.indexOf(separator), separator.length);
  }
  if (options === undefined) options = {};
  checkOptions(ACTION, options, CUT_RULES);
  const quoting = quotingOf(ACTION, options);
  const isLast = options.from === "end";
  // Longer literals may overlap, and `lastIndexOf` would then find another one.
  if (
    isLast && !quoting && typeof separator === "string" &&
    separator.length === 1
  ) {
    return around(text, text.lastIndexOf(separator), 1);
  }
  const finder = withQuoting(toSeparator(separator, ACTION), quoting);
  const from = isLast ? countFromEnd(text, finder, 0, 1, "none") : 0;
  const start = finder.find(text, from, 0);
  return around(text, start, finder.end - start);
}

function around(
  text: string,
  start: number,
  length: number,
): [string, string] | undefined {
  if (start < 0) return undefined;
  return [text.slice(0, start), text.slice(start + length)];
}
