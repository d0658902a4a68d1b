// The parameters that take a pattern, a guard or a handler.
import type { List } from "../inputs/basics.ts";
import type { Hint } from "../patterns/hint.ts";
import type { WithHints } from "../patterns/array_hints.ts";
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
export type Taking<Blamed, T, P> = null extends Blamed ? P | Blamed
  : [Blamed] extends [never] ? NoInfer<Hint<T>>
  : Blamed;

/**
 * Holds the blame for a pattern. A signature keeps its `Check` in a type
 * parameter with a default, which the checker ignores while it infers the
 * others.
 * @internal
 */
export type Check = Pick<Analysis, "blame">;

/**
 * The `Check` that `P` is well formed. If the bindings are `Returned` to the
 * caller, `$()` is refused, since it has no name. The hints are for a `T`.
 * @internal
 */
export interface WellFormed<
  in out P,
  in out Returned,
  in out Call,
  in out T = unknown,
> {
  blame: WithHints<
    IfSure<FlawsOr<Known<P, Call>, Returned, null>, Call>,
    T,
    P,
    Call
  >;
}

/** @internal The `Check` that `P` is well formed, and can match a `T`. */
export interface Fitting<in out T, in out P, in out Returned, in out Call> {
  blame: WithHints<
    IfSure<
      FlawsOr<Known<P, Call>, Returned, BlameFor<T, Known<P, Call>>>,
      Call
    >,
    T,
    P,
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
