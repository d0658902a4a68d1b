// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { $, equal, equality, P } from "../../mod.ts";
import { check, nest } from "./_engines.ts";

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

Deno.test("equal does not let an equals method convert, overlook or throw", () => {
  class Cash extends Money {}
  class Coin extends Money {
    equals(other) {
      return other instanceof Coin && super.equals(other);
    }
  }
  class Secret {
    #cents = 1;
    equals(other) {
      return other.#cents === this.#cents;
    }
  }
  const day = Temporal.PlainDate.from("2020-01-01");
  const strangers = [
    [day, Temporal.Instant.from("2020-01-01T00:00Z")],
    [day, day.toPlainDateTime()],
    [day, day.toPlainYearMonth()],
    [day, new Money(undefined)],
    [new Money(1), new Coin(1)],
    [new Money(undefined), new Secret()],
    [new Money(1), { cents: 1, equals: () => true }],
    [new Money(1), Object.assign([], { cents: 1, equals: () => true })],
  ];
  for (const [a, b] of strangers) {
    assert.deepEqual([equal(a, b), equal(b, a)], [false, false]);
  }
  assert(equal(day, Temporal.PlainDate.from("2020-01-01")));
  assert(equal(new Money(1), new Cash(1)) && equal(new Cash(1), new Money(1)));
});

Deno.test("the entries of Maps pair up, also where both have the same keys", () => {
  const a = {}, b = {}, c = { c: 1 };
  const map = (...entries) => new Map(entries);
  assert(equal(map([a, 1], [b, 2]), map([a, 2], [b, 1])));
  assert(equal(map([a, 1], [b, 2]), map([a, 2], [{}, 1])));
  assert(!equal(map([a, 1], [c, 2]), map([a, 2], [c, 1])));
  assert(!equal(map([a, 1], [b, 1]), map([a, 1], [0, 1])));
  assert(!equal(map([a, undefined], [1, 1]), map([2, undefined], [1, 1])));
});

Deno.test("Maps with the same keys in another order take one trial for each", () => {
  let reads = 0;
  const entries = (keys) =>
    new Map(keys.map((key) => [key, {
      get n() {
        return reads++, key.n;
      },
    }]));
  const keys = Array.from({ length: 1000 }, (_, n) => ({ n }));
  assert(equal(entries(keys), entries(keys.toReversed())));
  assert.equal(reads, 2000);
});

Deno.test("equal and equality are symmetric and transitive", async () => {
  class Point {
    constructor(x) {
      this.x = x;
    }
  }
  const shared = [{}, {}, []];
  // So few values, in so many spellings, that many of them are equal.
  const leaves = [
    () => 0,
    () => -0,
    () => NaN,
    ...shared.map((object) => () => object),
    () => Object.create(null),
    () => new Date(0),
    () => new Money(0),
    () => new class extends Money {}(0),
    () => ({ cents: 0, equals: Money.prototype.equals }),
    () => new Error("a"),
    () => new Uint8Array(),
    () => ({ [Symbol.toStringTag]: "Uint8Array", length: 0 }),
    () => Temporal.PlainDate.from("2020-01-01"),
    () => Temporal.PlainDateTime.from("2020-01-01"),
    () => Temporal.Instant.fromEpochMilliseconds(0),
  ];
  const leaf = fc.constantFrom(...leaves).map((make) => make());
  const key = fc.constantFrom(...shared), bit = fc.constantFrom(0, 1);
  const value = fc.oneof(
    leaf,
    leaf.map((x) => new Point(x)),
    fc.tuple(leaf, bit).map(([x, at]) => at ? { x, at } : { x }),
    fc.array(leaf, { maxLength: 2 }).map((items) => new Set(items)),
    fc.array(fc.tuple(key, bit), { maxLength: 3 }).map((all) => new Map(all)),
  );
  const values = fc.array(value, { minLength: 40, maxLength: 40 });
  for (const same of [equal, equality({ ignore: ["at"], instances: true })]) {
    await fc.assert(
      fc.property(values, (all) => {
        // In an equivalence, two values are equal just if their rows are.
        const rows = all.map((a) => all.map((b) => +same(a, b)).join(""));
        return rows.every((row, i) =>
          rows.every((other, j) =>
            (row === other) === (row[j] === "1") && row[j] === other[i]
          )
        );
      }),
      { seed: 1, numRuns: 40 },
    );
  }
});

