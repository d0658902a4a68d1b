// Finds each variable of a pattern, with the type of the value that it binds.
import type {
  IsAny,
  IsUnion,
  IsUnit,
  List,
  Listed,
  Primitive,
} from "../inputs/basics.ts";
import type { Image } from "../inputs/lens.ts";
import type { Narrow } from "../narrowing/narrow.ts";
import type { Pattern } from "../pattern.ts";
import type { IsFixed, KindOf, ShapeOf, SpanOf } from "../patterns/read.ts";
import type { DynamicVariables } from "./dynamic.ts";
import type { Reference } from "./reference.ts";
import type * as S from "../patterns/shape.ts";
import type { Nodes } from "../inputs/tree.ts";
import type { Element, ItemTypes } from "../inputs/tuples.ts";
import type * as V from "./variables.ts";
import type { Alternatives } from "../patterns/alternatives.ts";
import type { ExpandMaybe } from "../patterns/expand_maybe.ts";
import type {
  Defined,
  GenericPassing,
  Keyed,
  Raised,
} from "../generics/parts.ts";
import type { Many } from "../patterns/form.ts";

/**
 * The variables of `P`, where `T` is already narrowed to the values that `P`
 * matches. `Enclosing` is as for `ShapeOf`, and has `"generic"` if a type parameter
 * may stand in the way.
 */
export type VariablesOf<T, P, Enclosing = never> = KindOf<P> extends infer Kind
  ? Kind extends "form"
    ? P extends Pattern<infer Form> ? FormVariables<T, Form, Enclosing> : never
  : Kind extends "object" ? FieldVariables<T, P, Listed<keyof P>, Enclosing>
  : Kind extends "array" ? [ExpandMaybe<P>] extends [never] ? ItemVariables<
        ItemTypes<
          Extract<Raised<T, Enclosing>, List>,
          SpansOf<P>
        >,
        P,
        Enclosing
      >
    : VariablesOf<T, ExpandMaybe<P>, Enclosing>
  : Kind extends "vague"
    ? IsOneRun<P> extends true ? VariablesOf<T, [Element<P>], Enclosing>
    : VagueVariables<P>
  : never
  : never;

/** The variables of `P` on any `T`. It narrows `T` by `P` first. */
export type Enter<T, P, Enclosing> = VariablesOf<
  "generic" extends Enclosing
    ? GenericPassing<T, ShapeOf<P, Enclosing>, Enclosing>
    : Passing<T, ShapeOf<P, Enclosing>>,
  P,
  Enclosing
>;

/**
 * The values of `T` that may pass `Shape`. If there are none, it tries again,
 * and allows that one object may have two unrelated types.
 */
export type Passing<T, Shape> = Shape extends S.NonNarrowing ? T
  : [Narrow<T, Shape>] extends [never] ? Narrow<T, Shape, "types">
  : Narrow<T, Shape>;

/** A pattern with no variable in it. */
export type Data =
  | Primitive
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | Pattern<
    | ["any"]
    | [
      "is" | "among" | "takes" | "instance" | "value" | "not" | "lazy",
      unknown,
    ]
    | ["and" | "or" | "rest" | "using", Data]
    | ["many" | "optional" | "maybe", Data, unknown]
    | ["view", unknown, Data]
  >
  | readonly Data[]
  | { readonly [key: string]: Data };

/** Whether `P` is what `[P.many(…)]` widens to without `as const`. */
export type IsOneRun<P> = [Element<P>, KindOf<Element<P>>, P] extends
  [Many<unknown>, "form", List] ? true : false;

/** The variables of a pattern whose type does not give its shape. */
export type VagueVariables<P> = IsAny<P> extends true ? V.Unknown
  : [P] extends [never] ? V.Unknown
  : [P] extends [Data] ? never
  : V.Unknown;

/** The variable called `Name`, or the mark `Unlisted` if `Name` is not one literal. */
export type Declare<Name, T, Enclosing> = [IsUnit<Name>, IsUnion<Name>] extends
  [true, false]
  ? V.Variable<Name, T, true, "using" extends Enclosing ? false : true>
  : V.Unlisted;

