// @ts-nocheck: these tests are about the run time, and use patterns freely.
// deno-lint-ignore-file tenon/no-rebuilt-matcher -- a test may build a function for one call.
import assert from "node:assert/strict";
import { $, _, compile, isMatch, P } from "../../mod.ts";
import { check, sorts, testBoth } from "./_engines.ts";

Deno.test("an array pattern fixes the length, and a hole reads as undefined", () => {
  sorts([1, undefined], [[1, undefined], Object.assign(Array(2), [1])], [[1], {
    0: 1,
    length: 2,
  }]);
  sorts([], [[]], ["", new Uint8Array(), [undefined]]);
  check([P.rest($("r"))], Array(2), { r: [undefined, undefined] });
  check([P.many($("r"))], Array(1), { r: [undefined] });
});

Deno.test("a run stands anywhere, and its variables bind arrays", () => {
  check([P.many($("ids"))], [], { ids: [] });
  check(["sum", P.many(P.number)], ["sum", 3, "x"], undefined);
  check([$("a"), P.many($("b")), $("c")], [1, 2, 3, 4], {
    a: 1,
    b: [2, 3],
    c: 4,
  });
  check([P.many([$("k"), P.many($("v"))])], [["a", 1, 2], ["b"]], {
    k: ["a", "b"],
    v: [[1, 2], []],
  });
  check([P.many(P.or($("n", P.number), $("s")))], [1, "a"], {
    n: [1, undefined],
    s: [undefined, "a"],
  });
});

Deno.test("a run compares a variable that was bound before it, or in the same element", () => {
  check([$("x"), P.many($("x"))], [1, 1, 1], { x: 1 });
  check([$("x"), P.many($("x"))], [1, 1, 2], undefined);
  check([P.many([$("x"), $("x")])], [[1, 1], [2, 2]], { x: [1, 2] });
  check([P.many($("x")), $("x")], [1, 2, [1, 2]], { x: [1, 2] });
});

Deno.test("min and max bound a run", () => {
  sorts([P.many(0, { min: 1, max: 2 })], [[0], [0, 0]], [[], [0, 0, 0]]);
});

Deno.test("P.rest matches a copy of the remaining elements", () => {
  check([1, P.rest([$("a"), _])], [1, 2, 3], { a: 2 });
  const array = [1];
  assert.notEqual(compile([P.rest($("r"))])(array).r, array);
});

Deno.test("optional elements follow the required ones", () => {
  const pattern = [
    $("a"),
    P.optional($("b"), ({ a }) => a * 2),
    P.optional($("c")),
    P.rest($("r")),
  ];
  check(pattern, [1], { a: 1, b: 2, c: undefined, r: [] });
  check(pattern, [1, undefined, 3, 4], { a: 1, b: 2, c: 3, r: [4] });
});

Deno.test("several runs backtrack, greedy unless lazy", () => {
  check(
    [P.many(_, { lazy: true }), $("x"), $("x"), P.many(_)],
    [1, 2, 2, 3, 3],
    { x: 2 },
  );
  check([P.many(_), $("x"), $("x"), P.many(_)], [1, 2, 2, 3, 3], { x: 3 });
  check([P.many($("a")), 0, P.many($("b")), 0, P.many($("c"))], [
    1,
    0,
    2,
    0,
    3,
    0,
  ], { a: [1, 0, 2], b: [3], c: [] });
  check(P.some({ id: $("id") }), [1, { id: 2 }, { id: 3 }], { id: 2 });
  check([P.some($("x")), $("x")], [[1, 2], 2], undefined);
});

Deno.test("a callback that reads the bindings sees every way to share the elements", () => {
  for (
    const test of [
      (_value, b) => b.a.length === 1,
      (...args) => args[1].a.length === 1,
    ]
  ) {
    check([P.many($("a")), P.many($("b")), P.when(test)], [1, 2, 3, 4], {
      a: [1],
      b: [2, 3],
    });
  }
});

testBoth("backtracking tries each element once for each run", () => {
  for (const lazy of [false, true]) {
    for (const max of [Infinity, 900]) {
      let calls = 0;
      const run = (name) =>
        P.many($(name, P.when(() => ++calls)), { lazy, max });
      const pattern = [
        run("a"),
        run("b"),
        run("c"),
        run("d"),
        P.when(() => !++calls),
      ];
      assert.equal(compile(pattern)(Array(2000).fill(0)), undefined);
      assert(calls <= 4 * 2000, `${calls} calls`);
    }
  }
});

testBoth("an array of a million elements matches", () => {
  const array = Object.freeze(Array.from({ length: 1e6 }, (_, i) => i));
  assert.equal(
    compile([0, P.many($("xs", P.number))])(array).xs.length,
    1e6 - 1,
  );
  assert.equal(compile([_, P.rest($("xs"))])(array).xs.at(-1), 1e6 - 1);
  assert.equal(
    compile([P.many($("a")), 5, P.many($("b", P.number))])(array).a.length,
    5,
  );
  assert(!isMatch(array, [P.many(_), P.many(_), "end", P.many(_)]));
});
