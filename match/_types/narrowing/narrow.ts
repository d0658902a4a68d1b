// Narrowing: the values of a type that may pass a shape. When in doubt, the
// result includes a value.
import type {
  Flat,
  HasAllNumbers,
  IfResolved,
  IsIndex,
  List,
  Nullish,
  Primitive,
  Same,
} from "../inputs/basics.ts";
import type {
  Extended,
  Holding,
  IsBare,
  KeyIn,
  MayLack,
  Present,
  Require,
} from "../inputs/keys.ts";
import type { Image, NarrowByImage } from "../inputs/lens.ts";
import type { MembersLike, ObjectsLike } from "./lookup.ts";
import type { NarrowArray } from "./narrow_items.ts";
import type { ShapeOf } from "../patterns/read.ts";
import type * as S from "../patterns/shape.ts";
import type { Subtract } from "./subtract.ts";
import type { WithRightTag } from "./tags.ts";
import type { SharedStrings } from "./templates.ts";

/**
 * The values of `T` that may pass `Shape`. Like `in` and `instanceof`, it
 * assumes that a value is no more than its declared type says. `Relax` is a
 * union of exceptions. With `"keys"`, an object may have keys that its type
 * lacks. With `"types"`, unrelated object types may overlap. With `"nullish"`,
 * any position may hold `null` or `undefined`.
 * @internal
 */
export type Narrow<T, Shape, Relax = never> = Shape extends S.NonNarrowing ? T
  : Shape extends S.Test ? Overlap<T, Shape["may"], Relax>
  : Shape extends S.Instance ? Instances<
      Overlap<Thawed<T, Shape["may"]>, Shape["may"], Relax>,
      Shape["may"]
    >
  : Shape extends S.Fields
    ? NarrowObject<WithRightTag<T, Shape>, Shape["fields"], Relax>
  : Shape extends S.Items ? NarrowArray<T, Shape["items"], Relax>
  : Shape extends S.All
    ? NarrowAll<T, Shape["parts"], unknown extends T ? "keys" | "types" : Relax>
  : Shape extends S.Either ? Narrow<T, Shape["parts"][number], Relax>
  : Shape extends S.Negation ? Excluding<T, Shape["shape"]>
  : Shape extends S.Maybe
    ? Overlap<T, undefined> | Narrow<T, Shape["shape"], Relax>
  : Shape extends S.Projection
    ? NarrowImage<T, Shape["lens"], Shape["shape"], Relax>
  : Shape extends S.Recursion<() => infer P, infer Enclosing>
    ? unknown extends T ? Narrow<T, ShapeOf<P, Enclosing>> : T
  : T;

/**
 * The values of `T` that may fail `Shape`. `NonNullable` also works on a type
 * parameter.
 */
export type Excluding<T, Shape> = Same<Shape, S.Test<Nullish, Nullish>> extends
  true ? NonNullable<T>
  : Subtract<T, Shape>;

/** The values that are both a `T` and a `U`. */
export type Overlap<T, U, Relax = never> = unknown extends T ? U
  : ["nullish", U] extends [Relax, Nullish] ? U
  : Related<T, U> extends infer Found
    ? "types" extends Relax ? Found | Crossed<Exclude<T, U>, Exclude<U, Found>>
    : Found
  : never;

/** If `Class` is `Array`, `T` with its tuples mutable. A `readonly` tuple is an array too. */
export type Thawed<T, Class> = unknown[] extends Class
  ? T extends List ? "0" extends keyof T ? T extends unknown[] ? T : [...T] : T
  : T
  : T;

/**
 * Each member of `T` as an instance of `Class`. A member that is only
 * assignable to `Class` gains its optional keys.
 */
export type Instances<T, Class> = T extends unknown
  ? keyof Class extends keyof T ? T : Class extends T ? Class : T & Class
  : never;

/**
 * For each pair of a member of `T` and a member of `U`, the one that is a
 * subtype of the other.
 */
