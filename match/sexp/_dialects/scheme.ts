// R7RS, with square brackets and what the sources of Guile and Guix add.
import { isBytevector } from "../_data/atoms.ts";
import { symbolOf } from "../_data/symbols.ts";
import { BYTEVECTOR, COMMENT } from "../_text/open_datum.ts";
import { type Lexer, shorten } from "../_text/lexer.ts";
import type { Reader } from "../_text/reader.ts";
import { Char } from "../char.ts";
import type { Dialect } from "../_text/dialect.ts";
import { parseCharacterName, printCharacter } from "./scheme_characters.ts";
import { skipDirective } from "./scheme_directives.ts";
import { needsBrackets, readUngexp } from "./scheme_gexps.ts";
import { isPlain, parseNumber, printNumber } from "./scheme_numbers.ts";
import { printString, quoteSymbol, readEscape } from "./scheme_strings.ts";
import { printSymbol, quotedSymbolOf } from "./scheme_symbols.ts";

function readHash(reader: Reader, at: number): number {
  const { lexer } = reader;
  const { text } = lexer;
  switch (text[at + 1]) {
    case "!":
      // This directive gives Guile the escapes of the standards.
      if (text.startsWith("#!r6rs", at)) lexer.escapes = SCHEME;
      return reader.skip(at, skipDirective(lexer, at));
    case ";":
      return reader.open(COMMENT, "#;", at);
    case "'":
    case "`":
    case ",":
    case "~":
      return reader.openQuote(at);
    case "$":
    case "+":
      return readUngexp(reader, at);
    case "\\":
      return reader.add(readCharacter(lexer, at), at);
    case "{":
      return reader.add(quotedSymbolOf(lexer.quoted(at, "}#")), at);
    case ":":
      return reader.add(readKeyword(lexer, at), at);
    case "u":
    case "U":
    case "v": {
      const opener = /^#v?u8\(/i.exec(text.slice(at, at + 5))?.[0];
      if (opener === undefined) break;
      lexer.bytevectors++;
      return reader.open(BYTEVECTOR, opener, at);
    }
  }
  return reader.add(readConstant(lexer, at), at);
}

/** Reads a boolean, `#nil`, or a number with a prefix. */
function readConstant(lexer: Lexer, start: number): unknown {
  const { text } = lexer;
  const end = lexer.end = lexer.endOfToken(start);
  const token = text.slice(start, end);
  switch (token.toLowerCase()) {
    case "#t":
    case "#true":
      return true;
    case "#f":
    case "#false":
      return false;
    case "#nil":
      return null;
  }
  if (parseNumber(token) !== undefined) return lexer.atom(token);
  const label = /^#\d+[=#]/.exec(token)?.[0];
  return lexer.fail(
    label !== undefined
      ? `datum labels such as ${shorten(label)} are not supported`
      : /^#[bodxei]/i.test(token)
      ? `malformed number ${shorten(token)}`
      : `unsupported syntax ${shorten(token)}`,
    start,
  );
}

function readCharacter(lexer: Lexer, start: number): Char {
  const token = lexer.character(start);
  return new Char(
    ([...token].length === 1 ? token : parseCharacterName(token)) ??
      lexer.fail(`unknown character #\\${shorten(token)}`, start),
  );
}

function readKeyword(lexer: Lexer, start: number): unknown {
  const at = start + 2;
  if (lexer.text[at] === "|" && lexer.dialect.macros.includes("|")) {
    return symbolOf(`#:${lexer.quoted(at, "|")}`);
  }
  if (lexer.text.startsWith("#{", at)) {
    return symbolOf(`#:${lexer.quoted(at, "}#")}`);
  }
  const keyword = lexer.word(start);
  if (lexer.end === at) lexer.fail("expected a name after #:", start);
  return keyword;
}

function printOther(value: unknown): string | undefined {
  if (typeof value === "boolean") return value ? "#t" : "#f";
  if (value === null) return "#nil";
  if (value instanceof Char) return printCharacter(value.value);
  return isBytevector(value) ? `#u8(${value.join(" ")})` : undefined;
}

export const SCHEME: Dialect = {
  title: "Scheme",
  delimiters: '";[]|',
  macros: ";[]'`,|#.",
  quotes: {
    "'": "quote",
    "`": "quasiquote",
    ",": "unquote",
    ",@": "unquote-splicing",
    "#'": "syntax",
    "#`": "quasisyntax",
    "#,": "unsyntax",
    "#,@": "unsyntax-splicing",
    "#~": "gexp",
    "#$": "ungexp",
    "#$@": "ungexp-splicing",
    "#+": "ungexp-native",
    "#+@": "ungexp-native-splicing",
  },
  allowsLeadingDot: true,
  width: Infinity,
  parseAtom: (token) => parseNumber(token) ?? symbolOf(token),
  isPlain,
  readEscape,
  readHash,
  printSymbol: (name) => printSymbol(name, quoteSymbol),
  quoteSymbol,
  printString,
  printNumber,
  printOther,
  needsBrackets,
};

/** A dialect of Scheme as it must be written where `#!fold-case` may be in force. */
export function whileFolding(dialect: Dialect): Dialect {
  return {
    ...dialect,
    printSymbol: (name) =>
      name === name.toLowerCase()
        ? dialect.printSymbol(name)
        : dialect.quoteSymbol!(name),
  };
}
