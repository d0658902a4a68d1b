// Large unions are indexed and grouped, which must not change any verdict.
// deno-lint-ignore-file tenon/no-unended-chain -- some chains are only for the checker.
import assert from "node:assert/strict";
import { $, isMatch, match, matcher, P } from "../../../match/mod.ts";
import { checkOnly, ok, some, typeOf } from "./_expect.ts";

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
const NINE = [0, 1, 2, 3, 4, 5, 6, 7, 8] as const;

Deno.test("a guard of 1,000 keys narrows an input of 100 others", () => {
  type Key = `key${Digit}${Digit}${Digit}`;
  type Other = `other${Digit}${Digit}`;
  const isKey = (text: string): text is Key => text.startsWith("key");
  const found = match(some<Other | "key007">("key007"))
    .with(P.when(isKey), (key) => {
      typeOf(key).is<"key007">(true);
      return key;
    })
    .otherwise((other) => typeOf(other).is<Other>(true));
  assert.equal(found, "key007");
});

Deno.test("a guard's members are found whatever their kind", () => {
  enum Lang {
    En = "en",
    Fr = "fr",
  }
  type Id = "id" & { brand: true };
  type Node = { t: "a"; n: 1 } | { t: "b"; n: 2 } | { t: "c"; n: 3 };
  const is = (_x: unknown): _x is Lang | Id | Node | 1 => true;
  checkOnly(() => {
    matcher<"en" | "id" | "1">().with(
      P.when(is),
      (x) => typeOf(x).is<Lang.En | Id>(true),
    );
    matcher<{ length: number }>().with(
      P.when(is),
      (x) => typeOf(x).is<Lang | Id>(true),
    );
    matcher<{ t: "a" } | { t: "z" }>().with(
      P.when(is),
      (x) => typeOf(x).is<{ t: "a"; n: 1 }>(true),
    );
    matcher<{ n: 1 | 2 }>().with(
      P.when(is),
      (x) => typeOf(x.t).is<"a" | "b">(true),
    );
  });
});

Deno.test("a long P.or narrows and covers as a short one does", () => {
  const low = matcher<Digit>().with(
    P.or(...NINE),
    (n) => typeOf(n).is<Exclude<Digit, 9>>(true),
  );
  // @ts-expect-error: 9 is missing
  checkOnly(() => low.exhaustive());
  low.with(9, ok).exhaustive();
  matcher<Digit>().with(...NINE, 9, 0, 1, 2, 3, ok).exhaustive();
  matcher<Digit>().with(P.not(P.or(...NINE)), (n) => typeOf(n).is<9>(true));
  matcher<number>().with(
    P.or(...NINE),
    (n) => typeOf(n).is<Exclude<Digit, 9>>(true),
  );
  checkOnly(() =>
    // @ts-expect-error: under another equality, a literal covers nothing
    matcher<0>().with(P.using(ok, P.or(...NINE)), ok).exhaustive()
  );
  // @ts-expect-error: a literal that the input lacks
  checkOnly(() => isMatch(some<Digit>(1), P.or(...NINE, 10)));
  // @ts-expect-error: also under P.not
  checkOnly(() => isMatch(some<Digit>(1), P.not(P.or(...NINE, 10))));
});

Deno.test("a long P.or keeps its other alternatives", () => {
  type Input = Digit | null | { a: string; b: number };
  const most = match(some<Input>({ a: "x", b: 1 })).with(
    P.or(null, { a: "" }, ...NINE, { a: "", b: $("b") }, { a: $("a") }),
    (found) => {
      typeOf(found).is<{ a: string | undefined; b: number | undefined }>(true);
      return found.a;
    },
  );
  assert.equal(most.with(9, () => "").exhaustive(), "x");
  checkOnly(() =>
    // @ts-expect-error: a value typed as a union may be either member
    matcher<Digit>().with(P.or(...NINE, some<8 | 9>(9)), ok).exhaustive()
  );
  // @ts-expect-error: a malformed alternative
  checkOnly(() => matcher().with(P.or(...NINE, P.many(1)), ok));
});
