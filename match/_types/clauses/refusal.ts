// The types that compile errors name. The checker reports a missing property
// before anything else, so each type requires a property whose name is the cause.
import type { Anything, IfResolved, OneOf, Surely } from "../inputs/basics.ts";
import type { IsLiteral } from "../narrowing/lookup.ts";
import type { Overlap } from "../narrowing/narrow.ts";
import type { Pattern } from "../pattern.ts";
import type { And, Is, Takes } from "../patterns/form.ts";
import type { NeverMatches, UnknownKey } from "./fault.ts";
import type { IsOneOfSeveral, Tested } from "./predicate.ts";

/** @internal A type that no callback or result has, for the reason `Cause`. */
export type Refused<Cause extends string> = { readonly [K in Cause]: never };

/**
 * The key `Cause` and an index signature, boxed so that `string` does not swallow
 * the cause. The index signature keeps a pattern's own keys from being reported as
 * excess properties.
 */
export type KeysFor<Cause> = [Cause & string] | [string];

/** The type that is expected in place of a pattern that is malformed for the reason `Cause`. */
export type Malformed<Cause> = {
  readonly [K in KeysFor<Cause> as K[0]]: unknown;
};

/** The `Malformed` for one of the `Flaws`. */
export type MalformedBy<Flaws> = IfResolved<
  Flaws,
  Malformed<OneOf<Flaws["why" & keyof Flaws]>>
>;

/**
 * The type that is expected in place of a pattern that has these `Faults`. Its
 * properties allow literal types, so that the literals in the pattern do not
 * widen. An editor needs them to offer completions.
 */
export type CannotMatch<Faults> = {
  readonly [K in KeysFor<CauseOf<OneOf<Faults>>> as K[0]]:
    | CannotMatch<Faults>
    | Lowercase<string>
    | true
    | Anything;
};

/** A fault in words. */
export type CauseOf<Fault> = Fault extends UnknownKey<infer Key, unknown>
  ? Key extends string | number
    ? `the input has no key ${Key}: if it may have, check with the in operator first, or widen it to unknown`
  : "the input has no such key"
  : Fault extends NeverMatches<infer Wanted, unknown>
    ? IsLiteral<Wanted> extends true
      ? `the input never holds ${Wanted & (string | number)} here`
    : "the input never holds such a value here"
  : "the callback does not take the value at this place";

/**
 * A rest parameter that normally takes no argument. If `Skipped`, it demands one
 * more, so the checker passes over this overload and reports only the error of
 * the next.
 * @internal
 */
export type SkipIf<Skipped> = Skipped extends true ? [never] : [];

/**
 * @internal Like `SkipIf`. It skips an overload whose pattern is faulty, that
 * is, when `Blamed` lacks `null`.
 */
export type SkipIfBlamed<Blamed> = null extends Blamed ? [] : [never];

/**
 * The pattern of a type guard for a `U` that no value at its `Place` can pass. An
 * error starts with the type of the pattern, so this name puts the cause first.
 */
export interface TypeGuardThatNeverPasses<T, U, Place>
  extends Pattern<["and", [Takes<T>, Is<U>]], Place> {}

/** @internal The pattern of a type guard that takes a `T`, and accepts a `U`. */
export type GuardPattern<Guard, T, U, Place, Call> =
  IsOneOfSeveral<Guard, Call> extends true
    ? And<[Takes<T>, Tested<Guard, Call>], T>
    : Surely<
      [Place, Overlap<Place, U, "types" | "nullish">] extends [unknown, never]
        ? [Place] extends [never] ? false : true
        : false,
      Call
    > extends true ? TypeGuardThatNeverPasses<T, U, Place>
    : And<[Takes<T>, Is<U>], T>;
