/**
 * Makes a pattern from the notation of Scheme's `match`.
 * @module
 */
import { checkOptions, wrong } from "../_values/errors.ts";
import { PatternCache } from "./_notations/pattern_cache.ts";
import { lowerWhole } from "./_notations/scheme_lowering.ts";
import { checkScope, NO_SCOPE, type Scope } from "./_notations/scope.ts";
import { datumOf } from "./_notations/source.ts";
import type { OnlyKeysOf } from "./_types/options.ts";
import type { SchemePattern } from "./_types/signatures.ts";

const ACTION = "use Scheme pattern";

const patterns = /* @__PURE__ */ new PatternCache("Scheme");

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
 * @param options The dialect of the notation.
 * @returns The pattern. If `source` is a string literal, its type names the
 * variables: each is `any`, or `any[]` under an ellipsis, `any[][]` under two,
 * and so on. Otherwise it is a `DynamicPattern`.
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
export function schemePattern<
  const Source,
  Scope extends object = never,
  const Options extends readonly [options?: SchemeOptions | undefined] = [
    options?: SchemeOptions | undefined,
  ],
  Call = unknown,
>(
  source: Source,
  // Looking at what a predicate returns would make a recursive one circular.
  scope?: Scope,
  ...options: Options & OnlyKeysOf<SchemeOptions, Options, Call>
): SchemePattern<Source, Scope, Options, Call>;
export function schemePattern(
  source: unknown,
  scope: object = NO_SCOPE,
  options?: SchemeOptions,
): unknown {
  if (scope !== NO_SCOPE) checkScope(ACTION, scope);
  const isGuile = options !== undefined && isGuileIn(options);
  const lower = (scope: Scope) =>
    lowerWhole(datumOf(ACTION, source), { scope, isGuile });
  return patterns.get(source, scope, [isGuile], lower);
}

function isGuileIn(options: SchemeOptions): boolean {
  checkOptions(ACTION, options, ["dialect"]);
  const { dialect = "srfi-204" } = options;
  if (dialect === "srfi-204" || dialect === "guile") return dialect === "guile";
  throw wrong(ACTION, "dialect", '"srfi-204" or "guile"', dialect);
}
