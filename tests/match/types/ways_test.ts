// deno-lint-ignore-file tenon/no-rebuilt-matcher -- a test may build a function for one call.
import assert from "node:assert/strict";
import {
  $,
  _,
  compile,
  define,
  destructure,
  explain,
  findAll,
  isMatch,
  loop,
  match,
  matcher,
  NEXT,
  overload,
  P,
  recur,
  rewrite,
} from "../../../match/mod.ts";
import { checkOnly, type Expr, type Shape, some, typeOf } from "./_expect.ts";

const circle = some<Shape>({ kind: "circle", radius: 2 });

Deno.test("match reads a written array as a tuple", () => {
  const both = match([some<boolean>(true), some<"a" | "b">("b")])
    .with([true, "a"], () => 1)
    .with([_, "b"], () => 2)
    .with([false, "a"], () => 3)
    .exhaustive();
  assert.equal(both, 2);
});

Deno.test("isMatch narrows both ways when its pattern is exact", () => {
  if (isMatch(circle, { kind: P.or("square", "label") })) {
    typeOf(circle.kind).is<"square" | "label">(true);
  } else typeOf(circle).is<{ kind: "circle"; radius: number }>(true);
  const data = some<unknown>({ id: 1 });
  // @ts-expect-error: nothing is known yet
  data.id;
  assert(isMatch(data, { id: P.number }));
  typeOf(data).is<{ id: number }>(true);
});

Deno.test("a failed isMatch removes no type that can fail", () => {
  const word = some<string | number>("b");
  if (isMatch(word, /a/)) word satisfies string;
  else typeOf(word).is<string | number>(true);
  if (isMatch(circle, { radius: P.when((r) => r > 5) })) circle.radius;
  else typeOf(circle).is<Shape>(true);
  const pair = some<[number, number] | null>([1, 2]);
  if (!isMatch(pair, [$("x"), $("x")])) {
    typeOf(pair).is<[number, number] | null>(true);
  }
  const maybe = some<string | null>(null);
  if (isMatch(maybe, P.when((x) => x === null || x === ""))) {
    // @ts-expect-error: it may be null
    maybe satisfies string;
  }
  const data = some<unknown>(1);
  if (!isMatch(data, P.when(Boolean))) typeOf(data).is<unknown>(true);
  assert(!isMatch(word, /a/));
});

Deno.test("destructure gives typed bindings", () => {
  const found = destructure([1, "a"], [$("n"), $("s")]);
  typeOf(found).is<{ n: number; s: string }>(true);
  // @ts-expect-error: no such variable
  found.t;
  assert.deepEqual(found, { n: 1, s: "a" });
});

Deno.test("compile types its bindings from each value", () => {
  const radius = compile({ radius: $("r") });
  typeOf(radius(circle)).is<{ r: number } | undefined>(true);
  typeOf(radius(some<unknown>(1))).is<{ r: unknown } | undefined>(true);
  typeOf(radius("other")).is<{ r: unknown } | undefined>(true);
  assert.deepEqual([circle].map(radius), [{ r: 2 }]);

  const edge = compile([P.many($("from")), $("to")], { bound: ["from", "z"] });
  const found = edge(["a", "b"], { from: "a", z: 1 });
  typeOf(found).is<{ from: string; z: number; to: string } | undefined>(true);
  // @ts-expect-error: a bound variable has no value
  checkOnly(() => edge(["a", "b"], { from: "a" }));
  assert.deepEqual(found, { from: "a", z: 1, to: "b" });
});

Deno.test("overload matches the argument list", () => {
  const sum = overload<number[]>()
    .with([], () => 0)
    .with([$("a"), P.optional($("b"), ({ a }) => a)], ({ a, b }) => a + b)
    .with([_, P.rest(_)], (_first, all) => all.reduce((a, b) => a + b))
    .exhaustive();
  typeOf(sum(1, 2)).is<number>(true);
  // @ts-expect-error: it takes numbers
  checkOnly(() => sum("1"));
  const greet = overload()
    .with(
      [$("name", P.string), P.optional({ loud: $("loud", P.boolean) })],
      (b) => b,
    )
    .orThrow();
  typeOf(greet("a")).is<{ name: string; loud: boolean | undefined }>(true);
  assert.deepEqual([sum(2), sum.arities[1]?.optional], [4, 1]);
});

Deno.test("an optional parameter may be given as undefined", () => {
  const start = overload<[text?: string]>().with([], () => 0);
  const some = start.with([P.string], () => 1);
  assert.throws(() => some.orThrow()(undefined), { name: "MatchError" });
  // @ts-expect-error: that call has no clause
  checkOnly(() => some.exhaustive());
  assert.equal(some.with([undefined], () => 2).exhaustive()(undefined), 2);
});

Deno.test("define checks each clause against its input and result", () => {
  const area = define<Shape, number>("area")
    .add({ radius: $("r") }, ({ r }) => r > 1, ({ r }) => r < 9, ({ r }) => r)
    .add({ kind: "square" }, ({ side }) => side > 0 ? side * side : NEXT);
  typeOf(area(circle)).is<number | undefined>(true);
  // @ts-expect-error: a string is no number
  area.add({ kind: "label" }, ({ text }) => text);
  assert.equal(area(circle), 2);
  assert.equal(area.clear()(circle), undefined);
});

Deno.test("findAll types its hits by what the tree can hold", () => {
  const tree = { shapes: [circle], more: new Map([["a", { radius: "big" }]]) };
  const [first] = findAll(tree, { kind: "circle", radius: $("r") });
  typeOf(first!.bindings).is<{ r: number }>(true);
  typeOf(first!.path).is<unknown[]>(true);
  const radii = [...findAll(tree, { radius: $("r") })].map((hit) =>
    hit.bindings.r
  );
  typeOf(radii).is<(number | string)[]>(true);
  const [other] = findAll(some<{ id: number }>({ id: 1 }), { name: P.string });
  checkOnly(() => typeOf(other!.value).is<{ name: string }>(true));
  assert.deepEqual(radii, [2, "big"]);
});

Deno.test("explain takes any pattern, and types its callbacks", () => {
  assert(explain({ n: 1 }, { n: P.when((n) => n > 1), other: _ }));
});

Deno.test("rewrite and loop take a matcher", () => {
  const rule = matcher<Expr>().with(["+", 0, $("x")], ({ x }) => x)
    .orUndefined();
  const simple = rewrite(some<Expr>(["+", 0, "a"]), rule);
  typeOf(simple).is<Expr>(true);
  const digits = loop({ n: 120, count: 1 }, (state) =>
    match(state)
      .with({ n: P.when((n) => n < 10) }, ({ count }) => count)
      .otherwise(({ n, count }) => recur({ n: n / 10, count: count + 1 })));
  typeOf(digits).is<number>(true);
  assert.deepEqual([simple, digits], ["a", 3]);
});
