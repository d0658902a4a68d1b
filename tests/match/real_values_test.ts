// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { parse } from "acorn";
import {
  $,
  _,
  equal,
  equality,
  explain,
  findAll,
  P,
  rewrite,
} from "../../mod.ts";
import { check, nest, sorts } from "./_engines.ts";

// These libraries read the environment as they load, which bare `deno test` forbids.
const cannotLoad =
  Deno.permissions.querySync({ name: "env" }).state !== "granted";
const { enableMapSet, freeze, produce } = cannotLoad
  ? {}
  : await import("immer");
const { reactive, readonly, ref } = cannotLoad ? {} : await import("vue");
enableMapSet?.();

const bump = (node) => node === 1 ? 2 : node;
const paths = (...args) => Array.from(findAll(...args), ({ path }) => path);
const hidden = (object, key, value) =>
  Object.defineProperty(object, key, { value });

const state = (n) => ({
  list: [{ n }],
  map: new Map([["k", { n }], ["other", 0]]),
  set: new Set([{ n }, 0]),
  day: new Date(0),
});

/** Asserts that a stand-in for `state(1)` is matched, walked and copied as that is. */
function checkState(value) {
  assert(equal(value, state(1)) && equal(state(1), value));
  assert(!equal(value, state(2)) && !equal(state(2), value));
  check({ map: P.entry("k", { n: $("n") }) }, value, { n: 1 });
  check({ map: P.map($("keys"), _) }, value, { keys: ["k", "other"] });
  check({ set: P.set(P.or(0, { n: 1 })) }, value, {});
  check({ set: P.deep(1) }, value, {});
  assert.deepEqual(paths(value, 1), paths(state(1), 1));
  assert.match(explain(value.map, 0).message, /"other" => 0/);
  assert.equal(rewrite(value, () => undefined), value);
  const result = rewrite(value, bump);
  assert.deepEqual(result, state(2));
  result.map.set("k", 3);
  result.set.clear();
  result.list.push(3);
  assert.deepEqual([result.map.get("k"), result.set.size], [3, 0]);
  assert(equal(value, state(1)));
}

Deno.test("Immer's frozen values are data like any other", {
  ignore: cannotLoad,
}, () => {
  checkState(freeze(state(1), true));
});

Deno.test("Immer's drafts are data like any other, and stay unchanged", {
  ignore: cannotLoad,
}, () => {
  const base = state(1);
  assert.equal(produce(base, checkState), base);
  assert.deepEqual(produce(base, (draft) => rewrite(draft, bump)), state(2));
});

Deno.test(
  "Vue's proxies are data like any other",
  { ignore: cannotLoad },
  () => {
    checkState(reactive(state(1)));
    checkState(readonly(state(1)));
    const unwrapped = rewrite(reactive({ n: 1, count: ref(0) }), bump);
    assert.deepEqual(unwrapped, { n: 2, count: 0 });
  },
);

Deno.test(
  "a member of a reactive Set pairs up once",
  { ignore: cannotLoad },
  () => {
    const shared = { n: 1 };
    const raw = new Set([shared, { n: 1 }]);
    const proxy = reactive(new Set([shared, { n: 2 }]));
    assert(!equal(raw, proxy) && !equal(proxy, raw));
    assert(equal(raw, reactive(raw)) && equal(reactive(raw), raw));
  },
);

Deno.test("a copy has every own property of the original", () => {
  const mark = Symbol();
  const kinds = [
    (n) => [n],
    (n) => Object.assign(Array(3), { 1: n }),
    (n) => ({ n }),
    (n) => Object.assign(new class Box {}(), { n }),
    (n) => new Map([[0, n]]),
    (n) => new Set([n]),
    (n) => Buffer.from([n]),
  ];
  const extras = [
    (node) => Object.assign(node, { pos: 3 }),
    (node) => Object.assign(node, { [mark]: 3 }),
    (node) => hidden(node, "loc", 3),
    (node) => hidden(node, mark, 3),
    (node) =>
      Object.defineProperty(node, "size3", {
        get: Math.cbrt,
        enumerable: true,
      }),
  ];
  const described = (node) =>
    Reflect.ownKeys(node).map((key) => {
      const { value, get, enumerable } = Object.getOwnPropertyDescriptor(
        node,
        key,
      );
      return [key, value, get, enumerable];
    });
  for (const make of kinds) {
    for (const extend of extras) {
      for (const depth of [0, 60]) {
        const node = extend(make(1));
        let copy = rewrite(nest(depth, node), bump);
        for (let i = 0; i < depth; i++) [copy] = copy;
        assert.deepEqual(described(copy), described(extend(make(2))));
        assert.equal(Object.getPrototypeOf(copy), Object.getPrototypeOf(node));
        assert.deepEqual(described(node), described(extend(make(1))));
      }
    }
  }
});

