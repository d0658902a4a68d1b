/**
 * Makes a rule for `rewrite` from a Scheme pattern and a template.
 * @module
 */
import { compile } from "../compile.ts";
import type { Sexp } from "./_data/types.ts";
import { fill } from "./_template/fill.ts";
import { checkHeads, parseRule } from "./_template/rule.ts";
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
 *
 * @param pattern The forms to replace, in the notation of `schemePattern`, as
 * text or as data.
 * @param template What to replace them with, as Scheme text or as data.
 * @param scope The predicates, views and classes that the pattern names.
 * @returns A function that gives the new form, or `undefined` if the pattern
 * does not match. The values of the variables are not copied. It throws a
 * `RangeError` if the runs that one `...` steps through differ in length.
 * @throws {SexpSyntaxError} If a text is not one datum, a variable has too few
 * ellipses in the template, or an ellipsis has no variable to step through. Also if
 * the template never uses a variable that heads a list, which is nearly always a
 * keyword that lacks its quote, or uses one that some branch of an `or` lacks.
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
  pattern: Sexp,
  template: Sexp,
  scope?: object,
): (form: unknown) => Sexp | undefined {
  const lowered = schemePattern(pattern, scope);
  const bindingsOf = compile(lowered);
  const root = parseRule(template, lowered);
  checkHeads(pattern, lowered, root);
  return (form) => {
    const bindings = bindingsOf(form);
    if (bindings === undefined) return undefined;
    return fill(root, root.holes.map(({ name }) => bindings[name])) as Sexp;
  };
}
