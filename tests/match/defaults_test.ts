// @ts-nocheck: these tests are about the run time, and use patterns freely.
// deno-lint-ignore-file tenon/valid-pattern tenon/no-rebuilt-matcher -- some uses are wrong on purpose.
// Mistakes that would otherwise give a wrong answer in silence.
import assert from "node:assert/strict";
import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";
import {
  $,
  _,
  compile,
  explain,
  isMatch,
  match,
  matcher,
  P,
} from "../../mod.ts";
import { check, nest, sorts, testBoth } from "./_engines.ts";

Deno.test("a variable in two runs compares the runs", () => {
  const twice = [P.array($("a")), P.array($("a"))];
  check(twice, [[1, 2], [1, 2]], { a: [1, 2] });
  sorts(twice, [], [[[1, 2], []], [[], [1]], [[1, 2], [2, 1]], [[1], [[1]]]]);
  check([P.many($("a")), 0, P.many($("a"))], [0, 1, 0, 0, 1], { a: [0, 1] });
  check([P.many($("a")), P.many($("a"))], [1, 2, 1], undefined);
  const keys = [P.record($("k"), _), P.array([$("k"), $("n")])];
  check(keys, [{ a: 0, b: 0 }, [["a", 1], ["b", 2]]], {
    k: ["a", "b"],
    n: [1, 2],
  });
  const tables = [P.array(P.array($("a"))), P.array(P.array($("a")))];
  check(tables, [[[1], []], [[1], []]], { a: [[1], []] });
  check(tables, [[[1], []], [[], [1]]], undefined);
  const rows = [P.array($("a")), P.array(P.array($("a")))];
  check(rows, [[1, 2], [[1, 2], [1, 2]]], { a: [1, 2] });
  check(rows, [[1, 2], [[1, 2], [1]]], undefined);
  assert(isMatch([[1], [1]], [P.array($("a")), P.array($("a"))]));
  assert(!isMatch([[1], []], [P.array($("a")), P.array($("a"))]));
});

Deno.test("runs that are spread from P.array backtrack like any others", () => {
  const pattern = [
    ...P.array($("a", P.number)),
    0,
    ...P.array($("b")),
    P.optional("!"),
  ];
  check(pattern, [1, 0, 2, 0, "x"], { a: [1, 0, 2], b: ["x"] });
  check(pattern, [1, "x", 0], undefined);
});

testBoth("a recursive pattern whose tag comes last takes linear time", () => {
  let calls = 0;
  const leaf = { op: P.and(P.when(() => ++calls), "n") };
  const node = P.lazy(() =>
    P.or(leaf, { left: node, op: "+" }, { left: node, op: "*" })
  );
  const shared = P.or(
    leaf,
    {
      left: P.lazy(() => shared),
      right: P.lazy(() => shared),
      op: P.or("+", "-"),
    },
    { left: P.lazy(() => shared), right: P.lazy(() => shared), op: "*" },
  );
  for (const depth of [30, 900]) {
    for (const [op, expected] of [["n", true], ["?", false]]) {
      const tree = nest(
        depth,
        { op },
        (left) => ({ left, right: { op: "n" }, op: "*" }),
      );
      for (const pattern of [node, shared]) {
        const tests = [
          () => isMatch(tree, pattern),
          () => !explain(tree, pattern),
          () => !!compile(pattern)(tree),
        ];
        for (const test of tests) {
          calls = 0;
          assert.equal(test(), expected);
          assert(calls < 20_000, `${calls} calls`);
        }
      }
    }
  }
});

Deno.test("no collection matches P.exact", () => {
  const options = P.exact({ port: P.optional(P.number) });
  const collections = [
    new Map([["prot", 1]]),
    new Map(),
    new Set([1]),
    new URLSearchParams("prot=1"),
    new Headers({ prot: "1" }),
    new FormData(),
  ];
  sorts(options, [{}, { port: 1 }, new class Options {}()], collections);
  assert.equal(explain(new Set(), options).expected, "no collection");
});

Deno.test("a table that no class has made is a record", () => {
  // Node gives `process.env` a prototype whose constructor is native and has no name.
  const constructor = Object.defineProperty(function () {}.bind(), "name", {
    value: "",
  });
  const tables = [{ constructor }, Object.create(null)]
    .map((prototype) => Object.assign(Object.create(prototype), { HOME: "/" }));
  const others = [new class {}(), new class Env {}(), [].values(), new Map()];
  sorts(P.record(P.string, P.string), tables, others);
  sorts(P.object, tables, others);
});

testBoth("P.regex refuses an array that does not list every group", () => {
  const counts = /TypeError.*has 2 groups, but the array lists (1|3)/;
  assert.throws(() => P.regex(/(\d+)-(\d+)/, [$("from")]), counts);
  assert.throws(() => P.regex(/(?<a>\d)(?:-)[(](\d)/y, [_, _, _]), counts);
  const ask = (range) => isMatch("1-2", P.regex(range, [$("from")]));
  assert.throws(() => ask(/(\d+)-(\d+)/), counts);
  assert(ask(/(\d+)-\d+/));
  check(P.regex(/(\d+)-(\d+)/, [$("from"), P.rest(_)]), "1-2", { from: "1" });
});

testBoth("P.regex refuses an object with a key that names no group", () => {
  const date = /(?<year>\d+)(?:-(?<month>\d+))?/;
  for (const part of [$("y"), P.optional($("y"))]) {
    const refusal = /TypeError.*no group named yeer; it has year, month/;
    assert.throws(() => P.regex(date, { yeer: part }), refusal);
  }
  check(P.regex(date, { month: $("m") }), "1999", { m: undefined });
});

Deno.test("P.ref cannot refer into a copy", () => {
  const lost = [
    () => P.rest([P.ref("r")]),
    () => P.rest($("all", P.array(P.or(0, P.ref("r"))))),
    () => P.rest(P.some(P.ref("r"))),
    () => P.rest(P.deep([P.ref("r")])),
    () => P.withRest({}, { a: P.optional(P.ref("r")) }),
    () => P.withRest({}, P.record(_, P.ref("r"))),
    () => P.regex(/(a)/, [P.ref("r")]),
  ];
  for (const make of lost) {
    assert.throws(make, /TypeError.*P\.ref.*write would be lost/);
  }
  const list = [0, { n: 1 }];
  compile([_, P.rest([{ n: P.ref("r") }])])(list).r.set(2);
  assert.equal(list[1].n, 2);
});

testBoth("a schema is no pattern without P.schema", () => {
  const schemas = [
    z.object({ a: z.number() }),
    v.object({ a: v.number() }),
    v.pipe(v.string(), v.trim()),
    type({ a: "number" }),
    { "~standard": { validate: (value) => ({ value }) } },
  ];
  const cause = /TypeError.*P\.schema/;
  for (const schema of schemas) {
    for (const value of [{ a: 1 }, { kind: "other" }, "a", null]) {
      assert.throws(() => isMatch(value, schema), cause);
      assert.throws(() => isMatch({ value }, { value: schema }), cause);
      assert.throws(
        () => match([value]).with([schema], () => 0).orThrow(),
        cause,
      );
    }
    assert.throws(() => compile([schema]), cause);
    assert.throws(
      () => matcher().with({ schema }, () => 0).orThrow()({ schema: 1 }),
      cause,
    );
  }
});
