// Patterns for the numbers in a range.
import { wrong } from "../_values/errors.ts";
import { show } from "../_values/show.ts";
import { test } from "./_atoms.ts";
import { isAbove, isAtLeast, isAtMost, isBelow, isInteger } from "./_tests.ts";
import type * as F from "../_types/patterns/form.ts";

/** @internal A number, or a bigint if the bound `N` is one. */
type InRange<N> = F.Among<N extends bigint ? bigint : number>;

function range(
  name: string,
  accepts: typeof isAbove,
  relation: string,
  bound: unknown,
): never {
  if (typeof bound !== "number" && typeof bound !== "bigint") {
    throw wrong(`use P.${name}`, "the bound", "a number or a bigint", bound);
  }
  const expected = (given: unknown): string =>
    `a ${typeof given} ${relation} ${show(given)}`;
  return test(accepts, expected, bound) as never;
}

/**
 * Matches a number greater than `bound`; or a bigint, if `bound` is one.
 *
 * @param bound The bound.
 * @returns The pattern.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch(3, P.gt(2)));
 * ```
 */
export function gt<N extends number | bigint>(bound: N): InRange<N> {
  return range("gt", isAbove, ">", bound);
}

/**
 * Matches a number of at least `bound`; or a bigint, if `bound` is one.
 *
 * @param bound The bound.
 * @returns The pattern.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch(2, P.gte(2)));
 * ```
 */
export function gte<N extends number | bigint>(bound: N): InRange<N> {
  return range("gte", isAtLeast, ">=", bound);
}

/**
 * Matches a number less than `bound`; or a bigint, if `bound` is one.
 *
 * @param bound The bound.
 * @returns The pattern.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch(1n, P.lt(2n)));
 * ```
 */
export function lt<N extends number | bigint>(bound: N): InRange<N> {
  return range("lt", isBelow, "<", bound);
}

/**
 * Matches a number of at most `bound`; or a bigint, if `bound` is one.
 *
 * @param bound The bound.
 * @returns The pattern.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch(2, P.lte(2)));
 * ```
 */
export function lte<N extends number | bigint>(bound: N): InRange<N> {
  return range("lte", isAtMost, "<=", bound);
}

/**
 * Matches a number that is an integer.
 *
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch(3, P.int));
 * ```
 */
export const int: F.Among<number> = /* @__PURE__ */ test(
  isInteger,
  "an integer",
) as never;
