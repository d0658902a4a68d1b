// @ts-nocheck: these tests are about the run time, and use patterns freely.
// deno-lint-ignore-file require-await tenon/valid-pattern tenon/no-rebuilt-matcher -- some uses are wrong on purpose.
import assert from "node:assert/strict";
import { isMatching, P as Old } from "ts-pattern";
import {
  $,
  _,
  compile,
  define,
  destructure,
  equal,
  explain,
  findAll,
  isMatch,
  match,
  matcher,
  matches,
  overload,
  P,
  rewrite,
  whereNot,
} from "../../mod.ts";
import { checkPattern } from "../../match/compiler.ts";
import { check, sorts, testBoth } from "./_engines.ts";

testBoth("a promise or a generator is never an answer", () => {
  const allow = () => assert.fail("the handler ran");
  const uses = [
    (test) => match("ann").with(P.string, test, allow).orThrow(),
    (test) => match("ann").with(P.string, (u) => test(u), allow).orThrow(),
    (test) => match("ann").with(_, (u) => u !== "" && test(u), allow).orThrow(),
    (test) => match(1).with(1, 2, () => true, test, allow).orThrow(),
    (test) => match(1).when(test, allow).orThrow(),
    (test) => match(1).with(1, whereNot(test), allow).orThrow(),
    (test) =>
      matcher().with({ u: $("u") }, ({ u }) => test(u), allow).orThrow()({
        u: 1,
      }),
    (test) => matcher().when((n) => test(n), allow).orThrow()(1),
    (test) => overload().with([_], test, allow).orThrow()(1),
    (test) => define().add(_, test, allow)(1),
    (test) => isMatch(1, P.when(test)),
    (test) => isMatch(1, P.not(P.when((n) => test(n)))),
    (test) => isMatch([1], P.array(P.when(test))),
    (test) => compile(P.when(test))(1),
    (test) => isMatch(1, P.using(test, 1)),
    (test) => compile(P.using(test, [$("x"), $("x")]))([1, 2]),
    (only) => isMatch([1], P.deep(1, { only })),
    (only) => [...findAll(1, 1, { only })],
    (only) => rewrite(1, allow, { only }),
    (equals) => {
      const prototype = { equals };
      return equal(Object.create(prototype), Object.create(prototype));
    },
    (equals) =>
      equal(...[
        new class {
          equals = equals;
        }(),
        new class {
          equals = equals;
        }(),
      ]),
  ];
  const tests = [
    async () => false,
    () => Promise.resolve(false),
    () => ({ then() {} }),
    function* () {},
    async function* () {},
  ];
  for (const use of uses) {
    for (const test of tests) {
      assert.throws(() => use(test), /TypeError.*promise.*await/, `${use}`);
    }
  }
});

testBoth(
  "any other result is true or false, and a handler may be async",
  async () => {
    const users = new Map([["a", { next() {}, then: "later" }], ["b", 0]]);
    const clauses = (chain) =>
      chain.with(P.string, (k) => users.get(k), async () => 1).otherwise(() =>
        0
      );
    assert.equal(await clauses(match("a")), 1);
    assert.equal(await clauses(matcher())("a"), 1);
    assert.deepEqual([clauses(match("b")), clauses(matcher())("c")], [0, 0]);
  },
);

testBoth("a pattern of ts-pattern is refused wherever it stands", () => {
  const lang = Old.union("en", "fr");
  const cases = [
    [lang, "en"],
    [Old._, {}],
    [Old.string, { optional() {} }],
    [Old.select(), null],
    [Old.when(() => true), {}],
    [{ lang }, { lang: "en" }],
    [{ lang: P.not(lang) }, { lang: "en" }],
    [{ lang: Old.optional("en") }, {}],
    [[1, lang], [1, "en"]],
    [[1, ...Old.array(Old.number)], [1, 2, 3]],
    [[P.optional(1), P.optional(2), P.rest(Old.array())], [1]],
    [P.or(1, $("x", lang)), "en"],
    [P.array(lang), ["en"]],
    [P.record(_, lang), { a: "en" }],
    [P.exact({ lang }), { lang: "en" }],
    [P.deep(lang), ["en"]],
  ];
  const cause = /TypeError.*ts-pattern.*P\.when.*isMatching/;
  for (const [pattern, value] of cases) {
    assert.throws(() => isMatch(value, pattern), cause);
    assert.throws(() => matches(pattern)(value), cause);
    assert.throws(() => match(value).with(pattern, () => 0), cause);
    assert.throws(() => destructure(value, pattern), cause);
    assert.throws(() => explain(value, pattern), cause);
    assert.throws(() => [...findAll(value, pattern)], cause);
    assert.throws(() => matcher().with(pattern, () => 0).orThrow(), cause);
    assert.throws(() => compile(pattern), cause);
    assert.throws(() => checkPattern(pattern), cause);
  }
  assert.throws(() => compile(P.lazy(() => lang))("en"), cause);
  sorts(P.when((value) => isMatching(lang, value)), ["en", "fr"], ["de"]);
  check({ held: $("x") }, { held: lang }, { x: lang });
});

Deno.test("rewrite refuses a change that a built-in cannot hold", () => {
  const change = (from, to) => (node) => node === from ? to : undefined;
  assert.throws(
    () => rewrite({ b: new String("ab") }, change("a", "z")),
    /TypeError: Cannot rewrite tree: String .* cannot hold "z" in place of "a"/,
  );
  assert.throws(
    () => rewrite([Uint8Array.of(1)], change(1, "z")),
    /TypeError: Cannot rewrite tree: Uint8Array .* cannot hold "z"/,
  );
  assert.deepEqual(rewrite(Uint8Array.of(1), change(1, 2)), Uint8Array.of(2));
  const tagged = Object.assign(new String("ab"), { tag: "x" });
  assert.equal(rewrite(tagged, change("x", "y")).tag, "y");
});
