// What a handler's result says about its clause.
import type { NEXT } from "../../next.ts";
import type { Anything, Same, Sealed, Surely } from "../inputs/basics.ts";
import type { ResultOf } from "./predicate.ts";
import type { Refused } from "./refusal.ts";
import type { Simplified } from "./simplify.ts";

/** @internal What a handler returns to pass the value on. */
export type Next = typeof NEXT;

/**
 * Any result. It lists `Next` so that the result of `() => NEXT` does not widen
 * to `symbol`.
 * @internal
 */
export type AnyResult = Anything | Next | void;

/**
 * Whether `Member` is one of the members of the union `R`. A conditional type
 * would stay unresolved if `R` holds a type parameter. Inference does not: it
 * cancels the members that two unions share. The comment on `Surely` explains
 * `Call`.
 */
export type HasMember<R, Member, Call> = Sealed<{ is: R | [1] }, Call> extends
  { is: infer Others | Member }
  ? Sealed<{ is: R | [1] | [2] }, Call> extends { is: Others | infer Cancelled }
    ? unknown extends Cancelled ? false
    : Member extends Cancelled ? true
    : false
  : false
  : false;

/**
 * Whether a handler may return `NEXT`. A bare `symbol` counts too, because the
 * checker widens a result that is only `NEXT` to `symbol`.
 */
export type MayPassOn<R, Call> = HasMember<R, Next, Call> extends true ? true
  : HasMember<R, symbol, Call> extends true
    ? [R] extends [symbol] ? true : false
  : false;

/** The result of a handler, without `NEXT`. */
export type Kept<R, Call> = HasMember<R, Next, Call> extends true
  ? Exclude<R, Next>
  : R;

/**
 * What a handler may return. Here and below, `Fixed` is `[R]` after
 * `.returns<R>()`, and `[]` otherwise.
 * @internal
 */
export type Allowed<Fixed> = Fixed extends [infer R]
  // As with any `() => void`, a result that nobody reads may be anything.
  ? Surely<Same<R, void>, Fixed> extends true ? AnyResult : R | Next
  : AnyResult;

/**
 * The type of `.returns`, added to a handler's result type. An async function
 * or a generic call needs it there, as neither takes its type from a
 * constraint. A type that would absorb `NEXT` is left out.
 * @internal
 */
export type Wanted<Fixed> = Fixed extends [infer R]
  ? [Next] extends [R] ? never : R
  : never;

/** @internal The result of a chain, after a handler that returns `R`. */
export type Joined<Result, R, Fixed, Call> = Fixed extends []
  ? Result | Kept<R, Call>
  : Result;

/** The message of the compile error for a promise of `NEXT`. */
export type AsyncNext =
  "an async handler cannot return NEXT: matching is synchronous";

/** Whether `R` has a promise that may hold `NEXT`. */
export type PromisesNext<R, Call> = Sealed<{ is: R }, Call> extends
  { is: PromiseLike<infer Value> | Anything } | object ? MayPassOn<Value, Call>
  : false;

/**
 * The result type of a handler that returns an `R`. Matching is synchronous, so
 * `NEXT` inside a promise would not pass the value on.
 * @internal
 */
export type Handled<R, Call> =
  (Call extends unknown ? PromisesNext<R, Call> : never) extends true
    ? Refused<AsyncNext>
    : R;

/** @internal `Handler`, unless it returns a promise of `NEXT`. */
export type CheckedHandler<Handler, Call> =
  PromisesNext<ResultOf<Handler>, Call> extends true ? Refused<AsyncNext>
    : Handler;

/** @internal The result of a chain at its end. The type of `.returns` stays as it was written. */
export type Final<Result, Fixed, Call> = Fixed extends []
  ? Simplified<Result, Call>
  : Result;
