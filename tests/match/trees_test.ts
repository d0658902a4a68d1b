// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";
import {
  $,
  _,
  equal,
  findAll,
  matcher,
  NEXT,
  P,
  readSexp,
  rewrite,
  schemeRule,
} from "../../mod.ts";
import { nest } from "./_engines.ts";

const paths = (...args) => Array.from(findAll(...args), ({ path }) => path);

Deno.test("findAll gives each hit in pre-order, with its bindings and path", () => {
  const tree = {
    a: [{ n: { n: 1 } }],
    b: new Map([["k", new Set([0, { n: 2 }])]]),
  };
  assert.deepEqual([...findAll(tree, { n: $("n") })], [
    { value: { n: { n: 1 } }, bindings: { n: { n: 1 } }, path: ["a", 0] },
    { value: { n: 1 }, bindings: { n: 1 }, path: ["a", 0, "n"] },
    { value: { n: 2 }, bindings: { n: 2 }, path: ["b", "k", 1] },
  ]);
  assert.deepEqual([...findAll(1, 1)], [{ value: 1, bindings: {}, path: [] }]);
  assert.deepEqual(
    paths(Object.assign(Object.create({ up: 1 }), { own: 1 }), 1),
    [["own"]],
  );
});

Deno.test("findAll is lazy, and follows the children that it is given", () => {
  const hits = findAll(1, P.when((n) => n % 3 === 0), {
    children: (n) => new Set([n + 1]),
  });
  assert.deepEqual([hits.next().value.path, hits.next().value.value], [
    [0, 0],
    6,
  ]);
  assert.deepEqual(
    paths({ id: 1, kids: [1] }, 1, { children: (n) => n.kids }),
    [[0]],
  );
});

Deno.test("findAll visits a shared node twice, and a cycle once", () => {
  const shared = [1];
  assert.deepEqual(paths([shared, shared], 1), [[0, 0], [1, 0]]);
  for (const depth of [0, 100]) {
    const ring = [1];
    ring.push(nest(depth, ring));
    assert.equal(paths(nest(depth, [ring, ring]), 1).length, 2);
  }
});

Deno.test("findAll finds the same in a large tree as in its parts", () => {
  const part = (i) => ({ id: i, pair: [i % 3, i % 5], text: `${i}` });
  const parts = Array.from({ length: 5000 }, (__, i) => part(i));
  for (
    const pattern of [[$("x"), $("x")], /77/, {
      id: P.when((n) => n % 999 === 0),
    }]
  ) {
    const expected = parts.flatMap((p, i) =>
      Array.from(
        findAll(p, pattern),
        (hit) => ({ ...hit, path: [i, ...hit.path] }),
      )
    );
    assert.deepEqual([...findAll(parts, pattern)], expected);
  }
});

Deno.test("findAll takes 200,000 levels, with a hit at each", () => {
  const hits = [...findAll(nest(200_000, 1), _)];
  assert.deepEqual([
    hits.length,
    hits[500].path.length,
    hits.at(-1).path.length,
  ], [200_001, 500, 200_000]);
});

const simplify = matcher()
  .with(["+", 0, $("x")], ({ x }) => x)
  .with(["twice", $("x")], ({ x }) => ["+", ["+", 0, x], x])
  .otherwise((node) => node);
const bump = (node) => node === 1 ? 2 : node;

Deno.test("rewrite goes bottom-up until nothing changes, and shares the rest", () => {
  const kept = Object.freeze(["*", "a", "b"]);
  const result = rewrite(
    Object.freeze(["twice", ["+", ["+", 0, 0], kept]]),
    simplify,
  );
  assert.deepEqual(result, ["+", kept, kept]);
  assert.equal(result[1], kept);
  assert.equal(rewrite(kept, simplify), kept);
  for (const unchanged of [undefined, NEXT]) {
    assert.equal(rewrite(kept, () => unchanged), kept);
  }
  assert.deepEqual(rewrite([NaN, undefined, [0]], (n) => n === 0 ? null : n), [
    NaN,
    undefined,
    [null],
  ]);
});

