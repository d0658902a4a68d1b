// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";
import { lowerPattern } from "../../match/_compiler/lower_clause.ts";
import { decisionTree } from "../../match/_compiler/decision_tree.ts";
import { $, _, compile, matcher, overload, P } from "../../mod.ts";
import { check, nest } from "./_engines.ts";

const build = (patterns) =>
  patterns.reduce((chain, p, i) => chain.with(p, () => i), matcher())
    .orUndefined();
const count = (source, text) => source.split(text).length - 1;

/** A decision tree in short: its tests, with clause numbers for leaves. */
function outline(patterns) {
  const root = { kind: "parameter", name: "value" };
  const of = (tree) =>
    tree.map((branch) =>
      branch.kind === "leaf"
        ? branch.clause
        : branch.kind === "if"
        ? { [branch.test.operand]: of(branch.then) }
        : Object.fromEntries(branch.cases.map((c) => [c.values, of(c.then)]))
    );
  return of(decisionTree(patterns.map((p) => lowerPattern(p, root).steps)));
}

Deno.test("clauses share a switch, past clauses of another type", () => {
  assert.deepEqual(
    outline([{ t: "a", x: $("x") }, P.string, { y: 1, t: "b" }, {
      t: P.or("a", "c"),
    }, _]),
    [{ keyed: [{ a: [{ undefined: [0] }, 3], b: [2], c: [3] }] }, {
      string: [1],
    }, 4],
  );
});

Deno.test("a shared test and a shared load appear once", () => {
  const { source } = build([["a", 1], ["b", $("x")], ["a", 2], [
    P.or("c", "d"),
    _,
  ]]);
  assert.deepEqual(
    ["Array.isArray", ".length;", "value[0]"].map((text) =>
      count(source, text)
    ),
    [1, 1, 1],
  );
});

Deno.test("a test that every clause needs goes before one that only some do", () => {
  const patterns = [["a", { t: 1 }], ["b", { t: 2 }], [_, { t: 3 }]];
  const { source } = build(patterns);
  assert.deepEqual([count(source, "value[1]"), count(source, ".t;")], [1, 1]);
  const fn = build(patterns);
  assert.deepEqual(
    [["a", 1], ["a", 2], ["b", 2], ["c", 3]].map(([s, t]) => fn([s, { t }])),
    [0, undefined, 1, 2],
  );
});

Deno.test("a getter is not read where the interpreter would not reach it", () => {
  const value = {
    ready: false,
    get data() {
      throw new Error("not ready");
    },
  };
  const fn = build([{ ready: true, data: 1 }, { ready: false }, { data: 2 }]);
  assert.equal(fn(value), 1);
});

Deno.test("nothing is allocated before a clause's last structural test", () => {
  const patterns = [
    [
      [P.many([$("a"), P.many($("b", P.number))])],
      [_, P.rest($("c"))],
      P.ref("d"),
      1,
    ],
    [
      [P.many(P.or($("a", 1), $("b")))],
      [P.many($("c", 0)), P.many($("d", 1))],
      1,
    ],
  ];
  for (const pattern of patterns) {
    const { source } = compile(pattern);
    assert(
      source.search(/new |reference\(|\{ a:/) >
        source.lastIndexOf("return undefined"),
      source,
    );
  }
  const chain = overload().with([1], () => {}).with([P.string, 2], () => {});
  const { source } = chain.orThrow();
  assert.doesNotMatch(source, /\.\.\.|Array\.from/);
});

Deno.test("the source grows linearly with the clauses", () => {
  const families = [
    (i) => ({ tag: `t${i % 50}`, n: i, x: $("x") }),
    (i) => Array.from({ length: 6 }, (__, k) => (i + k) % 3 ? _ : i % 7),
    (i) => [P.or(i % 9, i % 11, i % 13), P.or(i % 5, i % 7), P.or(1, 2, 3)],
  ];
  for (const family of families) {
    const [small, large] = [500, 5000].map((length) =>
      build(Array.from({ length }, (__, i) => family(i)))
    );
    assert(large.source.length < small.source.length * 12);
  }
  assert.equal(
    build(Array.from({ length: 5000 }, (__, i) => families[0](i)))({
      tag: "t49",
      n: 4999,
      x: 0,
    }),
    4999,
  );
});

Deno.test("wide and deep patterns compile", () => {
  const wide = [...Array(5000).keys()];
  assert.equal(build([[...wide, 0], [...wide, 1]])([...wide, 1]), 1);
  check(P.or(...wide), 4999, {});
  check(nest(256, $("x")), nest(256, 1), { x: 1 });
  check(nest(80, $("x"), (p) => [P.many(P.or(0, p))]), nest(80, 1), {
    x: nest(80, 1),
  });
});

Deno.test("a function gets every argument that it can see", () => {
  const object = {
    "a=>"() {
      return arguments[2];
    },
  };
  const handlers = [
    (_first, _value, extra) => extra,
    ({ x: _x, y: _y }, [_a, _b], extra) => extra,
    (...args) => args[2],
    (_first = 0, _value = 0, extra = 0) => extra,
    Object.defineProperty((_first, _value, extra) => extra, "length", {
      value: 0,
    }),
    function () {
      return arguments[2];
    },
    ((_this, _first, _value, extra) => extra).bind(null, 0),
    new Proxy(() => {}, { apply: (_fn, _this, args) => args[2] }),
    object["a=>"],
  ];
  for (const handler of handlers) {
    const chain = matcher().with([$("x")], () => true, handler),
      fn = chain.orThrow();
    assert.deepEqual(
      [fn([1], "e"), fn([1], "e", 2, 3, 4, 5, 6)],
      ["e", "e"],
      `${handler}`,
    );
  }
  assert.doesNotMatch(build([1, 2]).source, /arguments/);
});

Deno.test("a long switch looks its case up, and tells the types apart", () => {
  const literals = [...Array(200).keys()].flatMap((n) => [n, `${n}`, BigInt(n)])
    .concat(null, undefined);
  const fn = build([...literals, P.or("a", "b")]);
  assert.match(fn.source, /\.get\(value\)/);
  assert.deepEqual(literals.map((value) => fn(value)), [...literals.keys()]);
  assert.deepEqual([fn(-0), fn("b"), fn(NaN), fn({})], [
    0,
    602,
    undefined,
    undefined,
  ]);
});
