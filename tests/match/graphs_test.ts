// @ts-nocheck: these tests are about the run time, and use patterns freely.
// deno-lint-ignore-file tenon/no-rebuilt-matcher tenon/valid-pattern -- some uses are wrong on purpose.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { $, _, compile, equal, findAll, P, rewrite } from "../../mod.ts";
import { check, nest, testBoth } from "./_engines.ts";

const paths = (...args) => Array.from(findAll(...args), ({ path }) => path);
const bump = (node) => node === 1 ? 2 : node;

/** Objects that all link to each other. */
function clique(size) {
  const nodes = Array.from({ length: size }, (__, id) => ({ id }));
  for (const node of nodes) node.links = [...nodes];
  return nodes[0];
}

/** Enough objects that `rewrite` no longer records each. */
const ballast = () => Array.from({ length: 600 }, () => ({ n: [0] }));

testBoth("P.deep is linear in any graph", () => {
  const graphs = [
    [clique(11), 11 * 13],
    [clique(200), 200 * 202],
    [nest(500, {}, (below) => [below, below]), 1000],
  ];
  for (const [graph, edges] of graphs) {
    for (const options of [{}, { through: $("up") }]) {
      let visits = 0;
      const absent = P.when(() => ++visits < 0);
      assert.equal(compile(P.deep(absent, options))(graph), undefined);
      assert(visits < 2 * edges + 5000, `${visits} visits`);
    }
  }
  const children = (n) => n > 0 ? [n - 1, n - 1] : [];
  assert.equal(compile(P.deep(-1, { children }))(300), undefined);
});

