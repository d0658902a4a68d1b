import { InlineChain } from "./_chains/inline_chain.ts";
import type { MatchChain } from "./_types/api/chain.ts";

/**
 * Starts a chain of clauses that gives its result at once. It interprets its
 * patterns, and never compiles: hoist hot code into a `matcher`.
 *
 * @param value The value to match.
 * @returns The chain.
 * @example
 * ```ts
 * import { $, match } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const size = match([3, 4] as number[])
 *   .with([$("side")], ({ side }) => side * side)
 *   .with([$("w"), $("h")], ({ w, h }) => w * h)
 *   .otherwise(() => 0);
 * assert.equal(size, 12);
 * ```
 */
export function match<const Input>(value: Input): MatchChain<Input> {
  return new InlineChain(false, value) as never;
}
