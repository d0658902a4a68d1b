import {
  checkCount,
  checkFunction,
  checkOptions,
  show,
  wrong,
} from "../../_values/errors.ts";
import {
  BYTEVECTOR,
  COMMENT,
  Frame,
  LIST,
  QUOTE,
  TOP,
  VECTOR,
} from "./frame.ts";
import { Lexer } from "./lexer.ts";
import { endOfToken } from "../_dialects/scheme_symbols.ts";
import { Dotted } from "../dotted.ts";
import type { ReadSexpOptions } from "../sexp.ts";
import { Vector } from "../vector.ts";

const QUOTES: Readonly<Record<string, string>> = {
  "'": "quote",
  "`": "quasiquote",
  ",": "unquote",
  ",@": "unquote-splicing",
  "#'": "syntax",
  "#`": "quasisyntax",
  "#,": "unsyntax",
  "#,@": "unsyntax-splicing",
};

/** Checks the arguments, and reads every datum of a text, or its only one. */
export function readData(
  text: string,
  options: ReadSexpOptions<unknown>,
  count: "one" | "all",
): unknown[] {
  const action = "read S-expression";
  if (typeof text !== "string") throw wrong(action, "text", "a string", text);
  checkOptions(action, options, ["atom", "maxDepth"]);
  const { atom, maxDepth = 10_000 } = options;
  if (atom !== undefined) checkFunction(action, "atom", atom);
  checkCount(action, "maxDepth", maxDepth, 1);
  return new Reader(new Lexer(text, atom), maxDepth, count === "one").read();
}

class Reader {
  readonly #lexer: Lexer;
  readonly #maxDepth: number;
  #frame = new Frame();
  /** The elements of all open frames. Each list is cut from it at full size. */
  readonly #values: unknown[] = [null];
  #height = 0;
  readonly #onlyOne: boolean;

  constructor(lexer: Lexer, maxDepth: number, onlyOne: boolean) {
    this.#lexer = lexer;
    this.#maxDepth = maxDepth;
    this.#onlyOne = onlyOne;
  }

  read(): unknown[] {
    const lexer = this.#lexer;
    const { text } = lexer;
    for (let at = 0; at < text.length;) {
      const code = text.charCodeAt(at);
      if (code === 0x20 || code === 0x0a) at++;
      else if (code >= 0x61 && code <= 0x7a /* a to z */) {
        this.#add(lexer.word(at), at);
        at = lexer.end;
      } else if (code === 0x28 /* ( */) at = this.#open(LIST, "(", at);
      else if (code === 0x29 /* ) */) this.#close(")", at++);
      else if (code >= 0x30 && code <= 0x39 || code === 0x2d /* digit, - */) {
        this.#add(lexer.number(at), at);
        at = lexer.end;
      } else if (code === 0x22 /* " */) {
        this.#add(lexer.string(at), at);
        at = lexer.end;
      } else at = this.#readOther(at);
    }
    const { kind, opener, opening } = this.#frame;
    if (kind >= QUOTE) lexer.fail(`expected a datum after ${opener}`, opening);
    if (kind !== TOP) {
      const name = kind === LIST ? "list" : "vector";
      lexer.fail(`unclosed ${name}: no ${closerOf(opener)} ends it`, opening);
    }
    if (this.#onlyOne && this.#height === 0) {
      lexer.fail("expected a datum, found the end of the text", text.length);
    }
    return this.#values.slice(0, this.#height);
  }

