// Scheme as Guile reads it with its default options. A bar is an ordinary character,
// `\x` takes two digits, and a line that is continued keeps its indentation.
import { isBytevector } from "../_data/atoms.ts";
import type { Closer, Dialect } from "../_text/dialect.ts";
import { SCHEME } from "./scheme.ts";
import { printString, readEscape } from "./scheme_strings.ts";
import { printSymbol } from "./scheme_symbols.ts";

const OWN_ESCAPE = /\\(?:x([\da-fA-F]{2})|(0)|\r\n?|\n)/y;

function readOwnEscape(
  text: string,
  at: number,
  closer: Closer,
): [value: string, end: number] {
  OWN_ESCAPE.lastIndex = at;
  const found = closer === '"' && OWN_ESCAPE.exec(text);
  if (!found) return readEscape(text, at, closer);
  const code = found[1] ?? found[2];
  const value = code ? String.fromCharCode(parseInt(code, 16)) : "";
  return [value, OWN_ESCAPE.lastIndex];
}

function hexOf(character: string): string {
  return character.codePointAt(0)!.toString(16).padStart(2, "0");
}

function quoteSymbol(name: string): string {
  return `#{${name.replace(/[\\}\p{C}]/gu, (c) => `\\x${hexOf(c)};`)}}#`;
}

function makeGuile(): Dialect {
  return {
    ...SCHEME,
    title: "Guile",
    delimiters: '";[]',
    macros: ";[]'`,#.",
    readEscape: readOwnEscape,
    printSymbol: (name) => printSymbol(name, quoteSymbol),
    quoteSymbol,
    printString: (value) =>
      printString(value).replace(/\p{Cc}/gu, (c) => `\\x${hexOf(c)}`),
    printOther: (value) =>
      isBytevector(value)
        ? `#vu8(${value.join(" ")})`
        : SCHEME.printOther!(value),
  };
}

export const GUILE: Dialect = /* @__PURE__ */ makeGuile();
