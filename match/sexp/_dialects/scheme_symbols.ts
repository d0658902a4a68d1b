/** The syntax of symbols, for reading and printing. */

import { parseNumber } from "./scheme_numbers.ts";
import { printQuoted } from "./scheme_strings.ts";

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
