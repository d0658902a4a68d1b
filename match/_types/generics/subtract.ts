// Subtraction from a generic type. Wherever a type parameter keeps `Subtract`
// from an answer, we go down to that parameter, and subtract from its constraint
// instead. A shape that cannot be followed takes nothing away.
//
// `Origin` is the type that the input declares for the same place. Only
// `.exhaustive()` gives one, to assume that the `T` of `T | null` is not `undefined`.
import type { IsSettled, List, Nullish, Surely } from "../inputs/basics.ts";
import type { KeyIn, MayLack, Present } from "../inputs/keys.ts";
import type { Head, Tail, Unfold, WithModifiersOf } from "../inputs/tuples.ts";
import type { HasMember } from "../clauses/result.ts";
import type {
  PassesMissing,
  PrimitivesIn,
  Subtract,
} from "../narrowing/subtract.ts";
import type * as S from "../patterns/shape.ts";
import type { Bound, Ceiling, Restricted } from "./ceiling.ts";
import type * as M from "./members.ts";
import type { GenericNarrow, NarrowAt, Placed, Prepended } from "./narrow.ts";

/** The values of `T` that may fail `Shape`. */
export type GenericSubtract<T, Shape, Call, Origin = never> =
  IsSettled<Shape, Call> extends false ? T
    : IsSettled<Subtract<T, Shape>, Call> extends true ? Subtract<T, Shape>
    : Shape extends S.Either ? SubtractInTurn<T, Shape["parts"], Call, Origin>
    : Shape extends S.All ? FailingAny<T, Shape["parts"], Call, Origin>
    : SubtractFromMembers<M.Members<T, Call>, Shape, Call, Origin>;

/** Subtracts each of `Shapes` in turn. */
export type SubtractInTurn<T, Shapes, Call, Origin> = Shapes extends
  readonly [infer First, ...infer More]
  ? SubtractInTurn<GenericSubtract<T, First, Call, Origin>, More, Call, Origin>
  : T;

/** The values of `T` that may fail one of `Shapes`. */
export type FailingAny<T, Shapes extends List, Call, Origin> = {
  [I in keyof Shapes]: GenericSubtract<T, Shapes[I], Call, Origin>;
}[number];

/** Subtracts from each of some members. */
export type SubtractFromMembers<Each, Shape, Call, Origin> = Each extends
  M.AnyMember ? SubtractFromMember<Each["type"], Shape, Call, Origin>
  : never;

/** Subtracts from the one member `T`. */
export type SubtractFromMember<T, Shape, Call, Origin> =
  IsSettled<Subtract<T, Shape>, Call> extends true ? Subtract<T, Shape>
    : PassesGenericGuard<T, Shape, Call> extends true ? never
    : IsSettled<T, Call> extends false ? Restricted<
        T,
        GenericSubtract<Assumed<Ceiling<T, Call>, Origin, Call>, Shape, Call>,
        Call
      >
    : Shape extends S.Fields ? SubtractKeys<
        T,
        Shape["fields"],
        Call,
        SupertypesOf<T, M.Members<Origin, Call>, Call>
      >
    : Shape extends S.Items ? T extends List ? SubtractList<
          T,
          Shape["items"],
          Call,
          SupertypesOf<T, M.Members<Origin, Call>, Call>
        >
      : T
    : Shape extends S.Maybe ? GenericSubtract<T, Shape["shape"], Call, Origin>
    : T;

/** Whether `Shape` is a type guard, such as `value is Box<U>`, that the object or type parameter `T` passes. */
export type PassesGenericGuard<T, Shape, Call> = Shape extends S.Test
  // `number` is assignable to an enum, but has other values too.
  ? M.IsAssignable<number, Shape["must"], Call> extends true ? false
  : M.IsAssignable<T, Shape["must"], Call>
  : false;

/**
 * The values of `Whole` that we assume a type parameter to have. If `Origin` lists
 * `null`, the parameter is `undefined` only where its constraint says so, and
 * the other way round.
 */
