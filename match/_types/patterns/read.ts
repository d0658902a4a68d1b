// Turns the type of a pattern into its shape.
import type {
  IsAny,
  IsIndex,
  IsUnion,
  IsUnit,
  List,
  Listed,
  Primitive,
  Surely,
} from "../inputs/basics.ts";
import type { Alternatives } from "./alternatives.ts";
import type { ExpandMaybe } from "./expand_maybe.ts";
import type { Many, Maybe, Rest } from "./form.ts";
import type { Pattern } from "../pattern.ts";
import type * as S from "./shape.ts";

/**
 * The kind of pattern that the type `P` describes. A type is `"vague"` if it
 * stands for patterns of several shapes. Every recursive type has a vague part,
 * so reading always ends.
 */
export type KindOf<P> = unknown extends P ? "vague"
  : [P] extends [never] ? "vague"
  : [P] extends [Primitive] ? "primitive"
  : true extends IsUnion<P> ? "vague"
  : P extends Pattern ? "form"
  : P extends List ? IsFixed<P> extends true ? "array" : "vague"
  : P extends CallableFunction | NewableFunction ? "function"
  : P extends Record<PropertyKey, unknown>
    ? IsIndex<keyof P> extends true ? "vague"
    : P extends { [_ in keyof P & PropertyKey]: unknown } ? "object"
    : "vague"
  : [keyof P] extends [never] ? "vague"
  : "instance";

/** Whether a tuple type has one length. */
export type IsFixed<T extends List> = number extends T["length"] ? false
  : true extends IsUnion<T["length"]> ? false
  : true;

/**
 * The shape of the pattern `P`. `Enclosing` is a union that says what stands
 * around `P`. It has `"not"`, `"using"` or `"value"` inside `P.not`, `P.using`
 * or `P.value`. It also has the function of each `P.lazy` around `P`, so that a
 * recursive pattern is read only once.
 * @internal
 */
export type ShapeOf<P, Enclosing = never> = KindOf<P> extends infer Kind
  ? Kind extends "form"
    ? P extends Pattern<infer Form> ? FormShape<Form, Enclosing> : never
  : Kind extends "object" ? S.Fields<
      FieldShapes<P, Listed<keyof P>, Extract<Enclosing, string>>
    >
  : Kind extends "array" ? ArrayShape<P, Enclosing>
  : Kind extends "function" ? S.Opaque
  : Kind extends "vague" ? VagueShape<P, Enclosing>
  : ConstantShape<P, Enclosing>
  : never;

/** The shape of an array pattern. */
export type ArrayShape<Ps, Enclosing> = [ExpandMaybe<Ps>] extends [never]
  ? S.Items<ItemShapes<Ps, Enclosing>>
  : ShapeOf<ExpandMaybe<Ps>, Enclosing>;

/**
 * The shape of a vague pattern. An array without `as const` still tells what
 * its elements may be.
 */
export type VagueShape<P, Enclosing> = IsAny<P> extends true ? S.Opaque
  : [P] extends [never] ? S.Opaque
  : [P] extends [readonly (infer Each extends Primitive | Pattern)[]]
    ? S.Items<[S.Item<"bounded", S.Either<[ElementShape<Each, Enclosing>]>>]>
  : S.Opaque;

/** The shape of an element that one of the items `P` takes. */
export type ElementShape<P, Enclosing> = P extends
  Many<infer Each> | Maybe<infer Each, unknown> ? ShapeOf<Each, Enclosing>
  : P extends Rest<unknown> ? S.Opaque
  : ShapeOf<P, Enclosing>;

/**
 * The shape of a primitive or an instance. It covers its type only if that type
 * has a single value: `"a"` does, but some `string` does not.
 */
export type ConstantShape<P, Enclosing> =
  [P, Extract<Enclosing, "value">] extends [RegExp, never]
    ? S.Test<string, never>
    : "using" extends Enclosing ? S.Opaque
    : [IsUnit<P>, IsUnion<P>] extends [true, false] ? S.Test<P, P>
    : S.Test<P, never>;

/** The shapes of the patterns in a tuple. */
export type Shapes<Ps, Enclosing> = {
  [I in keyof Ps]: ShapeOf<Ps[I], Enclosing>;
};

