// @ts-nocheck: these tests are about the run time, and use patterns freely.
// deno-lint-ignore-file tenon/no-rebuilt-matcher -- a test may build a function for one call.
import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import * as v from "valibot";
import { z } from "zod";
import { $, _, compile, explain, isMatch, matcher, P } from "../../mod.ts";
import { check, nest, sorts, testBoth } from "./_engines.ts";

Deno.test("a primitive matches the same value, with NaN and both zeros", () => {
  sorts(0, [0, Math.round(-0.2)], ["0", 0n, false, null]);
  sorts(-0, [0], [1]);
  sorts(NaN, [0 / 0], [undefined, "NaN"]);
  sorts(null, [null], [undefined]);
  sorts(-5n, [-5n], [-5]);
  sorts(Symbol.iterator, [Symbol.iterator], [Symbol("Symbol.iterator")]);
});

testBoth("NaN and zero match among many literal clauses", () => {
  const literals = [...Array(300).keys()].map((n) => n - 150).concat(
    NaN,
    "0",
    Infinity,
  );
  const f = literals.reduce((chain, n, i) => chain.with(n, () => i), matcher())
    .orUndefined();
  assert.deepEqual(literals.map((n) => f(n)), [...literals.keys()]);
  assert.equal(f(Math.round(-0.2)), 150);
  assert.equal(f(0.5), undefined);
});

Deno.test("the type patterns go by typeof", () => {
  const samples = {
    string: "",
    number: NaN,
    bigint: 0n,
    boolean: false,
    symbol: Symbol(),
    nullish: null,
  };
  for (const [type, sample] of Object.entries(samples)) {
    const others = Object.values(samples).filter((s) => !Object.is(s, sample));
    sorts(P[type], [sample], [...others, Object(sample)]);
  }
  sorts(P.nullish, [undefined], []);
});

Deno.test("an object pattern needs each key, own or inherited", () => {
  const key = Symbol("key");
  sorts({ [key]: 1 }, [{ [key]: 1 }], [{ size: 1 }, { [key]: 2 }]);
  sorts({ owner: undefined }, [{ owner: undefined }], [{}, { owner: null }]);
  sorts({ a: _ }, [Object.create({ a: 1 }), { a: undefined, b: 2 }], [
    {},
    null,
    1,
  ]);
  sorts({ length: 1 }, [[0], (a) => a], ["x"]);
  sorts({}, [{}, [], () => {}, Object.create(null)], ["", 0, null, undefined]);
  sorts(Object.assign(Object.create(null), { a: 1 }), [
    Object.freeze({ a: 1, b: 2 }),
  ], [{}]);
});

Deno.test({
  name: "an object literal of another realm is an object pattern",
  fn: () =>
    sorts(runInNewContext("({ a: [1] })"), [{ a: [1], b: 2 }], [{ a: [2] }]),
});

Deno.test("a getter is not read once the tag before it has failed", () => {
  const failure = {
    ok: false,
    get value() {
      throw new Error("no value");
    },
  };
  check({ ok: true, value: 1 }, failure, undefined);
});

Deno.test("an optional property is absent, undefined or a match", () => {
  sorts({ owner: P.optional(P.string) }, [{}, { owner: undefined }, {
    owner: "",
  }], [{ owner: null }]);
  check({ a: P.optional($("a")) }, {}, { a: undefined });
  const range = {
    from: $("from"),
    to: P.optional($("to", P.number), (b) => b.from + 1),
  };
  check(range, { from: 1 }, { from: 1, to: 2 });
  check(range, { from: "1" }, undefined);
  check({ a: P.optional($("a"), assert.fail) }, { a: 0 }, { a: 0 });
});

