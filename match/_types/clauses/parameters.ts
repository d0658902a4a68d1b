// The parameters that take a pattern, a guard or a handler.
import type { IsUnresolved, List } from "../inputs/basics.ts";
import type { Hint, Inferred } from "../patterns/hint.ts";
import type { KindOf } from "../patterns/read.ts";
import type { BlameFor, FlawBlame, IfSure } from "./blame.ts";
import type { Flaws } from "./malformed.ts";
import type { Analysis, Known } from "./analysis.ts";

/**
 * The type of a parameter that takes the pattern `P` for a `T`. It is `Blamed`
 * if the pattern is faulty, which makes the argument an error.
 *
 * The checker types a call such as `P.when(…)` in the argument before it infers
 * `Blamed`, which is `never` until then. The parameter is the hint during that
 * time, so that the callback gets its parameter's type.
 * @internal
 */
export type Taking<Blamed, T, P> = null extends Blamed ? Inferred<T, P>
  : [Blamed] extends [never] ? NoInfer<Hint<T>>
  // A key that is half typed, as in `[{ ki }]`, is a name that does not resolve.
  : IsUnresolved<Values<P>> extends true ? NoInfer<Inferred<T, P>>
  : Blamed;

/** The innermost values of the objects and arrays in `P`. */
export type Values<P> = KindOf<P> extends "array"
  ? EachValues<P[number & keyof P]>
  : KindOf<P> extends "object" ? EachValues<P[keyof P]>
  : P;

/** The `Values` of each member of `P`. */
export type EachValues<P> = P extends unknown ? Values<P> : never;

/**
 * Holds the blame for a pattern. A signature keeps its `Check` in a type
 * parameter with a default, which the checker ignores while it infers the
 * others.
 * @internal
 */
export type Check = Pick<Analysis, "blame">;

/**
 * The `Check` that `P` is well formed. If the bindings are `Returned` to the
 * caller, `$()` is refused, since it has no name.
 * @internal
 */
export interface WellFormed<in out P, in out Returned, in out Call> {
  blame: IfSure<FlawsOr<Known<P, Call>, Returned, null>, Call>;
}

/** @internal The `Check` that `P` is well formed, and can match a `T`. */
export interface Fitting<in out T, in out P, in out Returned, in out Call> {
  blame: IfSure<
    FlawsOr<Known<P, Call>, Returned, BlameFor<T, Known<P, Call>>>,
    Call
  >;
}

/** The blame for the flaws of `P`, or `Otherwise` if it has none. */
export type FlawsOr<P, Returned, Otherwise> = [Flaws<P, Returned>] extends
  [never] ? Otherwise
  : FlawBlame<P, Flaws<P, Returned>>;

/**
 * A handler, after patterns whose analysis is `Of`. The error for an argument that
 * is no function shows this name.
 * @internal
 */
export type HandlerFunction<Of extends Analysis, Extra extends List, Result> = (
  subject: Of["subject"],
  value: Of["value"],
  ...extra: Extra
) => Result;

/** A guard, which takes what its handler takes. */
export type GuardFunction<Of extends Analysis, Extra extends List> =
  HandlerFunction<Of, Extra, unknown>;
