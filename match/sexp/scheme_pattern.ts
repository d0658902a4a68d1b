import { checkOptions, wrong } from "../_values/errors.ts";
import type { DynamicPattern } from "../_types/pattern.ts";
import { lowerWhole } from "./_notations/scheme_lowering.ts";
import { checkScope } from "./_notations/scope.ts";
import { datumOf } from "./_notations/source.ts";

/**
 * The options of `schemePattern`.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert/strict";
 * import { destructure, type SchemeOptions, schemePattern } from "@tenon/tenon";
 *
 * const options: SchemeOptions = { dialect: "guile" };
 * const binding = schemePattern("(var val)", {}, options);
 * deepStrictEqual(destructure([1, 2], binding), { var: 1, val: 2 });
 * ```
 */
export interface SchemeOptions {
  /**
   * `"guile"` drops what the default, `"srfi-204"`, adds to `(ice-9 match)`:
   * `var`, `object`, `struct`, `**1`, `=..` and `*..` are then plain variables.
   */
  readonly dialect?: "srfi-204" | "guile" | undefined;
}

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
 * `string?`, `symbol?`, `keyword?`, `boolean?`, `char?`, `null?`, `pair?`,
 * `list?`, `vector?`, `length`, `car` and `cdr`.
 * @param options Whose notation it is.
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
  options: SchemeOptions = {},
): DynamicPattern {
  const action = "use Scheme pattern";
  checkScope(action, scope);
  checkOptions(action, options, ["dialect"]);
  const { dialect = "srfi-204" } = options;
  if (dialect !== "srfi-204" && dialect !== "guile") {
    throw wrong(action, "dialect", '"srfi-204" or "guile"', dialect);
  }
  const context = { scope, isGuile: dialect === "guile" };
  return lowerWhole(datumOf(action, source), context) as DynamicPattern;
}
