// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";
import {
  $,
  _,
  Char,
  Dotted,
  equal,
  findAll,
  isMatch,
  matcher,
  Numeral,
  P,
  readSexp,
  readSexpDocument,
  rewrite,
  schemePattern,
  sexp,
  Vector,
  writeSexp,
} from "../../mod.ts";
import { check, nest, testBoth } from "./_engines.ts";

const [quote, f, g] = ["quote", "f", "g"].map(Symbol.for);
const pathsOf = (...args) => Array.from(findAll(...args), (hit) => hit.path);
const renames = (node) => node === f ? g : undefined;
const unquoted = (node) => !isMatch(node, [quote, _]);

/** Rewrites near the root, which recurses, and in a Map, which takes the loop. */
function rewriteBoth(tree, rule, options) {
  const result = rewrite(tree, rule, options);
  const inMap = rewrite(new Map([[0, tree]]), rule, options).get(0);
  assert(equal(inMap, result));
  assert.equal(inMap === tree, result === tree);
  return result;
}

testBoth("a rule for a call leaves formals and vectors alone", () => {
  const call = schemePattern("('f x)");
  const rule = matcher().with(call, ({ x }) => sexp`(g ${x} 0)`).orUndefined();
  const text = "(lambda (f a . rest) #(f 1))";
  const { data, write } = readSexpDocument(text);
  assert.equal(rewriteBoth(data, rule), data);
  assert.equal(write(rewrite(data, rule)), text);
  assert.deepEqual(pathsOf(data, call), []);
  check(P.deep(call), data, undefined);

  const calls = readSexp("(((f 1) . #((f 2) 3)) #(f 4))");
  assert.equal(
    writeSexp(rewriteBoth(calls, rule)),
    "(((g 1 0) . #((g 2 0) 3)) #(f 4))",
  );
  check(P.deep(call), calls, { x: 1 });
});

Deno.test("a rule for strings leaves characters alone", () => {
  const data = readSexp('("a" #\\a #(#\\a))');
  const result = rewriteBoth(data, (node) => node === "a" ? "b" : undefined);
  assert.equal(writeSexp(result), '("b" #\\a #(#\\a))');
  assert.deepEqual(pathsOf(data, "a"), [[0]]);
  assert.deepEqual(pathsOf(data, { value: "a" }), [[1], [2, "items", 0]]);
  check(P.deep("a"), new Char("a"), undefined);
});

Deno.test("a Numeral is an atom", () => {
  const five = new Numeral("5.0"), data = ["5.0", new Dotted([five], five)];
  const result = rewriteBoth(data, (node) => node === "5.0" ? "x" : undefined);
  assert.equal(writeSexp(result), '("x" (5.0 . 5.0))');
  assert.deepEqual(pathsOf(five, _), [[]]);
  assert.deepEqual(pathsOf(data, five), [[1, "items", 0], [1, "tail"]]);
  check(P.deep(P.string), five, undefined);
});

Deno.test("elements and tails are nodes, and their paths show items", () => {
  const data = readSexp("(#() #(1) (2 3 . 4))");
  assert.deepEqual(pathsOf(data, _), [
    [],
    [0],
    [1],
    [1, "items", 0],
    [2],
    [2, "items", 0],
    [2, "items", 1],
    [2, "tail"],
  ]);
  const seen = [];
  rewrite(data, (node) => void seen.push(writeSexp(node)));
  assert.equal(
    seen.join(", "),
    "#(), 1, #(1), 2, 3, 4, (2 3 . 4), (#() #(1) (2 3 . 4))",
  );
  check(P.deep(3, { through: $("above") }), data, { above: [data, data[2]] });
  assert.deepEqual(
    pathsOf(data, P.number, { only: Number.isInteger }).length,
    4,
  );
});

