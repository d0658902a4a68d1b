// Why a pattern, or a part of it, cannot match its input. The names of the
// faults are what a compile error shows.
import type { List, Primitive } from "./basics.ts";
import type { At, IsBare, KeyIn } from "./keys.ts";
import type { Image } from "./lens.ts";
import type { Narrow } from "./narrow.ts";
import type { ArraysIn } from "./narrow_items.ts";
import type * as S from "./shape.ts";
import type { Places } from "./tuples.ts";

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

/** The faults of `Shape` on the input `T`; `never` if it has none. */
export type Fault<T, Shape> = Shape extends S.Any | S.Opaque | S.Recursion
  ? never
  : Shape extends S.Malformed ? Shape
  : Shape extends S.Callback<infer Parameter>
    ? { is: T } extends { is: Parameter } ? never
    : unknown extends T ? never
    : WrongParameter<Parameter, T>
  : Shape extends S.All ? AllFault<T, Shape["parts"]>
  : Shape extends S.Either ? Fault<T, Shape["parts"][number]>
  : Shape extends S.Maybe<infer Inner, infer Fallback extends List>
    ? Fault<Exclude<T, undefined> | Fallback[number], Inner>
  // Ruling out a null that the type has ruled out already is no slip.
  : Shape extends S.Negation<S.Test<null | undefined>> ? never
  : Shape extends S.Negation ? Fault<T, Shape["shape"]>
  : Shape extends S.Projection<["fixed", infer Fixed]>
    ? Fault<Fixed, Shape["shape"]>
  : unknown extends T ? never
  : [T] extends [never] ? never
  : Candidates<T, Shape> extends infer Some
    ? [Some] extends [never]
      ? Otherwise<InnerFault<T, Shape>, NeverMatches<Narrow<unknown, Shape>, T>>
    : InnerFault<Some, Shape>
  : never;

/** `First`, unless there is none. */
export type Otherwise<First, Second> = [First] extends [never] ? Second : First;

/** The members of `T` that may pass `Shape`, as they are. */
export type Candidates<T, Shape> = MayPass<T, Shape, never> extends infer Some
  ? [Some] extends [never] ? MayPass<T, Shape, "types"> : Some
  : never;

/** The members of `T` of which narrowing leaves something. */
export type MayPass<T, Shape, Doubt> = T extends unknown
  ? [Narrow<T, Shape, Doubt>] extends [never] ? never : T
  : never;

/** The faults of each part, on what the parts before it passed. */
export type AllFault<T, Parts> = Parts extends
  readonly [infer First, ...infer More]
  ? Fault<T, First> | AllFault<Narrow<T, First, "types">, More>
  : never;

/** The faults of the shapes inside `Shape`. */
export type InnerFault<T, Shape> = Shape extends S.Fields
  ? FieldFault<Exclude<T, Primitive>, Shape["fields"][number]>
  : Shape extends S.Items<infer Items extends S.Item[]> ? ItemFault<
      Places<Arrays<T>, { [I in keyof Items]: Items[I]["span"] }>,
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
