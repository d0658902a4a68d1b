// Narrowing of a generic type. Wherever a type parameter keeps `Narrow` from an
// answer, we go down to that parameter, and narrow its constraint instead.
import type { IsSettled, List, Sealed, Surely } from "../inputs/basics.ts";
import type { IsBare, KeyIn, MayLack, Present, Put } from "../inputs/keys.ts";
import type { Rebuilt } from "../inputs/rebuild.ts";
import type { Cons, Unfold, WithModifiersOf } from "../inputs/tuples.ts";
import type { Described, Narrow, NarrowField } from "../narrowing/narrow.ts";
import type { Accepting } from "../patterns/infer.ts";
import type { Wrapped } from "../patterns/read.ts";
import type * as S from "../patterns/shape.ts";
import type { Bound, Ceiling, Restricted, SplitOf } from "./ceiling.ts";
import type * as M from "./members.ts";

/** The values of `T` that may pass `Shape`. */
export type GenericNarrow<T, Shape, Call> = IsSettled<Shape, Call> extends false
  ? T & Accepting<Unwrapped<Shape, Call>>
  : Surely<Shape extends S.NonNarrowing ? true : false, Call> extends true ? T
  : Shape extends S.Either ? NarrowByAny<T, Shape["parts"], Call>
  : Shape extends S.All ? NarrowByAll<T, Shape["parts"], Call>
  : NarrowMembers<M.Members<T, Call>, Shape, Call>;

/**
 * An unresolved shape without its `Wrapped`, so that the elements that pass
 * `P.array(q)` have the very type `P.infer<Q>`.
 */
export type Unwrapped<Shape, Call> = Sealed<{ is: Shape }, Call> extends
  { is: Wrapped<infer Inner> } | object
  ? M.IsUnchanged<Wrapped<Inner>, Shape, Call> extends true ? Inner : Shape
  : never;

/** The values of `T` that may pass one of `Shapes`. */
export type NarrowByAny<T, Shapes extends List, Call> = {
  [I in keyof Shapes]: GenericNarrow<T, Shapes[I], Call>;
}[number];

/** Narrows by each of `Shapes` in turn. */
export type NarrowByAll<T, Shapes, Call> = Shapes extends
  readonly [infer First, ...infer More]
  ? NarrowByAll<GenericNarrow<T, First, Call>, More, Call>
  : T;

/** Narrows each of some members. */
export type NarrowMembers<Each, Shape, Call> = Each extends M.AnyMember
  ? NarrowMember<Each["type"], Shape, Call>
  : never;

/** Narrows the one member `T`. */
export type NarrowMember<T, Shape, Call> =
  IsSettled<Narrow<T, Shape> | Leaves<Shape>, Call> extends true
    ? Narrow<T, Shape>
    : IsGenericTest<Shape, Call> extends true ? T & Shape["may" & keyof Shape]
    : IsSettled<T, Call> extends false
      ? Restricted<T, NarrowCeiling<T, Shape, Call>, Call>
    : Shape extends S.Fields ? NarrowKeys<
        IsBare<T> extends true
          ? T & Described<Blank<Shape["fields"][number], Call>, unknown>
          : T,
        Shape["fields"],
        Call
      >
    : Shape extends S.Items
      ? T extends List ? WithModifiersOf<T, NarrowList<T, Shape["items"], Call>>
      : T & NarrowList<unknown[], Shape["items"], Call>
    : Shape extends S.Maybe
      ? GenericNarrow<T, Shape["shape"], Call> | T & undefined
    : T & Accepting<Shape>;

/** Narrows the ceiling of `T`. A parameter with no constraint may have any key, and be of any class. */
export type NarrowCeiling<T, Shape, Call> =
  (object extends Bound<SplitOf<T, Call>["base"], Call>
    ? IsSettled<Leaves<Shape>, Call>
    : false) extends true ? Narrow<Ceiling<T, Call>, Shape, "keys" | "types">
    : GenericNarrow<Ceiling<T, Call>, Shape, Call>;

/** Whether `Shape` comes from a type guard such as `value is T`. */
export type IsGenericTest<Shape, Call> = Shape extends S.Test
  ? IsSettled<Shape["may"], Call> extends true ? false : true
  : false;

/** The innermost shapes of `Shape`. The union is unresolved if any part of `Shape` is. */
export type Leaves<Shape> = Shape extends { shape: infer Inner } ? Leaves<Inner>
  : Shape extends
    | S.All<infer Parts>
    | S.Either<infer Parts>
    | S.Fields<infer Parts>
    | S.Items<infer Parts> ? Leaves<Parts[number]>
  : Shape;

/** Each field, with a shape that says only whether the key may be absent. */
export type Blank<Field, Call> = Field extends S.Field<infer K, infer Shape>
  ? S.Field<
    K,
    Surely<Shape extends S.Maybe ? true : false, Call> extends true
      ? S.Maybe<S.Any>
      : S.Any
  >
  : never;

/** Narrows one object by each of `Fields` in turn. */
export type NarrowKeys<T, Fields, Call> = Fields extends
  readonly [S.Field<infer K, infer Shape>, ...infer More]
  ? NarrowKeys<NarrowAt<T, K, Shape, Call>, More, Call>
  : T;

/** Narrows one object at the key `K`. */
export type NarrowAt<T, K extends PropertyKey, Shape, Call> = T extends unknown
  ? KeyIn<T, K> extends infer Key extends keyof T
    ? [Key] extends [never] ? NarrowField<T, K, Shape, never>
    : Placed<
      T,
      Key,
      GenericNarrow<Present<T, Key>, Shape, Call>,
      MayBeAbsent<Shape, Call> extends true ? MayLack<T, Key> : false,
      Call
    >
  : never
  : never;

/** Whether a missing key may pass `Shape`. A shape that is not known may allow it. */
export type MayBeAbsent<Shape, Call> = IsSettled<Shape, Call> extends true
  ? Shape extends S.Maybe ? true : false
  : true;

/** Like `Holding`, for a `V` that may be a type parameter. */
export type Placed<T, K extends keyof T, V, Lacks, Call> =
  (Lacks extends true ? false : M.IsEmpty<V, Call>) extends true ? never
    : IsSettled<Rebuilt<Put<T, K, V, Lacks>>, Call> extends true
      ? Rebuilt<Put<T, K, V, Lacks>>
    : Put<T, K, V, Lacks>;

/** Narrows one array by its leading items, and by a run at its end. */
export type NarrowList<T extends List, Items, Call> = Items extends
  [S.Item<"one", infer Shape>, ...infer More]
  ? NarrowFirst<Unfold<T>, Shape, S.Items<More>, Call>
  : [Items, T[number][]] extends [[S.Item<"run", infer Shape>], T]
    ? GenericNarrow<T[number], Shape, Call>[]
  : [...T];

/** The unfolded arrays whose first element may pass `Shape`, and whose tail may pass `More`. */
export type NarrowFirst<T, Shape, More, Call> = T extends
  [infer Head, ...infer Tail] ? Prepended<
    GenericNarrow<Head, Shape, Call>,
    GenericNarrow<Tail, More, Call>,
    Call
  >
  : never;

/** Like `Cons`, but `never` if there is no `First`. */
export type Prepended<First, Tails, Call> = M.IsEmpty<First, Call> extends true
  ? never
  : Cons<First, Tails>;