Deno.test("ignore and children still decide what is inside a dotted list", () => {
  const pair = new Dotted([f], f);
  const rewritten = (options) => writeSexp(rewriteBoth(pair, renames, options));
  assert.equal(rewritten({ ignore: ["items"] }), "(f . g)");
  assert.equal(rewritten({ ignore: ["tail"] }), "(g . f)");
  assert.deepEqual(pathsOf(pair, f, { ignore: ["items"] }), [["tail"]]);
  const children = (node) => node.items;
  assert.equal(writeSexp(rewrite(pair, renames, { children })), "(g . f)");
  assert.deepEqual(pathsOf(pair, f, { children }), [[0]]);
});

Deno.test("an ordinary object's items, value and text are nodes", () => {
  const tree = [{ items: [f] }, { value: f }, { text: f }];
  assert.equal(pathsOf(tree, [f]).length, 1);
  assert.deepEqual(rewriteBoth(tree, renames), [
    { items: [g] },
    { value: g },
    { text: g },
  ]);
});

Deno.test("walks know another copy's data by its mark alone", () => {
  const foreign = (kind, fields) =>
    Object.assign(
      Object.create({ [Symbol.for("tenon.structural")]: kind }),
      fields,
    );
  const tail = foreign("Char", { value: "a" });
  const pair = foreign("Dotted", { items: ["a"], tail });
  assert.deepEqual(pathsOf(pair, _), [[], ["items", 0], ["tail"]]);
  const rule = (node) => node === "a" ? "b" : undefined;
  for (const tree of [[pair], new Set([pair])]) {
    assert.deepEqual({ ...[...rewrite(tree, rule)][0] }, {
      items: ["b"],
      tail,
    });
  }
  check(P.deep(["a"]), pair, undefined);
});

Deno.test("vectors may be deep, shared or cyclic", () => {
  const deep = nest(20_000, f, (inner) => new Vector([inner]));
  assert.equal(pathsOf(rewrite(deep, renames), g)[0].length, 40_000);
  check(P.deep(g), nest(100, f, (it) => new Vector([it, it])), undefined);

  const list = [f], both = [new Vector(list), list];
  assert.deepEqual(pathsOf(both, [f], { distinct: true }), [[1]]);
  const replaced = rewriteBoth(both, (node) => equal(node, [f]) ? 0 : node);
  assert.equal(writeSexp(replaced), "(#(f) 0)");

  const ring = new Vector([f]);
  ring.items.push(ring);
  assert.deepEqual(pathsOf(ring, _), [[], ["items", 0]]);
  for (const tree of [[ring], new Set([ring])]) {
    const [copy] = rewrite(tree, renames);
    assert(copy.items[0] === g && copy.items[1] === copy);
  }
  assert.equal(ring.items[0], f);
});

testBoth("enter keeps a walk out of a node that is still visited", () => {
  const data = readSexp("(f '(f 1) #('f f))"), options = { enter: unquoted };
  assert.equal(
    writeSexp(rewriteBoth(data, renames, options)),
    "(g (quote (f 1)) #((quote f) g))",
  );
  assert.deepEqual(pathsOf(data, f, options), [[0], [2, "items", 1]]);
  assert.deepEqual(pathsOf(data, [quote, _], options), [[1], [2, "items", 0]]);
  assert.deepEqual(pathsOf(data[1], _, options), [[]]);
  check(P.deep(1, options), data, undefined);
  check(P.deep([quote, $("x")], options), data, { x: [f, 1] });
  const above = P.deep(1, { ...options, through: [$("heads"), P.rest(_)] });
  check(above, readSexp("(f '1 (g 1))"), { heads: [f, g] });
});

Deno.test("enter is asked about a rule's results", () => {
  const options = { enter: unquoted };
  const quotes = (node) => node === f ? [quote, f] : undefined;
  assert.equal(writeSexp(rewriteBoth([f], quotes, options)), "((quote f))");
  const unwraps = (node) => unquoted(node) ? renames(node) : node[1];
  assert.equal(
    writeSexp(rewriteBoth([[quote, [f]]], unwraps, options)),
    "((g))",
  );
});