Deno.test("a RegExp matches strings only, and keeps its lastIndex", () => {
  for (const regex of [/^id/g, /id/y, Object.freeze(/^id/g)]) {
    sorts(regex, ["id42", "id42", "id42"], ["an id", 42, ["id"]]);
    assert.equal(regex.lastIndex, 0);
  }
  sorts(/42/, [], [42]);
  const used = Object.assign(/a/g, { lastIndex: 5 });
  sorts(used, ["a"], []);
  assert.equal(used.lastIndex, 5);
});

Deno.test("another object, and P.value, match an equal value", () => {
  sorts(new Date(5), [new Date(5)], [new Date(6), 5]);
  sorts(new Map([[1, [2]]]), [new Map([[1, [2]]])], [new Map()]);
  sorts(P.value({ a: [1] }), [{ a: [1] }], [{ a: [1], b: 2 }]);
  sorts(P.value(/a/), [/a/], ["a"]);
  sorts(P.value(Math.abs), [Math.abs], [Math.sign]);
  sorts(P.value(_), [_], [1]);
});

Deno.test("a bound variable is compared, and different variables may be equal", () => {
  check([$("x"), $("x")], [{ a: [1] }, { a: [1] }], { x: { a: [1] } });
  check([$("x"), $("x")], [1, 2], undefined);
  check([$("x"), $("x")], [undefined, 2], undefined);
  check([$("x"), $("y")], [1, 1], { x: 1, y: 1 });
  check($("x", undefined), 1, undefined);
});

Deno.test("and, or and not combine patterns, and leave no stray binding", () => {
  sorts(P.and(), [1], []);
  sorts(P.or(), [], [1]);
  check(P.or([$("a"), 1], [_, $("b")]), [5, 2], { a: undefined, b: 2 });
  check([P.or($("x", 1), 2), $("x")], [2, 5], { x: 5 });
  check([P.or($("x", 1), 2), $("x")], [1, 5], undefined);
  check([P.not([$("x"), 0]), $("x")], [[1, 1], 2], { x: 2 });
  check([P.or([$("x"), _], [_, $("x")]), $("x")], [[1, 2], 2], undefined);
});

Deno.test("P.when sees the bindings so far, and P.view an image", () => {
  const rising = [
    $("a"),
    P.when((b, bound) => b > bound.a && !("c" in bound)),
    $("c"),
  ];
  check(rising, [1, 2, 3], { a: 1, c: 3 });
  check(rising, [2, 1, 3], undefined);
  check(P.view((s) => s.length, $("n", 2)), "ab", { n: 2 });
});

Deno.test("P.instanceOf tests the class, then the pattern", () => {
  sorts(P.instanceOf(Error), [new TypeError()], [{ message: "" }, null]);
  check(P.instanceOf(Error, { message: $("m") }), new Error("no"), { m: "no" });
});

Deno.test("P.exact refuses other keys, and P.withRest collects them", () => {
  const key = Symbol();
  const shape = { a: 1, b: P.optional(2) };
  sorts(P.exact(shape), [{ a: 1 }, { a: 1, b: 2 }], [{ a: 1, c: undefined }, {
    a: 1,
    [key]: 1,
  }]);
  check(P.withRest(shape, $("r")), { a: 1, c: 3, [key]: 4 }, {
    r: { c: 3, [key]: 4 },
  });
  const tricky = JSON.parse('{"__proto__": {"admin": true}}');
  check(P.withRest({}, $("r")), tricky, { r: tricky });
});

Deno.test("record, map and set match every entry, and bind arrays", () => {
  check(P.record($("k"), $("v", P.number)), { a: 1, b: 2 }, {
    k: ["a", "b"],
    v: [1, 2],
  });
  sorts(P.record(_, P.number), [{}, Object.create(null)], [
    { a: "1" },
    [],
    new Map(),
    null,
  ]);
  check(P.map($("k"), [$("v")]), new Map([[1, [2]]]), { k: [1], v: [2] });
  check(P.set($("v")), new Set(), { v: [] });
  sorts(P.set(P.number), [new Set([1])], [new Set(["1"]), [1]]);
});

