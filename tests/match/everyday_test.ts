// @ts-nocheck: these tests are about the run time, and use patterns freely.
// deno-lint-ignore-file tenon/no-unreachable-clause tenon/valid-pattern -- some uses are wrong on purpose.
import assert from "node:assert/strict";
import { z } from "zod";
import {
  $,
  _,
  compile,
  define,
  destructure,
  explain,
  findAll,
  isMatch,
  match,
  matcher,
  MatchError,
  matches,
  overload,
  P,
} from "../../mod.ts";
import { check, sorts, testBoth } from "./_engines.ts";

testBoth("a clause takes several patterns, then guards", () => {
  const isShort = (_first, value) => String(value).length < 4;
  const hoisted = matcher().with("a", undefined, [$("n")], isShort, (x) => [x])
    .orUndefined();
  const inline = (value) =>
    match(value).with("a", undefined, [$("n")], isShort, (x) => [x])
      .orUndefined();
  const open = define().add("a", undefined, [$("n")], isShort, (x) => [x]);
  for (const fn of [hoisted, inline, open]) {
    assert.deepEqual(
      ["a", [7], [1234], undefined, "b"].map((value) => fn(value)),
      [[{ n: undefined }], [{ n: 7 }], undefined, undefined, undefined],
    );
  }
  const size = overload().with([_], [_, _], (args) => args.length)
    .orUndefined();
  assert.deepEqual([size(), size(1), size(1, 2)], [undefined, 1, 2]);
});

Deno.test("a pattern after a guard is refused", () => {
  assert.throws(
    () => match(1).with(1, () => true, 2, () => 0).orThrow(),
    /^TypeError: Cannot add clause: a guard must be a function, received 2/,
  );
});

testBoth("guards and handler get the value of $()", () => {
  const pick = matcher()
    .with(
      { id: P.and(P.number, $()) },
      (id) => id > 0,
      (id, whole) => [id, whole],
    )
    .with([$(), $()], (twice) => twice)
    .with([0, P.many({ n: $() })], (ns) => ns)
    .with({ a: $() }, { b: _ }, (a) => [a])
    .orUndefined();
  assert.deepEqual(pick({ id: 2 }), [2, { id: 2 }]);
  assert.equal(pick({ id: -2 }), undefined);
  assert.equal(pick(["x", "x"]), "x");
  assert.deepEqual(pick([0, { n: 1 }, { n: 2 }]), [1, 2]);
  assert.deepEqual([pick({ a: 1 }), pick({ b: 1 })], [[1], [undefined]]);
  assert.equal(match({ a: null }).with({ a: $() }, (a) => a).orThrow(), null);
  assert(
    isMatch([1, 2], [
      $(),
      P.when((_n, bound) => Reflect.ownKeys(bound).length === 0),
    ]),
  );
});

testBoth(
  "$() is refused beside a name, and where bindings are returned",
  () => {
    const mixed = [$(), $("x")];
    for (
      const use of [
        () => match([1, 2]).with(mixed, () => 0).orThrow(),
        () => match(1).with($("x"), $(), () => 0).orThrow(),
        () => matcher().with(mixed, () => 0).orThrow(),
        () => overload().with(mixed, () => 0).orThrow(),
        () => define().add(mixed, () => 0),
        () => isMatch([1, 2], mixed),
        () => matches(mixed)([1, 2]),
      ]
    ) assert.throws(use, /^TypeError: .*\$\(\) cannot stand beside a named/);
    for (
      const use of [
        () => destructure([1], [$()]),
        () => destructure(1, [$()]),
        () => compile([$()]),
        () => findAll([], [$()]),
      ]
    ) assert.throws(use, /^TypeError: .*\$\(\) has no place in the bindings/);
    assert.throws(() => $(undefined), /name must be a string/);
  },
);

testBoth(
  "exhaustive hands a value that belies its type to its fallback",
  () => {
    assert.deepEqual(match(3).with(1, () => 0).exhaustive((...args) => args), [
      3,
    ]);
    const fn = matcher().with(1, () => 0).exhaustive((...args) => args);
    assert.deepEqual([fn(1), fn(3, "extra")], [0, [3, "extra"]]);
    assert.throws(
      () => match(3).with(1, () => 0).exhaustive(undefined),
      MatchError,
    );
    assert.throws(
      () => match(1).with(1, () => 0).exhaustive(7),
      /must be a function/,
    );
  },
);

