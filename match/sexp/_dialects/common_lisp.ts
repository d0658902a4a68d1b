// Common Lisp's standard syntax, with nothing evaluated and no package consulted.
import { nameOf, symbolOf } from "../_data/symbols.ts";
import { shorten } from "../_text/lexer.ts";
import type { Reader } from "../_text/reader.ts";
import { Char } from "../char.ts";
import {
  operandCountOf,
  parseCharacter,
  printCharacter,
} from "./common_lisp_dispatch.ts";
import { isPlain, parseNumber, printNumber } from "./common_lisp_numbers.ts";
import {
  bareSymbolOf,
  fold,
  printQuoted,
  printSymbol,
  readEscaped,
} from "./common_lisp_symbols.ts";
import type { Dialect, Prefix } from "../_text/dialect.ts";

const QUOTES: Readonly<Record<string, string>> = {
  "'": "quote",
  "#'": "function",
  "`": "quasiquote",
  ",": "unquote",
  ",@": "unquote-splicing",
  ",.": "unquote-nsplicing",
};

const CONDITIONALS: readonly string[] = ["#+", "#-"];

const HEAD = /#\d*(?:\*[^\s"'(),;`]*|(?=\()|[^]?)/y;

function readHash(reader: Reader, at: number): number {
  const { lexer } = reader;
  const { text } = lexer;
  switch (text[at + 1]) {
    case "'":
      return reader.openQuote(at);
    case ":":
      return reader.add(lexer.word(at), at);
    case "\\": {
      const token = lexer.character(at);
      const value = parseCharacter(token);
      if (value !== undefined) return reader.add(new Char(value), at);
      const head = `#\\${token}`;
      if (operandCountOf(head) === 0) {
        return reader.openForm(head, symbolOf(head), 0, at);
      }
      return lexer.fail(`unknown character ${shorten(head)}`, at);
    }
    case "!":
      // The first line of a script.
      if (/^\ufeff?#! ?\//.test(text) && at <= 1) {
        return reader.skip(at, lexer.skipLine(at));
      }
  }
  HEAD.lastIndex = at;
  const opener = HEAD.exec(text)![0];
  const head = opener.toLowerCase();
  const arity = operandCountOf(head);
  if (arity !== undefined) {
    return reader.openForm(opener, lexer.atom(head), arity, at);
  }
  const token = text.slice(at, lexer.end = lexer.endOfToken(at));
  if (parseNumber(fold(token)) !== undefined) {
    return reader.add(lexer.atom(token), at);
  }
  const fault = /[boxr]$/.test(head)
    ? "malformed number"
    : "unsupported syntax";
  return lexer.fail(`${fault} ${shorten(token)}`, at);
}

function isConditional(datum: unknown): boolean {
  return Array.isArray(datum) && datum.length === 3 &&
    CONDITIONALS.includes(nameOf(datum[0])!);
}

/** The dot of `(a . #+b c #-b d)`. Its text is empty, as the printer adds the dot. */
const DOT: Prefix = {
  text: "",
  beforeList: false,
  fits: (items, index) =>
    index > 0 && items.length > index + 2 && isConditional(items[index + 1]),
};

function prefixOf(name: string): Prefix | undefined {
  if (name === ".") return DOT;
  const quote = Object.keys(QUOTES).find((text) => QUOTES[text] === name);
  const arity = quote === undefined ? operandCountOf(name) : 1;
  if (arity === undefined) return undefined;
  const text = quote ?? name, beforeList = /^#\d+$/.test(text);
  return {
    text,
    beforeList,
    // `(type function f)` means the same without a prefix, and reads better.
    fits: (items, index) =>
      items.length - index - 1 === arity &&
      (index === 0 || !text.endsWith("'")) &&
      (!beforeList || Array.isArray(items[index + 1])),
  };
}

export const COMMON_LISP: Dialect = {
  title: "Common Lisp",
  delimiters: "\";'`,",
  macros: ";'`,#.",
  quotes: QUOTES,
  hasSingleFloats: true,
  width: Infinity,
  conditionals: CONDITIONALS,
  parseAtom: (token) => parseNumber(token) ?? bareSymbolOf(token),
  isPlain,
  readEscape: (text, at) => [text[at + 1]!, at + 2],
  readHash,
  tokens: { escapes: "|\\", readEscaped, fold, nil: "nil" },
  printSymbol,
  printString: (value) =>
    /\p{Cs}/u.test(value) ? undefined : printQuoted(value, '"'),
  printNumber,
  printOther: (value) =>
    value instanceof Char ? printCharacter(value.value) : undefined,
  prefixOf,
};
