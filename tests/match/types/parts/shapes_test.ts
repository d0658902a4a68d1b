// Reading a shape, narrowing by it and subtracting it. The checker runs these.
import type * as F from "../../../../match/_types/patterns/form.ts";
import type {
  CoversNothing,
  SomeCoverNothing,
} from "../../../../match/_types/patterns/covers_nothing.ts";
import type {
  Branded,
  Crossed,
  Described,
  Narrow,
  NarrowAll,
  NarrowField,
  NarrowFields,
  NarrowImage,
  NarrowKey,
  NarrowObject,
  Overlap,
  Related,
} from "../../../../match/_types/narrowing/narrow.ts";
import type {
  ArraysIn,
  NarrowArray,
  NarrowHead,
  NarrowItems,
  NarrowRun,
  RunOf,
} from "../../../../match/_types/narrowing/narrow_items.ts";
import type {
  ConstantShape,
  ElementShape,
  FieldShapes,
  FormShape,
  IsFixed,
  ItemShape,
  ItemShapes,
  KindOf,
  NarrowOnly,
  RunShape,
  ShapeOf,
  Shapes,
  SpanOf,
  VagueShape,
  ValueShape,
} from "../../../../match/_types/patterns/read.ts";
import type {
  OtherTags,
  WithRightTag,
  WrongTag,
} from "../../../../match/_types/narrowing/tags.ts";
import type * as S from "../../../../match/_types/patterns/shape.ts";
import type {
  Failing,
  FailingParts,
  FieldCovers,
  PassesMissing,
  PrimitivesIn,
  Shrinks,
  Subtract,
  SubtractAll,
  SubtractEach,
  SubtractImage,
  SubtractMaybe,
  SubtractObject,
  Without,
  WithoutInstances,
  WithoutNumber,
} from "../../../../match/_types/narrowing/subtract.ts";
import type {
  SubtractArray,
  SubtractHead,
  SubtractItems,
  SubtractLastRun,
  SubtractReversed,
  SubtractRun,
  UnlessUnchanged,
} from "../../../../match/_types/narrowing/subtract_items.ts";
import { same } from "../_expect.ts";

type Just<V> = S.Test<V, V>;
type One<V> = S.Item<"one", Just<V>>;
type Run<Shape> = S.Item<"run", Shape>;
type Key<K extends string, V> = S.Field<K, Just<V>>;
type Pair = { a: 1 | 2; b: 1 | 2 };
type Tagged = { tag: "p"; n: 1 } | { tag: "q" } | null;
enum Bit {
  Off,
  On,
}

same<
  [
    KindOf<1 | 2>,
    KindOf<[1]>,
    KindOf<{ a: 1 }>,
    KindOf<Date>,
    KindOf<F.Wildcard>,
  ],
  ["primitive", "array", "object", "instance", "form"]
>(true);
same<
  KindOf<1[]> | KindOf<[1] | [2]> | KindOf<{ a?: 1 }> | KindOf<never>,
  "vague"
>(
  true,
);
same<[IsFixed<[1]>, IsFixed<[1?]>, IsFixed<1[]>], [true, false, false]>(true);
same<ShapeOf<{ a: F.Bind<"x", 1> }>, S.Fields<[Key<"a", 1>]>>(true);
same<
  [ConstantShape<1 | 2, never>, ConstantShape<1, "using">],
  [S.Test<1 | 2, never>, S.Opaque]
>(true);
same<Shapes<[1, RegExp], never>, [Just<1>, S.Test<string, never>]>(true);
same<FormShape<["bind", "x", 1], "not">, NarrowOnly<Just<1>>>(true);
same<ValueShape<RegExp, never>, S.All<[S.Test<RegExp, never>, S.Opaque]>>(true);
same<
  VagueShape<F.Many<1>[], never>,
  S.Items<[S.Item<"bounded", S.Either<[Just<1>]>>]>
>(true);
same<ElementShape<F.Many<1> | 2, never>, Just<1> | Just<2>>(true);
same<FieldShapes<{ a: 1 }, ["a"], never>, [Key<"a", 1>]>(true);
same<
  [SpanOf<F.Many<1>, []>, SpanOf<F.Optional<1, []>, [F.Many<1, { min: 1 }>]>],
  ["run", "bounded"]
>(true);
same<ItemShapes<[1, F.Many<2>], never>, [One<1>, Run<Just<2>>]>(true);
same<ItemShape<F.Rest<F.Wildcard>, "rest", never>, [S.Item<"rest", S.Any>]>(
  true,
);
same<RunShape<Just<1>, { min: 2 }>, [One<1>, One<1>, Run<Just<1>>]>(true);
same<
  [
    CoversNothing<S.Items<[S.Item<"one", S.Opaque>]>>,
    CoversNothing<S.Items<[Run<S.Opaque>]>>,
  ],
  [true, false]
>(true);
same<SomeCoverNothing<[S.Any, S.Opaque]>, true>(true);

same<OtherTags<"p" | "q" | number, "p">, "q" | number>(true);
same<WrongTag<Tagged, Key<"tag", "p">>, { tag: "q" }>(true);
same<WithRightTag<Tagged, S.Fields<[Key<"tag", "q">]>>, { tag: "q" } | null>(
  true,
);

