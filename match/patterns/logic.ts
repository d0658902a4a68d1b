// Patterns that combine other patterns.
import type { After, Hinted, Slot, Slots } from "../_types/patterns/hint.ts";
import { andNode, notNode, orNode } from "./_logic.ts";
import type * as F from "../_types/patterns/form.ts";

/**
 * Matches a value that all the patterns match. It takes any number of patterns,
 * and with none it matches anything.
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
/**
 * Matches what all of any number of patterns match.
 * @ignore
 */
export function and<T, const Ps extends readonly Hinted<T>[]>(
  ...patterns: Slots<T, Ps>
): F.And<Ps, T>;
/** @ignore */
export function and(...patterns: unknown[]): unknown {
  return andNode(patterns);
}

/**
 * Matches a value that any of the patterns matches. The first one that matches
 * binds its variables, and those of the others are `undefined`. With no
 * patterns, it never matches.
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
): F.Or<Ps, T> {
  return orNode(patterns) as never;
}

/**
 * Matches a value that `pattern` does not match, and binds nothing.
 *
 * @param pattern The pattern that must not match.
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
): F.Not<P, T> {
  return notNode(pattern) as never;
}
