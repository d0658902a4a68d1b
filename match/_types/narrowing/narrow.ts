// The part of a type that a shape may pass. It errs on the side of too much.
import type {
  Flat,
  HasAllNumbers,
  IfResolved,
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
import type { Image, Refocus } from "../inputs/lens.ts";
import type { MembersLike, ObjectsLike } from "./lookup.ts";
import type { NarrowArray } from "./narrow_items.ts";
import type { ShapeOf } from "../patterns/read.ts";
import type * as S from "../patterns/shape.ts";
import type { Subtract } from "./subtract.ts";
import type { Shortlist } from "./rivals.ts";
import type { SharedStrings } from "./templates.ts";

/**
 * The values of `T` that may pass `Shape`. Like `in` and `instanceof`, it takes
 * a type at its word, unless `Doubt` holds `"keys"` (an object may have keys
 * that its type lacks), `"types"` (unrelated object types may overlap) or
 * `"nullish"` (any place may hold `null` or `undefined`).
 * @internal
 */
export type Narrow<T, Shape, Doubt = never> = Shape extends S.Blind ? T
  : Shape extends S.Test ? Overlap<T, Shape["may"], Doubt>
  : Shape extends S.Instance
    ? Instances<Overlap<T, Shape["may"], Doubt>, Shape["may"]>
  : Shape extends S.Fields
    ? NarrowObject<Shortlist<T, Shape>, Shape["fields"], Doubt>
  : Shape extends S.Items ? NarrowArray<T, Shape["items"], Doubt>
  : Shape extends S.All
    ? NarrowAll<T, Shape["parts"], unknown extends T ? "keys" | "types" : Doubt>
  : Shape extends S.Either ? Narrow<T, Shape["parts"][number], Doubt>
  : Shape extends S.Negation ? Excluding<T, Shape["shape"]>
  : Shape extends S.Maybe
    ? Overlap<T, undefined> | Narrow<T, Shape["shape"], Doubt>
  : Shape extends S.Projection
    ? NarrowImage<T, Shape["lens"], Shape["shape"], Doubt>
  : Shape extends S.Recursion<() => infer P, infer Context>
    ? unknown extends T ? Narrow<T, ShapeOf<P, Context>> : T
  : T;

/** The values of `T` that may fail `Shape`. "Not nullish" can be said of any type. */
export type Excluding<T, Shape> = Same<Shape, S.Test<Nullish, Nullish>> extends
  true ? NonNullable<T>
  : Subtract<T, Shape>;

/** The values that are both a `T` and a `U`. */
export type Overlap<T, U, Doubt = never> = unknown extends T ? U
  : ["nullish", U] extends [Doubt, Nullish] ? U
  : Related<T, U> extends infer Found
    ? "types" extends Doubt ? Found | Crossed<Exclude<T, U>, Exclude<U, Found>>
    : Found
  : never;

/** Each of `T` as an instance of `Class`. It may pass for one and lack its optional keys. */
export type Instances<T, Class> = T extends unknown
  ? keyof Class extends keyof T ? T : Class extends T ? Class : T & Class
  : never;

/** Of each member of `T` and each of `U`, the one that is within the other. */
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
export type NarrowAll<T, Parts, Doubt> = Parts extends
  readonly [infer First, ...infer More]
  ? NarrowAll<Narrow<T, First, Doubt>, More, Doubt>
  : T;

/** The members of `T` whose image may pass. */
export type NarrowImage<T, Lens, Shape, Doubt> = Lens extends ["fixed", unknown]
  ? T
  : T extends unknown
    ? Narrow<Image<T, Lens>, Shape, Doubt> extends infer Seen
      ? [Seen] extends [never] ? never : Refocus<T, Lens, Seen>
    : never
  : never;

/** The members of `T` that are objects whose `Fields` may pass. */
export type NarrowObject<T, Fields extends List, Doubt> = unknown extends T
  ? IfResolved<T, Described<Fields[number], T>>
  : T extends Primitive ? never
  : IsBare<T> extends false ? NarrowFields<T, Fields, Doubt>
  : object extends T ? Described<Fields[number], unknown>
  : T & Described<Fields[number], unknown>;

/** The object that fields describe, with `Hole` where they say nothing. */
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
export type NarrowFields<T, Fields, Doubt> = Fields extends
  readonly [S.Field<infer K, infer Shape>, ...infer More]
  ? NarrowField<T, K, Shape, Doubt> extends infer Next
    ? [Next] extends [never] ? never : NarrowFields<Next, More, Doubt>
  : never
  : T;

/** Narrows one object by one field, whether or not its type has the key. */
export type NarrowField<T, K extends PropertyKey, Shape, Doubt> =
  KeyIn<T, K> extends infer Key extends keyof T
    ? [Key] extends [never] ? Shape extends S.Maybe ? T
      : "keys" extends Doubt
        ? Extended<T, Described<S.Field<K, Shape>, unknown>>
      : never
    : NarrowKey<T, Key, Shape, Doubt>
    : never;

/** Narrows one object at a key of its type. */
export type NarrowKey<T, K extends keyof T, Shape, Doubt> =
  (Shape extends S.Maybe ? MayLack<T, K> : false) extends infer Lacks
    ? Shape extends S.Blind ? Require<T, K, Lacks>
    : Narrow<Present<T, K>, Shape, Doubt> extends infer V
      ? Same<Present<T, K>, V> extends true ? Require<T, K, Lacks>
      : Holding<T, K, V, Lacks>
    : never
    : never;
