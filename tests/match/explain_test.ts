// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";
import { z } from "zod";
import { $, _, explain, P } from "../../mod.ts";

Deno.test("explain gives the first failure, or nothing for a match", () => {
  const pattern = { user: { roles: [P.many(P.string)] }, id: 1 };
  assert.equal(explain({ user: { roles: [] }, id: 1 }, pattern), undefined);
  assert.deepEqual(explain({ user: { roles: ["a", "b", 7] } }, pattern), {
    path: ["user", "roles", 2],
    expected: "string",
    actual: 7,
    message: "at .user.roles[2]: expected string, found 7",
  });
});

Deno.test("explain words each kind of failure", () => {
  const isOdd = (n) => n % 2;
  const cases = [
    [{}, { "a b": _ }, 'at ["a b"]: expected anything, found no such key'],
    [[1], [1, $("x")], 'expected [1, $("x")], found [1]'],
    [1, { a: P.optional(P.value(2)) }, "expected { a: 2? }, found 1"],
    [
      [1, 2],
      [$("x"), $("x")],
      'at [1]: expected 1 (the value of $("x")), found 2',
    ],
    [
      "c",
      P.or("a", /b/),
      'expected "a" or a string that matches /b/, found "c"',
    ],
    [{ t: 3 }, P.or({ t: 1 }, { t: 2 }), "at .t: expected 1 or 2, found 3"],
    [
      { t: 2, n: 0 },
      P.or({ t: 1, m: 1 }, { t: 2, n: 1 }),
      "at .n: expected 1, found 0",
    ],
    [1, P.or(), "expected nothing, found 1"],
    [null, P.not(P.nullish), "expected anything but nullish, found null"],
    [2, P.when(isOdd), "expected a value that isOdd accepts, found 2"],
    [
      new Map(),
      P.instanceOf(Date),
      "expected an instance of Date, found Map {}",
    ],
    [[1, 2, 3], [1, P.rest([2, 4])], "at [2]: expected 4, found 3"],
    [[1], P.some(2), "expected [...anything, 2, ...anything], found [1]"],
    [[], [P.many(1, { min: 1 })], "expected [...1{1,}], found []"],
    [{ a: 1, b: 2 }, P.exact({ a: 1 }), "at .b: expected no such key, found 2"],
    [{ a: [1], b: [2] }, P.record(_, [1]), "at .b[0]: expected 1, found 2"],
    [[], P.map(_, _), "expected a Map, found []"],
    [new Map([["k", 1]]), P.entry("k", 2), "at .k: expected 2, found 1"],
    [
      new Map(),
      P.entry("k", 2),
      'expected a collection with the key "k", found Map {}',
    ],
    ["a", P.regex(/b/, []), 'expected a string that matches /b/, found "a"'],
    ["a", P.regex(/(a)/, ["b"]), 'expected "b", found "a"'],
    [[[1]], P.deep(2), "expected a tree that holds 2, found [[1]]"],
    [{ a: [1] }, P.lazy(() => ({ a: [2n] })), "at .a[0]: expected 2n, found 1"],
  ];
  for (const [value, pattern, message] of cases) {
    assert.equal(explain(value, pattern).message, message);
  }
  const { path, actual, expected } = explain([{ n: "1" }], [
    P.schema(z.object({ n: z.number() })),
  ]);
  assert.deepEqual([path, actual], [[0, "n"], "1"]);
  assert.match(expected, /schema.*number/);
});
