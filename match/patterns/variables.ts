// Patterns that bind, or that say how a bound variable is compared.
import { checkPredicate, wrong } from "../_values/errors.ts";
import { ANY, type Equals, node, UNNAMED } from "../_core/node.ts";
import type { Untyped } from "../_types/inputs/basics.ts";
import type { SyncResult } from "../_types/clauses/predicate.ts";
import type * as F from "../_types/patterns/form.ts";
import type { Hinted, Slot } from "../_types/patterns/hint.ts";
import type { Unnamed } from "../_types/bindings/variables.ts";

/**
 * Matches anything, and binds nothing.
 *
 * @example
 * ```ts
 * import { _, isMatch } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch([1, 2], [_, 2]));
 * ```
 */
export const _: F.Wildcard = ANY as never;

/**
 * Matches anything, or what `pattern` matches, and binds it. A variable that is
 * already bound is compared with the value instead.
 *
 * @param name Any string.
 * @param pattern What the value must match too.
 * @returns The pattern.
 * @example
 * ```ts
 * import { $, destructure, isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(destructure([1, 2], [$("x", P.number), 2]), { x: 1 });
 * assert(!isMatch([1, 2], [$("x"), $("x")]));
 * ```
 */
export function $<Name extends string>(name: Name): F.Bind<Name, F.Wildcard>;
/** Matches what `pattern` matches, and binds it. */
export function $<Name extends string, T, const P extends Hinted<T>>(
  name: Name,
  pattern: Slot<T, P>,
): F.Bind<Name, P, T>;
/**
 * The unnamed variable: guards and handler get its value in place of the
 * bindings. It cannot stand beside a name. Narrow it with `P.and(p, $())`.
 */
export function $(): F.Bind<Unnamed, F.Wildcard>;
export function $(name?: string, pattern?: unknown): unknown {
  if (typeof name !== "string") {
    if (arguments.length === 0) return node("bind", UNNAMED, ANY);
    throw wrong("use $", "name", "a string", name);
  }
  return node("bind", name, arguments.length > 1 ? pattern : ANY);
}

/**
 * Matches an element or a property, and binds `{ get(), set(value) }` for that
 * place.
 *
 * @param name The variable's name.
 * @returns The pattern.
 * @example
 * ```ts
 * import { destructure, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const counter = { hits: 1 };
 * const { hits } = destructure(counter, { hits: P.ref("hits") });
 * hits.set(2);
 * assert.equal(counter.hits, 2);
 * ```
 */
export function ref<Name extends string>(name: Name): F.Ref<Name>;
export function ref(name: string): unknown {
  if (typeof name !== "string") {
    throw wrong("use P.ref", "name", "a string", name);
  }
  return node("ref", name);
}

/**
 * Matches `pattern`, with its literals and repeated variables compared by
 * `equals`.
 *
 * @param equals Called as `equals(expected, actual)`.
 * @param pattern The pattern.
 * @returns The pattern.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const anyCase = (a: unknown, b: unknown) =>
 *   String(a).toLowerCase() === String(b).toLowerCase();
 * assert(isMatch(["GET", "/"], P.using(anyCase, ["get", "/"])));
 * ```
 */
export function using<
  T,
  const P extends Hinted<T>,
  R = unknown,
  Call = unknown,
>(
  equals: (expected: Untyped, actual: Untyped) => SyncResult<R, Call>,
  pattern: Slot<T, P>,
): F.Using<P, T>;
export function using(equals: Equals, pattern: unknown): unknown {
  checkPredicate("use P.using", "equals", equals);
  return node("using", equals, pattern);
}
