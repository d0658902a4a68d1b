import { type Quoting, unclosedQuote } from "./_quote_scanner.ts";
import { LiteralSeparator, type Separator } from "./_separator.ts";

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
  let count = 0;
  let fieldStart = 0;
  let open = text.indexOf(quote);
  let at = text.indexOf(literal);
  for (;;) {
    if (open >= 0 && (open < at || at < 0)) {
      const close = text.indexOf(quote, open + 1);
      if (close < 0) throw unclosedQuote(quote, open);
      open = text.indexOf(quote, close + 1);
      if (at >= 0 && at < close) at = text.indexOf(literal, close + 1);
    } else if (at >= 0) {
      fields[count++] = text.slice(fieldStart, at);
      fieldStart = at + literal.length;
      at = text.indexOf(literal, fieldStart);
    } else break;
  }
  fields[count] = text.slice(fieldStart);
  return fields;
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
