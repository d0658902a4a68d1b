// The fast path for plain patterns. The checker runs these.
import type {
  Analysis,
  Analyze,
  GeneralAnalysis,
  IsConclusive,
  Known,
} from "../../../../match/_types/clauses/analysis.ts";
import type { Untyped } from "../../../../match/_types/inputs/basics.ts";
import type {
  Partition,
  Partitioned,
  Unsure,
} from "../../../../match/_types/narrowing/partition.ts";
import type * as F from "../../../../match/_types/patterns/form.ts";
import type {
  Branch,
  PlanOf,
  PrimitivePlan,
} from "../../../../match/_types/patterns/plain.ts";
import { same } from "../_expect.ts";

type Plans<Ps> = { [I in keyof Ps]: PlanOf<Ps[I]> };

same<
  Plans<[1, F.Is<string>, { a: { b: null } }, F.Or<[1, 2]>]>,
  [
    PrimitivePlan<1>,
    PrimitivePlan<string>,
    Branch<"a", Branch<"b", PrimitivePlan<null>>>,
    false,
  ]
>(true);
same<
  Plans<
    [
      string,
      1 | 2,
      [1],
      RegExp,
      { a?: 1 },
      { length: 1 },
      Record<string, 1>,
      F.Is<`a${string}`>,
      Untyped,
    ]
  >[number],
  false
>(true);

type Of<T, P> = Partition<T, PlanOf<P>>;

same<
  Of<1 | 2, 1>,
  Partitioned<1, never, "some"> | Partitioned<never, 2, never>
>(true);
same<Of<1 | 2 | 3, F.Or<[1, 2]>>, Unsure>(true);
same<Of<string, "a">, Partitioned<"a", string, "some" | "admits">>(true);
same<Of<{ a: 1 | 2 }, { a: 1 }>, Partitioned<{ a: 1 }, { a: 2 }, "some">>(true);
same<Of<{ a?: 1 | 2 }, { a: 1 }>["yes"], { a: 1 }>(true);
same<
  Of<{ a: boolean; b: string }, { a: true; b: "x" }>["no"],
  { a: boolean; b: string }
>(true);
same<
  Of<unknown, 1> | Of<string & { id: 1 }, "a"> | Of<object, { a: 1 }>,
  Unsure
>(true);

same<
  [IsConclusive<"some">, IsConclusive<"some" | "unsure">, IsConclusive<never>],
  [true, false, false]
>(true);
same<Analyze<1 | 2, 1 | 2, 1, unknown>, Analysis<1, 1, 2, never, null>>(true);
same<Analyze<1 | 2, 2, 1, unknown>, GeneralAnalysis<1 | 2, 2, 1, unknown>>(
  true,
);
export function generic<P>(): void {
  same<[Known<P, unknown>, Known<1, unknown>], [unknown, 1]>(true);
}
