// While an editor completes an object, the checker leaves the pattern's type at
// its constraint, which has the hints. It does infer the type of an array, so the
// parameter that takes an array must carry hints of its own.
import type {
  IsSettled,
  IsUnresolved,
  List,
  Surely,
} from "../inputs/basics.ts";
import type { Members } from "../generics/members.ts";
import type { RaiseEach } from "../generics/parts.ts";
import type { MemberHints } from "./hint.ts";
import type { KindOf } from "./read.ts";

/** The hints for the arrays in `T`, in a form that the checker resolves even if `T` is generic. */
export type SettledHints<T, Call> = Extract<
  MemberHints<
    Extract<
      IsSettled<T, Call> extends true ? T : RaiseEach<Members<T, Call>, Call>,
      List
    >
  >,
  object
>;

/** @internal The hints for a `T`, if the pattern `P` is an array. */
export type HintsIfArray<T, P> = NoInfer<
  P extends List ? MemberHints<T> : never
>;

/**
 * `Blamed`, with the hints for a `T` beside its `null` if `P` is an array. A key
 * that is half typed, as in `[{ ki }]`, is a name that does not resolve, and is
 * not blamed.
 */
export type WithHints<Blamed, T, P, Call> =
  Surely<[P] extends [List] ? true : false, Call> extends false ? Blamed
    : null extends Blamed ? SettledHints<T, Call> | null
    : Surely<IsUnresolved<Values<P>>, Call> extends true
      ? SettledHints<T, Call> | null
    : Blamed;

/** The innermost values of the objects and arrays in `P`. */
export type Values<P> = KindOf<P> extends "array"
  ? EachValues<P[number & keyof P]>
  : KindOf<P> extends "object" ? EachValues<P[keyof P]>
  : P;

/** The `Values` of each member of `P`. */
export type EachValues<P> = P extends unknown ? Values<P> : never;