Deno.test("P.entry looks a key up in a Map and in the web's tables", () => {
  const form = new FormData();
  form.set("id", "7");
  const tables = [
    new Map([["id", "7"]]),
    new Headers({ ID: "7" }),
    new URLSearchParams("id=7"),
    form,
  ];
  sorts(P.entry("id", "7"), tables, [{ id: "7" }, new Set(["id"]), null]);
  for (const key of ["other", "no header", 1]) {
    sorts(P.entry(key, _), [], tables);
  }
  sorts(P.entry(1, undefined), [new Map([[1, undefined]])], [new Map()]);
});

Deno.test("P.regex matches numbered and named groups", () => {
  const date = /(?<year>\d{4})(?:-(?<month>\d\d))?/g;
  check(P.regex(date, [$("y"), $("m")]), "in 2026", {
    y: "2026",
    m: undefined,
  });
  check(P.regex(date, { month: $("m") }), "2026-12", { m: "12" });
  check(P.regex(date, P.and([$("y"), _], { month: "12" })), "2026-12", {
    y: "2026",
  });
  sorts(P.regex(date, _), ["2026"], ["no", 2026]);
});

testBoth("P.schema takes Zod and Valibot, and matches their output", () => {
  const schemas = [
    z.string().transform(Number),
    v.pipe(v.string(), v.transform(Number)),
  ];
  for (const schema of schemas) {
    check(P.schema(schema, $("n")), "7", { n: 7 });
    sorts(P.schema(schema), ["7"], [7]);
  }
  const slow = () => Promise.resolve(true);
  for (
    const schema of [
      z.string().refine(slow),
      v.pipeAsync(v.string(), v.checkAsync(slow)),
    ]
  ) {
    assert.throws(() => compile(P.schema(schema))("a"), /TypeError.*async/);
  }
});

Deno.test("P.deep finds the first node in pre-order, and binds the way to it", () => {
  check(P.deep($("n", P.number)), [["a", [1]], 2], { n: 1 });
  check(P.deep(1), new Map([[0, new Set([{ a: 1 }])]]), {});
  const tree = ["a", ["b", "x"], ["c", ["d", 7]]];
  const through = [$("tags"), P.rest(_)];
  check(P.deep(7, { through }), tree, { tags: ["a", "c", "d"] });
  check(P.deep(7, { through: [P.not("c"), P.rest(_)] }), tree, undefined);
  check(
    P.deep("d", { through, children: (node) => node.slice(1) }),
    tree,
    undefined,
  );
});

Deno.test("P.deep takes any depth, and cycles", () => {
  assert(isMatch(nest(200_000, 1), P.deep(1)));
  assert.equal(
    compile(P.deep(1, { through: [$("up")] }))(nest(200_000, 1)).up.length,
    200_000,
  );
  const ring = [];
  ring.push(nest(100, ring), ring);
  check(P.deep(1), ring, undefined);
});

testBoth("P.ref reads and writes its place", () => {
  const data = { list: [1, 2] };
  const { all, each } = compile({
    list: P.and(P.ref("all"), [P.many(P.ref("each"))]),
  })(data);
  each[1].set(each[0].get() + 10);
  assert.deepEqual(all.get(), [1, 11]);
  all.set(0);
  assert.deepEqual(data, { list: 0 });
  const record = { a: 1 }, map = new Map([["a", 1]]);
  compile(P.record(_, P.and(1, P.ref("r"))))(record).r[0].set(2);
  const [place] = compile(P.map(_, P.ref("r")))(map).r;
  place.set(place.get() + 2);
  assert.deepEqual([record.a, map.get("a")], [2, 3]);
});

