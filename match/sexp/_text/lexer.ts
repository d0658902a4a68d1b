import { isNumber } from "../_data/atoms.ts";
import { symbolOf } from "../_data/symbols.ts";
import { Numeral } from "../numeral.ts";
import type { Closer, Dialect } from "./dialect.ts";
import { SexpSyntaxError } from "../sexp_syntax_error.ts";
import { isSurelySingle } from "./single_floats.ts";
import { CACHE_SIZE, DELIMITER, ESCAPE, tablesOf } from "./tables.ts";

/** The options of the readers that say what a bare token becomes. */
export interface TokenOptions {
  readonly atom?: ((token: string) => unknown) | undefined;
  readonly numerals?: boolean | undefined;
}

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
  /** The dialect whose escapes are in force, which `#!r6rs` changes in Guile. */
  escapes: Dialect;
  readonly #convert: TokenOptions["atom"];
  readonly #numerals: boolean | undefined;
  /** The indexes of the next backslash and CR. A string with neither is just sliced. */
  #backslash = -1;
  #return = -1;
  readonly #tokens: string[];
  readonly #symbols: symbol[];

  constructor(text: string, dialect: Dialect, options: TokenOptions) {
    const { classes, tokens, symbols } = tablesOf(dialect);
    this.text = text;
    this.dialect = this.escapes = dialect;
    this.classes = classes;
    this.#convert = options.atom;
    this.#numerals = options.numerals;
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

  /** What a bare token stands for. */
  atom(spelling: string): unknown {
    const { tokens, parseAtom, isPlain } = this.dialect;
    let token = this.foldsCase ? spelling.toLowerCase() : spelling;
    if (tokens && (token = tokens.fold(token)) === tokens.nil) return [];
    if (this.bytevectors > 0) return parseAtom(token);
    const convert = this.#convert, numerals = this.#numerals;
    if (convert && !numerals) return convert(token);
    const value = parseAtom(token);
    if (!isNumber(value)) return convert ? convert(token) : value;
    const isNumeral = numerals ??
      (typeof value === "number" && !isPlain(token, value));
    return isNumeral ? new Numeral(spelling) : value;
  }

  /** The head of the list that a prefix stands for, such as `quote`. */
  prefixHead(name: string): unknown {
    return this.#convert ? this.#convert(name) : symbolOf(name);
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

  /** Reads any bare token, in a list that starts with `head`. */
  token(start: number, head: unknown): unknown {
    const value = this.word(start), { nameHeads, printNumber } = this.dialect;
    if (!isNumber(value) || this.#convert || !nameHeads?.has(head)) {
      return value;
    }
    const spelling = this.text.slice(start, this.end);
    const written = typeof value === "number" ? printNumber(value) : `${value}`;
    return written === spelling ? value : symbolOf(spelling);
  }

  /**
   * Reads a token that is most likely a decimal number. This is a fast path for
   * the usual spellings, and leaves the others to `token`.
   */
  number(start: number, head: unknown): unknown {
    if (this.#convert !== undefined || this.#numerals) return this.word(start);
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
      else return this.token(start, head);
    }
    this.end = end;
    const { nameHeads, hasSingleFloats } = this.dialect;
    if (digits === 0 || digits > 15 || hasExponent) {
      // The token has only digits, signs, a point and `e`, which `Number` reads as Scheme does.
      const isScheme = nameHeads === undefined && !hasSingleFloats;
      value = isScheme ? Number(text.slice(start, end)) : NaN;
      return Math.abs(value % 1) > 0 ? value : this.token(start, head);
    }
    // With up to 15 digits both sides are exact, so the quotient rounds right.
    if (scale > 0) value /= scale;
    let isUsual: boolean;
    if (nameHeads === undefined) {
      const isWhole = scale > 1 && Number.isInteger(value) &&
        (value > 0 || !negative);
      if (isWhole && this.#numerals === undefined && this.bytevectors === 0) {
        return new Numeral(text.slice(start, end));
      }
      isUsual = scale === 0 || !Number.isInteger(value) &&
          (!hasSingleFloats || isSurelySingle(value, 1 / scale));
    } else {
      const lead = text.charCodeAt(first);
      const startsWell = lead > ZERO || lead === ZERO &&
          (end === start + 1 ||
            text.charCodeAt(first + 1) === 0x2e && value > 0);
      isUsual = startsWell &&
        (scale === 0 || text.charCodeAt(end - 1) > ZERO ||
          !nameHeads.has(head));
    }
    if (!isUsual) return this.token(start, head);
    return negative ? 0 - value : value;
  }

  /** Reads the string that opens at `opening`. */
  string(opening: number): string {
    if (this.#backslash < opening) this.#backslash = this.#find("\\", opening);
    if (this.#return < opening) this.#return = this.#find("\r", opening);
    const closing = this.#find('"', opening + 1);
    this.end = closing + 1;
    const value = closing >= this.#backslash || closing >= this.#return
      ? this.quoted(opening, '"')
      : this.text.slice(opening + 1, closing);
    // Where a quote ends no token, this is the only sign of a stray one.
    if (!(this.classes[0x22]! & DELIMITER) && this.continuesToken(this.end)) {
      this.fail(
        "the string that opens here runs straight into a token",
        opening,
      );
    }
    return value;
  }

  #find(character: string, from: number): number {
    const at = this.text.indexOf(character, from);
    return at < 0 ? this.text.length : at;
  }

  /** Reads quoted text of any kind. Each line ending in it reads as a newline. */
  quoted(opening: number, closer: Closer): string {
    const { text } = this, first = closer.charCodeAt(0);
    let value = "";
    let start = opening + closer.length;
    for (let at = start; at < text.length;) {
      const code = text.charCodeAt(at);
      if (code === first && text.startsWith(closer, at)) {
        this.end = at + closer.length;
        return value + text.slice(start, at);
      } else if (code === 0x5c /* \ */ && at + 1 < text.length) {
        const [escaped, end] = this.escapes.readEscape(text, at, closer);
        value += text.slice(start, at) + escaped;
        start = at = end;
      } else if (code === 0x0d /* CR */) {
        value += text.slice(start, at) + "\n";
        start = at += text[at + 1] === "\n" ? 2 : 1;
      } else at++;
    }
    const kind = closer === '"' ? "string" : "symbol";
    this.fail(`unclosed ${kind}: no ${closer} ends it`, opening);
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
