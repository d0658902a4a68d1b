import { elements } from "../../_values/objects.ts";
import { show } from "../../_values/show.ts";
import { quotedSymbolOf } from "../_dialects/scheme_symbols.ts";
import type { Tape } from "../_document/tape.ts";
import { Dotted } from "../dotted.ts";
import { Vector } from "../vector.ts";
import type { Lexer } from "./lexer.ts";
import { isFirstOnLine } from "./lines.ts";
import {
  BYTEVECTOR,
  COMMENT,
  LIST,
  OpenDatum,
  QUOTE,
  TAIL,
  TOP,
  VECTOR,
} from "./open_datum.ts";
import { MACRO } from "./tables.ts";

/** Looks at the top-level list that opens at `at`, and may refuse it. */
type CheckForm = (lexer: Lexer, at: number) => void;

/** Reads the data of a text, in any dialect. */
export class Reader {
  readonly lexer: Lexer;
  readonly #maxDepth: number;
  readonly #checkForm: CheckForm | undefined;
  #current = new OpenDatum();
  /** A stack of the elements of all open data. A list is copied off when it closes. */
  readonly #values: unknown[] = [null];
  #height = 0;
  #onlyOne = false;
  #tape: Tape | undefined = undefined;

  constructor(lexer: Lexer, maxDepth: number, checkForm?: CheckForm) {
    this.lexer = lexer;
    this.#maxDepth = maxDepth;
    this.#checkForm = checkForm;
  }

  /** The only datum of the text. */
  readOne(): unknown {
    this.#onlyOne = true;
    const data = this.readAll();
    if (data.length > 0) return data[0];
    const end = this.lexer.text.length;
    this.lexer.fail("expected a datum, found the end of the text", end);
  }

