// A fault is a reason why a well-formed pattern cannot match its input. Compile
// errors show the names of the faults.
import type { IsUnit, List, Nullish, Primitive } from "../inputs/basics.ts";
import type { At, IsBare, KeyIn } from "../inputs/keys.ts";
import type { Image } from "../inputs/lens.ts";
import type { MembersLike } from "../narrowing/lookup.ts";
import type { Narrow, Overlap } from "../narrowing/narrow.ts";
import type { ArraysIn } from "../narrowing/narrow_items.ts";
import type * as S from "../patterns/shape.ts";
import type { Element, ItemTypes } from "../inputs/tuples.ts";
import type { WithRightTag } from "../narrowing/tags.ts";

/** The input has no key `Key`; it has the keys `Known`. */
export interface UnknownKey<Key, Known> {
  key: Key;
  known: Known;
}

/** The pattern asks for a `Wanted`, where the input holds a `Found`. */
export interface NeverMatches<Wanted, Found> {
  wanted: Wanted;
  found: Found;
}

/** A callback takes a `Parameter`, but would be given a `Found`. */
export interface WrongParameter<Parameter, Found> {
  parameter: Parameter;
  found: Found;
}

/** Any `WrongParameter` fault. */
export type CallbackFault = WrongParameter<unknown, unknown>;

/** The faults of `Shape` on the input `T`; `never` if it has none. */
export type Fault<T, Shape> = Shape extends S.Any | S.Opaque | S.Recursion
  ? never
  : Shape extends S.Test<Nullish> ? never
  : Shape extends S.Callback<infer Parameter>
    ? { is: T } extends { is: Parameter } ? never
    : unknown extends T ? never
    : WrongParameter<Parameter, T>
  : Shape extends S.All ? AllFault<T, Shape["parts"]>
  : Shape extends S.WithOrWithout ? WithOrWithoutFault<T, Shape>
  : Shape extends S.Either ? EitherFault<T, Shape>
  : Shape extends S.Maybe<infer Inner, infer Fallback extends List>
    ? Fault<Exclude<T, undefined> | Fallback[number], Inner>
  : Shape extends S.Negation ? Typos<Fault<T, Shape["shape"]>>
  : Shape extends S.Projection<["fixed", infer Fixed]>
    ? Fault<Fixed, Shape["shape"]>
  : unknown extends T ? never
  : [T] extends [never] ? never
  : Shape extends S.LiteralSet ? LiteralFault<T, Shape["may"]>
  : Candidates<WithRightTag<T, Shape>, Shape> extends infer Some
    ? [Some] extends [never]
      ? Otherwise<InnerFault<T, Shape>, NeverMatches<Narrow<unknown, Shape>, T>>
    : Confirmed<InnerFault<Some, Shape>, T, Shape>
  : never;

/** A fault for each of the literals `Values` that a `T` cannot hold. */
export type LiteralFault<T, Values> = Values extends T ? never
  : [Overlap<MembersLike<T, Values>, Values>] extends [never]
    ? NeverMatches<Values, T>
  : never;

/**
 * The faults `Found` in the members of `T` that may pass, checked again on all
 * of `T`. Otherwise `{ kind: P.not("a") }` would be blamed for naming `"a"`,
 * which none of the members that pass it can hold.
 */
export type Confirmed<Found, T, Shape> = Found extends CallbackFault ? Found
  : Exclude<InnerFault<T, Shape>, CallbackFault>;

/**
 * The faults that look like typing mistakes. Only these count in a part that
 * need not match, since one pattern may serve several inputs.
 */
export type Typos<Faults> = Faults extends NeverMatches<infer Wanted, unknown>
  ? Wanted extends string | number
    ? IsUnit<Wanted> extends true ? Faults : never
  : never
  : Faults;

