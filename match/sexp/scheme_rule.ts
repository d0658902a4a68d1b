/**
 * Makes a rule for `rewrite` from a Scheme pattern and a template.
 * @module
 */
import { wrong } from "../_values/errors.ts";
import { compile } from "../compile.ts";
import type { Sexp } from "./_data/types.ts";
import { printNumber } from "./_dialects/scheme_numbers.ts";
import { fill } from "./_template/fill.ts";
import { parseRule } from "./_template/rule.ts";
import { Spelt, withSpellings } from "./_template/spelt.ts";
import { Numeral } from "./numeral.ts";
import { schemePattern } from "./scheme_pattern.ts";

/**
 * Makes a rule for `rewrite` from a pattern and a template. The template means
 * what it does in Guile's `syntax-rules`, without hygiene.
 *
 * - A variable of the pattern stands for its value, and any other name for
 *   itself.
 * - `part ...` repeats the part. A variable that has `n` ellipses over it in the
 *   pattern steps with the innermost `n` here, and the others repeat it whole.
 * - `(... ...)` is the symbol `...`, and so is each `...` in `(... template)`.
 * - A number, such as `2.0`, is written as it stands in the template. To that
 *   end, such a number is a `Numeral` if it is the whole of the new form.
 *
 * @param pattern The forms to replace, in the notation of `schemePattern`, as
 * text or as data.
 * @param template What to replace them with, as the text of one datum of Scheme.
 * @param scope The predicates, views and classes that the pattern names.
 * @returns A function that gives the new form, or `undefined` if the pattern
 * does not match. The values of the variables are not copied. It throws a
 * `RangeError` if the runs that one `...` steps through differ in length.
 * @throws {SexpSyntaxError} If a text is not one datum, a variable has too few
 * ellipses in the template, or an ellipsis has no variable to step through.
 * @throws {TypeError} If the pattern is malformed, or a name is not in scope.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert/strict";
 * import { readSexp, rewrite, schemeRule, writeSexp } from "@tenon/tenon";
 *
 * const each = schemeRule("('each f x ...)", "(begin (f x) ...)");
 * const form = rewrite(readSexp("(each (g 0) a b)"), each);
 * strictEqual(writeSexp(form), "(begin ((g 0) a) ((g 0) b))");
 * ```
 */
export function schemeRule(
  pattern: Sexp<Numeral>,
  template: string,
  scope?: object,
): (form: unknown) => Sexp | undefined {
  if (typeof template !== "string") {
    throw wrong("make rule", "template", "a string", template);
  }
  const lowered = schemePattern(pattern, scope);
  const bindingsOf = compile(lowered);
  const root = parseRule(template, lowered);
  const depths = root.holes.map(({ depth }) => depth);
  return (form) => {
    const bindings = bindingsOf(form);
    if (bindings === undefined) return undefined;
    const values = root.holes.map(({ name }) => bindings[name]);
    const result = fill(root, withSpellings(values, depths, form));
    return (result instanceof Spelt ? loneNumber(result) : result) as Sexp;
  };
}

/** No list records the spelling of this number, so only a `Numeral` can keep `2.0`. */
function loneNumber({ value, spelling }: Spelt): unknown {
  const usual = typeof value === "number" ? printNumber(value) : String(value);
  const isSpecial = typeof spelling === "string" && spelling !== usual;
  return isSpecial ? new Numeral(spelling) : value;
}
