import { wrong } from "../_values/errors.ts";
import type { DynamicPattern } from "../types/pattern.ts";
import { lowerWhole } from "./_notations/scheme_lowering.ts";
import type { Scope } from "./_notations/scope.ts";
import { datumOf } from "./_notations/source.ts";

/**
 * Makes a pattern from the notation of Guile's `(ice-9 match)` and SRFI 204.
 * It compiles, and nests in other patterns, like any other.
 *
 * | Notation | Meaning |
 * | --- | --- |
 * | `x`, `(var x)`, `_` | A variable; one with any name; anything |
 * | `1`, `"s"`, `#t`, `#\a`, `()`, `'datum` | A literal |
 * | `(p q)`, `(p . q)`, `#(p q)` | A list, a list with a tail, a vector |
 * | `p ...`, `p ..1`, `p =.. k`, `p *.. k j` | A run: any, some, `k`, `k` to `j` |
 * | `(and p ...)`, `(or p ...)`, `(not p ...)` | All, the first, none |
 * | `(? name p ...)`, `(= name p)` | A predicate, a view |
 * | `($ Name p ...)`, `(object Name (field p) ...)` | An instance |
 * | `(get! x)`, `(set! x)` | A function that reads, or writes, the place |
 * | `(p *** q)` | A tree with a `q`, under lists whose heads match `p` |
 * | `` `(a ,p ,@q) `` | A literal, but for one element `p` and a run of `q` |
 *
 * @param source The pattern, as text (any string) or as data already read.
 * @param scope The predicates, views and classes that the pattern names. They
 * come before those built in: `number?`, `integer?`, `even?`, `odd?`,
 * `string?`, `symbol?`, `boolean?`, `char?`, `null?`, `pair?`, `list?`,
 * `vector?`, `length`, `car` and `cdr`.
 * @returns A pattern whose variables the type checker sees as `unknown`.
 * @throws {SexpSyntaxError} If the text is not one S-expression.
 * @throws {TypeError} If a sub-pattern is malformed, or a name is not in scope.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert/strict";
 * import { compile, readSexp, schemePattern } from "@tenon/tenon";
 *
 * const pattern = schemePattern("('sum (? small? terms) ...)", {
 *   "small?": (n: number) => n < 10,
 * });
 * deepStrictEqual(compile(pattern)(readSexp("(sum 1 2)")), { terms: [1, 2] });
 * ```
 */
export function schemePattern(
  source: unknown,
  scope: object = {},
): DynamicPattern {
  const action = "use Scheme pattern";
  if (typeof scope !== "object" || !scope || Symbol.iterator in scope) {
    throw wrong(action, "scope", "an object of functions by name", scope);
  }
  return lowerWhole(datumOf(action, source), scope as Scope) as DynamicPattern;
}
