import type { Lexer } from "./lexer.ts";
import type { Reader } from "./reader.ts";

/** What closes each kind of quoted text. */
export type Closer = '"' | "|" | "}#";

/**
 * How one syntax differs from the others. The reader and the printer are shared,
 * and handle lists, strings, white space and nesting themselves.
 */
export interface Dialect {
  /** Its name in a message. */
  readonly title: string;
  /** What ends a token, besides white space and parentheses. */
  readonly delimiters: string;
  /** Which of ``;[]'`,|#.`` mean something of their own where a token starts. */
  readonly macros: string;
  /** The abbreviations, such as `'`, and the symbols that head their lists. */
  readonly quotes: Readonly<Record<string, string>>;
  /** Whether a decimal is a single float, unless it has an exponent such as `d0`. */
  readonly hasSingleFloats?: boolean;
  /**
   * KiCad's heads that hold names. Directly under one, a number that would be
   * respelt is a symbol.
   */
  readonly nameHeads?: ReadonlySet<unknown>;
  /** The default `width`. */
  readonly width: number;
  /**
   * The heads of the forms that Lisp may skip: `#+` and `#-`. Several data may
   * follow a dot if the first is such a form. The dot then stays, as a symbol.
   */
  readonly conditionals?: readonly string[];
  /**
   * The character that makes a line a comment if it is first on that line.
   * Elsewhere it is part of a token, so such a token may never start a line.
   */
  readonly commentLine?: string;
  /** Whether `(. a)` reads as `a`. */
  readonly allowsLeadingDot?: boolean;

  /** What a bare token stands for, if every number is plain. */
  parseAtom(token: string): unknown;
  /** Whether writing `value`, the number of a token, gives the same datum. */
  isPlain(token: string, value: number): boolean;
  /** Reads the escape at `at` in quoted text: its value, and the index after. */
  readEscape(text: string, at: number, closer: Closer): [string, number];
  /** Reads any `#` syntax except `#(` and `#|`, and gives the index after it. */
  readHash?(reader: Reader, at: number): number;
  /** Common Lisp's rules for tokens. They apply before the option `atom` does. */
  readonly tokens?: {
    /** The characters that quote others inside a token. */
    readonly escapes: string;
    /** Reads a token that has an escape. */
    readEscaped(lexer: Lexer, start: number): unknown;
    /** A bare token in its standard letter case. */
    fold(token: string): string;
    /** The folded token that stands for the empty list. */
    readonly nil: string;
  };

  // Each of these gives `undefined` for a value that the dialect cannot spell.
  printSymbol(name: string): string | undefined;
  /** A symbol in a form that `#!fold-case` leaves alone. */
  quoteSymbol?(name: string): string;
  printString(value: string): string | undefined;
  printNumber(value: number): string | undefined;
  /** Prints a character, a boolean, `null` or a bytevector. */
  printOther?(value: unknown): string | undefined;
  /** How a list that this symbol heads is written, if not in parentheses. */
  prefixOf?(name: string): Prefix | undefined;
  /** Whether a list cannot be written with `prefix`, the one for its head. */
  needsBrackets?(prefix: string, items: readonly unknown[]): boolean;
}

/** A way to write a list: `(quote a)` as `'a`, or `(a #. b)` as `(a . #.b)`. */
export interface Prefix {
  readonly text: string;
  /** Whether the prefix can replace the symbol at `index`, given what follows. */
  fits(items: readonly unknown[], index: number): boolean;
  /** Whether a parenthesis must follow it, as in `#3(a)`. */
  readonly beforeList: boolean;
}