/** The shape of a constructor's pattern. */
export type FormShape<Form, Enclosing> = Form extends ["any"] ? S.Any
  : Form extends ["bind", unknown, infer P]
  // Under `P.not` a variable is there to be compared.
    ? "not" extends Enclosing ? NarrowOnly<ShapeOf<P, Enclosing>>
    : Wrapped<ShapeOf<P, Enclosing>>
  : Form extends ["is", infer T] ? S.Test<T, T>
  : Form extends ["among", infer T]
    ? Surely<unknown extends T ? true : false, Enclosing> extends true
      ? S.Opaque
    : S.Test<T, never>
  : Form extends ["instance", infer T] ? S.Instance<T>
  : Form extends ["takes", infer T] ? S.Callback<T>
  : Form extends ["ref", unknown] ? "not" extends Enclosing ? S.Opaque : S.Any
  : Form extends ["value", infer V] ? ValueShape<V, Enclosing>
  : Form extends ["and", infer Ps extends List]
    ? IsFixed<Ps> extends true ? S.All<Shapes<Ps, Enclosing>> : S.Opaque
  : Form extends ["or", infer Ps extends List]
    ? IsFixed<Ps> extends true ? S.Either<Shapes<Alternatives<Ps>, Enclosing>>
    : NarrowOnly<ShapeOf<Ps[number], Enclosing>>
  : Form extends ["not", infer P] ? S.Negation<ShapeOf<P, Enclosing | "not">>
  : Form extends ["using", infer P] ? Wrapped<ShapeOf<P, Enclosing | "using">>
  : Form extends ["view", infer Lens, infer P]
    ? S.Projection<Lens, ShapeOf<P, Enclosing>>
  : Form extends ["optional", infer P, infer Fallback]
    ? S.Maybe<ShapeOf<P, Enclosing>, Fallback>
  : Form extends ["lazy", infer Get]
    ? Get extends Enclosing ? S.Opaque : S.Recursion<Get, Enclosing | Get>
  : Form extends ["withOrWithout", infer Ps extends List, infer P]
    ? S.WithOrWithout<Shapes<Ps, Enclosing>, ShapeOf<P, Enclosing>>
  : Form extends ["literals", infer Values]
    ? "using" extends Enclosing ? S.Opaque : S.LiteralSet<Values>
  : S.Opaque;

/** `Shape` inside another pattern, where `P.optional` no longer allows a missing key. */
export type Wrapped<Shape> = Shape extends S.Maybe ? S.All<[Shape]> : Shape;

/** A shape that narrows as `Shape` does, but covers nothing. */
export type NarrowOnly<Shape> = S.All<[Shape, S.Opaque]>;

/**
 * The shape of `P.value`. An object covers nothing, since an equal object may
 * have no further keys.
 */
export type ValueShape<V, Enclosing> = "using" extends Enclosing ? S.Opaque
  : IsAny<V> extends true ? S.Opaque
  : [V] extends [Primitive] ? ConstantShape<V, Enclosing>
  : NarrowOnly<ShapeOf<V, "value">>;

/** The fields of an object pattern. */
export type FieldShapes<P, Keys, Enclosing, Done extends List = []> =
  Keys extends [infer K extends keyof P, ...infer More] ? FieldShapes<
      P,
      More,
      Enclosing,
      [...Done, S.Field<K, ShapeOf<P[K], Enclosing>>]
    >
    : Done;

/** How many elements the item `P` takes, given the items `After` it. */
export type SpanOf<P, After extends List> = KindOf<P> extends "form"
  ? P extends Pattern<["many", ...List]> ? "run"
  : P extends Pattern<["rest", ...List]> ? "rest"
  : P extends Pattern<["maybe", ...List]> ? "bounded"
  : P extends Pattern<["optional", ...List]>
    // A later run with a `min` may take this element instead.
    ? [Extract<After[number], Many<unknown, { min: unknown }>>] extends [never]
      ? "optional"
    : "bounded"
  : "one"
  : "one";

/** The items of an array pattern. */
export type ItemShapes<Ps, Enclosing, Done extends List = []> = Ps extends
  readonly [infer P, ...infer More] ? ItemShapes<
    More,
    Enclosing,
    [...Done, ...ItemShape<P, SpanOf<P, More>, Enclosing>]
  >
  : Done;

/** The items that one pattern stands for. */
export type ItemShape<P, Span extends S.Span, Enclosing> = [Span, P] extends
  ["run", Many<infer Each, infer Options>]
  ? RunShape<Wrapped<ShapeOf<Each, Enclosing>>, Options>
  : [Span, P] extends ["rest", Rest<infer Whole>]
    ? [S.Item<Span, ShapeOf<Whole, Enclosing>>]
  : [Span, P] extends ["bounded", Maybe<infer One, unknown>]
    ? [S.Item<Span, ShapeOf<One, Enclosing>>]
  : [S.Item<Span, ShapeOf<P, Enclosing>>];

/**
 * The items of a run. A run with only a small `min` becomes that many single
 * items and then a free run.
 */
export type RunShape<Shape, Options, Least extends List = []> =
  keyof Options extends "lazy" ? [S.Item<"run", Shape>]
    : "max" extends keyof Options ? [S.Item<"bounded", Shape>]
    : [Options] extends [{ min: Least["length"] }]
      ? [...Least, S.Item<"run", Shape>]
    : Least["length"] extends 8 ? [S.Item<"bounded", Shape>]
    : RunShape<Shape, Options, [...Least, S.Item<"one", Shape>]>;
