/**
 * Builds an S-expression from a template.
 * @module
 */
import { wrong } from "../_values/errors.ts";
import { fill, Mark } from "./_template/fill.ts";
import type { Part } from "./_template/parts.ts";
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
 * - If several of those holes have arrays, mark each: `sexp.each(xs)` to step
 *   through it, or `sexp.one(list)` to repeat it whole.
 * - Any other `...` is that symbol, and so is `|...|`.
 * - A number reads as in `readSexp`, so `2.0` is a `Numeral`.
 *
 * Write a backquote as `` \` ``, and a literal `${` as `\${`. Only a comma
 * directly before a hole unquotes, so `,x` is `(unquote x)`. Lists may nest 1,000
 * deep. In the position of an error, each hole counts as the three characters `${}`.
 *
 * @param strings The text around the holes.
 * @param values The values of the holes. They are neither checked nor copied.
 * @returns The datum. Its own lists and vectors are new on each call.
 * @throws {SexpSyntaxError} If the text is not one datum, or has a hole inside a
 * string, a comment or a token.
 * @throws {RangeError} If the arrays that one `...` repeats differ in length.
 * @throws {TypeError} If `,@` or `...` has no array to take elements from, or one
 * `...` stands over several arrays of which some have no mark.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert/strict";
 * import { sexp, writeSexp } from "@tenon/tenon";
 *
 * const names = [sexp`x`, sexp`y`], start = "none";
 * const form = sexp`(let ((${names} ${start}) ...) ,@${names})`;
 * strictEqual(writeSexp(form), '(let ((x "none") (y "none")) x y)');
 * ```
 */
export const sexp: {
  (strings: TemplateStringsArray, ...values: readonly unknown[]): Sexp;
  /**
   * Marks an array that `...` must step through, beside another array.
   *
   * @param values The array. Each further `...` steps through its elements in turn.
   * @returns The value for a hole of `sexp`. It is no datum itself.
   *
   * @example
   * ```ts
   * import { strictEqual } from "node:assert/strict";
   * import { sexp, writeSexp } from "@tenon/tenon";
   *
   * const names = sexp.each([sexp`x`, sexp`y`]), values = sexp.each([1, 2]);
   * strictEqual(writeSexp(sexp`((${names} ${values}) ...)`), "((x 1) (y 2))");
   * ```
   */
  each(values: readonly unknown[]): unknown;
  /**
   * Marks a value that `...` must repeat whole, even if it is a list.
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
    return fill(template, values) as Sexp;
  },
  {
    each(values: readonly unknown[]): unknown {
      if (Array.isArray(values)) return new Mark(values, true);
      throw wrong("use sexp.each", "values", "an array", values);
    },
    one: (value: unknown): unknown => new Mark(value, false),
  },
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
