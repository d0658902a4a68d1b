// Long clauses, choices, templates and malformed patterns. The checker runs these.
import type {
  CombinedPattern,
  PatternsAndGuards,
} from "../../../../match/_types/clauses/long.ts";
import type { ProvedBy } from "../../../../match/_types/clauses/predicate.ts";
import type {
  Binds,
  Findings,
  Flaw,
  Flaws,
} from "../../../../match/_types/clauses/malformed.ts";
import type {
  Clash,
  Letters,
  SharedStrings,
} from "../../../../match/_types/narrowing/templates.ts";
import type {
  ExpandMaybe,
  Maybes,
} from "../../../../match/_types/patterns/expand_maybe.ts";
import type * as F from "../../../../match/_types/patterns/form.ts";
import { same } from "../_expect.ts";

type Guard = (value: unknown) => value is string;

same<PatternsAndGuards<[1, Guard, 2], unknown>, [[1], [Guard, 2]]>(true);
same<
  [CombinedPattern<1, [], unknown>, CombinedPattern<1, [2], unknown>],
  [1, F.Or<[1, 2]>]
>(true);
same<
  [ProvedBy<Guard, 0>, ProvedBy<Guard | (() => boolean), 0>],
  [string, never]
>(true);

type Perhaps = F.Maybe<1, []>;

same<ExpandMaybe<[0, Perhaps]>, F.WithOrWithout<[0, F.And<[1]>], [0], 1>>(true);
same<ExpandMaybe<[0]> | ExpandMaybe<[F.Optional<0, []>, Perhaps]>, never>(true);
same<Maybes<[Perhaps, 0, Perhaps]>, [0, 0]>(true);

same<Letters<`a${string}b`>, ["a", string, "b"]>(true);
same<[Clash<["a"], ["b"]>, Clash<[string, "a"], ["b", "b"]>], [true, false]>(
  true,
);
same<SharedStrings<`a${string}`, `${string}z`>, `a${string}` & `${string}z`>(
  true,
);
same<
  SharedStrings<`${string}y`, `${string}z`> | SharedStrings<"a", `b${string}`>,
  never
>(true);

same<Findings<[F.Ref<"a">, F.Not<F.Ref<"b">>], "alone">, Binds<"a">>(true);
same<Flaws<{ a: F.Rest<1> }>, Flaw<"P.rest must stand last in an array">>(
  true,
);
