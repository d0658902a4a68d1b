import { parseCharacterName } from "../_dialects/scheme_characters.ts";
import { parseNumber } from "../_dialects/scheme_numbers.ts";
import { type Closer, readQuoted } from "./quoted.ts";
import {
  endOfToken,
  isDelimiter,
  parseAtom,
} from "../_dialects/scheme_symbols.ts";
import { Char } from "../char.ts";
import { SexpSyntaxError } from "../sexp_syntax_error.ts";

/** Converts a bare token. */
type Convert = (token: string) => unknown;

// `Symbol.for` costs several times what scanning a token does, so the symbols
// met last are kept by the hash of their names, where a collision overwrites.
// Registered symbols live for ever, so this holds on to nothing more.
const CACHE_SIZE = 4096;
let cachedNames: string[] | undefined;
let cachedSymbols: symbol[] | undefined;

const MINUS = 0x2d;
const REST_OF_LINE = /[^\n\r]*/y;

/** Reads the parts of a text that do not nest: atoms and comments. */
export class Lexer {
  readonly text: string;
  /** The index after what was read last. */
  end = 0;
  /** How many bytevectors are open. In one, tokens are not converted. */
  bytevectors = 0;
  readonly #convert: Convert | undefined;
  #foldCase = false;
  /** The next backslash and CR. A string that ends before both is verbatim. */
  #backslash = -1;
  #return = -1;
  readonly #names: string[] = cachedNames ??= Array(CACHE_SIZE).fill("");
  readonly #symbols: symbol[] = cachedSymbols ??= Array(CACHE_SIZE).fill(null);

  constructor(text: string, convert: Convert | undefined) {
    this.text = text;
    this.#convert = convert;
  }

  fail(reason: string, offset: number): never {
    throw new SexpSyntaxError(reason, this.text, offset);
  }

  /** What the bare token `token` stands for. */
  atom(token: string): unknown {
    const convert = this.bytevectors > 0 ? undefined : this.#convert;
    if (this.#foldCase) token = token.toLowerCase();
    return convert === undefined ? parseAtom(token) : convert(token);
  }

  /** Reads a bare token that is most likely a symbol. */
  word(start: number): unknown {
    const { text } = this;
    let hash = 0;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (isDelimiter(code)) break;
      hash = (hash << 5) - hash + code | 0;
    }
    this.end = end;
    if (this.#convert !== undefined || this.#foldCase) {
      return this.atom(text.slice(start, end));
    }
    const slot = (hash ^ hash >>> 12) & CACHE_SIZE - 1;
    const name = this.#names[slot]!;
    if (name.length === end - start) {
      let at = start;
      while (at < end && text.charCodeAt(at) === name.charCodeAt(at - start)) {
        at++;
      }
      if (at === end) return this.#symbols[slot];
    }
    const value = parseAtom(text.slice(start, end));
    if (typeof value === "symbol") {
      // The token itself could be a view that keeps the whole text alive.
      this.#names[slot] = value.description!;
      this.#symbols[slot] = value;
    }
    return value;
  }