  /** Every datum of the text. A `tape` is told where each one stands. */
  readAll(tape?: Tape): unknown[] {
    this.#tape = tape;
    this.#readTokens();
    if (this.#current.kind !== TOP) this.#failUnclosed();
    return this.#values.slice(0, this.#height);
  }

  /**
   * The loop has a method to itself. V8 optimises a long loop while it runs,
   * and would deoptimise at any code after the loop that had not yet run.
   */
  #readTokens(): void {
    const { lexer } = this;
    const { text } = lexer;
    for (let at = 0; at < text.length;) {
      const code = text.charCodeAt(at);
      if (code === 0x20 || code === 0x0a) at++;
      else if (code >= 0x61 && code <= 0x7a /* a to z */) {
        at = this.add(lexer.word(at), at);
      } else if (code === 0x28 /* ( */) {
        if (this.#current.kind === TOP) this.#checkForm?.(lexer, at);
        at = this.open(LIST, "(", at);
      } else if (code === 0x29 /* ) */) this.#close(")", at++);
      else if (code >= 0x30 && code <= 0x39 || code === 0x2d /* digit, - */) {
        at = this.add(lexer.number(at, this.#head()), at);
      } else if (code === 0x22 /* " */) at = this.add(lexer.string(at), at);
      else at = this.#readOther(code, at);
    }
  }

  /** The first element of the open list, if it has one yet. */
  #head(): unknown {
    const { kind, start } = this.#current;
    return kind === LIST && start < this.#height ? this.#values[start] : null;
  }

  /** Passes over a comment or a directive, and gives the index after it. */
  skip(start: number, end: number): number {
    this.#tape?.comment(start, end);
    return end;
  }

  #failUnclosed(): never {
    const { text, dialect } = this.lexer;
    const { kind, opener, opening } = this.#current;
    if (kind >= QUOTE) {
      this.lexer.fail(`expected a datum after ${opener}`, opening);
    }
    const name = kind === LIST || kind === TAIL ? "list" : "vector";
    const comment = text.indexOf("(;", opening);
    const hint = comment >= 0 && dialect.macros.includes(";") &&
        text.includes(";)", comment + 2)
      ? "; a WebAssembly comment, (; … ;), is not read, as its ; hides the rest of the line"
      : "";
    this.lexer.fail(
      `unclosed ${name}: no ${closerOf(opener)} ends it${hint}`,
      opening,
    );
  }

  /** Reads one of the less common tokens, and gives the index after it. */
  #readOther(code: number, at: number): number {
    const { lexer } = this;
    if (code >= 0x09 && code <= 0x0d || code === 0xfeff) return at + 1;
    if (code < 0x20) {
      lexer.fail(`unexpected character ${show(lexer.text[at])}`, at);
    }
    if (code < 0x80 && lexer.classes[code]! & MACRO) {
      switch (lexer.text[at]) {
        case "#":
          if (lexer.text[at + 1] === "|") {
            return this.skip(at, lexer.skipBlockComment(at));
          }
          if (lexer.text[at + 1] === "(") return this.open(VECTOR, "#(", at);
          return lexer.dialect.readHash!(this, at);
        case ";":
          return this.skip(at, lexer.skipLine(at));
        case "[":
          return this.open(LIST, "[", at);
        case "]":
          this.#close("]", at);
          return at + 1;
        case "|":
          return this.add(quotedSymbolOf(lexer.quoted(at, "|")), at);
        case ".":
          if (lexer.continuesToken(at + 1)) break;
          this.#readDot(at);
          return at + 1;
        default:
          return this.openQuote(at);
      }
    }
    const { text, dialect: { commentLine } } = lexer;
    return commentLine && text[at] === commentLine && isFirstOnLine(text, at)
      ? this.skip(at, lexer.skipLine(at))
      : this.add(lexer.token(at, this.#head()), at);
  }

  #readDot(at: number): void {
    const current = this.#current;
    const isLeading = this.#height === current.start;
    if (
      current.kind !== LIST || current.dot >= 0 ||
      isLeading && !this.lexer.dialect.allowsLeadingDot
    ) {
      this.lexer.fail(
        "unexpected dot: one may stand only between the last two data of a list",
        at,
      );
    }
    current.dot = at;
    current.height = this.#height + 1;
    if (isLeading) current.kind = TAIL;
    else {
      current.tail = this.#height;
      this.#tape?.dot(at);
    }
  }

  /** Opens a datum, and gives the index after its opener. */
  open(kind: number, opener: string, at: number): number {
    const inner = this.#current.inner ?? this.#addLevel(at);
    inner.kind = kind;
    inner.opener = opener;
    inner.opening = at;
    inner.start = this.#height;
    inner.dot = inner.tail = -1;
    this.#current = inner;
    return at + opener.length;
  }

  /** The prefix at `at`, such as `'` or `,@`. */
  prefixAt(at: number): string {
    const { text, dialect: { quotes } } = this.lexer;
    const end = at + (text[at] === "#" ? 2 : 1);
    const isLonger = (text[end] === "@" || text[end] === ".") &&
      text.slice(at, end + 1) in quotes;
    return text.slice(at, isLonger ? end + 1 : end);
  }

  /** Opens the list that the prefix at `at` stands for. */
  openQuote(at: number, arity: number = 1): number {
    const { lexer } = this, prefix = this.prefixAt(at);
    const head = lexer.prefixHead(lexer.dialect.quotes[prefix]!);
    return this.openForm(prefix, head, arity, at);
  }

  /** Opens a list of `head` and the next `arity` data, which no bracket ends. */
  openForm(opener: string, head: unknown, arity: number, at: number): number {
    this.lexer.end = this.open(QUOTE, opener, at);
    this.#current.height = this.#height + 1 + arity;
    return this.add(head, at);
  }

  #addLevel(at: number): OpenDatum {
    if (this.#current.depth === this.#maxDepth) {
      this.lexer.fail(
        `nesting is deeper than maxDepth, ${this.#maxDepth}`,
        at,
      );
    }
    return this.#current.inner = new OpenDatum(this.#current);
  }

