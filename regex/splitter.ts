import { analyse } from "./_analysis.ts";
import { checkOptions, checkText } from "./_arguments.ts";
import { SPLIT_RULES } from "./_option_rules.ts";
import { allPieces } from "./_piece_builder.ts";
import { quotingOf } from "./_quote_scanner.ts";
import { withQuoting } from "./_quoted_separator.ts";
import { quotedScanOf } from "./_quoted_scan.ts";
import type { SplitOptions } from "./split_options.ts";

/**
 * Analyses a separator once, for use on many texts. Common shapes of regex get
 * a loop that is faster than the native split.
 *
 * @param separator A literal string, or a regex.
 * @param options As for {@linkcode split}. They are read now, and only now.
 * @returns A function that gives what `split(text, separator, options)` gives,
 * or throws the same `SyntaxError` for a quote that is never closed.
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
  const prepared = analyse(separator);
  const { limit = Infinity, from, trim = "none", keep = "none" } = options;
  const settings = { limit, from, trim, keep };
  const scanner = quoting ? quotedScanOf(prepared, quoting) : prepared;
  const canScan = scanner.fields && limit === Infinity && keep === "none";
  const trimsStart = trim === "start" || trim === "both";
  const trimsEnd = trim === "end" || trim === "both";
  return (text) => {
    checkText("split text", text);
    if (!canScan) {
      return allPieces(text, withQuoting(prepared, quoting), settings);
    }
    const fields = scanner.fields!(text);
    if (trimsEnd) { while (fields.at(-1) === "") fields.pop(); }
    if (!trimsStart || fields[0] !== "") return fields;
    const first = fields.findIndex((field) => field !== "");
    return first < 0 ? [] : fields.slice(first);
  };
}
