/**
 * Negates a guard.
 * @module
 */
import type { Synchronous } from "./_types/clauses/predicate.ts";
import { checkFunction, isYes } from "./_values/checks.ts";

/**
 * Negates a guard.
 *
 * @param guard The guard. It must be synchronous.
 * @returns A guard that passes where `guard` does not.
 * @example
 * ```ts
 * import { match, P, whereNot } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const isEven = (n: number) => n % 2 === 0;
 * const kind = match(3 as number)
 *   .with(P.number, whereNot(isEven), () => "odd")
 *   .otherwise(() => "even");
 * assert.equal(kind, "odd");
 * ```
 */
export function whereNot<
  Args extends unknown[],
  Callback = unknown,
  Call = unknown,
>(
  guard: Synchronous<(...args: Args) => unknown, Callback, Call>,
): (...args: Args) => boolean {
  checkFunction("use whereNot", "the guard", guard);
  return (...args) => !isYes(guard(...args));
}
