// The public types that several functions share.
import type { Char } from "../char.ts";
import type { Dotted } from "../dotted.ts";
import type { Numeral } from "../numeral.ts";
import type { Vector } from "../vector.ts";

/**
 * An S-expression, as the reader gives it.
 *
 * @typeParam Atom What the reader's option `atom` returns, if it is given.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert/strict";
 * import { type Sexp, writeSexp } from "@tenon/tenon";
 *
 * const call: Sexp = [Symbol.for("display"), "hello"];
 * strictEqual(writeSexp(call), '(display "hello")');
 * ```
 */
export type Sexp<Atom = never> =
  | Atom
  | symbol
  | string
  | number
  | bigint
  | boolean
  | null
  | Char
  | Numeral
  | Uint8Array
  | Sexp<Atom>[]
  | Dotted<Sexp<Atom>, Sexp<Atom>>
  | Vector<Sexp<Atom>>;

/**
 * A syntax that the readers and `writeSexp` know.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert/strict";
 * import { readSexp, type SexpDialect } from "@tenon/tenon";
 *
 * const dialect: SexpDialect = "kicad";
 * deepStrictEqual(readSexp("1E1", { dialect }), Symbol.for("1E1"));
 * ```
 */
export type SexpDialect = "scheme" | "guile" | "common-lisp" | "kicad";

/**
 * The options of `readSexp`, `readSexps` and `readSexpDocument`.
 *
 * @typeParam Atom What `atom` returns.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert/strict";
 * import { readSexp, type ReadSexpOptions } from "@tenon/tenon";
 *
 * const asText: ReadSexpOptions<string> = { atom: (token) => token };
 * deepStrictEqual(readSexp("(width 0.250)", asText), ["width", "0.250"]);
 * ```
 */
export interface ReadSexpOptions<Atom = never> {
  /**
   * The syntax of the text. The default is `"scheme"`, but then a top-level form
   * that can only be KiCad's or Common Lisp's is an error.
   */
  readonly dialect?: SexpDialect | undefined;
  /**
   * Converts each bare token, which would otherwise become a number or a
   * symbol. `#x1F` and `#:key` are bare tokens, and so is the `quote` that `'`
   * stands for; `|a symbol|`, `#t`, Common Lisp's `nil` and the bytes of a
   * bytevector are not.
   */
  readonly atom?: ((token: string) => Atom) | undefined;
  /**
   * How deep lists, vectors and quotes may nest: a positive integer or
   * `Infinity`. The default is 10,000.
   */
  readonly maxDepth?: number | undefined;
  /**
   * By default, a number is a `Numeral` only if a plain one would be written as
   * another datum, as `3.0` would. With `true`, every number is a `Numeral`, and
   * `atom` gets only the other tokens. With `false`, none is, which suits a program
   * that only reads.
   */
  readonly numerals?: boolean | undefined;
}

/**
 * Where a datum stands in its text.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert/strict";
 * import { readSexpDocument, type SexpLocation } from "@tenon/tenon";
 *
 * const { data, locate } = readSexpDocument("a\n  (b c)");
 * const second: SexpLocation = locate(data, 1);
 * deepStrictEqual(second, { line: 2, column: 3, offset: 4, end: 9 });
 * ```
 */
export interface SexpLocation {
  /** The line where it starts, from 1. LF, CRLF and CR each end a line. */
  readonly line: number;
  /** Its column, from 1, in UTF-16 code units. A BOM does not count. */
  readonly column: number;
  /** The index of its first character, from 0. */
  readonly offset: number;
  /** The index after its last character. */
  readonly end: number;
}
