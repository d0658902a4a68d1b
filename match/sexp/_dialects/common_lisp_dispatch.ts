/** Common Lisp's characters, and the `#` forms that stay in the data as lists. */

import { characterOf, isVisible, parseAsciiName } from "./scheme_characters.ts";

/** Where a character has two names, the printer uses the first. */
const NAMES: Readonly<Record<string, string>> = {
  Space: " ",
  Newline: "\n",
  Tab: "\t",
  Page: "\f",
  Return: "\r",
  Backspace: "\b",
  Rubout: "\x7f",
  Linefeed: "\n",
  Null: "\0",
  Escape: "\x1b",
  Del: "\x7f",
};

/** The character that a token after `#\` stands for, in any implementation. */
export function parseCharacter(token: string): string | undefined {
  if ([...token].length === 1) return token;
  const name = token.toLowerCase();
  const code = /^u\+?([\da-f]+)$/.exec(name)?.[1];
  if (code !== undefined) return characterOf(parseInt(code, 16));
  const known = Object.keys(NAMES).find((key) => key.toLowerCase() === name);
  return known === undefined ? parseAsciiName(name) : NAMES[known];
}

/** A token that reads as the character `value`. */
export function printCharacter(value: string): string {
  if (isVisible(value)) return `#\\${value}`;
  const name = Object.keys(NAMES).find((name) => NAMES[name] === value);
  const code = value.codePointAt(0)!.toString(16).toUpperCase();
  return `#\\${name ?? `U+${code.padStart(4, "0")}`}`;
}

/**
 * How many data follow the head of a dispatch form, or `undefined` for any other
 * name. A bit vector, a `#1#` and an implementation's own name for a character
 * are heads with no operands.
 */
export function operandCountOf(head: string): number | undefined {
  if (!head.startsWith("#")) return undefined;
  if (/^#\d*[+-]$/.test(head)) return 2;
  if (/^#(?:\d+|\d*[!$%&,./=>?@[\]^_`{}~ac-np-qs-wyz])$/.test(head)) return 1;
  if (/^#(?:\d+#|\d*\*[01]*)$/.test(head)) return 0;
  return /^#\\[\w+<>^@-]+$/.test(head) && !parseCharacter(head.slice(2))
    ? 0
    : undefined;
}