Deno.test("equal is linear where many nodes link to one wide parent", () => {
  let reads = 0;
  const family = () => {
    const parent = {};
    for (let i = 0; i < 5000; i++) {
      parent[`kid${i}`] = {
        get parent() {
          return reads++, parent;
        },
      };
    }
    return parent;
  };
  assert(equal(family(), family()));
  assert(reads < 40_000, `${reads} reads`);
});

Deno.test("equal can be called from inside itself, and after it threw", () => {
  class Box {
    constructor(item) {
      this.item = item;
    }
    equals(other) {
      return equal(this.item(), other.item());
    }
  }
  const pair = (n) => [nest(100, n), new Box(() => nest(100, 0))];
  assert(equal(pair(1), pair(1)));
  assert(!equal(pair(1), pair(2)));
  const faulty = (n) => [nest(100, n), new Box(() => assert.fail("no item"))];
  assert.throws(() => equal(faulty(1), faulty(2)), /no item/);
  assert(equal([1], [1]));
});

Deno.test("equality skips the ignored properties, at any depth", () => {
  const mark = Symbol(), ignore = ["at", mark, 7];
  const same = equality({ ignore });
  ignore.length = 0;
  const tree = (
    extra,
    n,
  ) => [new Set([{ k: new Map([[1, { ...extra, n }]]) }])];
  assert(same(tree({ at: 1, [mark]: 1, 7: 1 }, 0), tree({ at: 2 }, 0)));
  assert(same(tree({}, 0), tree({ at: 2, [mark]: 1 }, 0)));
  assert(!same(tree({ at: 1 }, 0), tree({ at: 1 }, 1)));
  assert(!same({ at: 1 }, { to: 1 }) && !same({ to: 1 }, { at: 1 }));
  assert(!same(new Map([["at", 1]]), new Map([["at", 2]])));
  assert(same(NaN, NaN) && !same(1, {}));
  const twice = P.using(same, [$("x"), $("x")]);
  check(twice, [{ at: 1, n: 1 }, { at: 2, n: 1 }], { x: { at: 1, n: 1 } });
  check(twice, [{ at: 1, n: 1 }, { at: 1, n: 2 }], undefined);
});

Deno.test("equality with instances tells each of these from the others", () => {
  class Nil {}
  class Leaf {}
  class Failure extends Error {}
  const same = equality({ instances: true });
  const samples = () => [
    {},
    new Nil(),
    new Leaf(),
    Object.assign(new Leaf(), { n: [new Nil()] }),
    Object.assign(new Leaf(), { n: [new Leaf()] }),
    Object.assign(new Money(1), { note: Math.random() }),
    new Money(2),
    new Error("a"),
    new Error("b"),
    new TypeError("a"),
    new Failure("a"),
    new Error("a", { cause: new Error("b") }),
    new Error("a", { cause: new Error("c") }),
    Object.assign(new Error("a"), { code: 1 }),
    new AggregateError([1], "a"),
    new AggregateError([2], "a"),
  ];
  for (const [i, a] of samples().entries()) {
    for (const [j, b] of samples().entries()) {
      assert.equal(same(a, b), i === j, `${i}, ${j}`);
    }
  }
  const opaque = [
    (n) => new URL(`file:///${n}`),
    (n) => Promise.resolve(n),
    (n) => Object(n),
    (n) => new ArrayBuffer(n),
    (n) => new Headers({ n }),
    (n) => [n].values(),
  ];
  for (const make of opaque) assert(!same(make(1), make(2)), `${make}`);
  assert(!equality()(new Nil(), new Nil()));
});

Deno.test("equality names a wrong option", () => {
  const faults = [
    [{ ignore: "at" }, /TypeError.*ignore must be an array of keys.*"at"/],
    [{ ignore: [null] }, /TypeError.*a key in ignore.*null/],
    [{ instances: 1 }, /TypeError.*instances must be a boolean.*1/],
    [{ instance: true }, /TypeError.*"instance".*ignore, instances/],
  ];
  for (const [options, error] of faults) {
    assert.throws(() => equality(options), error);
  }
});
