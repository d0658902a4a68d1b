// The variables of a pattern. The checker runs these.
import type { Untyped } from "../../../../match/_types/inputs/basics.ts";
import type * as F from "../../../../match/_types/patterns/form.ts";
import type {
  AndVariables,
  Data,
  Declare,
  Enter,
  FieldVariables,
  FormVariables,
  Hit,
  IsOneRun,
  ItemVariables,
  OptionalVariables,
  OrVariables,
  Passing,
  Search,
  SpansOf,
  VagueVariables,
  VariablesOf,
} from "../../../../match/_types/bindings/variables_of.ts";
import type * as S from "../../../../match/_types/patterns/shape.ts";
import type {
  Alternative,
  BindingsIn,
  Both,
  Collected,
  Compared,
  Held,
  Named,
  Names,
  Narrower,
  OneOrOther,
  Repeats,
  Unknown,
  Unlisted,
  Variable,
} from "../../../../match/_types/bindings/variables.ts";
import { same } from "../_expect.ts";

type Sure<Name, T> = Variable<Name, T, true, true>;
type Free<Name, T> = Variable<Name, T, false, true>;
type Var<Name, P = F.Wildcard> = F.Bind<Name, P>;

same<Names<Sure<"x", 1> | Sure<"y", 2> | Repeats>, "x" | "y">(true);
same<Named<Sure<"x", 1> | Sure<"y", 2>, "y">, Sure<"y", 2>>(true);
same<
  Both<Sure<"x", 1 | 2>, Sure<"x", 2 | 3> | Sure<"y", 1>, true>,
  Sure<"x", 2> | Sure<"y", 1> | Repeats
>(true);
same<
  Compared<Free<"x", 1>, Sure<"x", 2>, true>,
  Variable<"x", 1 | 2, true, false>
>(true);
same<[Narrower<unknown, 1>, Narrower<1, number>], [1, 1]>(true);
same<
  OneOrOther<Sure<"x", 1> | Sure<"y", 1>, Sure<"x", 2>>,
  Sure<"x", 1 | 2> | Free<"y", 1>
>(true);
same<Alternative<"x", Free<"x", 1>, Sure<"x", 2>>, Free<"x", 1 | 2>>(true);
same<Held<Free<"x", 1>>, 1 | undefined>(true);
same<
  Collected<Sure<"x", 1> | Repeats>,
  Variable<"x", 1[], true, false> | Repeats
>(true);
same<BindingsIn<Sure<"x", 1> | Repeats>, { x: 1 }>(true);
same<BindingsIn<Unlisted>, Record<string, Untyped>>(true);

same<VariablesOf<{ a: 1 }, { a: Var<"x"> }>, Sure<"x", 1>>(true);
same<Enter<1 | 2, Var<"x", 1>, never>, Sure<"x", 1>>(true);
same<Passing<Date, S.Instance<Error>>, Date & Error>(true);
same<Extract<{ a: [1] } | [Var<"x">], Data>, { a: [1] }>(true);
same<[VagueVariables<1[]>, VagueVariables<Var<"x">[]>], [never, Unknown]>(true);
same<
  [Declare<"x", 1, never>, Declare<string, 1, never>],
  [Sure<"x", 1>, Unlisted]
>(true);
same<[IsOneRun<F.Many<1>[]>, IsOneRun<(F.Many<1> | 1)[]>], [true, false]>(true);
same<FormVariables<1, ["not", Var<"x">], never>, never>(true);
same<[Hit<1 | "a", F.Is<string>>, Hit<1, F.Is<string>>], ["a", string]>(true);
same<Search<1 | [2], [Var<"x">], never>, Sure<"x", 2>>(true);
same<OptionalVariables<1, Var<"x">, [2], never>, Sure<"x", 1 | 2>>(
  true,
);
same<AndVariables<1, [Var<"x">, Var<"y">], never>, Sure<"x", 1> | Sure<"y", 1>>(
  true,
);
same<OrVariables<1 | 2, [Var<"x", 1>, 2], never>, Free<"x", 1>>(true);
same<FieldVariables<{ a: 1 }, { a: Var<"x"> }, ["a"], never>, Sure<"x", 1>>(
  true,
);
same<SpansOf<[1, F.Rest<F.Wildcard>]>, ["one", "rest"]>(true);
same<ItemVariables<[1, 2], [F.Wildcard, Var<"x">], never>, Sure<"x", 2>>(true);
