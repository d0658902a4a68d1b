// @ts-nocheck: these tests are about the run time, and use patterns freely.
// deno-lint-ignore-file tenon/no-rebuilt-matcher -- a test may build a function for one call.
import assert from "node:assert/strict";
import { runInNewContext as other } from "node:vm";
import {
  $,
  _,
  compile,
  equal,
  equality,
  explain,
  findAll,
  isMatch,
  P,
  rewrite,
} from "../../mod.ts";
import { check, sorts, testBoth } from "./_engines.ts";

const bump = (node) => node === 1 ? 2 : node;

Deno.test("each built-in of another realm equals ours, and no other", () => {
  const samples = () => [
    [1],
    { a: 1 },
    new Date(0),
    new Date(1),
    /a/g,
    /a/,
    new Map([[{}, 1]]),
    new Map([[{}, 2]]),
    new Set([[1]]),
    new class extends Set {
      get [Symbol.toStringTag]() {
        return "Map";
      }
    }([[2]]),
    new Uint8Array([1]),
    new Int8Array([1]),
  ];
  for (const [i, a] of other(`(${samples})()`).entries()) {
    for (const [j, b] of samples().entries()) {
      assert.deepEqual([equal(a, b), equal(b, a)], [i === j, i === j]);
    }
  }
  const same = equality({ instances: true });
  assert(same(other("new TypeError('a')"), new TypeError("a")));
  assert(!same(other("new TypeError('a')"), new TypeError("b")));
  const day = "Temporal.PlainDate.from('2020-01-01')";
  assert(equal(other(day), Temporal.PlainDate.from("2020-01-01")));
});

Deno.test("patterns know the values of another realm, and can be made there", () => {
  check(P.map($("k"), $("v")), other("new Map([[1, 2]])"), { k: [1], v: [2] });
  check(P.entry(1, $("v")), other("new Map([[1, 2]])"), { v: 2 });
  check(P.set($("v")), other("new Set([1])"), { v: [1] });
  check(P.record($("k"), 1), other("({ a: 1 })"), { k: ["a"] });
  check(P.deep(2), other("[new Map([[1, new Set([2])]])]"), {});
  check(P.regex(other("/(a)/"), [$("x")]), "a", { x: "a" });
  sorts(other("({ a: [/^b/g] })"), [{ a: ["b"] }], [{ a: ["ab"] }]);
  sorts(new Date(0), [other("new Date(0)")], [other("new Date(1)")]);
});

Deno.test("walks enter and copy the values of another realm", () => {
  const make = (
    n,
  ) => [new Map([["k", new Set([n])]]), Object.assign(new Date(5), { n })];
  const tree = other(`(${make})(1)`);
  assert.deepEqual(Array.from(findAll(tree, 1), (hit) => hit.path), [[
    0,
    "k",
    0,
  ], [1, "n"]]);
  const result = rewrite(tree, bump);
  assert(equal(result, make(2)) && equal(tree, make(1)));
  assert.deepEqual([result[1].getTime(), result[1].n], [5, 2]);
  assert.equal(result[0].constructor, tree[0].constructor);
});

Deno.test("explain shows the values of another realm", () => {
  assert.match(
    explain(other("[new Set([1]), new Date(0), /a/, Error('b')]"), 0)
      .message,
    /\[Set \{ 1 \}, Date\(1970.*\), \/a\/, Error: b\]/,
  );
});

Deno.test("a tag or a name does not make a built-in", () => {
  const impostors = (name) => [
    { [Symbol.toStringTag]: name, n: 1 },
    Object.assign(new { [name]: class {} }[name](), { n: 1 }),
    new class {
      n = 1;
      get [Symbol.toStringTag]() {
        return name;
      }
    }(),
  ];
  const real = [new Map(), new Set(), new Date(0), /a/, new Uint8Array()];
  for (const value of real) {
    const { name } = value.constructor;
    for (
      const fake of [...impostors(name), ...other(`(${impostors})("${name}")`)]
    ) {
      assert(!equal(fake, value) && !equal(value, fake));
      sorts(P.or(P.map(_, _), P.set(_), P.entry("n", _)), [], [fake]);
      assert.equal(rewrite(fake, bump).n, 2);
    }
  }
});

Deno.test("P.entry knows Headers and their kin without a tag", () => {
  const form = new FormData();
  form.set("a", "1");
  const tables = [new Headers({ a: "1" }), new URLSearchParams("a=1"), form];
  for (const table of [...tables, new class extends Headers {}({ a: "1" })]) {
    Object.defineProperty(table, Symbol.toStringTag, { value: undefined });
    check(P.entry("a", $("v")), table, { v: "1" });
    sorts(P.or(P.entry("b", _), P.entry("not a name", _)), [], [table]);
  }
  sorts(P.entry("a", _), [], [{ get: () => 1 }, {
    [Symbol.toStringTag]: "Headers",
  }]);
});

testBoth("P.schema refuses a promise of any realm, and any thenable", () => {
  const issues = [{ message: "no" }];
  const verdicts = [
    () => other("Promise.resolve({ issues: [{ message: 'no' }] })"),
    () => other("Promise.reject(new Error('no'))"),
    () => ({ then: (resolve) => resolve({ issues }) }),
  ];
  for (const validate of verdicts) {
    const pattern = P.schema({
      "~standard": { version: 1, vendor: "", validate },
    });
    assert.throws(() => isMatch(1, pattern), /TypeError.*async/);
    assert.throws(() => compile(pattern)(1), /TypeError.*async/);
  }
});