Deno.test("a copy works as one of its kind", () => {
  const copy = (node) => {
    const result = rewrite(Object.assign(node, { n: 1 }), bump);
    assert.deepEqual([node.n, result.n], [1, 2]);
    return result;
  };
  assert.equal(copy(new Date(5)).getTime(), 5);
  const regex = copy(Object.assign(/a/gi, { lastIndex: 3 }));
  assert.equal(regex.exec("a..A").index, 3);
  assert.equal(copy(Object(5)) + 1, 6);
  assert.equal(copy(new DataView(Uint8Array.of(7).buffer)).getUint8(0), 7);
  assert.equal(copy(Buffer.from("hi")).toString(), "hi");
  const error = new RangeError("too far", { cause: 0 }), other = copy(error);
  assert(Error.isError(other) && other instanceof RangeError);
  assert.deepEqual([other.message, other.cause, other.stack], [
    "too far",
    0,
    error.stack,
  ]);
  const live = rewrite({
    n: 1,
    get tenfold() {
      return this.n * 10;
    },
  }, bump);
  assert.equal(live.tenfold, 20);
});

Deno.test("making a copy calls no setter, and no method of a subclass", () => {
  const refuse = () => assert.fail("called");
  class Guarded extends Map {}
  const guarded = new Guarded([[0, 1]]);
  Guarded.prototype.set = refuse;
  assert.equal(rewrite(guarded, bump).get(0), 2);
  const accessor = { get: () => 1, set: refuse, enumerable: true };
  assert.equal(rewrite(Object.defineProperty({}, "n", accessor), bump).n, 2);
  const heir = Object.create(Object.defineProperty({}, "n", accessor), {
    n: { value: 1, enumerable: true },
  });
  assert.equal(rewrite(heir, bump).n, 2);
});

