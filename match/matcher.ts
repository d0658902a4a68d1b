/**
 * Compiles a chain of clauses into a function.
 * @module
 */
import { Chain } from "./_chains/chain.ts";
import { compileMatcher } from "./_compiler/compile_clauses.ts";
import type { MatcherChain } from "./_types/api/chain.ts";

/**
 * Starts a chain of clauses. Ending the chain compiles the clauses into one
 * function, `(value, ...extra) => result`, whose `source` is the generated code.
 * Build it once, and call it many times. A chain is immutable, so several
 * matchers can extend the same one.
 *
 * @returns The chain.
 * @example
 * ```ts
 * import { $, matcher } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * type Shape = { kind: "dot" } | { kind: "square"; side: number };
 *
 * const area = matcher<Shape>()
 *   .with({ kind: "dot" }, () => 0)
 *   .with({ kind: "square", side: $("s") }, ({ s }) => s * s)
 *   .exhaustive();
 * assert.equal(area({ kind: "square", side: 3 }), 9);
 * ```
 */
export function matcher<
  Input = unknown,
  Extra extends unknown[] = [],
>(): MatcherChain<Input, Extra> {
  return new Chain(compileMatcher) as never;
}
