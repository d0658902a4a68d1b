/** The syntax of symbols, in both directions. */

import { parseNumber } from "./scheme_numbers.ts";
import { printQuoted } from "../_text/quoted.ts";

/** Whether this code unit ends a token: a space, a control, or `"();[]|`. */
export function isDelimiter(code: number): boolean {
  if (code > 0x5d) return code === 0x7c;
  if (code > 0x3b) return code === 0x5b || code === 0x5d;
  if (code > 0x29) return code === 0x3b;
  return code <= 0x20 || code >= 0x28 || code === 0x22;
}

/** The index after the token that goes on at `at`. */
export function endOfToken(text: string, at: number): number {
  while (at < text.length && !isDelimiter(text.charCodeAt(at))) at++;
  return at;
}

/** What a bare token stands for: a number if one can hold it, else a symbol. */
export function parseAtom(token: string): number | bigint | symbol {
  return parseNumber(token) ?? Symbol.for(token);
}

/** Whether this is the name that the reader gives to a `#:keyword`. */
export function isKeyword(name: string): boolean {
  return name.startsWith("#:");
}

/** A token that reads as the symbol called `name`. */
export function printSymbol(name: string): string {
  if (isKeyword(name) && isBare(name.slice(2))) return name;
  return isBare(name) ? name : printQuoted(name, "|");
}

function isBare(name: string): boolean {
  if (/^\.?$|^['`,]|["();[\\\]|\p{C}\p{Z}]/u.test(name)) return false;
  const number = parseNumber(name);
  return number === null || number === undefined && !name.startsWith("#");
}
