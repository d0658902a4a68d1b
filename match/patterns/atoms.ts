// Patterns for one value: by its type, its class or its equality to another.
import type { Type } from "../_core/node.ts";
import type { Hinted, Slot } from "../_types/patterns/hint.ts";
import { checkFunction } from "../_values/checks.ts";
import { literalNode, typeNode } from "./_atoms.ts";
import { andNode, notNode } from "./_logic.ts";
import type * as F from "../_types/patterns/form.ts";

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
export const string: F.Is<string> = /* @__PURE__ */ typeNode(
  "string",
) as never;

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
export const number: F.Is<number> = /* @__PURE__ */ typeNode(
  "number",
) as never;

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
export const bigint: F.Is<bigint> = /* @__PURE__ */ typeNode(
  "bigint",
) as never;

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
export const boolean: F.Is<boolean> = /* @__PURE__ */ typeNode(
  "boolean",
) as never;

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
export const symbol: F.Is<symbol> = /* @__PURE__ */ typeNode(
  "symbol",
) as never;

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
export const nullish: F.Is<null | undefined> = /* @__PURE__ */ typeNode(
  "nullish",
) as never;

/**
 * Matches anything but `null` and `undefined`.
 *
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch(0, P.nonNullable));
 * ```
 */
export const nonNullable: F.Not<F.Is<null | undefined>> =
  /* @__PURE__ */ notNode(
    nullish,
  ) as never;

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
export function value<const V>(expected: V): F.Value<V> {
  return literalNode(expected) as never;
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
export function instanceOf<C extends F.Class>(type: C): F.InstanceOf<C>;
/**
 * Matches an instance of a class that matches `pattern` too.
 * @ignore
 */
export function instanceOf<
  C extends F.Class,
  const P extends Hinted<F.Made<C>>,
>(type: C, pattern: Slot<F.Made<C>, P>): F.And<[F.InstanceOf<C>, P]>;
/** @ignore */
export function instanceOf(
  type: F.Class,
  pattern?: unknown,
): unknown {
  checkFunction("use P.instanceOf", "the class", type);
  const instance = typeNode(type as Type);
  return arguments.length > 1 ? andNode([instance, pattern]) : instance;
}
