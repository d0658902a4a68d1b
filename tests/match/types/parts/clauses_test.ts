// Faults, hints, results and coverage. The checker runs these.
import type {
  Surely,
  Untyped,
} from "../../../../match/_types/inputs/basics.ts";
import type {
  Arguments,
  End,
  Progress,
  TriedOf,
} from "../../../../match/_types/api/chain.ts";
import type {
  Bindings,
  Cover,
  Matched,
  Subject,
} from "../../../../match/_types/clauses/clause.ts";
import type {
  BlameFor,
  Faults,
} from "../../../../match/_types/clauses/blame.ts";
import type { CannotMatch } from "../../../../match/_types/clauses/refusal.ts";
import type {
  BoundValues,
  Extracted,
} from "../../../../match/_types/api/compiled.ts";
import type {
  RemainingAfter,
  TriedBy,
  Uncovered,
} from "../../../../match/_types/clauses/coverage.ts";
import type {
  Admits,
  AllFault,
  Arrays,
  Candidates,
  EitherFault,
  Fault,
  FieldFault,
  Fits,
  InnerFault,
  ItemFault,
  MayPass,
  NeverMatches,
  Otherwise,
  PartFault,
  Typos,
  UnknownKey,
  WrongParameter,
} from "../../../../match/_types/clauses/fault.ts";
import type * as F from "../../../../match/_types/patterns/form.ts";
import type { Matcher } from "../../../../match/_types/api/functions.ts";
import type {
  Accepted,
  Fallible,
  Guarded,
  IfGuard,
  Marked,
  Within,
} from "../../../../match/_types/clauses/guard.ts";
import type {
  After,
  Elements,
  Hint,
  Hinted,
  IsTag,
  KeyHint,
  Keys,
  MemberHints,
  NoCompletions,
  Slot,
  Slots,
  SoFar,
  TagHints,
} from "../../../../match/_types/patterns/hint.ts";
import type { Pattern } from "../../../../match/_types/pattern.ts";
import type {
  Allowed,
  AnyResult,
  HasMember,
  Joined,
  Kept,
  MayPassOn,
  Next,
  Wanted,
} from "../../../../match/_types/clauses/result.ts";
import type * as S from "../../../../match/_types/patterns/shape.ts";
import type { StandardSchema } from "../../../../match/_types/patterns/standard_schema.ts";
import { same } from "../_expect.ts";

type Just<V> = S.Test<V, V>;
type Var<Name> = F.Bind<Name, F.Wildcard>;
type Tagged = { tag: "p"; n: 1 | 2 } | { tag: "q" };

same<
  [Fault<1 | 2, Just<1>>, Fault<1 | 2, Just<3>>],
  [never, NeverMatches<3, 1 | 2>]
>(true);
same<Fault<1 | "a", S.Callback<number>>, WrongParameter<number, 1 | "a">>(true);
same<
  Typos<NeverMatches<"a", 1> | NeverMatches<string, 1>>,
  NeverMatches<"a", 1>
>(true);
same<EitherFault<1, S.Either<[Just<1>, Just<null>]>>, never>(true);
same<[Fits<1, Just<1>>, Fits<1, Just<2>>], [true, false]>(true);
same<[Otherwise<never, 2>, Otherwise<1, 2>], [2, 1]>(true);
same<
  [
    Candidates<Date, S.Instance<Error>>,
    MayPass<Date, S.Instance<Error>, never>,
  ],
  [Date, never]
>(true);
same<AllFault<1 | 2, [Just<1>, Just<2>]>, NeverMatches<2, 1>>(true);
same<PartFault<1 | 2, S.Either<[Just<1>, Just<2>]>, 1>, never>(true);
same<
  InnerFault<{ a: 1 }, S.Fields<[S.Field<"b", S.Any>]>>,
  UnknownKey<"b", "a">
>(true);
same<Arrays<[1] | Iterable<2> | 3>, [1] | 2[]>(true);
same<FieldFault<{ a: 1 }, S.Field<"a", Just<2>>>, NeverMatches<2, 1>>(true);
same<[Admits<object, "a">, Admits<Date, "a">], [true, false]>(true);
same<ItemFault<[1], [S.Item<"one", Just<2>>]>, NeverMatches<2, 1>>(true);

