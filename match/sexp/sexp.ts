import { wrong } from "../_values/errors.ts";
import { fill, NO_STEP } from "./_template/fill.ts";
import { parseTemplate } from "./_template/parse.ts";
import type { Part } from "./_template/parts.ts";
import type { Char } from "./char.ts";
import type { Dotted } from "./dotted.ts";
import type { Vector } from "./vector.ts";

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
  | Uint8Array
  | Sexp<Atom>[]
  | Dotted<Sexp<Atom>, Sexp<Atom>>
  | Vector<Sexp<Atom>>;

/** JavaScript gives a tag the same `strings` each time that one place runs. */
const templates = /* @__PURE__ */ new WeakMap<object, Part>();

/**
 * Builds an S-expression from a template, as Scheme's quasiquote and
 * `syntax-rules` do. The raw text is Scheme, and is read once for each place in
 * the program. The value of a hole is never read as text: a string stays a
 * string.
 *
 * - `${x}` or `,${x}` is the value `x`, as one datum.
 * - `,@${xs}` is the elements of the array `xs`.
 * - `(a . ${tail})` is a longer list if `tail` is a list, and else a `Dotted`.
 * - `part ...` repeats a part that has holes, once for each element of the
 *   arrays in those holes. A value that is no array is the same each time. Each
 *   further `...` around a hole goes one array deeper, from the outside in.
 * - Any other `...` is that symbol, and so is `|...|`.
 *
 * @param strings The text around the holes.
 * @param values The values of the holes. They are neither checked nor copied.
 * @returns The datum. Its own lists and vectors are new on each call.
 * @throws {SexpSyntaxError} If the text is not one datum, or has a hole inside a
 * string, a comment or a token.
 * @throws {RangeError} If the arrays that one `...` repeats differ in length.
 * @throws {TypeError} If `,@` or `...` has no array to take elements from.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert/strict";
 * import { sexp, writeSexp } from "@tenon/tenon";
 *
 * const names = [sexp`x`, sexp`y`], values = [1, "two"];
 * const form = sexp`(let ((${names} ${values}) ...) (list ,@${names}))`;
 * strictEqual(writeSexp(form), '(let ((x 1) (y "two")) (list x y))');
 * ```
 */
export function sexp(
  strings: TemplateStringsArray,
  ...values: readonly unknown[]
): Sexp {
  const template = templates.get(strings) ?? readTemplate(strings);
  return fill(template, values, NO_STEP) as Sexp;
}

function readTemplate(strings: TemplateStringsArray): Part {
  if (!Array.isArray(strings?.raw)) {
    const expected = "a template, as in sexp`(a b)` (readSexp reads a string)";
    throw wrong("fill template", "the argument", expected, strings);
  }
  const template = parseTemplate(strings.raw);
  templates.set(strings, template);
  return template;
}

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
export type SexpDialect = "scheme" | "common-lisp" | "kicad";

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
  /** The syntax of the text. The default is `"scheme"`. */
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
