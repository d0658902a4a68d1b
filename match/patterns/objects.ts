// Patterns for what an object pattern leaves open: the kind of object, and its other keys.
import type { Mismatch } from "../_core/node.ts";
import type { Hinted, Slot } from "../_types/patterns/hint.ts";
import { wrong } from "../_values/errors.ts";
import { isPlain, type Keyed } from "../_values/objects.ts";
import { test } from "./_atoms.ts";
import { image } from "./_callbacks.ts";
import { andNode } from "./_logic.ts";
import { withoutRefs } from "./_refs.ts";
import {
  hasEntries,
  hasNoOtherKey,
  isRecord,
  otherKeys,
  otherProperties,
} from "./_views.ts";
import type * as F from "../_types/patterns/form.ts";

/**
 * Matches a plain object of any realm, with or without a prototype, and `process.env`. It refuses an
 * array, a function, a Map and every other instance of a class.
 *
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const body = P.and(P.object, { page: P.optional(P.int) });
 * assert(isMatch(JSON.parse("{}"), body));
 * assert(!isMatch(JSON.parse("[]"), body));
 * ```
 */
export const object: F.View<"record", F.Wildcard> = /* @__PURE__ */ test(
  isRecord,
  "a plain object",
) as never;

function checkShape(action: string, shape: unknown): void {
  if (!isPlain(shape)) {
    throw wrong(action, "the shape", "a plain object", shape);
  }
}

function firstOtherKey(value: Keyed, shape: object): Mismatch {
  if (hasEntries(value)) {
    return { path: [], expected: "no collection", actual: value };
  }
  const key = otherKeys(value, shape)[0]!;
  return { path: [key], expected: "no such key", actual: value[key] };
}

/**
 * Matches an object that matches `shape` and has no other own enumerable key. No
 * Map, Set, Headers, URLSearchParams or FormData matches.
 *
 * @param shape An object pattern.
 * @returns The pattern.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch({ x: 1 }, P.exact({ x: P.number })));
 * assert(!isMatch({ x: 1, y: 2 }, P.exact({ x: P.number })));
 * ```
 */
export function exact<T, const Shape extends Hinted<T> & object>(
  shape: Slot<T, Shape>,
): F.And<[F.Plain<Shape>, F.Among<unknown>], T> {
  checkShape("use P.exact", shape);
  const closed = test(hasNoOtherKey, "no other key", shape, {
    fault: firstOtherKey,
    hasShape: true,
  });
  return andNode([shape, closed]) as never;
}

/**
 * Matches an object that matches `shape`, and whose other own enumerable keys,
 * as a new object, match `pattern`.
 *
 * @param shape An object pattern.
 * @param pattern The pattern for the other keys.
 * @returns The pattern.
 * @example
 * ```ts
 * import { $, destructure, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const found = destructure({ id: 1, x: 2 }, P.withRest({ id: 1 }, $("more")));
 * assert.deepEqual(found, { more: { x: 2 } });
 * ```
 */
export function withRest<T, const Shape extends Hinted<T> & object, const P>(
  shape: Slot<T, Shape>,
  pattern: P,
): F.And<[F.Plain<Shape>, F.View<["others", keyof Shape], P>], T> {
  checkShape("use P.withRest", shape);
  return andNode([
    shape,
    image(otherProperties, withoutRefs("the rest of P.withRest", pattern), {
      given: shape,
      hasShape: true,
    }),
  ]) as never;
}
