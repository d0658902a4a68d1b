/** The syntax of what follows `#\`, for reading and printing. */

/** The names of R7RS, which are the ones that are written. */
const STANDARD_NAMES: Readonly<Record<string, string>> = {
  null: "\0",
  alarm: "\x07",
  backspace: "\b",
  tab: "\t",
  newline: "\n",
  return: "\r",
  escape: "\x1b",
  space: " ",
  delete: "\x7f",
};

const GUILE_NAMES: Readonly<Record<string, string>> = {
  linefeed: "\n",
  nl: "\n",
  vtab: "\v",
  page: "\f",
  np: "\f",
  del: "\x7f",
};

/** ASCII's abbreviations for the codes from 0 to 32. */
const ASCII_NAMES =
  "nul soh stx etx eot enq ack bel bs ht lf vt ff cr so si dle dc1 dc2 dc3 dc4 nak syn etb can em sub esc fs gs rs us sp";

/** The character with this code, if Unicode has one. */
export function characterOf(code: number): string | undefined {
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** The character that a name, `x` and hex digits, or octal digits stand for. */
export function parseCharacterName(token: string): string | undefined {
  const name = token.toLowerCase();
  if (Object.hasOwn(STANDARD_NAMES, name)) return STANDARD_NAMES[name];
  if (Object.hasOwn(GUILE_NAMES, name)) return GUILE_NAMES[name];
  if (/^x[\da-f]+$/.test(name)) return characterOf(parseInt(name.slice(1), 16));
  if (/^[0-7]+$/.test(name)) return characterOf(parseInt(name, 8));
  return parseAsciiName(name);
}

/** The character that an abbreviation such as `esc` stands for. */
export function parseAsciiName(name: string): string | undefined {
  const code = ASCII_NAMES.split(" ").indexOf(name);
  return code < 0 ? undefined : characterOf(code);
}

/** Whether a character can be seen when it is written as it is. */
export function isVisible(value: string): boolean {
  return !/[\p{C}\p{M}\p{Z}]/u.test(value);
}

/** A token that reads as the character `value`. */
export function printCharacter(value: string): string {
  if (isVisible(value)) return `#\\${value}`;
  const name = Object.keys(STANDARD_NAMES)
    .find((name) => STANDARD_NAMES[name] === value);
  return `#\\${name ?? `x${value.codePointAt(0)!.toString(16)}`}`;
}