  #close(closer: string, at: number): void {
    const current = this.#current;
    const { outer, start } = current;
    if (
      current.kind !== LIST || current.dot >= 0 ||
      closer !== closerOf(current.opener)
    ) {
      this.#checkClosing(closer, at);
    }
    this.#current = outer;
    if (outer.tail === start && current.kind === LIST) {
      // In `(a . (b c))` the elements stay where they are, as the outer list's.
      outer.tail = current.tail;
      outer.height = this.#height;
      this.#tape?.compound([], current.opening, at + 1);
      return;
    }
    const items = elements(this.#values, start, this.#height);
    this.#height = start;
    const isProper = current.kind === LIST && current.tail < 0;
    const value = isProper ? items : this.#build(current, items);
    if (this.#tape !== undefined) {
      if (current.kind === BYTEVECTOR) {
        this.#tape.forget(current.opening);
        this.#tape.atom(value, current.opening, at + 1);
      } else if (current.kind === TAIL) {
        this.#tape.widen(current.opening, at + 1);
      } else this.#tape.compound(value, current.opening, at + 1);
    }
    this.#push(value, current.opening, at + 1);
  }

  #checkClosing(closer: string, at: number): void {
    const { lexer } = this;
    const { kind, opener, dot, height } = this.#current;
    if (kind === TOP) lexer.fail(`unexpected ${closer}: no list is open`, at);
    if (kind >= QUOTE) this.#failUnclosed();
    if (closer !== closerOf(opener)) {
      lexer.fail(
        `expected ${closerOf(opener)} to close ${opener}, found ${closer}`,
        at,
      );
    }
    if (dot >= 0 && this.#height !== height) this.#keepDot();
  }

  /** Keeps the dot of `(a . #+b c #-b d)`, whose tail depends on Lisp's features. */
  #keepDot(): void {
    const lexer: Lexer = this.lexer, current = this.#current;
    const tail = current.tail >= 0 && current.tail < this.#height &&
      this.#values[current.tail];
    const isConditional = Array.isArray(tail) &&
      lexer.dialect.conditionals?.some((head) => tail[0] === lexer.atom(head));
    if (!isConditional) {
      lexer.fail("expected exactly one datum after the dot", current.dot);
    }
    const dot = lexer.atom(".");
    this.#values.length = this.#height++;
    this.#values.splice(current.tail, 0, dot);
    this.#tape?.keepDot(dot);
    current.tail = -1;
  }

  /** Makes the value of a datum that has closed and is not a proper list. */
  #build(current: OpenDatum, items: unknown[]): unknown {
    if (current.kind === VECTOR) return new Vector(items);
    if (current.kind === BYTEVECTOR) {
      this.lexer.bytevectors--;
      return Uint8Array.from(items as number[]);
    }
    const tail = items.pop();
    if (current.kind === TAIL) return tail;
    return Array.isArray(tail) ? items.concat(tail) : new Dotted(items, tail);
  }

  /** Takes the atom that the lexer has just read, and gives the index after it. */
  add(value: unknown, at: number): number {
    const { end } = this.lexer;
    this.#tape?.atom(value, at, end);
    this.#push(value, at, end);
    return end;
  }

  /** Gives the datum between `at` and `end` to the datum that is open around it. */
  #push(value: unknown, at: number, end: number): void {
    if (this.#current.kind === LIST) this.#values[this.#height++] = value;
    else this.#pushOutsideList(value, at, end);
  }

  #pushOutsideList(value: unknown, at: number, end: number): void {
    const { lexer } = this;
    while (this.#current.kind >= QUOTE) {
      const { kind, opening, outer, start, height } = this.#current;
      if (kind === COMMENT) {
        this.#current = outer;
        this.#tape?.forget(opening);
        return this.#tape?.comment(opening, end);
      }
      this.#values[this.#height++] = value;
      if (this.#height < height) return;
      this.#current = outer;
      this.#height = start;
      value = elements(this.#values, start, height);
      at = opening;
      this.#tape?.compound(value, at, end);
    }
    const { kind } = this.#current;
    if (kind === BYTEVECTOR && !isByte(value)) {
      lexer.fail("a bytevector holds only integers from 0 to 255", at);
    }
    if (kind === TOP && this.#onlyOne && this.#height > 0) {
      lexer.fail("expected one datum, found another; readSexps reads all", at);
    }
    this.#values[this.#height++] = value;
  }
}

function closerOf(opener: string): string {
  return opener === "[" ? "]" : ")";
}

function isByte(value: unknown): boolean {
  return typeof value === "number" && (value & 0xff) === value;
}
