/**
 * Pattern matching, compiled to code as fast as hand-written tests.
 *
 * @example
 * ```ts
 * import { $, matcher } from "@tenon/tenon/match";
 * import assert from "node:assert/strict";
 *
 * const simplify = matcher<unknown>()
 *   .with(["-", $("x"), $("x")], () => 0)
 *   .otherwise((expr) => expr);
 * assert.equal(simplify(["-", "a", "a"]), 0);
 * ```
 * @module
 */

/**
 * The pattern constructors, such as `P.string`, `P.many` and `P.when`.
 *
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch(["sum", 1, 2], ["sum", P.many(P.number)]));
 * ```
 */
import * as P from "./patterns/mod.ts";
// React Native's Babel preset cannot read `export * as`.
export { P };
export { $, _ } from "./patterns/variables.ts";
export type { ManyOptions } from "./patterns/arrays.ts";
export type { DeepOptions } from "./patterns/trees.ts";
export * from "./compile.ts";
export * from "./configure.ts";
export * from "./define.ts";
export * from "./destructure.ts";
export * from "./equal.ts";
export * from "./equality.ts";
export * from "./explain.ts";
export * from "./find_all.ts";
export * from "./is_match.ts";
export { loop, type Recur, recur } from "./loop.ts";
export * from "./match.ts";
export * from "./match_error.ts";
export * from "./matcher.ts";
export * from "./matches.ts";
export * from "./next.ts";
export * from "./overload.ts";
export * from "./rewrite.ts";
export * from "./where_not.ts";

// Deno fetches a program's modules before a hook can compile them, so the helpers
// that built code then imports must be among those modules. A bare `import`
// would do that too, but makes esbuild warn.
// deno-lint-ignore verbatim-module-syntax
export {} from "./built.ts";

export type {
  ChainMethods,
  ChainStart,
  ChainWithoutEnding,
  Exhaustive,
  MatchChain,
  MatcherChain,
  MissingCases,
  OverloadChain,
  Progress,
} from "./_types/api/chain.ts";
export type {
  Arity,
  Definition,
  Matcher,
  Overloaded,
} from "./_types/api/functions.ts";
export type { DynamicPattern, Pattern } from "./_types/pattern.ts";
export type { PatternFor } from "./_types/patterns/pattern_for.ts";
export type { Reference } from "./_types/bindings/reference.ts";

export type { CompiledPattern } from "./_types/api/compiled.ts";
export type { Accepted, Predicate } from "./_types/clauses/guard.ts";
