// The type that `isMatch` narrows to. When `isMatch` gives `false`, the checker
// removes that type from the value's type, so it must not include a member that
// can fail.
import type { IsAny, Nullish, Sealed } from "../inputs/basics.ts";
import type { Cover, Matched } from "./clause.ts";
import type { MembersLike } from "../narrowing/lookup.ts";
import type { Narrow } from "../narrowing/narrow.ts";
import type { ShapeOf } from "../patterns/read.ts";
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

/**
 * Each member of `Value`, marked `Accepted` if a member of `MayFail` is
 * assignable to it. Without the mark, a failed match would rule that member out.
 */
export type Marked<Value, MayFail> = Value extends unknown
  ? [Extract<MembersLike<MayFail, Value>, Value>] extends [never] ? Value
  : Value & Accepted
  : never;

/** @internal The type of a `T` that has matched `P`. */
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

/**
 * `Guarded`, but never all of `unknown` or `any`, since a failed match would
 * then narrow the value to `never`. The checker does not narrow `any` to
 * `Object`.
 * @internal
 */
export type Proved<T, P> = Within<
  unknown extends Guarded<T, P>
    // deno-lint-ignore ban-types
    ? IsAny<T> extends true ? Object : Accepted | Narrow<Nullish, ShapeOf<P>>
    : Guarded<T, P>,
  T
>;

/** A type guard that `matches` made of the pattern `P`, for values of any type. */
export interface Predicate<P> {
  /** Whether `value` matches. */
  <T>(value: T): value is Proved<T, P>;
}

/**
 * The function that `matches` makes of `P`, where a test of a `T` is expected.
 * @internal
 */
export type TestOf<T, P> = unknown extends T
  ? [IfGuard<Nullish, P>] extends [never] ? (value: unknown) => boolean
  : Predicate<P>
  : [IfGuard<T, P>] extends [never] ? (value: T) => boolean
  : (value: T) => value is Guarded<T, P>;
