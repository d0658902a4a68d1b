import { LiteralSeparator, type Separator } from "../_separators/separator.ts";
import { type Quoting, unclosedQuote } from "./quote_scanner.ts";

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
  // The comment in _scans.ts explains the shape of this loop.
  for (let count = 0, fieldStart = 0;;) {
    let at = text.indexOf(literal, fieldStart);
    while (open >= 0 && (at < 0 || open < at)) {
      const close = text.indexOf(quote, open + 1);
      if (close < 0) throw unclosedQuote(quote, open);
      open = text.indexOf(quote, close + 1);
      if (at >= 0 && at < close) at = text.indexOf(literal, close + 1);
    }
    fields[count++] = text.slice(fieldStart, at < 0 ? length : at);
    if (at < 0) return fields;
    fieldStart = at + literal.length;
  }
}

/**
 * The fast path for a line of CSV: all the fields, if the separator is a
 * literal and there is one quote and no escape. Otherwise `undefined`.
 */
export function scanOutsideQuotes(
  text: string,
  separator: Separator,
  { onlyQuote }: Quoting,
): string[] | undefined {
  if (!onlyQuote || !(separator instanceof LiteralSeparator)) return undefined;
  const { literal } = separator;
  const mayOverlap = literal.length > 1
    ? literal.includes(onlyQuote)
    : literal === onlyQuote;
  return mayOverlap ? undefined : splitOutsideQuotes(text, literal, onlyQuote);
}
