// Finds each variable of a pattern, with the type of its place.
import type {
  IsAny,
  IsUnion,
  IsUnit,
  List,
  Listed,
  Primitive,
} from "../inputs/basics.ts";
import type { At } from "../inputs/keys.ts";
import type { Image } from "../inputs/lens.ts";
import type { Narrow } from "../narrowing/narrow.ts";
import type { Pattern } from "../pattern.ts";
import type { IsFixed, KindOf, ShapeOf, SpanOf } from "../patterns/read.ts";
import type { DynamicScope } from "./dynamic.ts";
import type { Reference } from "./reference.ts";
import type * as S from "../patterns/shape.ts";
import type { Nodes } from "../inputs/tree.ts";
import type { Element, ItemTypes } from "../inputs/tuples.ts";
import type * as V from "./variables.ts";
import type { Alternatives } from "../patterns/alternatives.ts";
import type { ChoiceIn } from "../patterns/choices.ts";
import type { Many } from "../patterns/form.ts";

/** The variables of `P`, on values `T` that it has already narrowed. */
export type ScopeOf<T, P, Context = never> = KindOf<P> extends infer Kind
  ? Kind extends "form"
    ? P extends Pattern<infer Form> ? FormScope<T, Form, Context> : never
  : Kind extends "object" ? FieldScope<T, P, Listed<keyof P>, Context>
  : Kind extends "array"
    ? [ChoiceIn<P>] extends [never]
      ? ItemScope<ItemTypes<Extract<T, List>, SpansOf<P>>, P, Context>
    : ScopeOf<T, ChoiceIn<P>, Context>
  : Kind extends "vague"
    ? IsOneRun<P> extends true ? ScopeOf<T, [Element<P>], Context>
    : VagueScope<P>
  : never
  : never;

/** The variables of `P`, on values `T` that it has not narrowed yet. */
export type Enter<T, P, Context> = ScopeOf<
  Passing<T, ShapeOf<P, Context>>,
  P,
  Context
>;

/**
 * The values of `T` that may pass. If there are none, unrelated object types
 * are allowed to overlap.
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

/** The scope of a pattern whose type does not give its shape. */
export type VagueScope<P> = IsAny<P> extends true ? V.Unknown
  : [P] extends [never] ? V.Unknown
  : [P] extends [Data] ? never
  : V.Unknown;

/** The scope of one variable. Its name may be any `string`, and then it is unlisted. */
export type Declare<Name, T, Context> = [IsUnit<Name>, IsUnion<Name>] extends
  [true, false]
  ? V.Variable<Name, T, true, "using" extends Context ? false : true>
  : V.Unlisted;

/** The scope of a constructor's pattern. */
export type FormScope<T, Form, Context> = Form extends
  ["bind", infer Name, infer P]
  ? V.Both<Declare<Name, T, Context>, ScopeOf<T, P, Context>, true>
  : Form extends ["ref", infer Name] ? Declare<Name, Reference<T>, "using">
  : Form extends ["and", infer Ps extends List]
    ? IsFixed<Ps> extends true ? AndScope<T, Ps, Context> : VagueScope<Ps>
  : Form extends ["or" | "choice", infer Ps extends List, ...List]
    ? IsFixed<Ps> extends true ? OrScope<T, Alternatives<Ps>, Context>
    : VagueScope<Ps>
  : Form extends ["many", infer P, unknown] ? V.Collected<Enter<T, P, Context>>
  : Form extends ["rest", infer P] ? Enter<T, P, Context>
  : Form extends ["optional", infer P, infer Fallback]
    ? OptionalScope<T, P, Fallback, Context>
  : Form extends ["maybe", infer P, infer Fallback]
    ? MaybeScope<T, P, Fallback, Context>
  : Form extends ["using", infer P] ? ScopeOf<T, P, Context | "using">
  : Form extends ["view", infer Lens, infer P]
    ? Enter<Image<T, Lens>, P, Context>
  : Form extends ["deep", infer P, infer Through, infer Child] ? V.Both<
      Search<Nodes<T, Child>, P, Context>,
      V.Collected<Search<Nodes<T, Child>, Through, Context>>,
      false
    >
  : Form extends ["dynamic"] ? DynamicScope<Form>
  : Form extends List ? never
  : V.Unknown;

/** @internal The nodes that a search finds. A tree may hold more than its type says. */
export type Hit<Node, P, Context = never> =
  [Passing<Node, ShapeOf<P, Context>>] extends [never]
    ? Narrow<unknown, ShapeOf<P, Context>>
    : Passing<Node, ShapeOf<P, Context>>;

/** The scope of a pattern that a search tries on each `Node`. */
export type Search<Node, P, Context> = ScopeOf<
  Hit<Node, P, Context>,
  P,
  Context
>;

/** With a fallback the variables are always bound; a fallback of `any` adds nothing. */
export type OptionalScope<T, P, Fallback, Context> = Fallback extends [infer F]
  ? Enter<
    Exclude<T, undefined> | (IsAny<F> extends true ? never : F),
    P,
    Context
  >
  : V.OneOrOther<Enter<Exclude<T, undefined>, P, Context>, never>;

/** Like `OptionalScope`, but an element that is `undefined` counts as present. */
export type MaybeScope<T, P, Fallback, Context> = Fallback extends [infer F]
  ? Enter<T | (IsAny<F> extends true ? never : F), P, Context>
  : V.OneOrOther<Enter<T, P, Context>, never>;

/** The scope of patterns that all match one value. */
export type AndScope<T, Ps, Context, Done = never> = Ps extends
  readonly [infer P, ...infer More]
  ? AndScope<T, More, Context, V.Both<Done, ScopeOf<T, P, Context>, true>>
  : Done;

/** The scope of patterns of which one matches. */
export type OrScope<T, Ps, Context, Done = never, IsFirst = true> = Ps extends
  readonly [infer P, ...infer More] ? OrScope<
    T,
    More,
    Context,
    IsFirst extends true ? Enter<T, P, Context>
      : V.OneOrOther<Done, Enter<T, P, Context>>,
    false
  >
  : Done;

/** The scope of an object pattern. A type does not keep the order of its keys. */
export type FieldScope<T, P, Keys, Context, Done = never> = Keys extends
  [infer K extends keyof P, ...infer More] ? FieldScope<
    T,
    P,
    More,
    Context,
    V.Both<Done, ScopeOf<At<T, K>, P[K], Context>, false>
  >
  : Done;

/** How many elements each pattern of an array takes. */
export type SpansOf<Ps, Done extends List = []> = Ps extends
  readonly [infer P, ...infer More] ? SpansOf<More, [...Done, SpanOf<P, More>]>
  : Done;

/** The scope of an array pattern, given the type that each item meets. */
export type ItemScope<Types, Ps, Context, Done = never> = Ps extends
  readonly [infer P, ...infer More]
  ? Types extends [infer T, ...infer Others]
    ? ItemScope<Others, More, Context, V.Both<Done, Enter<T, P, Context>, true>>
  : never
  : Done;
