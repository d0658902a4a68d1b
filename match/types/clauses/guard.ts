// The type that `isMatch` narrows to. Where it says no, the checker removes that
// type from the value's, so the type must not hold a member that can fail.
import type { Sealed } from "../inputs/basics.ts";
import type { Cover, Matched } from "./clause.ts";
import type { Subtract } from "../narrowing/subtract.ts";

/** @internal A key that exists only for the checker. */
declare const MATCHED: unique symbol;

/**
 * Marks a value that `isMatch` accepted, when other values of its type may fail.
 * It exists only for the type checker.
 */
export interface Accepted {
  /** @internal The mark. */
  readonly [MATCHED]: true;
}

/** The members of `T` that `P` may fail. */
export type Fallible<T, P> = T extends unknown
  ? [Subtract<T, Cover<P>>] extends [never] ? never : T
  : never;

/** Each member of `Value`, marked if a member of `Doubtful` would pass for it. */
export type Marked<Value, Doubtful> = Value extends unknown
  ? [Extract<Doubtful, Value>] extends [never] ? Value : Value & Accepted
  : never;

/** @internal What a `T` is once it has matched `P`. */
export type Guarded<T, P> = Within<
  Sealed<
    unknown extends T ? Matched<T, P> : Marked<Matched<T, P>, Fallible<T, P>>,
    P
  >,
  T
>;

/** `Part`, in a form that the checker can see is a `T`. */
export type Within<Part, T> = Part extends T ? Part : Part & T;

/**
 * `never` if `P` cannot serve as a type guard: it says nothing of the type, or
 * it may or may not match a `null` or `undefined`, which can carry no mark.
 * @internal
 */
export type IfGuard<T, P> = Sealed<
  unknown extends Matched<T, P> ? never
    : unknown extends T ? unknown
    : [
      Extract<Matched<T, P>, Extract<Fallible<T, P>, null | undefined>>,
    ] extends [never] ? unknown
    : never,
  P
>;
