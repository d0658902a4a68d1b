// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { equal } from "../../mod.ts";
import { nest } from "./_engines.ts";

class Money {
  constructor(cents) {
    this.cents = cents;
  }
  equals(other) {
    return other.cents === this.cents;
  }
}

Deno.test("equal goes by structure, and tells each of these from the others", () => {
  const key = Symbol();
  const samples = () => [
    NaN,
    0,
    "0",
    0n,
    null,
    undefined,
    [],
    [undefined],
    [[]],
    {},
    { a: undefined },
    { b: undefined },
    { [key]: 1 },
    { [key]: 2 },
    new Date(1),
    new Date(NaN),
    /a/,
    /a/g,
    new Uint8Array([1]),
    new Uint8Array([2]),
    new Int8Array([1]),
    new Float64Array([NaN]),
    new Set(),
    new Set([1]),
    new Set([[1]]),
    new Set([[2]]),
    new Map(),
    new Map([[1, 1]]),
    new Map([[1, 2]]),
    new Map([[[1], 1]]),
    new Map([[[1], 2]]),
    new Money(1),
    new Money(2),
    { cents: 1 },
  ];
  for (const [i, a] of samples().entries()) {
    for (const [j, b] of samples().entries()) {
      assert.equal(equal(a, b), i === j, `${i}, ${j}`);
    }
  }
});

Deno.test("equal ignores the order of keys and members, the sign of zero, and holes", () => {
  assert(
    equal(
      { a: 0, b: Array(1) },
      Object.assign(Object.create(null), { b: [undefined], a: -0 }),
    ),
  );
  assert(equal(new Set([[1], [2], [1], 3]), new Set([3, [2], [1], [1]])));
  assert(!equal(new Set([[1], [2], [1]]), new Set([[2], [2], [1]])));
  assert(
    equal(new Map([[[1], "a"], [[1], "b"]]), new Map([[[1], "b"], [[1], "a"]])),
  );
});

Deno.test("other instances are equal only if identical", () => {
  class Point {}
  assert(!equal(new Point(), new Point()));
  assert(!equal({}, Object.create({ a: 1 })));
  assert(!equal(() => {}, () => {}));
});

Deno.test("equal ends on cycles and on shared subtrees", () => {
  const ring = (length, last) => {
    const end = { label: last };
    return end.next = nest(length, end, (next) => ({ label: 0, next }));
  };
  assert(equal(ring(3, 0), ring(500, 0)));
  assert(!equal(ring(3, 0), ring(500, 1)));
  const selfish = () => {
    const set = new Set([[1]]);
    return set.add(set);
  };
  assert(equal(selfish(), selfish()));
  const doubled = () => nest(100, 1, (tree) => [tree, tree]);
  assert(equal(doubled(), doubled()));
});

Deno.test("a failed pairing of members is not remembered as a success", () => {
  const pair = (
    a,
    b,
  ) => [
    Array.from({ length: 300 }, () => []),
    new Set([[a, 1], [b, 2]]),
    new Set([a]),
  ];
  const [x, y] = [[1], [2]];
  const left = pair(x, [2]), right = pair([1], y);
  right[1] = new Set([...right[1]].reverse());
  assert(equal(left, right));
  right[2] = new Set([y]);
  assert(!equal(left, right));
});

Deno.test("equal takes data nested 200,000 deep", () => {
  const wraps = [
    (x) => [x],
    (x) => ({ x }),
    (x) => new Map([[1, x]]),
    (x) => new Set([x]),
  ];
  for (const wrap of wraps) {
    assert(equal(nest(200_000, 1, wrap), nest(200_000, 1, wrap)));
    assert(!equal(nest(200_000, 1, wrap), nest(200_000, 2, wrap)));
  }
});

Deno.test("a value equals its clone", async () => {
  const value = fc.anything({
    withMap: true,
    withSet: true,
    withDate: true,
    withTypedArray: true,
    withBigInt: true,
    withSparseArray: true,
  });
  await fc.assert(fc.property(value, (a) => equal(a, structuredClone(a))), {
    seed: 1,
    numRuns: 300,
  });
});
