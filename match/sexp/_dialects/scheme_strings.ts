/** The escapes in `"strings"`, `|symbols|` and `#{symbols}#`. */

import type { Closer } from "../_text/dialect.ts";
import { SexpSyntaxError } from "../sexp_syntax_error.ts";
import { characterOf } from "./scheme_characters.ts";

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

// Guile's `\x` takes two digits and no semicolon; R7RS is tried first.
const HEX_ESCAPE =
  /\\(?:[xX]([\da-fA-F]+);|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{6})|(0)(?![\da-fA-F]))/y;
const LINE_CONTINUATION = /\\[ \t]*(?:\r\n?|\n)[ \t]*/y;

/** The value of the escape at `at`, and the index after it. */
export function readEscape(
  text: string,
  at: number,
  closer: Closer,
): [value: string, end: number] {
  const letter = String.fromCodePoint(text.codePointAt(at + 1)!);
  // In Guile's `#{ }#`, a backslash quotes any character except x.
  const simple = closer === "}#" && letter !== "x"
    ? letter
    : STANDARD_ESCAPES[letter] ?? GUILE_ESCAPES[letter];
  if (simple !== undefined) return [simple, at + 1 + letter.length];

  LINE_CONTINUATION.lastIndex = HEX_ESCAPE.lastIndex = at;
  if (LINE_CONTINUATION.test(text)) return ["", LINE_CONTINUATION.lastIndex];
  const hex = HEX_ESCAPE.exec(text);
  const value = hex && characterOf(parseInt(hex.slice(1).join(""), 16));
  if (value) return [value, HEX_ESCAPE.lastIndex];

  const reason = hex
    ? "the escape is past the last code point, \\x10ffff;"
    : /[xXuU]/.test(letter)
    ? `malformed escape \\${letter}: write hex digits and a semicolon, as in \\x41;`
    : `unknown escape \\${letter}`;
  throw new SexpSyntaxError(reason, text, at);
}

/**
 * A string on one line. Guile and R7RS share no escape by code, so a control
 * character that has no letter stands as it is.
 */
export function printString(value: string): string {
  // deno-lint-ignore no-control-regex
  const text = value.replace(/["\\\x07-\n\r]/g, printEscape);
  // No Scheme has lone surrogates. Guile would misread `\xd800;`, and refuses this.
  const escape = (half: string) => `\\u${half.charCodeAt(0).toString(16)}`;
  return `"${text.replace(/\p{Cs}/gu, escape)}"`;
}

/** A symbol between bars, on one line. */
export function quoteSymbol(name: string): string {
  return `|${name.replace(/[|\\\p{Cc}\p{Cs}\u2028\u2029]/gu, printEscape)}|`;
}

function printEscape(character: string): string {
  const letter = Object.keys(STANDARD_ESCAPES)
    .find((letter) => STANDARD_ESCAPES[letter] === character);
  return `\\${letter ?? `x${character.charCodeAt(0).toString(16)};`}`;
}