export type Related<T, U> = T extends U
  ? (T extends number ? HasAllNumbers<T> : false) extends true
    ? Extract<U, number> | (HasAllNumbers<U> extends true ? T : never)
  : T
  : Included<T, MembersLike<U, T>>;

/** The values of `U` that the one member `T` includes. */
export type Included<T, U> = U extends T ? U
  : T extends object ? Branded<T, U>
  : T extends string ? SharedStrings<T, U>
  : never;

/** A literal `U` as a value of the branded primitive `T`. */
export type Branded<T, U> = T extends Primitive
  ? U extends Primitive ? T & U : never
  : never;

/** The intersections of the objects in `T` with those in `U`. */
export type Crossed<T, U> = T extends Primitive ? never
  : T & ObjectsLike<U, T>;

/** Narrows by each of `Parts` in turn. */
export type NarrowAll<T, Parts, Relax> = Parts extends
  readonly [infer First, ...infer More]
  ? NarrowAll<Narrow<T, First, Relax>, More, Relax>
  : T;

/** The members of `T` whose image may pass. */
export type NarrowImage<T, Lens, Shape, Relax> = Lens extends ["fixed", unknown]
  ? T
  : T extends unknown
    ? Narrow<Image<T, Lens>, Shape, Relax> extends infer Seen
      ? [Seen] extends [never] ? never : NarrowByImage<T, Lens, Seen>
    : never
  : never;

/** The members of `T` that are objects whose `Fields` may pass. */
export type NarrowObject<T, Fields extends List, Relax> = unknown extends T
  ? IfResolved<T, Described<Fields[number], T>>
  : T extends Primitive ? never
  : IsBare<T> extends false ? NarrowFields<T, Fields, Relax>
  : object extends T ? Described<Fields[number], unknown>
  : T & Described<Fields[number], unknown>;

/**
 * The object type that the fields describe. `Hole` is the type of a value that
 * they do not constrain.
 */
export type Described<Field, Hole> = [Field] extends [S.Field] ? Flat<
    & {
      [F in Field as F["shape"] extends S.Maybe ? never : F["key"]]: Narrow<
        Hole,
        F["shape"]
      >;
    }
    & {
      [F in Field as F["shape"] extends S.Maybe ? F["key"] : never]?: Narrow<
        Hole,
        F["shape"]
      >;
    }
  >
  : never;

/** Narrows one object by each field in turn. */
export type NarrowFields<T, Fields, Relax> = Fields extends
  readonly [S.Field<infer K, infer Shape>, ...infer More]
  ? NarrowField<T, K, Shape, Relax> extends infer Next
    ? [Next] extends [never] ? never : NarrowFields<Next, More, Relax>
  : never
  : T;

/** Narrows one object by one field, whether or not its type has the key. */
export type NarrowField<T, K extends PropertyKey, Shape, Relax> =
  KeyIn<T, K> extends infer Key extends keyof T
    ? [Key] extends [never] ? Shape extends S.Maybe ? T
      : "keys" extends Relax
        ? Extended<T, Described<S.Field<K, Shape>, unknown>>
      : never
    : NarrowKey<T, Key, Shape, Relax>
    : never;

/** Narrows one object at a key of its type. */
export type NarrowKey<T, K extends keyof T, Shape, Relax> =
  (Shape extends S.Maybe ? MayLack<T, K> : false) extends infer Lacks
    ? Shape extends S.NonNarrowing ? Require<T, K, Lacks>
    : Narrow<Present<T, K>, Shape, Relax> extends infer V
      ? Same<Present<T, K>, V> extends true ? Require<T, K, Lacks>
        // A copy of an index signature would have no place for an optional key.
      : [Lacks, IsIndex<keyof T>] extends [true, true]
        ? Extended<T, { [_ in K]?: V }>
      : Holding<T, K, V, Lacks>
    : never
    : never;
