// The wildcard and variables.
import { UNNAMED } from "../_core/syntax.ts";
import type { Unnamed } from "../_types/bindings/variables.ts";
import type { Hinted, Slot } from "../_types/patterns/hint.ts";
import { showBriefly } from "../_values/checks.ts";
import { ANY, bindNode } from "./_variables.ts";
import type * as F from "../_types/patterns/form.ts";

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
 * A variable. `$(name)` matches anything and binds it to `name`, and
 * `$(name, pattern)` binds only a value that matches `pattern`. If the name is
 * already bound, the value must equal the earlier one.
 *
 * `$()` is the unnamed variable: guards and the handler get its value in place of
 * the bindings. It cannot stand beside a named variable.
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
    if (arguments.length === 0) return bindNode(UNNAMED, ANY);
    throw new TypeError(
      `Cannot use $: name must be a string, received ${showBriefly(name)}`,
    );
  }
  return bindNode(name, arguments.length > 1 ? pattern : ANY);
}
