// Patterns that combine other patterns.
import { node } from "../_core/node.ts";
import type * as F from "../_types/patterns/form.ts";
import type { After, Hinted, Slot, Slots } from "../_types/patterns/hint.ts";

/**
 * Matches what all the patterns match. With none, it matches anything.
 *
 * @param patterns Tried from left to right.
 * @returns The pattern.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch("abc", P.and(/^a/, /c$/)));
 * ```
 */
export function and<
  T,
  const A extends Hinted<T>,
  const B extends Hinted<T>,
  const More extends readonly Hinted<T>[],
>(
  first: Slot<T, A>,
  second: Slot<T, B, After<T, A>>,
  ...more: Slots<T, More, After<T, A>>
): F.And<[A, B, ...More], T>;
/** Matches what all of any number of patterns match. */
export function and<T, const Ps extends readonly Hinted<T>[]>(
  ...patterns: Slots<T, Ps>
): F.And<Ps, T>;
export function and(...patterns: unknown[]): unknown {
  return node("and", patterns);
}

/**
 * Matches as the first of the patterns that matches. With none, it never
 * matches. A variable that only another branch binds is `undefined`.
 *
 * @param patterns Tried from left to right.
 * @returns The pattern.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const method: string = "PUT";
 * assert(isMatch(method, P.or("POST", "PUT")));
 * ```
 */
export function or<T, const Ps extends readonly Hinted<T>[]>(
  ...patterns: Slots<T, Ps>
): F.Or<Ps, T>;
export function or(...patterns: unknown[]): unknown {
  return node("or", patterns);
}

/**
 * Matches what `pattern` does not, and binds nothing.
 *
 * @param pattern The pattern to fail.
 * @returns The pattern.
 * @example
 * ```ts
 * import { $, isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch([1, 2], [$("x"), P.not($("x"))]));
 * ```
 */
export function not<T, const P extends Hinted<T>>(
  pattern: Slot<T, P>,
): F.Not<P, T>;
export function not(pattern: unknown): unknown {
  return node("not", undefined, pattern);
}
