/**
 * How a text is cut into pieces.
 *
 * @example
 * ```ts
 * import { split, type SplitOptions } from "@tenon/tenon/regex";
 * import { deepEqual } from "node:assert/strict";
 *
 * const extension: SplitOptions = { limit: 2, from: "end" };
 * deepEqual(split("site.tar.gz", ".", extension), ["site.tar", "gz"]);
 * ```
 */
export interface SplitOptions {
  /**
   * At most this many fields; the last holds the rest of the text. A positive
   * integer, or `Infinity` (the default).
   */
  readonly limit?: number | undefined;
  /**
   * The end that `limit` counts from, `"start"` by default. From `"end"`, the
   * first field holds the rest. Separators are always matched left to right.
   */
  readonly from?: "start" | "end" | undefined;
  /**
   * Drops the empty fields at that end, before `limit` counts the fields. Empty
   * fields in the middle stay. With `keep`, trimming happens last instead, and
   * drops only the pieces that are empty: a piece that holds a separator stays.
   *
   * `"last"` drops the last field if it is empty, and no other. Use it for lines:
   * a final newline ends a line, and the blank lines before it stay.
   */
  readonly trim?: "none" | "start" | "end" | "both" | "last" | undefined;
  /**
   * Keeps the separators, so that the pieces join back into the text: as pieces
   * of their own (`"between"`), or attached to the field before (`"suffix"`) or
   * after (`"prefix"`).
   */
  readonly keep?: "none" | "between" | "suffix" | "prefix" | undefined;
  /**
   * The characters that quote text, such as `"'`. Each opens a stretch that the
   * same character closes, and a separator that starts in such a stretch does
   * not count. The pieces keep their quotes. A quote that is never closed is a
   * `SyntaxError`, whose `offset` property says where the quote is. So is a
   * separator that runs into a quote, an escape or a bracket, as `/\W+/` can.
   *
   * A `limit` leaves the quotes after its last cut unread, unless it counts from
   * the end, or separators must be trimmed from the end.
   */
  readonly quotes?: string | undefined;
  /**
   * One character, usually a backslash. The character after it opens, closes
   * and separates nothing, inside quotes or outside. The pieces keep their
   * escapes, even one that ends the text. It may not be one of the quotes.
   */
  readonly escape?: string | undefined;
  /**
   * Pairs of characters that nest, such as `"()[]"`. A separator that starts in
   * a pair does not count. Quotes and escapes hide brackets. A bracket that is
   * never closed, or that closes the wrong pair or nothing, is a `SyntaxError`,
   * whose `offset` property says where the bracket is. Of several open ones, that
   * is the innermost. No character may appear twice, or be a quote or the escape.
   */
  readonly brackets?: string | undefined;
}
