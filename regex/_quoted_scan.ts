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

/** The fast path for a line of CSV: a literal, one quote and no escape. */
export function quotedScanOf(
  separator: Separator,
  { quotes, escape }: Quoting,
): Pick<Separator, "fields"> {
  if (!(separator instanceof LiteralSeparator)) return {};
  if (quotes.length !== 1 || quotes[0]! > 0xffff || escape >= 0) return {};
  const { literal } = separator;
  const quote = String.fromCharCode(quotes[0]!);
  if (literal.includes(quote)) return {};
  return { fields: (text) => splitOutsideQuotes(text, literal, quote) };
}
