import { endOf, type Shape, startOf } from "../_separators/padded.ts";
import { LiteralSeparator, type Separator } from "../_separators/separator.ts";
import { neverClosed, QuoteScanner } from "./quote_scanner.ts";
import { forQuoting } from "./quoted_separator.ts";
import type { Quoting } from "./quoting.ts";

/**
 * Splits at a literal outside one kind of quote. It relies on the literal not
 * containing the quote, so that no match lies across the edge of a stretch.
 */
function splitOutsideQuotes(
  text: string,
  literal: string,
  quote: string,
): string[] {
  const fields: string[] = [];
  const { length } = text;
  let open = text.indexOf(quote);
  // The comment in _separators/scans.ts explains the shape of this loop.
  for (let count = 0, fieldStart = 0;;) {
    let at = text.indexOf(literal, fieldStart);
    while (open >= 0 && (at < 0 || open < at)) {
      const close = text.indexOf(quote, open + 1);
      if (close < 0) throw neverClosed("quote", quote.charCodeAt(0), open);
      open = text.indexOf(quote, close + 1);
      if (at >= 0 && at < close) at = text.indexOf(literal, close + 1);
    }
    fields[count++] = text.slice(fieldStart, at < 0 ? length : at);
    if (at < 0) return fields;
    fieldStart = at + literal.length;
  }
}

/**
 * Splits in one pass, which reads the marks and finds the separators. It relies
 * on the padding and the first code unit of the core being no part of a mark.
 */
function splitOutsideMarks(
  text: string,
  { before, core, after }: Shape,
  scanner: QuoteScanner,
): string[] {
  const fields: string[] = [];
  const set = typeof core === "string" ? undefined : core;
  const literal = typeof core === "string" ? core : "";
  const first = set ? 0 : literal.charCodeAt(0);
  const width = set ? 1 : literal.length;
  for (let count = 0, fieldStart = 0;;) {
    const at = scanner.seek(text, fieldStart, first, set);
    if (at < 0) scanner.finish(text);
    else if (width > 1 && !text.startsWith(literal, at)) continue;
    const start = before && at > 0
      ? startOf(before, text, at, Math.max(fieldStart, scanner.protectedEnd))
      : at;
    fields[count++] = text.slice(fieldStart, at < 0 ? text.length : start);
    if (at < 0) return fields;
    fieldStart = after ? endOf(after, text, at + width) : at + width;
  }
}

/** All the fields, if a fast path fits the separator. Otherwise `undefined`. */
export function scanOutsideQuotes(
  text: string,
  separator: Separator,
  quoting: Quoting,
): string[] | undefined {
  if (!(separator instanceof LiteralSeparator)) {
    const { shape } = forQuoting(separator, quoting);
    return shape && splitOutsideMarks(text, shape, new QuoteScanner(quoting));
  }
  const { literal } = separator;
  const { quotes, marks } = quoting;
  // A line of CSV has one kind of quote, and no other marks.
  const isCsv = marks.length === 1 && quotes.length === 1 &&
    (literal.length > 1 ? !literal.includes(quotes) : literal !== quotes);
  if (isCsv) return splitOutsideQuotes(text, literal, quotes);
  // The scanner may step over the second half of a surrogate pair.
  const isHalf = (literal.charCodeAt(0) & 0xfc00) === 0xdc00;
  if (isHalf || marks.includes(literal[0]!)) return undefined;
  return splitOutsideMarks(text, { core: literal }, new QuoteScanner(quoting));
}
