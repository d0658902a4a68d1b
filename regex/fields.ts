/**
 * Splits a text at white space, as awk does.
 * @module
 */
import { checkOptions, checkText } from "./_arguments/checks.ts";
import { SPLIT_RULES } from "./_arguments/option_rules.ts";
import { allPieces } from "./_pieces/all_pieces.ts";
import { scanAnalysed } from "./_quotes/quoted_scan.ts";
import { quotingOf } from "./_quotes/quoting.ts";
import { analyse } from "./_separators/analysis.ts";
import { type Separator, toSeparator } from "./_separators/separator.ts";
import type { SplitOptions } from "./split_options.ts";

let whiteSpace: Separator | undefined;

/**
 * Splits a text as awk does: at runs of white space (`\s`), with none at either
 * end.
 *
 * @param text The text to split.
 * @param options As for {@linkcode split}, but `trim` is `"both"` by default.
 * @returns The fields; none for a blank text.
 * @throws {TypeError | RangeError} If an argument or an option is wrong.
 * @throws {SyntaxError} If the search meets a quote or a bracket with no partner.
 *
 * @example
 * ```ts
 * import { fields } from "@tenon/tenon/regex";
 * import { deepEqual } from "node:assert/strict";
 *
 * deepEqual(fields("  ls\t-l \n"), ["ls", "-l"]);
 * deepEqual(fields(" 42 echo a  b ", { limit: 2 }), ["42", "echo a  b"]);
 * deepEqual(fields("rm 'my file'", { quotes: "'" }), ["rm", "'my file'"]);
 * ```
 */
export function fields(text: string, options?: SplitOptions): string[] {
  checkText("split text", text);
  whiteSpace ??= analyse(/\s+/);
  if (options === undefined) {
    // `trim` removes exactly the characters that `\s` matches.
    const trimmed = text.trim();
    return trimmed ? whiteSpace.fields!(trimmed) : [];
  }
  checkOptions("split text", options, SPLIT_RULES);
  const { limit, from, trim = "both", keep } = options;
  const quoting = quotingOf("split text", options);
  // The loop of `whiteSpace` relies on no mark being white space.
  const fits = !quoting || !/\s/.test(quoting.marks);
  const separator = fits ? whiteSpace : toSeparator(/\s+/);
  const settings = { limit, from, trim, keep };
  return allPieces(text, separator, settings, quoting, scanAnalysed);
}
