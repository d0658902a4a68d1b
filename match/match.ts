/**
 * Matches a value against a chain of clauses.
 * @module
 */
import { InlineChain } from "./_chains/inline_chain.ts";
import type { MatchChain } from "./_types/api/chain.ts";

/**
 * Matches a value against a chain of clauses, and gives the result of the first
 * clause that matches. Matching is synchronous.
 *
 * Without the plugin, `match` interprets its patterns on every call. For hot
 * code, use the plugin, or build a `matcher` once.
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
