// Guix's G-expressions. They read as other prefixes do, but for `#$gcc:lib`,
// which names one output of a package and stands for `(ungexp gcc "lib")`.
import { nameOf } from "../_data/symbols.ts";
import type { Reader } from "../_text/reader.ts";
import { parseNumber } from "./scheme_numbers.ts";

/** White space, and the first character of a bare token. */
const BEFORE_TOKEN = /[\t-\r ]*(?=[^#'`,])/y;

/** Opens the `#$`, `#$@`, `#+` or `#+@` at `at`, and gives the index to go on at. */
export function readUngexp(reader: Reader, at: number): number {
  const { lexer } = reader;
  const { text } = lexer;
  const prefix = reader.prefixAt(at);
  BEFORE_TOKEN.lastIndex = at + prefix.length;
  if (!BEFORE_TOKEN.test(text)) return reader.openQuote(at);
  const start = BEFORE_TOKEN.lastIndex, end = lexer.endOfToken(start);
  const token = text.slice(start, end), colon = token.lastIndexOf(":");
  const name = token.slice(0, colon);
  if (colon <= 0 || parseNumber(name) !== undefined) {
    return reader.openQuote(at);
  }
  reader.openQuote(at, 2);
  lexer.end = start + colon;
  reader.add(lexer.atom(name), start);
  lexer.end = end;
  return reader.add(token.slice(colon + 1), start + colon);
}

/** Whether a list would read as another if it were written with `prefix`. */
export function needsBrackets(
  prefix: string,
  items: readonly unknown[],
): boolean {
  return /^#[$+]/.test(prefix) && !!nameOf(items[1])?.includes(":");
}
