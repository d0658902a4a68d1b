import { endOf, type Shape, startOf } from "../_separators/padded.ts";
import type { Table } from "../_separators/scans.ts";
import { LiteralSeparator, type Separator } from "../_separators/separator.ts";
import {
  neverClosed,
  newScanner,
  type QuoteScanner,
  readRest,
  readTo,
} from "./quote_scanner.ts";
import { PLAIN, type Quoting } from "./quoting.ts";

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
 * Reads on to the next unprotected code unit that is `wanted` or in `set`, at or
 * after offset `from`. Returns its offset, or -1. No such unit may be part of a
 * mark, and the scanner must stand outside protected text.
 */
function seek(
  scanner: QuoteScanner,
  text: string,
  from: number,
  wanted: number,
  set: Table | undefined,
): number {
  const { asciiRoles, otherRoles } = scanner.quoting;
  const { length } = text;
  for (let { at } = scanner; at < length;) {
    const unit = text.charCodeAt(at);
    if ((set ? set[unit] === 1 : unit === wanted) && at >= from) {
      scanner.at = at + 1;
      return at;
    }
    if (unit < 128 ? asciiRoles[unit] === PLAIN : !otherRoles) at++;
    else {
      scanner.at = at;
      readTo(scanner, text, at + 1, length);
      at = scanner.at;
    }
  }
  scanner.at = length;
  return -1;
}

/**
 * Splits in one pass, which reads the marks and finds the separators. It relies
 * on no character of the separator being part of a mark.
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
    const at = seek(scanner, text, fieldStart, first, set);
    if (at < 0) readRest(scanner, text);
    else if (width > 1 && !text.startsWith(literal, at)) continue;
    const start = before && at > 0
      ? startOf(before, text, at, Math.max(fieldStart, scanner.protectedEnd))
      : at;
    fields[count++] = text.slice(fieldStart, at < 0 ? text.length : start);
    if (at < 0) return fields;
    fieldStart = after ? endOf(after, text, at + width) : at + width;
  }
}

/** Gives all the fields if its loop fits the separator, and otherwise `undefined`. */
export type QuotedScan = (
  text: string,
  separator: Separator,
  quoting: Quoting,
) => string[] | undefined;

/** The loop for a line of CSV, which has one kind of quote and no other marks. */
export const scanCsv: QuotedScan = (text, separator, { quotes, marks }) => {
  if (!(separator instanceof LiteralSeparator)) return undefined;
  const { literal } = separator;
  const fits = marks.length === 1 && quotes.length === 1 &&
    (literal.length > 1 ? !literal.includes(quotes) : literal !== quotes);
  return fits ? splitOutsideQuotes(text, literal, quotes) : undefined;
};

/** Every loop, for a separator that `analyse` has prepared for these marks. */
export const scanAnalysed: QuotedScan = (text, separator, quoting) => {
  const { shape } = separator;
  return scanCsv(text, separator, quoting) ??
    (shape && splitOutsideMarks(text, shape, newScanner(quoting)));
};
