/** The syntax of symbols, for reading and printing. */

import { symbolOf } from "../_data/symbols.ts";
import { isNumeral, parseNumber } from "./scheme_numbers.ts";

/** Whether this is the name that the reader gives to a `#:keyword`. */
export function isKeyword(name: string): boolean {
  return name.startsWith("#:");
}

/** Whether a name, less any backslashes before it, is a keyword's or a number's. */
function isReserved(name: string): boolean {
  const bare = name.replace(/^\\+/, "");
  return isKeyword(bare) || isNumeral(bare);
}

/**
 * The symbol for a name that was quoted. The ratio `1/2` and the keyword `#:a` read
 * as symbols too, so `|1/2|` and `|#:a|` get a backslash before their names.
 */
export function quotedSymbolOf(name: string): symbol {
  return symbolOf(isReserved(name) ? `\\${name}` : name);
}

/** A token that reads as the symbol called `name`. */
export function printSymbol(
  name: string,
  quote: (name: string) => string,
): string {
  if (isKeyword(name)) {
    return isBare(name.slice(2)) ? name : `#:${quote(name.slice(2))}`;
  }
  if (isBare(name)) return name;
  return quote(isReserved(name) ? name.slice(1) : name);
}

function isBare(name: string): boolean {
  if (/^\.?$|^['`,]|["();[\\\]|\p{C}\p{Z}]/u.test(name)) return false;
  const number = parseNumber(name);
  return number === null || number === undefined && !name.startsWith("#");
}