Deno.test("enter gets one argument: an object, or a node that only accepts", () => {
  const tree = { kind: "sum", terms: [{ kind: "num", note: null }] };
  const only = (value) => isMatch(value, { kind: _ });
  for (
    const walk of [
      (options) => rewrite(tree, () => undefined, options),
      (options) => pathsOf(tree, 0, options),
      (options) => isMatch(tree, P.deep(0, options)),
    ]
  ) {
    const calls = [], enter = (...args) => calls.push(args);
    walk({ enter });
    assert.deepEqual(calls.splice(0), [[tree], [tree.terms], tree.terms]);
    walk({ enter, only });
    assert.deepEqual(calls, [[tree], tree.terms]);
  }
});

Deno.test("enter works with children, sharing and links to parents", () => {
  const children = (n) => n < 8 ? [2 * n, 2 * n + 1] : [];
  const hits = findAll(1, _, { children, enter: (n) => n !== 2 && n < 4 });
  assert.deepEqual(Array.from(hits, (hit) => hit.value), [1, 2, 3, 6, 7]);

  const list = [f], quoted = [quote, list], enter = unquoted;
  const tree = [quoted, list, quoted];
  assert.deepEqual(pathsOf(tree, [quote, _], { enter, distinct: true }), [[0]]);
  assert.equal(
    writeSexp(rewriteBoth(tree, renames, { enter })),
    "((quote (f)) (g) (quote (f)))",
  );

  const root = [];
  root.push([quote, root], [f, root]);
  const result = rewrite(root, renames, { enter });
  assert.equal(result[0], root[0]);
  assert.equal(result[1][1], result);
});

const WALKS = [
  (options) => rewrite([[1]], () => undefined, options),
  (options) => pathsOf([[1]], 0, options),
  (options) => isMatch([[1]], P.deep(0, options)),
  (options) => matcher().with(P.deep(0, options), () => 0).orUndefined()([[1]]),
];

function assertRefused(body, message) {
  assert.throws(body, { name: "TypeError", message });
}

testBoth("the options of a walk must be synchronous functions", () => {
  for (const walk of WALKS) {
    for (const name of ["only", "enter", "children"]) {
      const refuses = (callback, cause) =>
        assertRefused(() => walk({ [name]: callback }), RegExp(name + cause));
      refuses(null, " must be a function");
      for (const later of [async () => await [], async function* () {}]) {
        refuses(later, " must not be async|await it first");
      }
      refuses(() => Promise.resolve([]), " must .*Promise|await it first");
      if (name !== "children") {
        assertRefused(() => walk({ [name]: function* () {} }), /a generator/);
      }
    }
  }
});

Deno.test("children may be a generator", () => {
  function* children(node) {
    if (Array.isArray(node)) yield* node;
  }
  assert.deepEqual(rewrite([[f]], renames, { children }), [[g]]);
  assert.deepEqual(pathsOf([[f]], f, { children }), [[0, 0]]);
  check(P.deep(f, { children }), [[f]], {});
});

Deno.test("a rule must not be async or a generator", () => {
  const later = async (node) => await node;
  for (const options of [{}, { once: true }, { only: Array.isArray }]) {
    for (const rule of [later, later.bind(null), async function* () {}]) {
      assertRefused(
        () => rewrite([1], rule, options),
        /rule must not be async/,
      );
    }
    assertRefused(() => rewrite([1], function* () {}, options), /a generator/);
  }
  assertRefused(
    () => rewrite([1], (node) => later(node)),
    /rule must not return a promise/,
  );
});

Deno.test("a plain rule may put promises in the tree", async () => {
  const load = (node) => node === 1 ? Promise.resolve("one") : undefined;
  assert.deepEqual(await Promise.all(rewrite([1, 2], load)), ["one", 2]);
  const all = (node) =>
    Array.isArray(node) ? Promise.all(node) : Promise.resolve(-node);
  assert.deepEqual(await rewrite([1, [2]], all, { once: true }), [-1, [-2]]);
});
