import assert from "node:assert/strict";
import {
  $,
  _,
  destructure,
  match,
  matcher,
  P,
  whereNot,
} from "../../../match/mod.ts";
import {
  type Expr,
  ok,
  type Shape,
  some,
  type Tree,
  typeOf,
} from "./_expect.ts";

Deno.test("a binding has the type of its place, narrowed by its pattern", () => {
  const size = matcher<Shape | { size: string | number }>()
    .with({ kind: "circle", radius: $("r") }, (found, value) => {
      typeOf(found).is<{ r: number }>(true);
      typeOf(value).is<{ kind: "circle"; radius: number }>(true);
      // @ts-expect-error: the pattern has no such variable
      found.side;
      return found.r;
    })
    .with({ size: $("n", P.number) }, ({ n }) => {
      typeOf(n).is<number>(true);
      return n;
    })
    .with($("all", { kind: "label" }), ({ all }) => all.text.length)
    .orThrow();
  assert.equal(size({ kind: "label", text: "abc" }), 3);
});

Deno.test("without variables a handler gets the narrowed value twice", () => {
  const side = match(some<Shape>({ kind: "square", side: 2 }))
    .with({ kind: "square", side: P.not($("unbound", 0)) }, (first, second) => {
      typeOf(first).is<{ kind: "square"; side: number }>(true);
      typeOf(second).is<typeof first>(true);
      return first.side;
    })
    .orThrow();
  assert.equal(side, 2);
});

Deno.test("rules on expressions need no cast", () => {
  const simplify = matcher<Expr>()
    .with(["+", 0, $("x")], ({ x }) => {
      typeOf(x).is<Expr>(true);
      return x;
    })
    .with(["-", $("x"), $("x")], () => 0)
    .with(["let", [P.many([$("names"), P.number])], $("body")], (found) => {
      typeOf(found).is<{ names: string[]; body: Expr }>(true);
      return found.body;
    })
    .otherwise((expr) => expr);
  const simple: Expr = simplify(["let", [["a", 1]], "a"]);
  assert.equal(simple, "a");
});

Deno.test("a run binds an array, and nested runs arrays of arrays", () => {
  const found = match(some<readonly (readonly number[])[]>([[1, 2], [3]]))
    .with([P.many([$("heads"), P.many($("tails"))])], (found) => found)
    .orThrow();
  typeOf(found).is<{ heads: number[]; tails: number[][] }>(true);
  // @ts-expect-error: a run does not bind one element
  typeOf(found.heads).is<number>(true);
  assert.deepEqual(found, { heads: [1, 3], tails: [[2], []] });
});

Deno.test("each item of an array has the type of its own place", () => {
  const row = some<readonly [string, ...number[], boolean]>(["a", 1, true]);
  const parts = match(row)
    .with([$("first"), P.many($("middle")), $("last")], (found) => found)
    .orThrow();
  typeOf(parts).is<{ first: string; middle: number[]; last: boolean }>(true);
  const tail = match(row).with([_, P.rest($("r"))], ({ r }) => r).orThrow();
  typeOf(tail).is<[...number[], boolean]>(true);
  const words = match(some<(string | number)[]>([1, "a"]))
    .with([P.many($("ns", P.number)), P.many($("ws", P.string))], (b) => b)
    .orThrow();
  typeOf(words).is<{ ns: number[]; ws: string[] }>(true);
  assert.deepEqual([parts.middle, tail, words.ws], [[1], [1, true], ["a"]]);
});

Deno.test("a variable that may stay free may be undefined", () => {
  const found = match(some<Shape>({ kind: "circle", radius: 1 }))
    .with(
      P.or({ radius: $("n"), kind: $("kind") }, { side: $("n") }),
      (found) => found,
    )
    .orThrow();
  typeOf(found).is<{ n: number; kind: "circle" | undefined }>(true);
  const rows = match(some<(string | number)[]>(["a", 1]))
    .with([P.many(P.or($("s", P.string), _))], ({ s }) => s)
    .orThrow();
  typeOf(rows).is<(string | undefined)[]>(true);
  // @ts-expect-error: an element may be undefined
  rows satisfies string[];
  assert.deepEqual(rows, ["a", undefined]);
});

Deno.test("an optional binds undefined, unless it has a fallback", () => {
  const found = match(some<{ a?: number; b?: number; c?: number }>({ a: 2 }))
    .with({
      a: P.optional($("a")),
      b: P.optional($("b"), ({ a }) => a),
      c: P.optional($("c"), () => "none"),
    }, (found) => found)
    .orThrow();
  typeOf(found).is<{ a: number | undefined; b: number; c: number | string }>(
    true,
  );
  assert.deepEqual(found, { a: 2, b: 2, c: "none" });
});

Deno.test("a variable that is bound before a run stays one value", () => {
  const first = match(some<number[]>([1, 1]))
    .with([$("x"), P.many($("x"))], ({ x }) => x)
    .orThrow();
  typeOf(first).is<number>(true);
  const twice = match(some<{ a: unknown; b: number }>({ a: 1, b: 1 }))
    .with({ a: $("x"), b: $("x") }, ({ x }) => x)
    .orThrow();
  typeOf(twice).is<number>(true);
  assert.equal(first, twice);
});

