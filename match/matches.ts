/**
 * Turns a pattern into a type guard.
 * @module
 */
import { passes } from "./_core/clauses.ts";
import type { Known } from "./_types/clauses/analysis.ts";
import type { Check, Fitting, Taking } from "./_types/clauses/parameters.ts";
import type { GenericTestOf } from "./_types/generics/guard.ts";
import type { Hinted } from "./_types/patterns/hint.ts";

/**
 * Turns a pattern into a type guard, for `filter` and `find`. The guard is cheap
 * to make, and interprets the pattern on each call. In a hot loop, use the plugin or
 * a `matcher`.
 *
 * @param pattern The pattern.
 * @returns A function that tells whether a value matches.
 * @example
 * ```ts
 * import { matches, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const users = [{ age: 12 }, { age: 30 }];
 * assert.deepEqual(users.filter(matches({ age: P.gte(18) })), [{ age: 30 }]);
 * ```
 */
export function matches<
  T,
  const P extends Hinted<T>,
  Call = unknown,
  Of extends Check = Fitting<T, P, false, Call>,
>(
  pattern: Taking<Of["blame"], T, P>,
): GenericTestOf<T, Known<P, Call>, Call>;
export function matches(pattern: unknown): (value: unknown) => boolean {
  return (value) => passes(pattern, value);
}