Deno.test("P.deep finds what a search of every path finds first", async () => {
  const size = 7, index = fc.nat(size - 1);
  const links = fc.array(fc.array(index, { maxLength: 4 }), {
    minLength: size,
    maxLength: size,
  });
  const property = fc.property(links, index, index, (links, goal, closed) => {
    // Wide nodes make the walk start its records early.
    const nodes = links.map((__, id) => [id, ...Array(90).fill("leaf")]);
    links.forEach((to, id) => nodes[id].push(...to.map((i) => nodes[i])));
    const first = (id, up) =>
      id === goal
        ? { up }
        : id === closed || up.includes(id)
        ? undefined
        : links[id].reduce(
          (hit, to) => hit ?? first(to, [...up, id]),
          undefined,
        );
    const through = [$("up", P.not(closed)), P.rest(_)];
    check(P.deep([goal, P.rest(_)], { through }), nodes[0], first(0, []));
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

Deno.test("a walk does not enter an ignored property, which a pattern can read", () => {
  const root = { name: "root", kids: [] };
  root.kids.push({ name: "a", owner: root }, { name: "b", owner: root });
  const [a] = root.kids, ignore = ["owner"];
  check(P.deep("b"), a, {});
  check(P.deep("b", { ignore }), a, undefined);
  check(P.deep({ owner: { name: $("n") } }, { ignore }), a, { n: "root" });
  assert.equal(paths(a, { name: _ }).length, 3);
  assert.deepEqual(paths(a, { name: _ }, { ignore }), [[]]);
  assert.deepEqual(paths(a, P.string, { ignore }), [["name"]]);
  assert.deepEqual(paths(new Map([["owner", 1]]), 1, { ignore }), [["owner"]]);
});

/** A file of two functions, in which each node links to its parent. */
function linkedFile() {
  const node = (name, held) => {
    const made = { name, ...held };
    for (const child of Object.values(held).flat()) child.parent = made;
    return made;
  };
  const f = node("f", { body: [node("x", {})], id: node("i", {}) });
  return node("file", { body: [f, node("g", { id: node("x", {}) })] });
}

Deno.test("a search does not go up through a parent that holds its node", () => {
  const file = linkedFile(), [f] = file.body;
  const names = (root, options) =>
    Array.from(findAll(root, { name: _ }, options), (hit) => hit.value.name)
      .join();
  for (const options of [{}, { only: (n) => !!n.name }]) {
    assert.equal(names(f, options), "f,x,i");
    assert.equal(names(f.id, options), "i");
    assert.equal(names(f.body, options), "x");
    assert.equal(names({ chosen: [f] }, options), "f,x,i");
    assert.equal(names(file, options), "file,f,x,i,g,x");
    for (const root of [f, f.id, f.body, [f]]) {
      check(P.deep("g", options), root, undefined);
      check(P.deep({ name: "file" }, options), root, undefined);
    }
  }
  check(P.deep({ name: "i", parent: { name: $("up") } }), f, { up: "f" });
  const children = ({ parent }) => parent && [parent];
  assert.equal(names(f.id, { children }), "i,f,file");
});

Deno.test("a parent that is only data is a child", () => {
  const post = { n: 0, parent: { n: 1, replies: [{ n: 0 }] } };
  assert.deepEqual(paths(post, 1), [["parent", "n"]]);
  check(P.deep(1), post, {});
  for (const tree of [[post], new Set([post])]) {
    assert.equal([...rewrite(tree, bump)][0].parent.n, 2);
  }
});

Deno.test("rewrite stays below its root, and keeps the root's parent", () => {
  const rules = [
    (node) => node === "x" ? "y" : undefined,
    (node) => node.name === "x" ? { ...node, name: "y" } : undefined,
  ];
  for (const rule of rules) {
    for (const [depth, once] of [[0, false], [0, true], [60, false]]) {
      const file = linkedFile(), [f] = file.body, seen = [];
      const spy = (node) => (seen.push(node), rule(node));
      const [result] = [rewrite(nest(depth, f), spy, { once })].flat(Infinity);
      assert(!seen.includes("g") && !seen.includes(file));
      assert.equal(result.body[0].name, "y");
      assert.equal(result.parent, file);
      assert.equal(result.body[0].parent, result);
      assert.equal(result.id.parent, result);
      assert(equal(file, linkedFile()));
    }
  }
});

Deno.test("links lead to a node that the rule has copied", () => {
  const rename = (n) => n.name === "f" ? { ...n, name: "h" } : undefined;
  for (const once of [false, true]) {
    const file = linkedFile();
    const whole = rewrite(file, rename, { once });
    const part = rewrite(file.body[0], rename, { once });
    for (const [h, parent] of [[whole.body[0], whole], [part, file]]) {
      assert.equal(h.name, "h");
      assert.equal(h.parent, parent);
      assert.equal(h.id.parent, h);
    }
  }
});

Deno.test("a node that replaces its ancestor takes over that node's parent", () => {
  const cancel = (n) => n.of?.of;
  for (const [depth, count] of [[0, 2], [0, 4], [60, 4]]) {
    const wrap = (of) => of.parent = { of };
    const leaf = { name: "x" }, top = { body: nest(count, leaf, wrap) };
    top.body.parent = top;
    const [result] = [rewrite(nest(depth, top), cancel)].flat(Infinity);
    assert.equal(result.body.name, "x");
    assert.equal(result.body.parent, result);
    assert.equal(rewrite(top.body, cancel).parent, top);
  }
});

Deno.test("a wide parent is searched once, and not for each child", () => {
  let reads = 0;
  const body = [],
    file = {
      get body() {
        return reads++, body;
      },
    };
  for (let i = 0; i < 1000; i++) body.push({ n: 1, parent: file });
  assert.equal(paths(body, 1).length, 1000);
  assert.equal(rewrite(body, bump)[999].n, 2);
  assert.equal(reads, 2);
});

Deno.test("findAll with distinct visits each object once, by its first path", () => {
  const distinct = true, shared = [1], empty = {};
  assert.deepEqual(paths([[shared], shared, 1, 1], 1, { distinct }), [
    [0, 0, 0],
    [2],
    [3],
  ]);
  assert.deepEqual(paths([empty, empty], P.exact({}), { distinct }), [[0]]);
  assert.equal(paths(clique(100), { id: _ }, { distinct }).length, 100);
  const children = (n) => n > 1 ? [n - 1, n - 1] : [];
  assert.equal(paths(100, P.gt(1), { children, distinct }).length, 99);
});

Deno.test("rewrite keeps the values of ignored properties, at any depth", () => {
  for (const depth of [0, 100]) {
    for (const children of [undefined, (n) => n.kids ?? n.slice?.()]) {
      const outside = { kids: [1] }, root = { outside, at: 1, kids: [1] };
      root.kids.push({ outside: root, kids: [1] });
      const options = { ignore: ["outside", "at"], children };
      let result = rewrite(nest(depth, root), bump, options);
      while (Array.isArray(result)) [result] = result;
      assert.deepEqual([result.at, result.kids[0], result.kids[1].kids], [
        1,
        2,
        [2],
      ]);
      assert.equal(result.outside, outside);
      assert.equal(result.kids[1].outside, root);
    }
  }
});

Deno.test("rewrite closes cycles, but not through an ignored property", () => {
  const root = { n: 1 };
  root.kid = { parent: root, original: root };
  const result = rewrite(root, bump, { ignore: ["original"] });
  assert.equal(result.kid.parent, result);
  assert.equal(result.kid.original, root);
});

Deno.test("rewrite with once does not rewrite a result", () => {
  const once = true;
  const wrap = (n) => typeof n === "number" ? [n + 1] : n;
  for (const depth of [0, 100]) {
    assert.deepEqual(
      rewrite(nest(depth, [1, new Map([[0, 2]])]), wrap, { once }),
      nest(depth, [[2], new Map([[0, [3]]])]),
    );
    const a = { name: "a" }, b = { name: "b" };
    const swap = (n) => n === a ? b : n === b ? a : n;
    assert.deepEqual(
      rewrite(nest(depth, [a, b, a]), swap, { once }),
      nest(depth, [b, a, b]),
    );
  }
  assert.deepEqual(rewrite([[1]], (n) => [n], { once }), [[[[[1]]]]]);
  assert.equal(rewrite(Array(1_000_001).fill(1), bump, { once }).at(-1), 2);
  assert.throws(
    () => rewrite([1, 1], bump, { once, maxSteps: 1 }),
    /^RangeError: .*maxSteps/,
  );
});

Deno.test("a single pass can wrap a node that is linked back to", () => {
  const root = { name: "root" };
  root.kid = { parent: root };
  const wrap = (n) => n.name ? { wrapped: n } : n;
  assert.equal(rewrite(root, wrap, { once: true }).wrapped, root);
});

Deno.test("a result that is equal to its node is final", () => {
  const two = (n) => Array.isArray(n) && n[0] === "t" ? ["t", 2] : n;
  for (const depth of [0, 100]) {
    assert.deepEqual(
      rewrite(nest(depth, ["t", 1]), two),
      nest(depth, ["t", 2]),
    );
  }
  const tree = { a: [new Date(0), new Set([{}])] };
  assert.deepEqual(
    rewrite(tree, (n) => structuredClone(n), { maxSteps: 0 }),
    tree,
  );
  const placed = (n) =>
    Array.isArray(n) ? Object.assign([...n], { pos: 1 }) : n;
  assert.equal(rewrite([0], placed).pos, 1);
  const count = (n) => Array.isArray(n) ? [Math.min(n[0] + 1, 100)] : n;
  assert.deepEqual(rewrite([0], count), [100]);
  assert.deepEqual(rewrite([0], count, { maxSteps: 100 }), [100]);
});

Deno.test("a rule that moves along a list takes linear time", () => {
  let reads = 0;
  const numeral = nest(3000, null, (less) => ({
    get less() {
      return reads++, less;
    },
  }));
  const drop = (n) => n?.count ? { count: n.count.less } : n;
  assert.deepEqual(rewrite({ count: numeral }, drop), { count: null });
  assert(reads < 200 * 3000, `${reads} reads`);
});

Deno.test("a shared node is changed once, in a tree of any size or depth", () => {
  for (const before of [[], ballast()]) {
    for (const depth of [0, 47, 100]) {
      let id = 0;
      const shared = { id: "new" };
      const [, near, far] = rewrite(
        [before, shared, nest(depth, shared)],
        (n) => n === "new" ? id++ : n,
      );
      assert.deepEqual([id, near], [1, { id: 0 }]);
      assert.equal([far].flat(Infinity)[0], near);
    }
  }
  let calls = 0;
  const doubled = nest(40, 0, (tree) => [tree, tree]);
  rewrite([ballast(), doubled], () => void calls++);
  assert(calls < 5000, `${calls} calls`);
});

Deno.test("rewrite gives a graph the same result wherever it stands", async () => {
  const size = 6;
  const shape = fc.array(
    fc.tuple(fc.nat(2), fc.array(fc.nat(size - 1), { maxLength: 3 })),
    { minLength: size, maxLength: size },
  );
  const build = (shape, label) => {
    const nodes = shape.map(([n]) => ({ n: label(n) }));
    shape.forEach(([, to], i) => nodes[i].to = to.map((k) => nodes[k]));
    return nodes[0];
  };
  const count = (graph) => paths(graph, { n: _ }, { distinct: true }).length;
  const depths = fc.constantFrom(0, 42, 45, 60);
  const property = fc.property(
    shape,
    depths,
    fc.boolean(),
    (shape, depth, once) => {
      const graph = build(shape, (n) => n), expected = build(shape, bump);
      for (const before of [[], ballast()]) {
        const [, result] = rewrite([before, nest(depth, graph)], bump, {
          once,
        });
        assert(equal(result, nest(depth, expected)));
        assert.equal(count(result), count(expected));
      }
      assert(equal(graph, build(shape, (n) => n)));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

Deno.test("a cycle deep in a large tree is rewritten once", () => {
  for (const length of [0, 5, 30, 100]) {
    let changes = 0;
    const ring = { leaf: { n: "new" } };
    ring.next = nest(length, ring);
    const [, result] = rewrite(
      [ballast(), ring],
      (n) => n === "new" ? ++changes : n,
    );
    assert.deepEqual([changes, result.leaf.n], [1, 1]);
    assert.equal([result.next].flat(Infinity)[0], result);
  }
});

Deno.test("a wrong option of a walk is named", () => {
  const faults = [
    [() => findAll(1, 1, { ignore: "up" }), /TypeError.*ignore.*"up"/],
    [() => findAll(1, 1, { distinct: 1 }), /TypeError.*distinct.*1/],
    [() => P.deep(1, { ignore: [{}] }), /TypeError.*P\.deep.*ignore.*\{\}/],
    [() => rewrite(1, bump, { ignore: "up" }), /TypeError.*ignore.*"up"/],
    [() => rewrite(1, bump, { once: "yes" }), /TypeError.*once.*"yes"/],
  ];
  for (const [fault, error] of faults) assert.throws(fault, error);
});