testBoth("matches gives the same answers cold and hot", () => {
  let calls = 0;
  const values = Array.from({ length: 5000 }, (_, n) => ({ n }));
  const even = matches({ n: P.when((n) => (calls++, n % 2 === 0)) });
  assert.deepEqual(values.filter(even), values.filter(({ n }) => n % 2 === 0));
  assert.equal(calls, 5000);
  // The interpreter never reaches this fault, so getting hot does not raise it.
  assert(values.every(matches(P.or({ n: _ }, P.many(1)))));
});

Deno.test("number patterns take one type, within a bound", () => {
  sorts(P.gt(1), [1.5, Infinity], [1, NaN, 2n, "2", [2], null]);
  sorts(P.gte(1), [1, 2], [0, true]);
  sorts(P.lt(1n), [0n], [1n, 0, ""]);
  sorts(P.lte(-0), [0, -1], [1, null, false]);
  sorts(P.int, [0, -3, 1e30], [0.5, NaN, Infinity, 1n, "1"]);
  assert.throws(
    () => P.gt("1"),
    /P.gt: the bound must be a number or a bigint, received "1"/,
  );
  assert.equal(explain(1, P.gt(2)).message, "expected a number > 2, found 1");
});

Deno.test("a prefix or a suffix is plain text", () => {
  sorts(P.startsWith('a."'), ['a."', 'a."b'], ['ab"', ['a."'], null]);
  sorts(P.endsWith("$"), ["$", "a$"], ["a", "$a", 1]);
  assert.throws(() => P.endsWith(/a/), /the text must be a string/);
});

Deno.test("P.array and P.nonNullable", () => {
  sorts(P.array(), [[], [1, "a"]], ["", { length: 0 }]);
  sorts(P.array(undefined), [[undefined]], [[1]]);
  check(P.array({ n: $("ns") }), [{ n: 1 }, { n: 2 }], { ns: [1, 2] });
  sorts(P.nonNullable, [0, "", false, NaN, {}], [null, undefined]);
  sorts({ a: P.nonNullable }, [{ a: 0 }], [{}, { a: null }]);
});

Deno.test("P.optional takes undefined where nothing can be absent", () => {
  sorts(P.optional(P.string), ["a", undefined], [null, 1]);
  sorts(P.or(1, P.optional("a")), [1, "a", undefined], [2]);
  check(P.optional($("n"), () => 5), undefined, { n: 5 });
  check([P.many(P.optional($("ns", P.number), () => 0))], [1, undefined], {
    ns: [1, 0],
  });
});

Deno.test("P.maybe takes one element or none, and gives it back if need be", () => {
  const call = [$("path"), P.maybe($("options", {})), $("callback")];
  check(call, ["p", { a: 1 }, 9], {
    path: "p",
    options: { a: 1 },
    callback: 9,
  });
  check(call, ["p", 9], { path: "p", options: undefined, callback: 9 });
  check(call, ["p", 1, 9], undefined);
  const keywords = [
    _,
    P.maybe($("bar", P.number), () => 2),
    P.optional({ baz: $("baz") }),
  ];
  check(keywords, [1, { baz: 3 }], { bar: 2, baz: 3 });
  check(keywords, [1, 5], { bar: 5, baz: undefined });
  check([P.maybe($("a")), P.many($("b"), { min: 1 })], [1], {
    a: undefined,
    b: [1],
  });
  assert.throws(
    () => compile(P.maybe(1)),
    /P.maybe must stand directly in an array/,
  );
});

Deno.test("many P.maybes do not try every combination", () => {
  let calls = 0;
  const counted = P.maybe(P.when(() => ++calls));
  assert(!isMatch(Array(15).fill(0), [...Array(30).fill(counted), 1]));
  assert(calls < 30 * 15, `${calls} calls`);
});

Deno.test("P.object, P.includes and P.length take only what they name", () => {
  sorts(P.object, [{}, Object.create(null), { length: 0 }], [
    [],
    null,
    "",
    () => {},
    new Map(),
    new Date(),
    new (class {})(),
  ]);
  sorts(P.includes("."), [".", "a.b"], ["ab", ["."], 1.5]);
  sorts(P.length(2), ["ab", [1, 2]], [
    "a",
    [],
    { length: 2 },
    (a, b) => a + b,
    new Uint8Array(2),
    null,
  ]);
  check(P.length($("n")), "abc", { n: 3 });
  assert.throws(() => P.includes(/a/), /P.includes: the text must be a string/);
});

Deno.test("P.schema names both causes of a promise", () => {
  const schema = z.string().transform(() => JSON.parse("{"));
  assert.throws(
    () => isMatch("", P.schema(schema)),
    /is async.*or else a function in it threw/,
  );
});
