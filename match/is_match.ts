/**
 * Tests a value against a pattern.
 * @module
 */
import { passes } from "./_core/clauses.ts";
import type { Check, Fitting, Taking } from "./_types/clauses/parameters.ts";
import type { SkipIfBlamed } from "./_types/clauses/refusal.ts";
import type {
  GenericGuarded,
  IfGenericGuard,
} from "./_types/generics/guard.ts";
import type { Hinted } from "./_types/patterns/hint.ts";

/**
 * Tests whether a value matches a pattern. It is a type guard, and it interprets
 * the pattern.
 *
 * @param value The value.
 * @param pattern The pattern.
 * @param none Takes no argument. It only shortens the error for a faulty pattern.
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
export function isMatch<
  T,
  const P extends Hinted<T>,
  Call = unknown,
  Of extends Check = Fitting<T, P, false, Call>,
>(
  this: IfGenericGuard<T, P, Call>,
  value: T,
  pattern: Taking<Of["blame"], T, P>,
  ...none: SkipIfBlamed<Of["blame"]>
): value is GenericGuarded<T, P, Call>;
/** Tests a value against a pattern that does not narrow the value's type. */
export function isMatch<
  T,
  const P extends Hinted<T>,
  Call = unknown,
  Of extends Check = Fitting<T, P, false, Call>,
>(
  value: T,
  pattern: Taking<Of["blame"], T, P>,
): boolean;
export function isMatch(value: unknown, pattern: unknown): boolean {
  return passes(pattern, value);
}