  /** Reads a bare token that is most likely a decimal number. */
  number(start: number): unknown {
    if (this.#convert !== undefined) return this.word(start);
    const { text } = this;
    const negative = text.charCodeAt(start) === MINUS;
    let digits = 0;
    let value = 0;
    let scale = 0;
    let hasExponent = false;
    let end = negative ? start + 1 : start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code >= 0x30 && code <= 0x39) {
        value = value * 10 + (code - 0x30);
        scale *= 10;
        digits++;
      } else if (code === 0x2e /* . */ && scale === 0) scale = 1;
      else if (isDelimiter(code)) break;
      else if (digits > 0 && "eE+-".includes(text[end]!)) hasExponent = true;
      else return this.word(start);
    }
    this.end = end;
    if (digits > 0 && digits <= 15 && !hasExponent) {
      if (scale === 0) return negative ? 0 - value : value;
      // With up to 15 digits both sides are exact, so the quotient rounds right.
      return (negative ? -value : value) / scale;
    }
    // Over these characters, JavaScript's decimals are spelt as Scheme's are.
    value = scale > 0 || hasExponent ? Number(text.slice(start, end)) : NaN;
    return value !== 0 && Number.isFinite(value) ? value : this.word(start);
  }

  /** Reads the string that opens at `opening`. */
  string(opening: number): string {
    if (this.#backslash < opening) this.#backslash = this.#find("\\", opening);
    if (this.#return < opening) this.#return = this.#find("\r", opening);
    const closing = this.#find('"', opening + 1);
    if (closing >= this.#backslash || closing >= this.#return) {
      return this.quoted(opening, '"');
    }
    this.end = closing + 1;
    return this.text.slice(opening + 1, closing);
  }

  #find(character: string, from: number): number {
    const at = this.text.indexOf(character, from);
    return at < 0 ? this.text.length : at;
  }

  /** Reads quoted text of any kind. */
  quoted(opening: number, closer: Closer): string {
    const [value, end] = readQuoted(this.text, opening, closer);
    this.end = end;
    return value;
  }

  /** Reads an atom that starts with `#`. */
  hashAtom(start: number): unknown {
    const { text } = this;
    const second = text[start + 1];
    switch (second) {
      case "\\":
        return this.#character(start);
      case "{":
        return Symbol.for(this.quoted(start, "}#"));
      case ":":
        return this.#keyword(start);
    }
    const end = this.end = endOfToken(text, start);
    if (end === start + 2 && (second === "t" || second === "f")) {
      return second === "t";
    }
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
    if (parseNumber(token) !== undefined) return this.atom(token);
    const label = /^#\d+[=#]/.exec(token)?.[0];
    return this.fail(
      label !== undefined
        ? `datum labels such as ${shorten(label)} are not supported`
        : /^#[bodxei]/i.test(token)
        ? `malformed number ${shorten(token)}`
        : `unsupported syntax ${shorten(token)}`,
      start,
    );
  }

  #character(start: number): Char {
    const { text } = this;
    const at = start + 2;
    const code = text.codePointAt(at) ??
      this.fail("expected a character after #\\", start);
    const first = String.fromCodePoint(code);
    if (isDelimiter(code)) {
      const isCrlf = text.startsWith("\r\n", at);
      this.end = at + (isCrlf ? 2 : 1);
      return new Char(isCrlf ? "\n" : first);
    }
    const token = text.slice(at, this.end = endOfToken(text, at));
    return new Char(
      (token === first ? first : parseCharacterName(token)) ??
        this.fail(`unknown character #\\${shorten(token)}`, start),
    );
  }

  #keyword(start: number): unknown {
    const at = start + 2;
    if (this.text.startsWith("|", at)) {
      return Symbol.for(`#:${this.quoted(at, "|")}`);
    }
    if (this.text.startsWith("#{", at)) {
      return Symbol.for(`#:${this.quoted(at, "}#")}`);
    }
    const keyword = this.word(start);
    if (this.end === at) this.fail("expected a name after #:", start);
    return keyword;
  }

  /** The index of the end of the line that goes on at `at`. */
  skipLine(at: number): number {
    REST_OF_LINE.lastIndex = at;
    REST_OF_LINE.test(this.text);
    return REST_OF_LINE.lastIndex;
  }

  /** The index after the `#| comment |#` at `opening`, which may nest. */
  skipBlockComment(opening: number): number {
    const marks = /#\||\|#/g;
    marks.lastIndex = opening;
    let depth = 0;
    do {
      const mark = marks.exec(this.text) ??
        this.fail("unclosed comment: no |# ends it", opening);
      depth += mark[0] === "#|" ? 1 : -1;
    } while (depth > 0);
    return marks.lastIndex;
  }

  /** The index after the `#!directive` or `#! comment !#` at `opening`. */
  skipDirective(opening: number): number {
    const end = endOfToken(this.text, opening);
    const token = this.text.slice(opening, end);
    if (token === "#!fold-case") this.#foldCase = true;
    else if (token === "#!no-fold-case") this.#foldCase = false;
    else if (token.startsWith("#!curly-infix")) {
      this.fail(`unsupported syntax ${shorten(token)}`, opening);
    } else if (token !== "#!r6rs") {
      const closing = this.text.indexOf("!#", opening + 2);
      if (closing >= 0) return closing + 2;
      this.fail(
        `${shorten(token)} is no directive, and no !# ends it as a comment`,
        opening,
      );
    }
    return end;
  }
}

function shorten(token: string): string {
  return token.length > 40 ? `${token.slice(0, 40)}…` : token;
}
