// Patterns for records, Maps, Sets and web collections. Most are views that turn
// the collection into an array.
import type { View } from "../_core/node.ts";
import type { Column, Entry, Image } from "../_types/inputs/lens.ts";
import type { Hinted, Slot } from "../_types/patterns/hint.ts";
import { show } from "../_values/show.ts";
import { image } from "./_callbacks.ts";
import { andNode } from "./_logic.ts";
import { hasOwnRef } from "./_refs.ts";
import { arrayOf } from "./_runs.ts";
import {
  detached,
  type Entries,
  entryAt,
  lengthOf,
  liveEntries,
  mapEntries,
  recordEntries,
  setValues,
} from "./_views.ts";
import type * as F from "../_types/patterns/form.ts";

/**
 * Wraps the pattern for one key or Set member, so that a run or a `P.ref` there
 * is an error. It would otherwise act on the view's temporary array.
 */
function oneMember(pattern: unknown): unknown {
  return hasOwnRef(pattern) ? image(detached, pattern) : andNode([pattern]);
}

function everyEntry(
  entriesOf: View["of"],
  expected: string,
  [key, value]: [unknown, unknown],
): unknown {
  const isLive = hasOwnRef(value);
  const entry = [oneMember(key), andNode([value])];
  return image(isLive ? liveEntries : entriesOf, arrayOf(entry), {
    given: isLive ? entriesOf : undefined,
    expected,
    hasDataKeys: true,
    locate: ([index, , ...path], entries: Entries) => [
      entries[index as number]![0],
      ...path,
    ],
  });
}

/**
 * Matches a plain object whose every entry matches. Variables bind arrays.
 *
 * @param key The pattern for each own enumerable key.
 * @param value The pattern for each value.
 * @returns The pattern.
 * @example
 * ```ts
 * import { $, destructure, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const found = destructure({ a: 1, b: 2 }, P.record($("keys"), P.number));
 * assert.deepEqual(found, { keys: ["a", "b"] });
 * ```
 */
export function record<
  T,
  const K extends Hinted<Column<T, "record", 0>>,
  const V extends Hinted<Column<T, "record", 1>>,
>(
  key: Slot<Column<T, "record", 0>, K>,
  value: Slot<Column<T, "record", 1>, V>,
): F.View<"record", [F.Many<[F.And<[K]>, F.And<[V]>]>], T> {
  return everyEntry(recordEntries, "a plain object", [key, value]) as never;
}

/**
 * Matches a Map whose every entry matches. Variables bind arrays.
 *
 * @param key The pattern for each key.
 * @param value The pattern for each value.
 * @returns The pattern.
 * @example
 * ```ts
 * import { $, destructure, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const found = destructure(new Map([["a", 1]]), P.map(P.string, $("ns")));
 * assert.deepEqual(found, { ns: [1] });
 * ```
 */
export function map<
  T,
  const K extends Hinted<Column<T, "map", 0>>,
  const V extends Hinted<Column<T, "map", 1>>,
>(
  key: Slot<Column<T, "map", 0>, K>,
  value: Slot<Column<T, "map", 1>, V>,
): F.View<"map", [F.Many<[F.And<[K]>, F.And<[V]>]>], T> {
  return everyEntry(mapEntries, "a Map", [key, value]) as never;
}

/**
 * Matches a Set whose every value matches. Variables bind arrays.
 *
 * @param value The pattern for each value.
 * @returns The pattern.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch(new Set([1, 2]), P.set(P.number)));
 * ```
 */
export function set<T, const P extends Hinted<Entry<T, "set">>>(
  value: Slot<Entry<T, "set">, P>,
): F.View<"set", [F.Many<P>], T> {
  return image(setValues, arrayOf(oneMember(value)), {
    expected: "a Set",
  }) as never;
}

/**
 * Matches a Map, Headers, URLSearchParams or FormData that has `key`, with a
 * value that matches.
 *
 * @param key The key itself, not a pattern.
 * @param pattern The pattern for what `get(key)` gives.
 * @returns The pattern.
 * @example
 * ```ts
 * import { $, destructure, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const query = new URLSearchParams("page=2");
 * assert.deepEqual(destructure(query, P.entry("page", $("n"))), { n: "2" });
 * ```
 */
export function entry<T, const P extends Hinted<Image<T, "entry">>>(
  key: unknown,
  pattern: Slot<Image<T, "entry">, P>,
): F.View<"entry", P, T> {
  return image(entryAt, pattern, {
    given: key,
    expected: (key) => `a collection with the key ${show(key)}`,
    locate: (path, _image, key) => [key, ...path],
  }) as never;
}

/**
 * Matches a string or an array whose `length` matches.
 *
 * @param pattern The pattern for the length.
 * @returns The pattern.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch("Ada", P.and(P.string, P.length(P.gte(3)))));
 * ```
 */
export function length<const P extends Hinted<number>>(
  pattern: Slot<number, P>,
): F.And<
  [F.Or<[F.Is<string>, [F.Many<F.Wildcard>]]>, F.View<["fixed", number], P>]
> {
  return image(lengthOf, pattern, {
    expected: "a string or an array",
    locate: (path) => ["length", ...path],
  }) as never;
}
