/**
 * Compares two values by their structure.
 * @module
 */
import { comparer, sameProperties } from "./_values/comparison.ts";
import { isObject } from "./_values/objects.ts";

const equalObjects = /* @__PURE__ */ comparer(sameProperties);

/**
 * Compares two values as a repeated variable does: by structure for arrays,
 * plain objects, Maps, Sets, Dates, RegExps and typed arrays. Other instances
 * are equal if identical, or if both have an `equals` method and they agree.
 * `NaN` equals `NaN`, and `0` equals `-0`. Cycles and any depth are safe.
 *
 * @param a A value.
 * @param b Another.
 * @returns Whether they are equal.
 * @example
 * ```ts
 * import { equal } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(equal({ at: [1, NaN] }, { at: [1, NaN] }));
 * assert(!equal(new Set([1]), new Set([2])));
 * ```
 */
export function equal(a: unknown, b: unknown): boolean {
  return a === b ||
    (isObject(a) ? equalObjects(a, b) : a !== a && b !== b);
}
