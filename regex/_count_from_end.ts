import type { Separator } from "./_separator.ts";

/**
 * Where the `count`th separator from the right starts: `field`, if there are
 * fewer after that start of a field, and the text's end for a count of 0. With
 * `trim`, the text ends where its last field that is not empty does.
 *
 * Separators are always found left to right, since overlapping candidates
 * would give other ones in reverse. Where the separator can name a safe place
 * to start, the search covers a growing window at the end, not the text.
 */
export function countFromEnd(
  text: string,
  separator: Separator,
  field: number,
  count: number,
  trim: boolean,
): number {
  for (let window = 64;; window *= 4) {
    let from = separator.straddles ? text.length - window : field;
    while (from > field && separator.straddles!(text, from)) from--;
    if (from < field) from = field;

    const starts: number[] = [];
    // How many of `starts` come before the last field that is not empty.
    let inner = 0;
    let at = from;
    for (let start; (start = separator.find(text, at, at)) >= 0;) {
      if (start > at) inner = starts.length + 1;
      starts.push(start);
      at = separator.end;
    }
    if (!trim || at < text.length) inner = starts.push(text.length);
    if (inner > count) return starts[inner - 1 - count]!;
    if (from === field) return field;
  }
}
