import type { Quoting } from "../_quotes/quoting.ts";
import { type QuotedScan, scanCsv } from "../_quotes/quoted_scan.ts";
import { withQuoting } from "../_quotes/quoted_separator.ts";
import type { Separator } from "../_separators/separator.ts";
import type { SplitOptions } from "../split_options.ts";
import { PieceBuilder } from "./piece_builder.ts";

function trimmed(fields: string[], trim: SplitOptions["trim"]): string[] {
  if (trim === "last") {
    if (fields.at(-1) === "") fields.pop();
    return fields;
  }
  if (trim === "end" || trim === "both") {
    while (fields.at(-1) === "") fields.pop();
  }
  if (trim === "end" || fields[0] !== "") return fields;
  const first = fields.findIndex((field) => field !== "");
  return first < 0 ? [] : fields.slice(first);
}

/**
 * All the pieces of a text. The caller has checked the arguments. It passes `scan`
 * so that a bundle with only `split` need not hold every loop.
 */
export function allPieces(
  text: string,
  separator: Separator,
  options: SplitOptions,
  quoting?: Quoting,
  scan: QuotedScan = scanCsv,
): string[] {
  const { limit = Infinity, trim = "none", keep = "none" } = options;
  if (limit === Infinity && keep === "none") {
    const fields = quoting
      ? scan(text, separator, quoting)
      : separator.fields?.(text);
    if (fields) return trim === "none" ? fields : trimmed(fields, trim);
  }
  const finder = withQuoting(separator, quoting);
  const builder = new PieceBuilder(options);
  builder.cutAll(finder, text, builder.begin(text, finder), text.length);
  builder.finish(text, finder);
  return builder.pieces;
}
