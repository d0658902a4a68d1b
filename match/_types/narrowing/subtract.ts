// Subtraction: the values of a type that may fail a shape. When in doubt, the
// result includes a value, so an empty result proves that nothing can fail.
import type {
  HasAllNumbers,
  IfResolved,
  IsUnit,
  List,
  Primitive,
  Same,
} from "../inputs/basics.ts";
import type { Holding, KeyIn, MayLack, Present } from "../inputs/keys.ts";
import type { Image } from "../inputs/lens.ts";
import type { Narrow, NarrowKey } from "./narrow.ts";
import type * as S from "../patterns/shape.ts";
import type { SubtractArray } from "./subtract_items.ts";
import type { CoversNothing } from "../patterns/covers_nothing.ts";
import type { WithRightTag, WrongTag } from "./tags.ts";
import type { Rebuilt } from "../inputs/rebuild.ts";

/** The values of `T` that may fail `Shape`. */
export type Subtract<T, Shape> = Shape extends S.Any | S.Callback ? never
  : Shape extends S.Test ? Without<T, Shape["must"]>
  : Shape extends S.Fields ? unknown extends T ? T
    :
      | Extract<T, WrongTag<T, Shape["fields"][number]>>
      | SubtractObject<WithRightTag<T, Shape>, Shape["fields"]>
  : Shape extends S.Items ? SubtractArray<T, Shape["items"]>
  : Shape extends S.Instance ? WithoutInstances<T, Shape["may"]>
  : Shape extends S.All ? CoversNothing<Shape> extends true ? T
    : SubtractAll<T, Shape["parts"]>
  : Shape extends S.Either ? SubtractEach<T, Shape["parts"]>
  : Shape extends S.Negation ? Narrow<T, Shape["shape"], "keys" | "types">
  : Shape extends S.Maybe ? SubtractMaybe<T, Shape>
  : Shape extends S.Projection ? SubtractImage<T, Shape["lens"], Shape["shape"]>
  : T;

/** The members of `T` that are not wholly within `U`. */
export type Without<T, U> = [U] extends [never] ? T
  : unknown extends U ? never
  : T extends U ? T extends number ? WithoutNumber<T, U> : never
  : T;

/**
 * Subtracts `U` from a numeric `T` that is assignable to it. `number` is
 * assignable to an enum, but stays.
 */
export type WithoutNumber<T, U> = IsUnit<T> extends true ? never
  : HasAllNumbers<U> extends true ? never
  : Same<T, Extract<U, number>> extends true ? never
  : T;

/** The members of `T` that need not be instances of `Class`. */
export type WithoutInstances<T, Class> = unknown extends T ? T
  : T extends Primitive ? T
  : [T, keyof Class] extends [Class, keyof T]
  // Only the type of an object literal has an implicit index signature.
    ? T extends Record<string, unknown>
      ? keyof T extends keyof Class ? never : T
    : object extends T ? Same<T, Class> extends true ? never : T
    : never
  : T;

/** Subtracts each of `Shapes` in turn. */
export type SubtractEach<T, Shapes> = Shapes extends
  readonly [infer First, ...infer More] ? SubtractEach<Subtract<T, First>, More>
  : T;

/**
 * The values of `T` that may fail the first of `Parts`, or pass it and fail a
 * later one.
 */
export type SubtractAll<T, Parts> = Parts extends
  readonly [infer First, ...infer More]
  ? Subtract<T, First> | SubtractAll<Narrow<T, First>, More>
  : never;

/**
 * Whether `Shape` surely matches when the value is missing. A fallback must
 * match in its place.
 */
export type PassesMissing<Shape> = Shape extends S.Maybe<infer Inner, infer F>
  ? Inner extends S.Any ? true
  : F extends [infer Fallback]
    ? [Subtract<Fallback, Inner>] extends [never] ? true : false
  : true
  : false;

/** The values that are present and may fail an optional pattern. */
export type SubtractMaybe<T, Shape extends S.Maybe> = Shape["shape"] extends
  S.Any ? never
  :
    | Subtract<Exclude<T, undefined>, Shape["shape"]>
    | (PassesMissing<Shape> extends true ? never : T & undefined);

/** The members of `T` that have no image, or one that may fail. */
export type SubtractImage<T, Lens, Shape> = Lens extends ["fixed", infer Fixed]
  ? [Subtract<Fixed, Shape>] extends [never] ? never : T
  : Lens extends "entry" | "record" ? T
  : unknown extends T ? T
  : T extends unknown ? [keyof T] extends [never] ? T
    : [Image<T, Lens>] extends [never] ? T
      // The other keys may be more than the type knows of.
    : [Subtract<Lens extends List ? object : Image<T, Lens>, Shape>] extends
      [never] ? never
    : T
  : never;

/** The members of `T`, or the parts of them, that may fail `Fields`. */
export type SubtractObject<T, Fields extends List> = T extends Primitive | void
  ? T
  : false extends FieldCovers<T, Fields[number]> ? T
  : FailingParts<T, Fields> | PrimitivesIn<T>;

/** The primitives that an object type such as `{ length: number }` admits. */
export type PrimitivesIn<T> = Extract<NonNullable<Primitive>, T>;

/**
 * Whether a field surely matches some of the values that the object `T` may
 * hold at its key.
 */
export type FieldCovers<T, Field> = Field extends S.Field<infer K, infer Shape>
  ? KeyIn<T, K> extends infer Key extends keyof T
    ? [Key] extends [never] ? Shape extends S.Maybe<S.Any> ? true : false
    : Shrinks<Present<T, Key>, Shape> extends true ? true
    : [MayLack<T, Key>, PassesMissing<Shape>] extends [true, true] ? true
    : false
  : never
  : never;

/** Whether subtracting `Shape` removes anything from `T`. */
export type Shrinks<T, Shape> = Shape extends S.Any | S.Maybe<S.Any> ? true
  : CoversNothing<Shape> extends true ? false
  : Same<T, Subtract<T, Shape>> extends true ? IfResolved<T, false>
  : true;

/**
 * The parts of one object that may fail: those that fail the first field, then
 * those that pass it and fail the second, and so on. So a clause adds at most
 * one part for each of its keys, however many combinations there are.
 */
export type FailingParts<T, Fields, Parts = never> = Fields extends
  readonly [S.Field<infer K, infer Shape>, ...infer More]
  ? KeyIn<T, K> extends infer Key extends keyof T
    ? [Key] extends [never] ? FailingParts<T, More, Parts>
    : FailingParts<
      NarrowKey<T, Key, Shape, never>,
      More,
      Parts | Rebuilt<Failing<T, Key, Shape>>
    >
  : never
  : Parts;

/** The part of `T` whose key `K` may fail `Shape`. */
export type Failing<T, K extends keyof T, Shape> = Holding<
  T,
  K,
  Subtract<Present<T, K>, Shape>,
  PassesMissing<Shape> extends true ? false : MayLack<T, K>
>;