testBoth("P.lazy recurs 1,000 levels, and keeps its variables inside", () => {
  const pairs = P.lazy(() => P.or(null, { a: $("x"), b: $("x"), next: pairs }));
  const list = (length) =>
    nest(length, null, (next) => ({ a: length, b: length--, next }));
  check([$("x"), pairs], ["outer", list(3)], { x: "outer" });
  check(pairs, list(999), {});
  assert.throws(() => compile(pairs)(list(1000)), /RangeError.*1000/);
  assert.throws(() => isMatch(list(1000), pairs), /RangeError.*1000/);
  const fresh = () => P.or(0, [P.many(P.lazy(() => fresh()))]);
  sorts(fresh(), [nest(7, 0, (tree) => [tree, tree])], [nest(50, 1)]);
});

testBoth(
  "deep recursion runs each callback once, in order, and is explained",
  () => {
    const seen = [];
    const note = P.when((value) => seen.push(value));
    const json = P.lazy(() =>
      P.or(P.and(P.number, note), P.record(note, json))
    );
    const levels = [...Array(999).keys()];
    const data = (leaf) =>
      levels.reduceRight(
        (inner, n) => ({ [`in${n}`]: inner, [`out${n}`]: n }),
        leaf,
      );
    assert(compile(json)(data(-1)));
    assert.deepEqual(seen, [
      ...levels.map((n) => `in${n}`),
      -1,
      ...levels.toReversed().flatMap((n) => [`out${n}`, n]),
    ]);
    assert.deepEqual(
      explain(data("bad"), json).path,
      levels.map((n) => `in${n}`),
    );
  },
);

testBoth(
  "deep recursion backtracks, through callbacks that read the bindings",
  () => {
    const second = P.when((...args) => args[1].a.length === 1);
    const tree = P.lazy(() =>
      P.or(0, [P.many($("a")), P.many(_), second, tree])
    );
    sorts(tree, [nest(900, 0, (inner) => [1, 2, 3, 4, inner])], [
      nest(900, 0, (inner) => [1, inner]),
    ]);
  },
);

Deno.test("P.using compares literals and repeated variables its own way", () => {
  const prefix = (expected, actual) => String(actual).startsWith(expected);
  check(P.using(prefix, ["a", $("x"), $("x")]), ["ab", "c", "cd"], { x: "c" });
  check(P.using(prefix, ["ab"]), ["a"], undefined);
  check([P.using(prefix, "a"), "a"], ["ab", "ab"], undefined);
  check(P.using(prefix, P.lazy(() => "a")), "ab", {});
});

Deno.test("keys, literals and names are plain text", () => {
  const texts = [
    '"',
    "'",
    "\\",
    "a\nb",
    "${globalThis.ran = 1}",
    "*/",
    "\u2028",
    "\ud800",
    "__proto__",
    "constructor",
    "value",
    "",
    '"];globalThis.ran=1;//',
  ];
  for (const text of texts) {
    check({ [text]: $(text, text) }, { [text]: text }, { [text]: text });
    check([P.or($(text, 1), 2), P.when(() => true)], [2, 0], {
      [text]: undefined,
    });
    check([P.many($(text))], [{ ran: 1 }], { [text]: [{ ran: 1 }] });
  }
  assert.equal(globalThis.ran, undefined);
});

Deno.test("P.any and P.bind are _ and $ under other names", () => {
  assert.equal(P.any, _);
  assert.equal(P.bind, $);
  check([P.any, P.bind("x", P.number)], ["a", 2], { x: 2 });
  check([P.bind("x"), P.bind("x")], [1, 2], undefined);
});

Deno.test("no primitive matches an object pattern, whatever JavaScript reads from it", () => {
  const primitives = ["ab", 1, 1n, true, Symbol("d"), null, undefined];
  const patterns = [{ length: 2 }, { 0: "a" }, { description: "d" }, {
    kind: undefined,
  }, { kind: "a" }];
  for (const pattern of patterns) {
    sorts(pattern, [{ ...pattern }], primitives);
    sorts(
      { in: pattern },
      [{ in: { ...pattern } }],
      primitives.map((one) => ({ in: one })),
    );
  }
});
