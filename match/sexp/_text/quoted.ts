/** The syntax inside `"strings"`, `|symbols|` and `#{symbols}#`. */

import { characterOf } from "../_dialects/scheme_characters.ts";
import { SexpSyntaxError } from "../sexp_syntax_error.ts";

/** The escapes of R7RS, which are the ones that are written. */
const STANDARD_ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  t: "\t",
  n: "\n",
  r: "\r",
  '"': '"',
  "|": "|",
  "\\": "\\",
};

const GUILE_ESCAPES: Readonly<Record<string, string>> = {
  f: "\f",
  v: "\v",
  "(": "(",
};

const HEX_ESCAPE = /\\(?:[xX]([\da-fA-F]+);|u([\da-fA-F]{4}))/y;
const LINE_CONTINUATION = /\\[ \t]*(?:\r\n?|\n)[ \t]*/y;

/** What closes each kind of quoted text. */
export type Closer = '"' | "|" | "}#";

/**
 * Reads the quoted text that opens at `opening`, and gives its value and the
 * index after it. Every kind of line ending in it reads as a newline.
 */
export function readQuoted(
  text: string,
  opening: number,
  closer: Closer,
): [value: string, end: number] {
  const first = closer.charCodeAt(0);
  let value = "";
  let start = opening + closer.length;
  for (let at = start; at < text.length;) {
    const code = text.charCodeAt(at);
    if (code === first && text.startsWith(closer, at)) {
      return [value + text.slice(start, at), at + closer.length];
    } else if (code === 0x5c /* \ */ && at + 1 < text.length) {
      const [escaped, end] = readEscape(text, at, closer);
      value += text.slice(start, at) + escaped;
      start = at = end;
    } else if (code === 0x0d /* CR */) {
      value += text.slice(start, at) + "\n";
      start = at += text[at + 1] === "\n" ? 2 : 1;
    } else at++;
  }
  const kind = closer === '"' ? "string" : "symbol";
  throw new SexpSyntaxError(
    `unclosed ${kind}: no ${closer} ends it`,
    text,
    opening,
  );
}

function readEscape(
  text: string,
  at: number,
  closer: Closer,
): [value: string, end: number] {
  const letter = String.fromCodePoint(text.codePointAt(at + 1)!);
  // In Guile's braces, a backslash protects whatever follows, but for an x.
  const simple = closer === "}#" && letter !== "x"
    ? letter
    : STANDARD_ESCAPES[letter] ?? GUILE_ESCAPES[letter];
  if (simple !== undefined) return [simple, at + 1 + letter.length];

  LINE_CONTINUATION.lastIndex = HEX_ESCAPE.lastIndex = at;
  if (LINE_CONTINUATION.test(text)) return ["", LINE_CONTINUATION.lastIndex];
  const hex = HEX_ESCAPE.exec(text);
  const value = hex && characterOf(parseInt(hex[1] ?? hex[2]!, 16));
  if (value) return [value, HEX_ESCAPE.lastIndex];

  const reason = hex
    ? "the escape is past the last code point, \\x10ffff;"
    : /[xXu]/.test(letter)
    ? `malformed escape \\${letter}: write hex digits and a semicolon, as in \\x41;`
    : `unknown escape \\${letter}`;
  throw new SexpSyntaxError(reason, text, at);
}

/** `value` between two of `quote`, on one line. */
export function printQuoted(value: string, quote: '"' | "|"): string {
  const special = quote === '"'
    ? /["\\\p{Cc}\p{Cs}\u2028\u2029]/gu
    : /[|\\\p{Cc}\p{Cs}\u2028\u2029]/gu;
  return quote + value.replace(special, printEscape) + quote;
}

function printEscape(character: string): string {
  const letter = Object.keys(STANDARD_ESCAPES)
    .find((letter) => STANDARD_ESCAPES[letter] === character);
  return `\\${letter ?? `x${character.charCodeAt(0).toString(16)};`}`;
}