  /** Reads one of the less common tokens, and gives the index after it. */
  #readOther(at: number): number {
    const lexer = this.#lexer;
    const { text } = lexer;
    const first = text[at]!;
    switch (first) {
      case "\t":
      case "\r":
      case "\f":
      case "\v":
      case "\ufeff":
        return at + 1;
      case ";":
        return lexer.skipLine(at);
      case "[":
        return this.#open(LIST, "[", at);
      case "]":
        this.#close("]", at);
        return at + 1;
      case "'":
      case "`":
      case ",":
        return this.#open(QUOTE, text.startsWith(",@", at) ? ",@" : first, at);
      case "#":
        return this.#readHash(at);
      case "|":
        this.#add(Symbol.for(lexer.quoted(at, "|")), at);
        return lexer.end;
      case ".":
        if (endOfToken(text, at) > at + 1) break;
        this.#readDot(at);
        return at + 1;
    }
    if (first < " ") lexer.fail(`unexpected character ${show(first)}`, at);
    this.#add(lexer.word(at), at);
    return lexer.end;
  }

  #readHash(at: number): number {
    const lexer = this.#lexer;
    const { text } = lexer;
    switch (text[at + 1]) {
      case "|":
        return lexer.skipBlockComment(at);
      case "!":
        return lexer.skipDirective(at);
      case ";":
        return this.#open(COMMENT, "#;", at);
      case "(":
        return this.#open(VECTOR, "#(", at);
      case "'":
      case "`":
      case ",": {
        const length = text.startsWith("#,@", at) ? 3 : 2;
        return this.#open(QUOTE, text.slice(at, at + length), at);
      }
      case "u":
      case "U":
      case "v": {
        const opener = /^#v?u8\(/i.exec(text.slice(at, at + 5))?.[0];
        if (opener === undefined) break;
        lexer.bytevectors++;
        return this.#open(BYTEVECTOR, opener, at);
      }
    }
    this.#add(lexer.hashAtom(at), at);
    return lexer.end;
  }

  #readDot(at: number): void {
    const frame = this.#frame;
    if (frame.kind !== LIST || frame.dot >= 0 || this.#height === frame.start) {
      this.#lexer.fail(
        "unexpected dot: one may stand only between the last two data of a list",
        at,
      );
    }
    frame.dot = at;
    frame.tail = this.#height;
    frame.height = this.#height + 1;
  }

  #open(kind: number, opener: string, at: number): number {
    const frame = this.#frame.inner ?? this.#deepen(at);
    frame.kind = kind;
    frame.opener = opener;
    frame.opening = at;
    frame.start = this.#height;
    frame.dot = frame.tail = -1;
    this.#frame = frame;
    return at + opener.length;
  }

  #deepen(at: number): Frame {
    if (this.#frame.depth === this.#maxDepth) {
      this.#lexer.fail(
        `nesting is deeper than maxDepth, ${this.#maxDepth}`,
        at,
      );
    }
    return this.#frame.inner = new Frame(this.#frame);
  }

  #close(closer: string, at: number): void {
    const frame = this.#frame;
    const { outer, start } = frame;
    if (
      frame.kind !== LIST || frame.dot >= 0 || closer !== closerOf(frame.opener)
    ) {
      this.#checkClosing(closer, at);
    }
    this.#frame = outer;
    if (outer.tail === start && frame.kind === LIST) {
      // In `(a . (b c))` the elements stay where they are, as the outer list's.
      outer.tail = frame.tail;
      outer.height = this.#height;
      return;
    }
    const items = this.#values.slice(start, this.#height);
    this.#height = start;
    const isProper = frame.kind === LIST && frame.tail < 0;
    this.#add(isProper ? items : this.#build(frame, items), frame.opening);
  }

  #checkClosing(closer: string, at: number): void {
    const lexer = this.#lexer;
    const { kind, opener, opening, dot, height } = this.#frame;
    if (kind === TOP) lexer.fail(`unexpected ${closer}: no list is open`, at);
    if (kind >= QUOTE) lexer.fail(`expected a datum after ${opener}`, opening);
    if (closer !== closerOf(opener)) {
      lexer.fail(
        `expected ${closerOf(opener)} to close ${opener}, found ${closer}`,
        at,
      );
    }
    if (dot >= 0 && this.#height !== height) {
      lexer.fail("expected exactly one datum after the dot", dot);
    }
  }

  /** Makes the datum of a frame that is not a proper list. */
  #build(frame: Frame, items: unknown[]): unknown {
    if (frame.kind === VECTOR) return new Vector(items);
    if (frame.kind === BYTEVECTOR) {
      this.#lexer.bytevectors--;
      return Uint8Array.from(items as number[]);
    }
    const tail = items.pop();
    return Array.isArray(tail) ? items.concat(tail) : new Dotted(items, tail);
  }

  /** Gives the datum that starts at `at` to the innermost open frame. */
  #add(value: unknown, at: number): void {
    if (this.#frame.kind === LIST) this.#values[this.#height++] = value;
    else this.#addOutsideList(value, at);
  }

  #addOutsideList(value: unknown, at: number): void {
    const lexer = this.#lexer;
    while (this.#frame.kind >= QUOTE) {
      const { kind, opener, opening, outer } = this.#frame;
      this.#frame = outer;
      if (kind === COMMENT) return;
      value = [lexer.atom(QUOTES[opener]!), value];
      at = opening;
    }
    const { kind } = this.#frame;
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