/** The typing mistakes in the branches, or all their faults if every branch has one. */
export type EitherFault<T, Shape extends S.Either> = true extends
  Fits<T, Shape["parts"][number]> ? Typos<Fault<T, Shape["parts"][number]>>
  : Fault<T, Shape["parts"][number]>;

/**
 * The typing mistakes in a `P.maybe`, or the faults of its array if neither
 * length fits.
 */
export type WithOrWithoutFault<T, Shape extends S.WithOrWithout> = true extends
  Fits<T, Shape["parts"][number]> ?
    | Extract<Fault<T, Shape["parts"][0]>, CallbackFault>
    | Exclude<Typos<Fault<MaybeElements<T>, Shape["element"]>>, CallbackFault>
  : Fault<T, Shape["parts"][0]>;

/**
 * The elements that a `P.maybe` may meet in a `T`. Functions are left out,
 * since they would admit any key.
 */
export type MaybeElements<T> = unknown extends T ? T
  : Exclude<Element<Arrays<T>>, CallableFunction>;

/**
 * Whether each of `Shapes` has no fault. A test for `null` fits only a nullable
 * type.
 */
export type Fits<T, Shapes> = Shapes extends S.Test<Nullish>
  ? [Narrow<T, Shapes>] extends [never] ? false : true
  : [Fault<T, Shapes>] extends [never] ? true
  : false;

/** `First`, or `Second` if `First` is `never`. */
export type Otherwise<First, Second> = [First] extends [never] ? Second : First;

/** The members of `T` that may pass `Shape`, not narrowed. */
export type Candidates<T, Shape> = MayPass<T, Shape, never> extends infer Some
  ? [Some] extends [never] ? MayPass<T, Shape, "types" | "nullish"> : Some
  : never;

/** The members of `T` that do not narrow to `never`. */
export type MayPass<T, Shape, Relax> = T extends unknown
  ? [Narrow<T, Shape, Relax>] extends [never] ? never : T
  : never;

/** The faults of each part, on what the parts before it passed. */
export type AllFault<T, Parts, Passed = T> = Parts extends
  readonly [infer First, ...infer More] ?
    | PartFault<T, First, Passed>
    | AllFault<T, More, Narrow<Passed, First, "types">>
  : never;

/**
 * The faults of one part of a `P.and`. If it matches some of `Passed`, it may
 * also name other values of `T`.
 */
export type PartFault<T, Part, Passed> = Fault<Passed, Part> extends infer Found
  ? [Found] extends [never] ? never
  : unknown extends T ? Fault<T, Part>
  : [Narrow<Passed, Part, "types">] extends [never] ? Found
  : Fault<T, Part>
  : never;

/** The faults of the shapes inside `Shape`. */
export type InnerFault<T, Shape> = Shape extends S.Fields
  ? FieldFault<Exclude<T, Primitive>, Shape["fields"][number]>
  : Shape extends S.Items<infer Items extends S.Item[]> ? ItemFault<
      ItemTypes<Arrays<T>, { [I in keyof Items]: Items[I]["span"] }>,
      Items
    >
  : Shape extends S.Projection ? Fault<Image<T, Shape["lens"]>, Shape["shape"]>
  : never;

/** The arrays that `T` admits. */
export type Arrays<T> = T extends List ? T : ArraysIn<T>;

/** The faults of fields on the objects `T`. */
export type FieldFault<T, Field> = [T] extends [never] ? never
  : Field extends S.Field<infer K, infer Shape>
    ? true extends Admits<T, K> ? Fault<At<T, K>, Shape>
    : UnknownKey<K, T extends unknown ? keyof T : never>
  : never;

/** Whether a member of `T` may have the key `K`. */
export type Admits<T, K> = T extends unknown
  ? [KeyIn<T, K>] extends [never] ? IsBare<T> : true
  : never;

/** The faults of items, given the type that each one meets. */
export type ItemFault<Types, Items extends S.Item[]> = {
  [I in keyof Items]: Fault<Types[I & keyof Types], Items[I]["shape"]>;
}[number];
