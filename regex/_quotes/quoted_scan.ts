import { LiteralSeparator, type Separator } from "../_separators/separator.ts";
import { neverClosed, QuoteScanner } from "./quote_scanner.ts";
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

/** Splits at a literal outside any marks. */
function splitOutsideMarks(
  text: string,
  literal: string,
  scanner: QuoteScanner,
): string[] {
  const fields: string[] = [];
  const { length } = text;
  for (let count = 0, fieldStart = 0, from = 0;;) {
    const at = text.indexOf(literal, from);
    if (at < 0) scanner.finish(text);
    else if ((from = scanner.skipProtected(text, at, false)) > at) continue;
    fields[count++] = text.slice(fieldStart, at < 0 ? length : at);
    if (at < 0) return fields;
    from = fieldStart = at + literal.length;
  }
}

/** All the fields, if the separator is a literal. Otherwise `undefined`. */
export function scanOutsideQuotes(
  text: string,
  separator: Separator,
  quoting: Quoting,
): string[] | undefined {
  if (!(separator instanceof LiteralSeparator)) return undefined;
  const { literal } = separator;
  const { quotes, escape, brackets } = quoting;
  // A line of CSV has one kind of quote, and no other marks.
  const isCsv = quotes.length === 1 && !escape && !brackets &&
    (literal.length > 1 ? !literal.includes(quotes) : literal !== quotes);
  return isCsv
    ? splitOutsideQuotes(text, literal, quotes)
    : splitOutsideMarks(text, literal, new QuoteScanner(quoting));
}
