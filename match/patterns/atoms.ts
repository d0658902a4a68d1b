// Patterns for one value: by its type, its class or its equality to another.
import { checkFunction } from "../_errors.ts";
import { node } from "../_node.ts";

/**
 * Matches a string.
 *
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch("a", P.string));
 * ```
 */
export const string: unknown = /* @__PURE__ */ node("type", "string");

/**
 * Matches a number, `NaN` included.
 *
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch(1.5, P.number));
 * ```
 */
export const number: unknown = /* @__PURE__ */ node("type", "number");

/**
 * Matches a bigint.
 *
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch(1n, P.bigint));
 * ```
 */
export const bigint: unknown = /* @__PURE__ */ node("type", "bigint");

/**
 * Matches `true` or `false`.
 *
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch(false, P.boolean));
 * ```
 */
export const boolean: unknown = /* @__PURE__ */ node("type", "boolean");

/**
 * Matches a symbol.
 *
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch(Symbol.iterator, P.symbol));
 * ```
 */
export const symbol: unknown = /* @__PURE__ */ node("type", "symbol");

/**
 * Matches `null` or `undefined`.
 *
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch(null, P.nullish));
 * ```
 */
export const nullish: unknown = /* @__PURE__ */ node("type", "nullish");

/**
 * Matches a value `equal` to `expected`, which is never read as a pattern.
 *
 * @param expected Any value.
 * @returns The pattern.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch({ a: 1 }, P.value({ a: 1 })));
 * assert(!isMatch({ a: 1, b: 2 }, P.value({ a: 1 })));
 * ```
 */
export function value(expected: unknown): unknown {
  return node("literal", expected);
}

/**
 * Matches an instance of a class.
 *
 * @param type The class.
 * @param pattern What the instance must match too.
 * @returns The pattern.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const error = new RangeError("too big");
 * assert(isMatch(error, P.instanceOf(Error, { message: /big/ })));
 * ```
 */
export function instanceOf(
  type: abstract new (...args: never) => unknown,
  pattern?: unknown,
): unknown {
  checkFunction("use P.instanceOf", "the class", type);
  const instance = node("type", type);
  return arguments.length > 1 ? node("and", [instance, pattern]) : instance;
}
