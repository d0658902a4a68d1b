// Patterns that call the user's code.
import type { Bindings, View } from "../_core/node.ts";
import type {
  IsUnusablePredicate,
  Synchronous,
} from "../_types/clauses/predicate.ts";
import type { GuardPattern, SkipIf } from "../_types/clauses/refusal.ts";
import type { Untyped } from "../_types/inputs/basics.ts";
import type { Hinted, Slot, SoFar } from "../_types/patterns/hint.ts";
import type { StandardSchema } from "../_types/patterns/standard_schema.ts";
import { checkFunction } from "../_values/checks.ts";
import { checkOptions, wrong } from "../_values/errors.ts";
import { isKeyed } from "../_values/objects.ts";
import { usingNode, viewNode, whenNode } from "./_callbacks.ts";
import { schemaFault, schemaOutput } from "./_schema.ts";
import { ANY } from "./_variables.ts";
import type * as F from "../_types/patterns/form.ts";

/** The options of `P.when`. */
interface WhenOptions {
  /** What the test accepts, in words, such as `"an even number"`. */
  readonly expected?: string | undefined;
}

/**
 * Matches the values that a test accepts. The test may be any synchronous
 * function. If it is a type guard, the pattern also narrows the value's type, and
 * counts towards `.exhaustive()`.
 *
 * @param test Gets the value, and the bindings made so far.
 * @param options Its `expected` says what the test accepts, for `explain` and errors.
 * @param none Takes no argument. It only shortens the error for an async test.
 * @returns The pattern.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch(4, P.when((n: number) => n % 2 === 0)));
 * ```
 */
export function when<T, U, Callback = unknown, Call = unknown, Place = unknown>(
  test: ((value: T, bindings: SoFar) => value is NoInfer<T> & U) & Callback,
  options?: WhenOptions,
  ...none: SkipIf<IsUnusablePredicate<Callback, Call>>
): GuardPattern<Callback, T, U, Place, Call>;
/**
 * Matches what a test accepts. It narrows nothing, and covers nothing.
 * @ignore
 */
export function when<T, Callback = unknown, Call = unknown>(
  test: Synchronous<(value: T, bindings: SoFar) => unknown, Callback, Call>,
  options?: WhenOptions,
): F.And<[F.Takes<T>, F.Among<unknown>], T>;
/** @ignore */
export function when(
  test: (value: unknown, bindings: Bindings) => unknown,
  options?: WhenOptions,
): unknown {
  const action = "use P.when";
  checkFunction(action, "the test", test);
  if (options === undefined) return whenNode(test);
  checkOptions(action, options, ["expected"]);
  const { expected } = options;
  if (expected !== undefined && typeof expected !== "string") {
    throw wrong(action, "expected", "a string", expected);
  }
  return whenNode(test, expected);
}

/**
 * Calls a function on the value, and matches its result against `pattern`.
 *
 * @param of The function. Its result is called the image of the value.
 * @param pattern The pattern for the image.
 * @returns The pattern.
 * @example
 * ```ts
 * import { $, destructure, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const pair = P.view((text: string) => text.split("="), [$("k"), $("v")]);
 * assert.deepEqual(destructure("a=1", pair), { k: "a", v: "1" });
 * ```
 */
export function view<T, Image, const P extends Hinted<Image>>(
  of: (value: T) => Image,
  pattern: Slot<Image, P>,
): F.And<[F.Takes<T>, F.View<["fixed", Image], P>], T> {
  checkFunction("use P.view", "the view", of);
  return viewNode({ of: of as View["of"], pure: false }, pattern) as never;
}

/**
 * Matches what a Standard Schema (Zod, Valibot, ArkType) accepts. A schema that
 * answers with a promise is a `TypeError`.
 *
 * @param standard The schema.
 * @param pattern An optional pattern for the schema's output.
 * @returns The pattern.
 * @example
 * ```ts
 * import { $, destructure, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 * import { z } from "zod";
 *
 * const port = P.schema(z.coerce.number(), $("port"));
 * assert.deepEqual(destructure("80", port), { port: 80 });
 * ```
 */
export function schema<Input>(standard: StandardSchema<Input>): F.Among<Input>;
/**
 * Matches what a Standard Schema accepts, if its output matches `pattern`.
 * @ignore
 */
export function schema<Input, Output, const P extends Hinted<Output>>(
  standard: StandardSchema<Input, Output>,
  pattern: Slot<Output, P>,
): F.And<[F.Among<Input>, F.View<["fixed", Output], P>]>;
/** @ignore */
export function schema(standard: unknown, pattern?: unknown): unknown {
  const action = "use P.schema";
  const api = isKeyed(standard) ? standard["~standard"] : undefined;
  if (!isKeyed(api) || typeof api.validate !== "function") {
    throw wrong(action, "the schema", "a Standard Schema", standard);
  }
  return viewNode({
    of: schemaOutput,
    pure: false,
    given: standard,
    expected: "a value that the schema accepts",
    fault: schemaFault,
  }, arguments.length > 1 ? pattern : ANY);
}

/**
 * Matches `pattern`, with its literals and repeated variables compared by
 * `equals`.
 *
 * @param equals Called as `equals(expected, actual)`. It must be synchronous.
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
  Callback = unknown,
  Call = unknown,
>(
  equals: Synchronous<
    (expected: Untyped, actual: Untyped) => unknown,
    Callback,
    Call
  >,
  pattern: Slot<T, P>,
): F.Using<P, T> {
  checkFunction("use P.using", "equals", equals);
  return usingNode(equals, pattern) as never;
}
