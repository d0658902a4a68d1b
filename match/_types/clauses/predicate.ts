// Callbacks whose result is taken as true or false. A callback is refused if it may
// give a promise, which is no answer, or if it gives only `void`.
import type { IsEmpty } from "../generics/members.ts";
import type { IsUnion, Sealed, Surely, Untyped } from "../inputs/basics.ts";
import type { Among, Is } from "../patterns/form.ts";
import type { Known } from "./analysis.ts";
import type { Refused } from "./refusal.ts";

/** Why a result of type `R` cannot be taken as true or false; `never` if it can. */
export type ResultFlaw<R> = unknown extends R ? never
  : [R] extends [never] ? never
  : true extends (R extends PromiseLike<unknown> ? true : never)
    ? "a promise is no answer: await the answer before matching"
  : [R, void] extends [void, R]
    ? "a test that returns nothing always fails: return true or false"
  : never;

/**
 * The result type of the function `F`, or `never` if that is `any` or not yet known.
 *
 * A recursive function is checked while its own result is being inferred, so
 * `infer` would be circular. A plain comparison takes that result for `any`, and
 * so we first compare it with a type that only `any` fits.
 */
export type ResultOf<F> = [F] extends [(...args: never) => Refused<"any">]
  ? never
  : [F] extends [(...args: never) => infer R] ? R
  : never;

/** Why the result of the function `F` cannot be taken as true or false. */
export type PredicateFlaw<F> = ResultFlaw<ResultOf<F>>;

/** @internal Whether the function `F` may return a promise, or always returns `void`. */
export type IsUnusablePredicate<F, Call> = Surely<
  [PredicateFlaw<F>] extends [never] ? false : true,
  Call
>;

/** The type that is expected in place of a predicate that is unusable for the reason `Cause`. */
export type RefusedPredicate<Cause extends string> = (
  ...args: Untyped[]
) => Refused<Cause>;

/**
 * A parameter that takes a function with the `Signature`, unless it has a `Flaw`. The
 * caller declares `F = unknown, Call = unknown`, and `F` is inferred from the argument.
 *
 * The `infer` and the `Extract` hide the refusal until then, so that a lambda or a
 * generic function is typed from `Signature` alone.
 * @internal
 */
export type Unless<Flaw extends string, Signature, F, Call> =
  Surely<[Flaw] extends [never] ? false : true, Call> extends true ? Extract<
      [Sealed<RefusedPredicate<Flaw>, Call>] extends [infer Hidden] ? Hidden
        : never,
      Signature
    >
    : Signature & F;

/** @internal A parameter that takes a synchronous predicate with the `Signature`. */
export type Synchronous<Signature, F, Call> = Unless<
  PredicateFlaw<F>,
  Signature,
  F,
  Call
>;

/** The type that `Guard` narrows to, or `never` if it may be no type guard. */
export type ProvedBy<Guard, Call> = unknown extends Known<Guard, Call> ? never
  : [Guard] extends
    [(subject: Untyped, ...others: Untyped[]) => subject is infer Proved]
    ? Proved
  : never;

/** Whether `Guard` is one of several functions, so that it may fail any value. */
export type IsOneOfSeveral<Guard, Call> = Surely<
  true extends IsUnion<Guard> ? true : false,
  Call
>;

/** @internal The pattern for the values that pass `Test`. */
export type Tested<Test, Call> = IsEmpty<ProvedBy<Test, Call>, Call> extends
  true ? Among<unknown>
  : IsOneOfSeveral<Test, Call> extends true ? Among<ProvedBy<Test, Call>>
  : Is<ProvedBy<Test, Call>>;