same<Hint<1>, Pattern<unknown, 1> | 1>(true);
same<MemberHints<{ tag: "p" } | null>, { readonly tag?: "p" } | null>(true);
same<[KeyHint<1>, KeyHint<1 | 2>], [1, 1 | 2 | Pattern<unknown, 1 | 2>]>(true);
same<[IsTag<1>, IsTag<boolean>, Keys<Tagged>], [true, false, "tag" | "n"]>(
  true,
);
same<
  TagHints<{ tag: "p" } | { tag: "q" }>,
  { readonly tag?: Pattern<unknown, "p" | "q"> } & NoCompletions
>(true);
same<Extract<Hinted<"a">, string>, "a">(true);
same<[Slot<number, 1>, Slots<number, [1]>], [1, [1]]>(true);
same<
  [Elements<1[] | 2>, After<1 | "a", F.Is<string>>, SoFar[string]],
  [1, "a", Untyped]
>(true);
same<F.Made<typeof Date>, Date>(true);
same<Extract<typeof Date | 1, F.Class>, typeof Date>(true);
same<
  Extract<{ "~standard": { validate(): 1 } } | Date, StandardSchema>,
  { "~standard": { validate(): 1 } }
>(true);

same<Extract<AnyResult, symbol>, Next>(true);
same<
  [HasMember<1 | Next, Next, 0>, HasMember<unknown, Next, 0>],
  [true, false]
>(true);
same<[Surely<true, 0>, Surely<false, 0>], [true, false]>(true);
same<[MayPassOn<symbol, 0>, MayPassOn<symbol | 1, 0>], [true, false]>(true);
same<[Kept<1 | Next, 0>, Allowed<[1]>], [1, 1 | Next]>(true);
same<[Wanted<[]>, Wanted<[1]>, Wanted<[unknown]>], [never, 1, never]>(true);
same<[Joined<1, 2, [], 0>, Joined<number, 2, [number], 0>], [1 | 2, number]>(
  true,
);

same<
  [BlameFor<1 | 2, 1>, BlameFor<1, 2>],
  [null, CannotMatch<NeverMatches<2, 1>>]
>(
  true,
);
same<Faults<1 | 2, Just<1>, 2>, never>(true);
same<[Matched<1 | 2, F.Is<number>, 2>, Matched<1 | 2, 1, 2>], [2, 1]>(true);
same<
  [Bindings<1, Var<"x">>, Subject<1, Var<"x">>, Subject<1, 1>],
  [{ x: 1 }, { x: 1 }, 1]
>(true);
same<[Cover<Var<"x">>, Cover<[Var<"x">, Var<"x">]>], [S.Any, S.Opaque]>(true);
same<[RemainingAfter<1 | 2, 1>, RemainingAfter<1 | 2, number>], [2, 1 | 2]>(
  true,
);
same<[TriedBy<1 | 2, 1>, TriedBy<number, 1>], [never, 1]>(true);
same<
  [Uncovered<1 | 2, 1 | 2, 1, 0>, Uncovered<1 | 2, 1 | 2, 1 | 2, 0>],
  [2, never]
>(true);

same<Fallible<string | 1, 1>, string>(true);
same<Marked<string | 1, string>, string & Accepted | 1>(true);
same<Guarded<string | 1, F.Or<[RegExp, 1]>>, string & Accepted | 1>(true);
same<Within<1 | Date, 1 | Error>, 1 | Date & Error | Date & 1>(true);
same<
  [IfGuard<1 | null, null>, IfGuard<1 | null, F.Among<unknown>>],
  [unknown, never]
>(true);

type Done = Progress<1, 2, 3>;

same<TriedOf<Done>, 3>(true);
same<[End<"match", 1, [], 2>, End<"matcher", 1, [], 2>], [2, Matcher<1, 2>]>(
  true,
);
same<Arguments<[1, 2?]>, [1, (2 | undefined)?]>(true);
same<Extracted<[1, 2], [Var<"x">, Var<"y">], "x", { x: 3 }>, { x: 3; y: 2 }>(
  true,
);
same<BoundValues<"x", { x: 1 }>, [{ x: 1 }]>(true);
