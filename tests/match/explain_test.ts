// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";
import { z } from "zod";
import {
  $,
  _,
  explain,
  match,
  matcher,
  MatchError,
  NEXT,
  P,
} from "../../mod.ts";
import { nest, testBoth } from "./_engines.ts";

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

function messagesOf(value, clauses) {
  return [
    () => clauses(matcher()).orThrow()(value),
    () => clauses(match(value)).exhaustive(),
  ].map((run) => {
    try {
      run();
    } catch (error) {
      assert(error instanceof MatchError, error);
      assert.equal(error.value, value);
      return error.message;
    }
    assert.fail("it matched");
  });
}

testBoth("a MatchError names the closest clause and its first failure", () => {
  const clauses = (chain) =>
    chain.with({ id: P.number, type: "ping" }, () => 0)
      .with({
        id: P.number,
        type: P.or("in", "out"),
        user: { roles: [P.many(P.string)] },
      }, () => 0)
      .with(["+", _, _], () => 0)
      .with(["neg", _], () => 0);
  const cases = [
    [
      { id: 1, type: "in", user: { roles: ["a", "b", 7] } },
      /clause 2, failed at \.user\.roles\[2\]: expected string, found 7$/,
    ],
    [{ id: "1", type: "out" }, /clause 2, failed at \.id/],
    [
      ["+", 1],
      /^Cannot match \["\+", 1\]: the closest, clause 3, failed: expected \["\+"/,
    ],
  ];
  for (const [value, expected] of cases) {
    for (const message of messagesOf(value, clauses)) {
      assert.match(message, expected);
    }
  }
});

testBoth("building a MatchError runs no callback again", () => {
  let calls = 0;
  const isAdult = () => !++calls;
  const clauses = (chain) =>
    chain.with(1, () => 0).with({ age: P.when(isAdult) }, () => 0);
  for (const message of messagesOf({ age: 7 }, clauses)) {
    assert.match(
      message,
      /clause 2, was declined.*at \.age: expected a value that isAdult accepts, found 7/,
    );
  }
  assert.equal(calls, 2);
  for (const message of messagesOf(1, (chain) => chain.with(1, () => NEXT))) {
    assert.match(message, /clause 1, was declined by a guard or NEXT/);
  }
});

testBoth("any value gets a short MatchError", () => {
  const cyclic = { a: 1 };
  cyclic.self = cyclic;
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const throwing = Object.defineProperty({}, "bad", {
    enumerable: true,
    get: assert.fail,
  });
  const values = [
    7n,
    cyclic,
    throwing,
    proxy,
    Symbol("s"),
    Object.create(null),
    "x".repeat(1e6),
    Array(1e6).fill(cyclic),
    nest(200_000, 1),
    new Date(NaN),
    new Uint8Array(9),
    new Error("e"),
    () => {},
  ];
  for (const value of values) {
    for (
      const message of messagesOf(value, (chain) => chain.with(0, () => 0))
    ) {
      assert.match(message, /^Cannot match .{2,600}$/);
    }
  }
  for (
    const message of messagesOf(
      throwing,
      (chain) => chain.with({ kind: 1, bad: 2 }, () => 0),
    )
  ) {
    assert.match(message, /clause 1, failed at \.kind/);
  }
  assert.equal(
    messagesOf(7n, (chain) => chain)[0],
    "Cannot match 7n: no clause matches",
  );
});

testBoth("clauses that fail at the same place are told together", () => {
  const actions = (chain) =>
    chain.with({ type: "add", text: P.string }, () => 0)
      .with({ type: "toggle", id: P.number }, () => 0)
      .with({ id: 0, type: "remove" }, () => 0)
      .with({ type: "remove" }, () => 0);
  const digits = (chain) =>
    [..."0123456789"].reduce((next, n) => next.with(+n, () => 0), chain);
  const cases = [
    [
      actions,
      { type: "ad" },
      'clauses 1, 2, 3, 4, failed at .type: expected "add" or "toggle" or "remove", found "ad"',
    ],
    [
      actions,
      { type: "toggle", id: "7" },
      'clause 2, failed at .id: expected number, found "7"',
    ],
    [digits, 10, "5 or 6 or 7 or …, found 10"],
  ];
  for (const [clauses, value, ending] of cases) {
    for (const message of messagesOf(value, clauses)) {
      assert.equal(message.slice(-ending.length), ending);
    }
  }
});
