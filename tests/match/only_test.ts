import assert from "node:assert/strict";
import {
  $,
  _,
  destructure,
  explain,
  findAll,
  isMatch,
  match,
  NEXT,
  P,
  rewrite,
} from "../../mod.ts";
import { check, nest, testBoth } from "./_engines.ts";
import { checkOnly, some, typeOf } from "./types/_expect.ts";

type Num = { kind: "num"; value: number; note: string | null };
type Expr = Num | { kind: "sum"; terms: Expr[] };

const isExpr = (value: unknown): value is Expr =>
  typeof value === "object" && value !== null && "kind" in value;
const num = (value: number): Expr => ({ kind: "num", value, note: null });
const sum = (...terms: Expr[]): Expr => ({ kind: "sum", terms });
const isNum = (node: Expr): node is Num => node.kind === "num";
const tree = sum(num(1), sum(num(2)));

Deno.test("with only, a rule sees nodes alone, and is typed by the guard", () => {
  const seen: string[] = [];
  const result = rewrite(tree, (node) => {
    typeOf(node).is<Expr>(true);
    seen.push(node.kind);
    return node.kind === "sum" && node.terms.length === 1
      ? node.terms[0]
      : NEXT;
  }, { only: isExpr });
  typeOf(result).is<Expr>(true);
  assert.deepEqual(result, sum(num(1), num(2)));
  assert.deepEqual(seen, ["num", "num", "sum", "sum"]);
  const keep = (node: Expr) => node.kind === "num" ? node : undefined;
  assert.equal(rewrite<Expr>(tree, keep, { only: isExpr }), tree);
});

Deno.test("rewrite goes through what only refuses, at any depth", () => {
  const root = { byName: new Map([["a", [num(1)]]]), missing: undefined };
  const double = (node: Expr) => isNum(node) ? num(node.value * 2) : undefined;
  const result = rewrite(root, double, { only: isExpr, once: true });
  typeOf(result).is<typeof root>(true);
  assert.deepEqual(result.byName.get("a"), [num(2)]);
  const deep = rewrite(nest(50_000, num(1)), double, {
    only: isExpr,
    once: true,
  });
  assert(isMatch(deep, P.deep({ value: 2 })));
  const children = (node: Expr) => isNum(node) ? [] : node.terms;
  assert.deepEqual(
    rewrite(tree, double, { only: isExpr, children, once: true }),
    sum(num(2), sum(num(4))),
  );
});

Deno.test("with only, a rule must give a node, undefined or NEXT", () => {
  checkOnly(() => {
    // @ts-expect-error: a string is no node.
    rewrite(tree, () => "zero", { only: isExpr });
    // @ts-expect-error: the guard is asked about every value.
    rewrite(tree, () => undefined, { only: isNum });
    // @ts-expect-error: a promise is no answer.
    findAll(tree, _, { only: () => Promise.resolve(true) });
  });
});

testBoth(
  "findAll tries its pattern on nodes alone, and keeps whole paths",
  () => {
    const hits = [...findAll(tree, P.when(isNum), { only: isExpr })];
    typeOf(hits[0]!.value).is<Num>(true);
    assert.deepEqual(hits.map(({ path }) => path), [
      ["terms", 0],
      ["terms", 1, "terms", 0],
    ]);
    const many: unknown = Array.from({ length: 5000 }, (_, i) => num(i));
    const all = [...findAll(many, $("node"), { only: isExpr, distinct: true })];
    typeOf(all[0]!.bindings.node).is<Expr>(true);
    assert.equal(all.length, 5000);
    const isLong = (value: unknown) => String(value).length > 2;
    const [long] = findAll({ a: ["x"], b: "xyz" }, P.string, { only: isLong });
    typeOf(long!.value).is<string>(true);
    assert.equal(long!.value, "xyz");
  },
);

Deno.test("P.deep shows nodes alone to its pattern and to through", () => {
  const options = { only: isExpr, through: { kind: $("kinds") } };
  const two = P.deep(P.and(P.when(isNum), { value: 2 }), options);
  check(two, tree, { kinds: ["sum", "sum"] });
  check(two, [null, [tree]], { kinds: ["sum", "sum"] });
  check(P.deep(_, { only: isExpr }), [null, "kind", undefined], undefined);
  check(P.deep(_, { only: isExpr }), null, undefined);
  check(P.deep({ value: 2 }, { only: isExpr, through: 0 }), tree, undefined);

  const { n } = destructure(
    some<unknown>(tree),
    P.deep({ kind: "num", value: $("n") }, { only: isExpr }),
  );
  typeOf(n).is<number>(true);
  assert.equal(n, 1);
  const kinds = match(some<unknown>([tree]))
    .with(
      P.deep({ value: 2 }, { only: isExpr, through: { kind: $("kinds") } }),
      ({ kinds }) => kinds,
    )
    .orThrow();
  assert.deepEqual(kinds, ["sum", "sum"]);
});

Deno.test("only is a callback, which a MatchError does not run again", () => {
  let calls = 0;
  const pattern = P.deep(2, { only: () => ++calls < 0 });
  assert.throws(
    () => match([1]).with(pattern, () => 0).orThrow(),
    /MatchError/,
  );
  assert.equal(calls, 2);
  assert.match(explain([1], pattern)!.message, /a tree that holds 2/);
});
