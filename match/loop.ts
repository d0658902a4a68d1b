/**
 * Repeats a step without growing the call stack.
 * @module
 */
import { checkFunction } from "./_values/checks.ts";

const RECUR: unique symbol = /* @__PURE__ */ Symbol.for("tenon.recur");

/** The result of `recur`: a request that `loop` call its step again. */
export interface Recur<State> {
  /** The next state. */
  readonly state: State;
  /** The mark by which any copy of the library recognises the request. */
  readonly "~tenon": symbol;
}

function isRecur<State>(result: unknown): result is Recur<State> {
  return typeof result === "object" && result !== null &&
    (result as Recur<State>)["~tenon"] === RECUR;
}

/**
 * Asks `loop` to call its step again.
 *
 * @param next The state for that call.
 * @returns What the step should return.
 * @example
 * ```ts
 * import { loop, recur } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert.equal(loop(1, (n) => n > 100 ? n : recur(n * 2)), 128);
 * ```
 */
export function recur<State>(next: State): Recur<State> {
  return { state: next, "~tenon": RECUR };
}

/**
 * Calls `step` again and again, for as long as it returns `recur(next)`. The call
 * stack does not grow. An async step is a `TypeError`.
 *
 * @param initial The state for the first call.
 * @param step Gives the result, or `recur` of the next state.
 * @returns The first result that does not come from `recur`.
 * @example
 * ```ts
 * import { $, loop, matcher, recur } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const gcd = matcher<[number, number]>()
 *   .with([$("a"), 0], ({ a }) => a)
 *   .otherwise(([a, b]) => recur<[number, number]>([b, a % b]));
 * assert.equal(loop([12, 18], gcd), 6);
 * ```
 */
export function loop<State, Result>(
  initial: State,
  step: (state: State) => Result,
): Exclude<Result, Recur<unknown>> {
  checkFunction("loop", "the step", step);
  if (Reflect.get(step, Symbol.toStringTag) === "AsyncFunction") {
    throw new TypeError("Cannot loop: an async step cannot recur; use while");
  }
  let result = step(initial);
  while (isRecur<State>(result)) result = step(result.state) as never;
  return result as never;
}
