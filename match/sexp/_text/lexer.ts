import type { Dialect } from "./dialect.ts";
import { SexpSyntaxError } from "../sexp_syntax_error.ts";
import { type Closer, readQuoted } from "./quoted.ts";
import { CACHE_SIZE, DELIMITER, ESCAPE, tablesOf } from "./tables.ts";

/** Converts a bare token, given in its standard letter case and as it is spelt. */
type Convert = (token: string, spelling: string) => unknown;

const MINUS = 0x2d;
const ZERO = 0x30;
const REST_OF_LINE = /[^\n\r]*/y;

/** Reads the parts of a text that do not nest: atoms and comments. */
export class Lexer {
  readonly text: string;
  readonly dialect: Dialect;
  readonly classes: Uint8Array;
  /** The index after what was read last. */
  end = 0;
  /** How many bytevectors are open. In one, tokens are not converted. */
  bytevectors = 0;
  /** Whether `#!fold-case` is in force, and whether it has ever been. */
  foldsCase = false;
  hasFolded = false;
  readonly #convert: Convert | undefined;
  /** The indexes of the next backslash and CR. A string with neither is just sliced. */
  #backslash = -1;
  #return = -1;
  readonly #tokens: string[];
  readonly #symbols: symbol[];

  constructor(text: string, dialect: Dialect, convert: Convert | undefined) {
    const { classes, tokens, symbols } = tablesOf(dialect);
    this.text = text;
    this.dialect = dialect;
    this.classes = classes;
    this.#convert = convert;
    this.#tokens = tokens;
    this.#symbols = symbols;
  }

  fail(reason: string, offset: number): never {
    throw new SexpSyntaxError(reason, this.text, offset);
  }

  /** The index after the bare token that includes the index `at`. */
  endOfToken(at: number): number {
    const { text, classes } = this;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < 0x80 && classes[code]! & (DELIMITER | ESCAPE)) break;
    }
    return at;
  }

  /** Whether the character at `at` belongs to the token before it. */
  continuesToken(at: number): boolean {
    const code = this.text.charCodeAt(at);
    return code >= 0x80 ||
      at < this.text.length && !(this.classes[code]! & DELIMITER);
  }

  /** What the bare token `token` stands for. */
  atom(spelling: string): unknown {
    const { tokens, parseAtom } = this.dialect;
    const convert = this.bytevectors > 0 ? undefined : this.#convert;
    let token = this.foldsCase ? spelling.toLowerCase() : spelling;
    if (tokens && (token = tokens.fold(token)) === tokens.nil) return [];
    return convert ? convert(token, spelling) : parseAtom(token);
  }

  /** Reads a token that is most likely a symbol. */
  word(start: number): unknown {
    const { text, classes } = this;
    let hash = 0;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code < 0x80 && classes[code]! & (DELIMITER | ESCAPE)) {
        if (classes[code] !== ESCAPE) break;
        return this.dialect.tokens!.readEscaped(this, start);
      }
      hash = (hash << 5) - hash + code | 0;
    }
    this.end = end;
    if (this.#convert !== undefined || this.foldsCase) {
      return this.atom(text.slice(start, end));
    }
    const slot = (hash ^ hash >>> 15) & CACHE_SIZE - 1;
    const known = this.#tokens[slot]!;
    if (known.length === end - start) {
      let at = start;
      while (at < end && text.charCodeAt(at) === known.charCodeAt(at - start)) {
        at++;
      }
      if (at === end) return this.#symbols[slot];
    }
    return this.#cacheSymbol(text.slice(start, end), slot);
  }

  #cacheSymbol(token: string, slot: number): unknown {
    const value = this.atom(token);
    if (typeof value !== "symbol") return value;
    // We cache a copy, as a sliced string could keep the whole text alive.
    const { description } = value;
    this.#tokens[slot] = description === token
      ? description
      : Symbol.for(token).description!;
    return this.#symbols[slot] = value;
  }

  /** Reads a token that is most likely a decimal number. */
  number(start: number): unknown {
    if (this.#convert !== undefined) return this.word(start);
    const { text, classes } = this;
    const negative = text.charCodeAt(start) === MINUS;
    const first = negative ? start + 1 : start;
    let digits = 0;
    let value = 0;
    let scale = 0;
    let hasExponent = false;
    let end = first;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code >= ZERO && code <= 0x39) {
        value = value * 10 + (code - ZERO);
        scale *= 10;
        digits++;
      } else if (code === 0x2e /* . */ && scale === 0) scale = 1;
      else if (code < 0x80 && classes[code]! & DELIMITER) break;
      else if (digits > 0 && "eE+-".includes(text[end]!)) hasExponent = true;
      else return this.word(start);
    }
    this.end = end;
    if (!this.dialect.hasLooseDecimals) {
      const head = text.charCodeAt(first);
      const isLoose = hasExponent || scale === 1 || head < ZERO ||
        head === ZERO && end > first + 1 && text.charCodeAt(first + 1) >= ZERO;
      if (isLoose || negative && value === 0) return this.word(start);
    }
    if (digits > 0 && digits <= 15 && !hasExponent) {
      if (scale === 0) return negative ? 0 - value : value;
      // With up to 15 digits both sides are exact, so the quotient rounds right.
      return (negative ? -value : value) / scale;
    }
    // The token has only digits, signs, a point and `e`, which `Number` reads as Lisp does.
    value = scale > 1 || hasExponent ? Number(text.slice(start, end)) : NaN;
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
    const [value, end] = readQuoted(this.text, opening, closer, this.dialect);
    this.end = end;
    return value;
  }

  /** Reads the character, or the name of one, after the `#\` at `start`. */
  character(start: number): string {
    const { text } = this;
    const at = start + 2;
    if (at === text.length) this.fail("expected a character after #\\", start);
    const isCrlf = text.startsWith("\r\n", at);
    this.end = isCrlf ? at + 2 : Math.max(this.endOfToken(at), at + 1);
    return isCrlf ? "\n" : text.slice(at, this.end);
  }

  /** The index of the end of the line that includes the index `at`. */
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
}

/** A token as a message shows it. */
export function shorten(token: string): string {
  return token.length > 40 ? `${token.slice(0, 40)}…` : token;
}