/** The variables of a constructor's pattern. */
export type FormVariables<T, Form, Enclosing> = Form extends
  ["bind", infer Name, infer P]
  ? V.Both<Declare<Name, T, Enclosing>, VariablesOf<T, P, Enclosing>, true>
  : Form extends ["ref", infer Name] ? Declare<Name, Reference<T>, "using">
  : Form extends ["and", infer Ps extends List]
    ? IsFixed<Ps> extends true ? AndVariables<T, Ps, Enclosing>
    : VagueVariables<Ps>
  : Form extends ["or" | "withOrWithout", infer Ps extends List, ...List]
    ? IsFixed<Ps> extends true ? OrVariables<T, Alternatives<Ps>, Enclosing>
    : VagueVariables<Ps>
  : Form extends ["many", infer P, unknown]
    ? V.Collected<Enter<T, P, Enclosing>>
  : Form extends ["rest", infer P] ? Enter<T, P, Enclosing>
  : Form extends ["optional", infer P, infer Fallback]
    ? OptionalVariables<Defined<T, Enclosing>, P, Fallback, Enclosing>
  : Form extends ["maybe", infer P, infer Fallback]
    ? OptionalVariables<T, P, Fallback, Enclosing>
  : Form extends ["using", infer P] ? VariablesOf<T, P, Enclosing | "using">
  : Form extends ["view", infer Lens, infer P]
    ? Enter<Image<Raised<T, Enclosing>, Lens>, P, Enclosing>
  : Form extends ["deep", infer P, infer Through, infer Child] ? V.Both<
      Search<Nodes<Raised<T, Enclosing>, Child>, P, Enclosing>,
      V.Collected<
        Search<Nodes<Raised<T, Enclosing>, Child>, Through, Enclosing>
      >,
      false
    >
  : Form extends ["dynamic"] ? DynamicVariables<Form>
  : Form extends List ? never
  : V.Unknown;

/** @internal The nodes that a search finds. A tree may hold more than its type says. */
export type Hit<Node, P, Enclosing = never> =
  [Passing<Node, ShapeOf<P, Enclosing>>] extends [never]
    ? Narrow<unknown, ShapeOf<P, Enclosing>>
    : Passing<Node, ShapeOf<P, Enclosing>>;

/** The variables of a pattern that a search tries on each `Node`. */
export type Search<Node, P, Enclosing> = VariablesOf<
  Hit<Node, P, Enclosing>,
  P,
  Enclosing
>;

/**
 * The variables of a `P.optional` or `P.maybe`, whose value is a `T` if it is present.
 * With a fallback they are always bound. A fallback of type `any` is ignored, so that
 * their types stay precise.
 */
export type OptionalVariables<T, P, Fallback, Enclosing> = Fallback extends
  [infer F] ? Enter<T | (IsAny<F> extends true ? never : F), P, Enclosing>
  : V.OneOrOther<Enter<T, P, Enclosing>, never>;

/** The variables of patterns that all match one value. */
export type AndVariables<T, Ps, Enclosing, Done = never> = Ps extends
  readonly [infer P, ...infer More] ? AndVariables<
    T,
    More,
    Enclosing,
    V.Both<Done, VariablesOf<T, P, Enclosing>, true>
  >
  : Done;

/** The variables of patterns of which one matches. */
export type OrVariables<T, Ps, Enclosing, Done = never, IsFirst = true> =
  Ps extends readonly [infer P, ...infer More] ? OrVariables<
      T,
      More,
      Enclosing,
      IsFirst extends true ? Enter<T, P, Enclosing>
        : V.OneOrOther<Done, Enter<T, P, Enclosing>>,
      false
    >
    : Done;

/** The variables of an object pattern. A type does not keep the order of its keys. */
export type FieldVariables<T, P, Keys, Enclosing, Done = never> = Keys extends
  [infer K extends keyof P, ...infer More] ? FieldVariables<
    T,
    P,
    More,
    Enclosing,
    V.Both<
      Done,
      VariablesOf<
        Keyed<T, K, Enclosing>,
        P[K],
        Enclosing
      >,
      false
    >
  >
  : Done;

/** How many elements each pattern of an array takes. */
export type SpansOf<Ps, Done extends List = []> = Ps extends
  readonly [infer P, ...infer More] ? SpansOf<More, [...Done, SpanOf<P, More>]>
  : Done;

/** The variables of an array pattern, given the type that each item meets. */
export type ItemVariables<Types, Ps, Enclosing, Done = never> = Ps extends
  readonly [infer P, ...infer More]
  ? Types extends [infer T, ...infer Others] ? ItemVariables<
      Others,
      More,
      Enclosing,
      V.Both<Done, Enter<T, P, Enclosing>, true>
    >
  : never
  : Done;
