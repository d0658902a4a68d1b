// deno-lint-ignore-file no-explicit-any -- a notation's variables are `any`.
import type {
  DynamicVariables,
  KnownPattern,
} from "../../../../match/_types/bindings/dynamic.ts";
import type * as Vars from "../../../../match/_types/bindings/variables.ts";
import type { Pattern } from "../../../../match/_types/pattern.ts";
import type {
  AtomOf,
  BarredAtom,
} from "../../../../match/sexp/_types/atoms.ts";
import type { InBpm } from "../../../../match/sexp/_types/bpm.ts";
import type {
  Dot,
  Literal,
  Unclear,
  VectorOf,
} from "../../../../match/sexp/_types/datum.ts";
import type {
  Chunk,
  IsReadable,
} from "../../../../match/sexp/_types/limits.ts";
import type {
  OptionIn,
  OtherKeys,
} from "../../../../match/sexp/_types/options.ts";
import type { DatumOf } from "../../../../match/sexp/_types/reader.ts";
import type {
  Guile,
  InScheme,
  Srfi204,
} from "../../../../match/sexp/_types/scheme.ts";
import type * as Skip from "../../../../match/sexp/_types/skipping.ts";
import type { InSxml } from "../../../../match/sexp/_types/sxml.ts";
import type { InClause } from "../../../../match/sexp/_types/sxml_clause.ts";
import type {
  BindingsOf,
  Either,
  Repeated,
  Then,
  Variable,
} from "../../../../match/sexp/_types/variables.ts";
import { same } from "../_expect.ts";

type One<Name> = Variable<Name, "">;
type Many<Name> = Variable<Name, "[]">;

Deno.test("the checker tells symbols from numbers, or gives up", () => {
  same<
    AtomOf<"x" | "+" | "1+" | "->i2" | "..1">,
    "x" | "+" | "1+" | "->i2" | "..1"
  >(true);
  same<AtomOf<"1" | "-1.5E3" | ".5" | "1/2" | "+inf.0">, Literal>(true);
  same<AtomOf<"+i" | "1@2" | "1/0" | "0x10" | "1e400">, Unclear>(true);
  same<BarredAtom<"a b" | "1/2">, "a b" | Unclear>(true);
});

Deno.test("the checker finds the end of tokens, strings and comments", () => {
  same<Skip.SplitToken<"a'b)c">, ["a'b", ")c"]>(true);
  same<Skip.AfterString<'\\"\\\\" a"'>, ' a"'>(true);
  same<Skip.AfterString<'a\\"'>, false>(true);
  same<Skip.AfterCharacter<"(a" | "space b">, "a" | " b">(true);
  same<Skip.AfterLine<"a\rb\nc" | "a">, "b\nc" | "">(true);
  same<Skip.AfterBlockComment<"#| a |# b |#c">, "c">(true);
});

Deno.test("the checker reads one datum of a literal text", () => {
  same<DatumOf<'[a "b" #;c #(d)] ; e'>, ["a", Literal, VectorOf<["d"]>]>(true);
  same<DatumOf<"(a . b)">, ["a", Dot, "b"]>(true);
  same<DatumOf<"(a . ,@b)">, ["a", "unquote-splicing", "b"]>(true);
  same<DatumOf<"(. a)">, "a">(true);
  same<DatumOf<"#~#$a">, Unclear>(true);
  same<DatumOf<"#!FOLD-CASE A">, Unclear>(true);
  same<DatumOf<"(a))">, Unclear>(true);
  same<IsReadable<"a">, true>(true);
  same<
    IsReadable<`${Chunk}a`> | IsReadable<"a" | "b"> | IsReadable<any>,
    false
  >(true);
});

Deno.test("findings combine as patterns do", () => {
  same<Then<Many<"a">, One<"a"> | One<"b">>, Many<"a"> | One<"b">>(true);
  same<Repeated<One<"a"> | Unclear>, Many<"a"> | Unclear>(true);
  same<
    Either<
      Many<"a"> | Many<"b"> | Many<"c">,
      Many<"a"> | Variable<"b", "[][]">
    >,
    Many<"a"> | Many<"b"> | One<"c">
  >(true);
  same<BindingsOf<Many<"a">>, { a: any[] }>(true);
});

Deno.test("each notation finds its variables", () => {
  same<
    InScheme<DatumOf<"((? p a) =.. 2)">, Srfi204>,
    Many<"a">
  >(true);
  same<InScheme<DatumOf<"(a =.. 2)">, Guile>, One<"a"> | One<"=..">>(true);
  same<InScheme<DatumOf<"(a . (var ***))">, Srfi204>, One<"a"> | One<"***">>(
    true,
  );
  same<InSxml<DatumOf<"(p ,a ,(b) ...)">>, One<"a"> | Many<"b">>(true);
  same<InSxml<DatumOf<"(p ,a ,(b) ...)">, "guard">, One<"a">>(true);
  same<InClause<["(p ,a ...)", "(q)"], "handler">, One<"a">>(true);
  same<InBpm<DatumOf<"(_ a _b . #(_c))">, "_", false>, One<"b">>(true);
});

Deno.test("an option has each value that its type allows", () => {
  same<OptionIn<[], "k", 0>, 0>(true);
  same<OptionIn<[{ k?: 1 }], "k", 0>, 0 | 1>(true);
  same<OptionIn<[{ k: 1 } | undefined], "k", 0>, 0 | 1>(true);
  same<OptionIn<[object], "k", 0>, unknown>(true);
  same<OtherKeys<{ k: 1 }, [{ k: 1; j: 1 }]>, "j">(true);
});

Deno.test("a dynamic pattern has the variables that it lists", () => {
  type VariablesOf<P> = P extends Pattern<infer Form extends ["dynamic"]>
    ? DynamicVariables<Form>
    : never;
  same<
    VariablesOf<KnownPattern<"bpm", "_a", { a: any }>>,
    Vars.Variable<"a", any, true, false, any>
  >(true);
  same<VariablesOf<Pattern<["dynamic"]>>, Vars.Unlisted>(true);
});