Deno.test("rewrite keeps prototypes, and changes no input", () => {
  class Box {
    constructor(item) {
      this.item = item;
      Object.freeze(this);
    }
  }
  class Stack extends Array {}
  const tree = (n) => [
    new Box(n),
    Stack.of(n),
    new Map([[1, n]]),
    new Set([n]),
    new Uint8Array([n]),
    Object.assign(Object.create(null), { n }),
    JSON.parse(`{"__proto__": ${n}}`),
    new Date(1),
  ];
  const input = tree(1);
  assert.deepEqual(rewrite(input, bump), tree(2));
  assert.deepEqual(input, tree(1));
});

Deno.test("rewrite puts chosen children back where they came from", () => {
  const cases = [
    [{ id: 1, kids: [1, { kids: [1] }] }, (n) => n.kids, {
      id: 1,
      kids: [2, { kids: [2] }],
    }],
    [{ a: 1, b: [0, 1] }, (n) => n.b && [n.a, ...n.b], { a: 2, b: [0, 2] }],
    [[1, 1, [1, 1]], (n) => n.slice?.(1), [1, 2, [1, 2]]],
    [[1, { a: 1 }], (n) => Array.isArray(n) ? n : [], [2, { a: 1 }]],
  ];
  for (const [tree, children, expected] of cases) {
    assert.deepEqual(rewrite(tree, bump, { children }), expected);
  }
  assert.throws(
    () =>
      rewrite({}, bump, { children: (n) => typeof n === "object" ? [1] : [] }),
    /TypeError.*children gave 1/,
  );
});

Deno.test("rewrite takes any depth, and visits a finished node once", () => {
  let calls = 0;
  const result = rewrite(
    nest(200_000, "x", (e) => ["+", 0, ["-", e]]),
    (node) => (calls++, simplify(node)),
  );
  assert(equal(result, nest(200_000, "x", (e) => ["-", e])));
  assert(calls <= 5 * 200_000 + 1);
  const doubled = (n) => nest(100, n, (tree) => [tree, tree]);
  assert(equal(rewrite(doubled(1), bump), doubled(2)));
  assert.equal(rewrite(Array(1e6).fill(1), bump).at(-1), 2);
});

Deno.test("rewrite closes cycles on the new nodes", () => {
  const family = (n) => {
    const root = { n, kids: [], apart: [0] };
    root.kids.push({ n: 0, parent: root }, { n, parent: root });
    return root;
  };
  const input = family(1), result = rewrite(input, bump);
  assert.deepEqual([input, result], [family(1), family(2)]);
  assert(result.kids.every((kid) => kid.parent === result));
  assert.equal(result.apart, input.apart);
  assert.equal(rewrite(result, bump), result);
});

Deno.test("an endless rewrite is a RangeError", () => {
  assert.throws(() => rewrite(0, (n) => n + 1), /RangeError.*1000000 steps/);
  assert.throws(
    () => rewrite([1], (n) => [n], { maxSteps: 50 }),
    /RangeError.*50 steps/,
  );
  assert.throws(
    () => rewrite([1], (n) => Array.isArray(n) ? [n] : n, { maxSteps: 50 }),
    RangeError,
  );
  assert.equal(rewrite(0, (n) => Math.min(n + 1, 5), { maxSteps: 5 }), 5);
});

Deno.test("a rule whose results keep growing is stopped by its work", () => {
  const grow = schemeRule("('f a ...)", "(f a ... x)");
  const error = /RangeError.*still changes .*f.*after \d{4} steps.*once/;
  assert.throws(() => rewrite(readSexp("(f 1)"), grow), error);
  assert.equal(rewrite(readSexp("(f 1)"), grow, { once: true }).length, 3);
  assert.throws(() => rewrite("a", (text) => `${text}!`), /after \d{5} steps/);
  const rotate = (n) => n[0] >= 0 ? [...n.slice(1), n[0]] : undefined;
  const wide = Array.from({ length: 20_000 }, (__, i) => i);
  assert.throws(() => rewrite(wide, rotate), /after \d{4} steps/);
});

Deno.test("much work is allowed if a list shrinks, or maxSteps is raised", () => {
  const drain = (n) => n.length > 1 ? n.slice(1) : undefined;
  assert.deepEqual(rewrite(Array(9000).fill(0), drain), [0]);
  const fill = (text) => text.length < 100_000 ? `${text}!` : undefined;
  assert.equal(rewrite("", fill, { maxSteps: 5_000_000 }).length, 100_000);
  const widen = (n) => n === "a" ? Array(1000).fill(0) : undefined;
  assert.equal(rewrite(["a", "a"], widen, { maxSteps: 2 })[1].length, 1000);
});
