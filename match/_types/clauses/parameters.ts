// The parameters that take a pattern, a guard or a handler.
import type { List } from "../inputs/basics.ts";
import type { Hint } from "../patterns/hint.ts";
import type { BlameFor, FlawBlame, IfSure } from "./blame.ts";
import type { Flaws } from "./malformed.ts";
import type { Analysis, Known } from "./analysis.ts";

/**
 * A parameter that takes the pattern `P` for a `T`, or that has the type
 * `Blamed` if the pattern is faulty. While the checker looks at a constructor
 * in the argument, `Blamed` is still `never`, so the constructor sees the hint.
 * @internal
 */
export type Taking<Blamed, T, P> = null extends Blamed ? P
  : [Blamed] extends [never] ? NoInfer<Hint<T>>
  : Blamed;

/**
 * The blame for a pattern. A signature keeps it in a type parameter with a
 * default, which the checker ignores while it infers the others.
 * @internal
 */
export type Check = Pick<Analysis, "blame">;

/** @internal Whether `P` is well formed. If its bindings are `Returned`, all need names. */
export interface WellFormed<in out P, in out Returned, in out Call> {
  blame: IfSure<FlawsOr<Known<P, Call>, Returned, null>, Call>;
}

/** @internal Whether `P` is well formed, and can match a `T`. */
export interface Fitting<in out T, in out P, in out Returned, in out Call> {
  blame: IfSure<
    FlawsOr<Known<P, Call>, Returned, BlameFor<T, Known<P, Call>>>,
    Call
  >;
}

/** Why `P` is malformed, or else `Otherwise`. */
export type FlawsOr<P, Returned, Otherwise> = [Flaws<P, Returned>] extends
  [never] ? Otherwise
  : FlawBlame<P, Flaws<P, Returned>>;

/** @internal A guard or a handler, after patterns whose analysis is `Of`. */
export type Callback<
  Of extends Analysis,
  Extra extends List,
  Result = unknown,
> = (
  subject: Of["subject"],
  value: Of["value"],
  ...extra: Extra
) => Result;