export type Assumed<Whole, Origin, Call> = true extends
  HasMember<Origin, null, Call> | HasMember<Origin, undefined, Call>
  ? Exclude<Whole, Exclude<Nullish, NullishIn<M.Members<Origin, Call>, Call>>>
  : Whole;

/** Those of `null` and `undefined` that some members, or their constraints, list. */
export type NullishIn<Each, Call> = Each extends M.AnyMember
  ? Extract<Bound<Each["type"], Call>, Nullish>
  : never;

/** Those of some members that hold every `T`. */
export type SupertypesOf<T, Each, Call> = Each extends M.AnyMember
  ? M.IsAssignable<T, Each["type"], Call> extends true ? Each["type"] : never
  : never;

/**
 * The parts of one object that may fail `Fields`, split as in
 * `FailingParts`. If some field takes nothing away, `Whole` stays in one piece.
 */
export type SubtractKeys<T, Fields, Call, Origin, Whole = T, Parts = never> =
  [T] extends [never] ? Parts
    : Fields extends readonly [S.Field<infer K, infer Shape>, ...infer More]
      ? M.IsUnchanged<FailingAt<T, K, Shape, Call, Origin>, T, Call> extends
        true ? Whole
      : SubtractKeys<
        NarrowAt<T, K, Shape, Call>,
        More,
        Call,
        Origin,
        Whole,
        Parts | FailingAt<T, K, Shape, Call, Origin>
      >
    : Parts | PrimitivesIn<Whole>;

/** The part of `T` whose key `K` may fail `Shape`; `T` itself, if that is all of it. */
export type FailingAt<T, K, Shape, Call, Origin> = KeyIn<T, K> extends
  infer Key extends keyof T ? [Key] extends [never] ? T
  : Shrunk<
    T,
    Key,
    GenericSubtract<Present<T, Key>, Shape, Call, RequiredAt<Origin, K>>,
    Surely<PassesMissing<Shape>, Call> extends true ? false : MayLack<T, Key>,
    Call
  >
  : never;

/** The type at the key `K`, in the members of `T` that require that key. */
export type RequiredAt<T, K> = T extends { [_ in K & PropertyKey]: infer V } ? V
  : never;

/** Like `Placed`, but `T` itself if the key does not change. */
export type Shrunk<T, K extends keyof T, V, Lacks, Call> =
  M.IsUnchanged<[V, Lacks], [Present<T, K>, MayLack<T, K>], Call> extends true
    ? T
    : Placed<T, K, V, Lacks, Call>;

/** The parts of one array that may fail its leading items, or a run at its end. */
export type SubtractList<T extends List, Items, Call, Origin> = Items extends
  [S.Item<"one", infer Shape>, ...infer More] ? UnlessAll<
    T,
    FailingFirst<Unfold<T>, Shape, S.Items<More>, Call, Origin>,
    Call
  >
  : Items extends [S.Item<"run", infer Shape>]
    ? M.IsEmpty<GenericSubtract<T[number], Shape, Call>, Call> extends true
      ? never
    : T
  : T;

/** The arrays `Parts`, or `T` as it was written if they are all of it. */
export type UnlessAll<T extends List, Parts, Call> =
  M.IsUnchanged<Parts, Unfold<T>, Call> extends true ? T
    : WithModifiersOf<T, Parts>;

/** The unfolded arrays whose first element may fail `Shape`, or whose tail may fail `More`. */
export type FailingFirst<T, Shape, More, Call, Origin> = T extends
  [infer First, ...infer Others] ? FailingEither<
    First,
    Others,
    GenericNarrow<First, Shape, Call>,
    GenericSubtract<First, Shape, Call, Head<Origin>>,
    GenericSubtract<Others, More, Call, Tail<Origin>>,
    Call
  >
  : T;

/** The arrays whose `First` has `Failed`, and those whose `First` has `Passed` but whose tail fails. */
export type FailingEither<
  First,
  Others extends List,
  Passed,
  Failed,
  FailingTails,
  Call,
> = true extends
  M.IsUnchanged<Failed, First, Call> | M.IsUnchanged<FailingTails, Others, Call>
  ? [First, ...Others]
  : Prepended<Failed, Others, Call> | Prepended<Passed, FailingTails, Call>;