same<Narrow<1 | 2 | "a", S.Negation<Just<number>>>, "a">(true);
same<
  [Overlap<Date, Error>, Overlap<Date, Error, "types">],
  [never, Date & Error]
>(true);
same<
  [Related<number, Bit.On>, Related<Bit.Off, number>, Related<1 | 2, 2 | 3>],
  [Bit.On, Bit.Off, 2]
>(true);
same<Branded<string & { id: 1 }, "a">, string & { id: 1 } & "a">(true);
same<Crossed<Date | 1, Error>, Date & Error>(true);
same<NarrowAll<1 | 2 | 3, [Just<1 | 2>, Just<2 | 3>], never>, 2>(true);
same<
  NarrowImage<Set<1 | 2> | 3, "set", S.Items<[Run<Just<1>>]>, never>,
  Set<1>
>(true);
same<NarrowObject<Tagged, [Key<"n", 1>], never>, { tag: "p"; n: 1 }>(true);
same<
  Described<Key<"a", 1> | S.Field<"b", S.Maybe<S.Any>>, unknown>,
  { a: 1; b?: unknown }
>(true);
same<NarrowFields<Pair, [Key<"a", 1>, Key<"b", 2>], never>, { a: 1; b: 2 }>(
  true,
);
same<NarrowField<{ a: 1 }, "b", Just<2>, "keys">, { a: 1; b: 2 }>(true);
same<NarrowKey<{ a?: 1 | 2 }, "a", Just<1>, never>, { a: 1 }>(true);
same<NarrowArray<readonly (1 | 2)[] | "a", [One<1>], never>, readonly [1]>(
  true,
);
same<ArraysIn<Iterable<1> | string | Date>, 1[]>(true);
same<NarrowItems<(1 | 2)[], [Run<Just<1>>, One<2>], never>, [...1[], 2]>(true);
same<NarrowHead<[1 | 2] | [3] | [], Just<1>, [], never>, [1]>(true);
same<NarrowRun<[1 | 2, 1 | 2], Just<1>, [], never>, [1, 1]>(true);
same<[RunOf<1 | 2, Just<1>, never>, RunOf<2, Just<1>, never>], [1[], []]>(true);

same<Subtract<1 | 2 | 3, S.Negation<Just<1>>>, 1>(true);
same<
  [Without<boolean | string, true | "a">, Without<unknown, 1>],
  [false | string, unknown]
>(true);
same<[WithoutNumber<number, Bit>, WithoutNumber<Bit.On, Bit>], [number, never]>(
  true,
);
same<
  WithoutInstances<RangeError | { name: ""; message: ""; code: 1 }, Error>,
  { name: ""; message: ""; code: 1 }
>(true);
same<SubtractEach<1 | 2 | 3, [Just<1>, Just<2>]>, 3>(true);
same<SubtractAll<1 | 2 | 3, [Just<1 | 2>, Just<2 | 3>]>, 1 | 3>(true);
same<
  [PassesMissing<S.Maybe<Just<1>, []>>, PassesMissing<S.Maybe<Just<1>, [2]>>],
  [true, false]
>(true);
same<SubtractMaybe<1 | 2 | undefined, S.Maybe<Just<1>, [2]>>, 2 | undefined>(
  true,
);
same<SubtractImage<Set<1> | Set<2>, "set", S.Items<[Run<Just<1>>]>>, Set<2>>(
  true,
);
same<
  SubtractObject<{ a: 1 | 2; n: number }, [Key<"a", 1>, Key<"n", 0>]>,
  { a: 1 | 2; n: number }
>(true);
same<PrimitivesIn<{ length: number }>, string>(true);
same<
  [FieldCovers<Pair, Key<"a", 1>>, FieldCovers<Pair, Key<"a", 3>>],
  [true, false]
>(true);
same<[Shrinks<1 | 2, Just<1>>, Shrinks<number, Just<1>>], [true, false]>(true);
same<
  FailingParts<Pair, [Key<"a", 1>, Key<"b", 1>]>,
  { a: 2; b: 1 | 2 } | { a: 1; b: 2 }
>(true);
same<Failing<{ a?: 1 }, "a", S.Any>, { a?: never }>(true);
same<SubtractArray<readonly 1[] | 2, []>, readonly [1, ...1[]] | 2>(true);
same<SubtractItems<number[], [One<0>]>, number[]>(true);
same<
  [UnlessUnchanged<"kept", 1 | 2, 1 | 2>, UnlessUnchanged<"kept", 1 | 2, 1>],
  ["kept", 1]
>(true);
same<SubtractReversed<[1, 2 | 3], [One<3>, Run<S.Any>]>, [1, 2]>(true);
same<SubtractHead<[1 | 2, 1 | 2], Just<1>, [One<1>]>, [2, 1 | 2] | [1, 2]>(
  true,
);
same<
  [SubtractLastRun<1[], Just<1>>, SubtractLastRun<2[], Just<1>>],
  [never, [2, ...2[]]]
>(true);
same<SubtractRun<[1 | 2, 1 | 2], S.Any, [One<1>, Run<S.Any>]>, [2, 2]>(true);