Deno.test("guards see what the handler sees, then the extra arguments", () => {
  const pick = matcher<Shape, [limit: number]>()
    .with(
      { radius: $("r") },
      ({ r }, value, limit) => r < limit && value.kind === "circle",
      whereNot(({ r }) => r === 0),
      ({ r }) => r.toFixed(1) !== "",
      ({ r }, _value, limit) => r + limit,
    )
    .with({ kind: "square" }, whereNot((s) => s.side > 1), (s) => s.side)
    // @ts-expect-error: a label has no radius
    .with({ kind: "label" }, (label) => label.radius, () => 0)
    .otherwise((_shape, limit) => limit);
  assert.equal(pick({ kind: "circle", radius: 1 }, 5), 6);
  // @ts-expect-error: the extra argument is missing
  pick({ kind: "square", side: 1 });
});

Deno.test("a guard that is a type guard narrows", () => {
  const isText = (x: unknown): x is string => typeof x === "string";
  const length = match(some<string | number>("abc"))
    .with(_, isText, (text) => text.length)
    .orThrow();
  assert.equal(length, 3);
});

Deno.test("a callback in a pattern gets the type of its place", () => {
  type Node = { tag: "n"; v: number } | { tag: "s"; v: string } | number[];
  const test = matcher<Node>()
    .with({ tag: "n", v: P.when((v) => v.toFixed() === "1") }, ok)
    .with({ tag: "s", v: $("s", P.when((v) => v.startsWith("a"))) }, ok)
    .with({ v: P.and(P.number, P.when((v) => v > 9)) }, ok)
    .with([P.many(P.or(0, P.not(P.when((n) => n < 0))))], ok)
    .with([_, P.rest(P.when((ns) => ns.includes(1)))], ok)
    .with($("x", { tag: "s", v: P.view((v) => v.length, 2) }), ok)
    .with([$("a"), P.when((b, { a }) => b > a)], ok)
    .with({ tag: "s", v: P.view((v) => v.split(""), [$("c")]) }, ({ c }) => {
      typeOf(c).is<string>(true);
      return false;
    })
    // @ts-expect-error: the callback would be given a string too
    .with({ v: P.when((v: number) => v > 0) }, ok)
    .orUndefined();
  assert.equal(test({ tag: "s", v: "z" }), false);
});

Deno.test("a callback sees only what earlier clauses left", () => {
  const positive = match(some<string | number>(1))
    .with(P.string, () => false)
    .with(P.when((n) => n > 0), ok)
    .orThrow();
  assert(positive);
});

Deno.test("a deep pattern on a recursive type keeps a generic payload", () => {
  function balance<T>(tree: Tree<T>): Tree<T> {
    return match(tree)
      .with({
        color: "black",
        left: {
          color: "red",
          left: { color: "red", left: $("a"), value: $("x"), right: $("b") },
          value: $("y"),
          right: $("c"),
        },
        value: $("z"),
        right: $("d"),
      }, ({ a, b, c, d, x, y, z }): Tree<T> => ({
        color: "red",
        left: { color: "black", left: a, value: x, right: b },
        value: y,
        right: { color: "black", left: c, value: z, right: d },
      }))
      .otherwise((same) => same);
  }
  assert.equal(balance(null), null);
});

Deno.test("unknown input takes any pattern, and any input gives any", () => {
  const found = match(some<unknown>({ id: 1, tags: ["a"] }))
    .with({ id: $("id"), tags: [P.many($("tags", P.string))] }, (b, value) => {
      typeOf(value).is<{ id: unknown; tags: string[] }>(true);
      return b;
    })
    .orThrow();
  typeOf(found).is<{ id: unknown; tags: string[] }>(true);
  const sum = match(JSON.parse("[1, 2]"))
    .with([$("a"), $("b", P.number)], ({ a, b }) => {
      typeOf(b).is<number>(true);
      return a + b;
    })
    .orThrow();
  assert.equal(sum, 3);
});

Deno.test("a variable that repeats across runs has the type of its first place", () => {
  const table = some<[number[], number[]]>([[1, 2], [1, 2]]);
  const flat = destructure(table, [P.array($("a")), P.array($("a"))]);
  typeOf(flat.a).is<number[]>(true);
  assert.deepEqual(flat.a, [1, 2]);
  const keyed = destructure({ p: [1], q: [1] }, {
    p: P.array($("a")),
    q: P.array($("a")),
  });
  typeOf(keyed.a).is<number[]>(true);
  assert.deepEqual(keyed.a, [1]);
  const each = destructure(
    table,
    P.array(P.and(P.array($("a")), P.array($("a")))),
  );
  typeOf(each.a).is<number[][]>(true);
  assert.deepEqual(each.a, table);
  const mixed = some<[number, number[]]>([1, [1, 1]]);
  const outside = destructure(mixed, [$("a"), P.array($("a"))]);
  typeOf(outside.a).is<number>(true);
  assert.equal(outside.a, 1);
  const rows = some<[number[], number[][]]>([[1], [[1], [1]]]);
  const deeper = destructure(rows, [P.array($("a")), P.array(P.array($("a")))]);
  typeOf(deeper.a).is<number[]>(true);
  assert.deepEqual(deeper.a, [1]);
  // @ts-expect-error: the runs may differ
  match(table).with([P.array($("a")), P.array($("a"))], () => 0).exhaustive();
});
