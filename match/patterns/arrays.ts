// Patterns for the elements of an array.
import type { Bindings, Repeat } from "../_core/node.ts";
import type { Elements, Hinted, Slot, SoFar } from "../_types/patterns/hint.ts";
import { checkFunction } from "../_values/checks.ts";
import {
  checkBoolean,
  checkCount,
  checkOptions,
  wrong,
} from "../_values/errors.ts";
import { andNode } from "./_logic.ts";
import { optionalNode } from "./_optional.ts";
import { withoutRefs } from "./_refs.ts";
import { arrayOf, GREEDY, restNode } from "./_runs.ts";
import { manyNode, maybeNode } from "./_search.ts";
import { ANY } from "./_variables.ts";
import type * as F from "../_types/patterns/form.ts";

/** The bounds of a run, and the order in which it tries its lengths. */
export interface ManyOptions {
  /** The fewest elements. The default is 0. */
  readonly min?: number | undefined;
  /** The most elements. The default is `Infinity`. */
  readonly max?: number | undefined;
  /** Whether to take as few elements as possible, rather than as many. */
  readonly lazy?: boolean | undefined;
}

function repeatOf(options: ManyOptions): Repeat {
  const action = "use P.many";
  checkOptions(action, options, ["min", "max", "lazy"]);
  const { min = 0, max = Infinity, lazy = false } = options;
  checkCount(action, "min", min);
  if (min === Infinity) throw wrong(action, "min", "finite", min, RangeError);
  checkCount(action, "max", max, min);
  checkBoolean(action, "lazy", lazy);
  return { min, max, lazy };
}

/**
 * Matches a run of elements, at any position in an array. Each new variable in
 * `pattern` binds an array, and a variable of an earlier run must bind an equal one. Several runs in one array backtrack as a regex does.
 *
 * @param pattern What each element must match.
 * @param options The run's bounds, and whether it is lazy.
 * @returns The pattern.
 * @example
 * ```ts
 * import { $, destructure, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const found = destructure([1, 2, 3], [P.many($("init")), $("last")]);
 * assert.deepEqual(found, { init: [1, 2], last: 3 });
 * ```
 */
export function many<
  T,
  const P extends Hinted<T>,
  const Options extends ManyOptions = object,
>(
  pattern: Slot<T, P>,
  options?: Options,
): F.Many<P, Options, T> {
  const repeat = options === undefined ? GREEDY : repeatOf(options);
  return manyNode(repeat, pattern) as never;
}

/**
 * Matches an array whose every element matches: `[P.many(pattern)]`. For several runs in
 * one array, write `P.many`, which brings the search that keeps them linear.
 *
 * @param pattern What each element must match. The default is `_`.
 * @returns The pattern.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch([1, 2], P.array(P.number)));
 * ```
 */
export function array<T, const P extends Hinted<T>>(
  pattern: Slot<T, P>,
): readonly [F.Many<P, unknown, T>];
/**
 * Matches any array.
 * @ignore
 */
export function array(): readonly [F.Many<F.Wildcard>];
/** @ignore */
export function array(pattern?: unknown): unknown {
  return arrayOf(arguments.length > 0 ? pattern : ANY);
}

/**
 * Matches a copy of the remaining elements. It must come last in an array.
 *
 * @param pattern What that array must match.
 * @returns The pattern.
 * @example
 * ```ts
 * import { $, destructure, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const found = destructure([1, 2, 3], [$("head"), P.rest($("tail"))]);
 * assert.deepEqual(found, { head: 1, tail: [2, 3] });
 * ```
 */
export function rest<T, const P extends Hinted<T[]>>(
  pattern: Slot<T[], P>,
): F.Rest<P, T> {
  return restNode(withoutRefs("P.rest", pattern)) as never;
}

/**
 * Matches an array with an element that matches. The first such element binds.
 *
 * @param pattern What an element must match.
 * @returns The pattern.
 * @example
 * ```ts
 * import { $, destructure, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const found = destructure([1, "a", "b"], P.some($("s", P.string)));
 * assert.deepEqual(found, { s: "a" });
 * ```
 */
export function some<T, const P extends Hinted<Elements<T>>>(
  pattern: Slot<Elements<T>, P>,
): F.And<[[F.Many<F.Wildcard>, F.And<[P]>, F.Many<F.Wildcard>]], T> {
  const before = manyNode({ ...GREEDY, lazy: true }, ANY);
  // The `and` keeps `pattern` to one element, even if it is a run or optional.
  const element = andNode([pattern]);
  return [before, element, manyNode(GREEDY, ANY)] as never;
}

/**
 * Matches `undefined`, or what `pattern` matches. As a property, or as an
 * element after the required ones, it may also be absent.
 *
 * @param pattern What a present value must match.
 * @param fallback Gives the value to match in place of an absent one, from the
 * bindings made so far.
 * @returns The pattern.
 * @example
 * ```ts
 * import { $, destructure, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const options: { port?: number } = {};
 * const found = destructure(options, { port: P.optional($("port"), () => 80) });
 * assert.deepEqual(found, { port: 80 });
 * ```
 */
export function optional<T, const P extends Hinted<Exclude<T, undefined>>>(
  pattern: Slot<Exclude<T, undefined>, P>,
): F.Optional<P, [], T>;
/**
 * Matches `pattern` against the value, or else against the fallback's result.
 * @ignore
 */
export function optional<
  T,
  const P extends Hinted<Exclude<T, undefined>>,
  Fallback extends Hinted<T>,
>(
  pattern: Slot<Exclude<T, undefined>, P>,
  fallback: (bindings: SoFar) => Fallback,
): F.Optional<P, [Fallback], T>;
/** @ignore */
export function optional(
  pattern: unknown,
  fallback?: (bindings: Bindings) => unknown,
): unknown {
  if (fallback !== undefined) {
    checkFunction("use P.optional", "the fallback", fallback);
  }
  return optionalNode(fallback, pattern);
}

/**
 * Matches one element or none, at any position in an array, as `?` does in a
 * regex. Its variables bind single values.
 *
 * @param pattern What the element must match.
 * @param fallback Gives the value to match where there is no element, from the
 * bindings made so far.
 * @returns The pattern.
 * @example
 * ```ts
 * import { $, destructure, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const args: unknown[] = ["a.txt", 7];
 * const mode = P.maybe($("mode", P.string), () => "r");
 * const found = destructure(args, [$("path"), mode, $("size")]);
 * assert.deepEqual(found, { path: "a.txt", mode: "r", size: 7 });
 * ```
 */
export function maybe<T, const P extends Hinted<T>>(
  pattern: Slot<T, P>,
): F.Maybe<P, [], T>;
/**
 * Matches `pattern` against one element, or else against the fallback's result.
 * @ignore
 */
export function maybe<T, const P extends Hinted<T>, Fallback extends Hinted<T>>(
  pattern: Slot<T, P>,
  fallback: (bindings: SoFar) => Fallback,
): F.Maybe<P, [Fallback], T>;
/** @ignore */
export function maybe(
  pattern: unknown,
  fallback?: (bindings: Bindings) => unknown,
): unknown {
  if (fallback !== undefined) {
    checkFunction("use P.maybe", "the fallback", fallback);
  }
  return maybeNode(fallback, pattern);
}
