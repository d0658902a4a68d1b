/**
 * Builds an S-expression from a template.
 * @module
 */
import { wrong } from "../_values/errors.ts";
import { recordSpellings } from "./_data/spellings.ts";
import { fill, One } from "./_template/fill.ts";
import type { Part } from "./_template/parts.ts";
import { hasTwins, mark, plain } from "./_template/spelt.ts";
import { parseTagged } from "./_template/tagged.ts";
import type { Sexp } from "./_data/types.ts";

export type {
  ReadSexpOptions,
  Sexp,
  SexpDialect,
  SexpLocation,
} from "./_data/types.ts";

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
 * - `${sexp.one(list)}` is a list that `...` repeats whole.
 * - Any other `...` is that symbol, and so is `|...|`.
 * - A number in a list, such as `2.0`, is a plain number that is written as it
 *   stands in the text.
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
export const sexp: {
  (strings: TemplateStringsArray, ...values: readonly unknown[]): Sexp;
  /**
   * Marks a value that `...` must repeat whole. Without the mark, `...` takes a
   * list for an array of values, and steps through it.
   *
   * @param value Any datum.
   * @returns The value for a hole of `sexp`. It is no datum itself.
   *
   * @example
   * ```ts
   * import { strictEqual } from "node:assert/strict";
   * import { sexp, writeSexp } from "@tenon/tenon";
   *
   * const names = [sexp`x`, sexp`y`], start = sexp`(- 5)`;
   * const form = sexp`((set! ${names} ${sexp.one(start)}) ...)`;
   * strictEqual(writeSexp(form), "((set! x (- 5)) (set! y (- 5)))");
   * ```
   */
  one(value: unknown): unknown;
} = /* @__PURE__ */ Object.assign(
  function sexp(strings: TemplateStringsArray, ...values: unknown[]): Sexp {
    const template = templates.get(strings) ?? readTemplate(strings);
    const datum = fill(template, values);
    // A record tells a document that the list is a new form. One with a splice
    // counts as an edited copy, unless it has copied a part or may have swapped two.
    if (template.kind === "fixed list") recordSpellings(datum as Sexp[]);
    else if (template.kind !== "spelt list" && hasTwins(values)) {
      mark(datum, values);
    }
    return plain(datum) as Sexp;
  },
  { one: (value: unknown): unknown => new One(value) },
);

function readTemplate(strings: TemplateStringsArray): Part {
  if (!Array.isArray(strings?.raw)) {
    const expected = "a template, as in sexp`(a b)` (readSexp reads a string)";
    throw wrong("fill template", "the argument", expected, strings);
  }
  const template = parseTagged(strings.raw);
  templates.set(strings, template);
  return template;
}
