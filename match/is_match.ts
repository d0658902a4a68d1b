import { passes } from "./_interpreter/clauses.ts";
import type { Checked } from "./types/clauses/clause.ts";
import type { Guarded, IfGuard } from "./types/clauses/guard.ts";
import type { Hinted } from "./types/patterns/hint.ts";

/**
 * Tests a value against a pattern, as a type guard. It interprets.
 *
 * @param value The value.
 * @param pattern The pattern.
 * @returns Whether it matches.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const data: unknown = JSON.parse('{"id": 7}');
 * assert(isMatch(data, { id: P.number }));
 * ```
 */
export function isMatch<T, const P extends Hinted<T>>(
  this: IfGuard<T, P>,
  value: T,
  pattern: Checked<T, P>,
): value is Guarded<T, P>;
/** Whether `value` matches a pattern that tells nothing of its type. */
export function isMatch<T, const P extends Hinted<T>>(
  value: T,
  pattern: Checked<T, P>,
): boolean;
export function isMatch(value: unknown, pattern: unknown): boolean {
  return passes(pattern, value);
}