Deno.test("what has #private fields is neither copied nor called equal", () => {
  class Account {
    #id;
    constructor(id, n) {
      this.#id = id;
      this.n = n;
    }
    get id() {
      return this.#id;
    }
  }
  class Savings extends Account {}
  const same = equality({ instances: true });
  for (const Class of [Account, Savings]) {
    const account = new Class("a", 1);
    for (const tree of [[account], new Set([account])]) {
      assert.throws(() => rewrite(tree, bump), /TypeError.*#private.*enter/);
    }
    assert.equal(rewrite([account, 3], (n) => n === 3 ? 4 : n)[0], account);
    const rebuilt = rewrite(
      account,
      (node) => node.n === 1 ? new Class(node.id, 2) : node,
      { enter: (node) => !(node instanceof Account) },
    );
    assert.deepEqual([rebuilt.id, rebuilt.n], ["a", 2]);
    assert.throws(
      () => same(account, new Class("b", 1)),
      /TypeError.*#private.*equals/,
    );
    assert(same(account, account) && !same(account, new Class("a", 2)));
  }
});

Deno.test("a typed array refuses a number that it would change", () => {
  for (const number of [300, -1, 0.5, NaN]) {
    const rule = (node) => node === 1 ? number : undefined;
    assert.throws(
      () => rewrite(Uint8Array.of(1), rule),
      /TypeError.*cannot hold/,
    );
    assert.deepEqual(
      rewrite(Float32Array.of(1), rule),
      Float32Array.of(number),
    );
  }
});

Deno.test("explain does not call a full value empty", () => {
  const shown = (value) => explain(value, 0).message.split("found ")[1];
  assert.equal(shown({ a: new Map([[1, 2]]) }), "{ a: Map { 1 => 2 } }");
  assert.equal(shown(new Set(["a"])), 'Set { "a" }');
  assert.equal(shown(new Set("abcdef")), 'Set { "a", "b", "c", "d", "e", … }');
  assert.equal(shown([[new Set([1])]]), "[[Set {…}]]");
  assert.equal(shown(new Map()), "Map {}");
  assert.equal(shown(new Headers({ a: "1" })), "Headers {…}");
});

const SOURCE =
  "function f(a) { return a.b + a.b; }\nfunction g(c) { c.d + c.e; }";

Deno.test("acorn's trees, with links to parents", () => {
  const tree = parse(SOURCE, { ecmaVersion: "latest" });
  const link = (node, parent) => {
    if (typeof node !== "object" || !node) return;
    for (const child of Object.values(node)) {
      link(child, node.type ? node : parent);
    }
    if (node.type) node.parent = parent;
  };
  link(tree, null);
  const ignore = ["parent"], [f] = tree.body;
  const names = (root, options) =>
    Array.from(
      findAll(root, { name: $("n") }, options),
      (hit) => hit.bindings.n,
    )
      .join("");
  assert.equal(names(f), "faabab");
  assert.equal(names(f, { ignore }), "faabab");

  const sameCode = equality({
    ignore: ["start", "end", "parent"],
    instances: true,
  });
  const doubled = P.using(sameCode, { left: $("x"), right: $("x") });
  assert.deepEqual(paths(tree, doubled, { ignore }), [
    ["body", 0, "body", "body", 0, "argument"],
  ]);

  const result = rewrite(tree, (node) => node === "b" ? "z" : node);
  assert.deepEqual([names(result), names(tree)], [
    "faazazgccdce",
    "faababgccdce",
  ]);
  const nodes = [...findAll(result, { type: _ }, { ignore })];
  assert.equal(nodes.length, 25);
  for (const { value, path } of nodes) {
    const above = path.slice(0, typeof path.at(-1) === "number" ? -2 : -1);
    if (value === result) continue;
    assert.equal(value.parent, above.reduce((node, key) => node[key], result));
    assert.equal(value.constructor, tree.constructor);
  }
});

Deno.test(
  "TypeScript's trees, with links to parents",
  { ignore: cannotLoad },
  async () => {
    const { default: ts } = await import("typescript");
    const file = ts.createSourceFile(
      "a.ts",
      SOURCE,
      ts.ScriptTarget.Latest,
      true,
    );
    const ignore = ["parent"], [f, g] = file.statements;
    const name = { kind: ts.SyntaxKind.Identifier };
    assert.equal(paths(f, name, { ignore }).length, 6);
    assert.equal(paths(f, name, { distinct: true }).length, 6);
    check(P.deep({ escapedText: "e" }, { ignore }), f, undefined);

    const sameCode = equality({
      ignore: ["pos", "end", "parent"],
      instances: true,
    });
    const doubled = P.using(sameCode, { left: $("x"), right: $("x") });
    const hits = [...findAll(file, doubled, { ignore })];
    assert.deepEqual(hits.map((hit) => hit.value.getText()), ["a.b + a.b"]);

    const rename = (node) =>
      node?.escapedText === "b" ? ts.factory.createIdentifier("z") : node;
    const result = rewrite(file, rename, { ignore });
    assert.match(ts.createPrinter().printFile(result), /return a\.z \+ a\.z;/);
    assert.equal(result.statements[1], g);
    assert.equal(result.statements.end, file.statements.end);
    assert.match(ts.createPrinter().printFile(file), /return a\.b \+ a\.b;/);
  },
);

Deno.test("an object that inherits from a literal is data, not an object pattern", () => {
  const heir = Object.assign(Object.create({}), { kind: "a", size: P.number });
  sorts(heir, [heir], [{ kind: "a", size: 1 }, { kind: "b" }, 1]);
  const money = { equals: () => true };
  const [one, other] = ["1", "1.0"].map((amount) =>
    Object.assign(Object.create(money), { amount })
  );
  sorts(one, [other], [{ amount: "1" }]);
});
