import type { Separator } from "../_separators/separator.ts";

/** Which empty fields are dropped from the end of a text. */
export type EndTrim = "none" | "last" | "all";

/**
 * Returns the offset of the `count`th separator from the right, or of the end
 * of the text if `count` is 0. The search goes back as far as `fieldStart`, and
 * returns that offset if it finds too few separators. The fields that `trim`
 * drops are left out, and so are their separators.
 *
 * Separators are always found left to right. In `"a,,,b"`, a search from the
 * right would find a different `",,"`. If the separator can tell where it is
 * safe to start, we search a short tail of the text, and lengthen the tail
 * until it holds enough separators. Otherwise we search the whole text.
 */
export function countFromEnd(
  text: string,
  separator: Separator,
  fieldStart: number,
  count: number,
  trim: EndTrim,
): number {
  for (let tailLength = 64;; tailLength *= 4) {
    let from = separator.straddles ? text.length - tailLength : fieldStart;
    while (from > fieldStart && separator.straddles!(text, from)) from--;
    if (from < fieldStart) from = fieldStart;

    const starts: number[] = [];
    // How many of `starts` are left when `trim` has dropped its fields.
    let usable = 0;
    let at = from;
    for (let start; (start = separator.find(text, at, at)) >= 0;) {
      if (start > at || trim === "last") usable = starts.length + 1;
      starts.push(start);
      at = separator.end;
    }
    if (trim === "none" || at < text.length) usable = starts.push(text.length);
    if (usable > count) return starts[usable - 1 - count]!;
    if (from === fieldStart) return fieldStart;
  }
}
