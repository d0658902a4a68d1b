import assert from "node:assert/strict";
import * as v from "valibot";
import { z } from "zod";
import { $, _, destructure, isMatch, match, P } from "../../../match/mod.ts";
import type { Reference } from "../../../match/mod.ts";
import { checkOnly, same, some, type Tree, typeOf } from "./_expect.ts";

Deno.test("P.some binds one element", () => {
  const found = destructure(
    some<(string | 1)[]>([1, "a"]),
    P.some($("s", /a/)),
  );
  typeOf(found).is<{ s: string }>(true);
  assert.equal(found.s, "a");
});

Deno.test("P.withRest binds the other keys, and P.exact its own", () => {
  const user = { id: 1, name: "Ada", admin: true };
  const found = destructure(user, P.withRest({ id: $("id") }, $("more")));
  typeOf(found).is<{ id: number; more: { name: string; admin: boolean } }>(
    true,
  );
  const only = destructure(found.more, P.exact({ name: $("name"), admin: _ }));
  typeOf(only).is<{ name: string }>(true);
  // @ts-expect-error: id is not among the others
  checkOnly(() => destructure(user, P.withRest({ id: _ }, { id: 1 })));
  assert.equal(only.name, "Ada");
});

Deno.test("the variables of a record, Map or Set bind arrays", () => {
  const record = destructure({ a: 1, 2: 2 }, P.record($("ks"), $("vs")));
  typeOf(record).is<{ ks: ("a" | "2")[]; vs: number[] }>(true);
  const table = new Map<string, number | null>([["a", 1]]);
  const map = destructure(table, $("all", P.map($("ks"), $("vs", P.number))));
  typeOf(map).is<{ all: Map<string, number>; ks: string[]; vs: number[] }>(
    true,
  );
  const set = destructure(new Set([1]), P.set($("ns", P.when((n) => n > 0))));
  typeOf(set).is<{ ns: number[] }>(true);
  // @ts-expect-error: a Map is no Set
  checkOnly(() => destructure(table, P.set(_)));
  assert.deepEqual([record.vs, map.ks, set.ns], [[2, 1], ["a"], [1]]);
});

Deno.test("P.entry binds what get gives, when there is something", () => {
  const query = destructure(new URLSearchParams("a=1"), P.entry("a", $("a")));
  typeOf(query).is<{ a: string }>(true);
  const map = destructure(new Map([[1, [true]]]), P.entry(1, [$("flag")]));
  typeOf(map).is<{ flag: boolean }>(true);
  // @ts-expect-error: a header is no number
  checkOnly(() => destructure(new Headers(), P.entry("age", 1)));
  assert.deepEqual([query.a, map.flag], ["1", true]);
});

Deno.test("a regex's groups may be undefined", () => {
  const found = destructure(
    some<unknown>("a1"),
    P.and(
      $("text"),
      P.regex(/(a)(b)?/, [$("a", P.string), $("b")]),
      P.regex(/(?<n>\d)/, { n: $("n") }),
    ),
  );
  typeOf(found).is<
    { text: string; a: string; b: string | undefined; n: string | undefined }
  >(true);
  // @ts-expect-error: a group is no number
  checkOnly(() => destructure("1", P.regex(/(\d)/, [1])));
  assert.equal(found.b, undefined);
});

Deno.test("a schema narrows to its input, and shows its output", () => {
  const length = z.string().transform((text) => text.length);
  const found = destructure(some<unknown>(["abc", { id: 1 }]), [
    $("text", P.schema(length, $("n"))),
    $("user", P.schema(v.object({ id: v.number() }))),
  ]);
  typeOf(found).is<{ text: string; n: number; user: { id: number } }>(true);
  // @ts-expect-error: the output is a number
  checkOnly(() => destructure("abc", P.schema(length, "abc")));
  assert.equal(found.n, 3);
});

Deno.test("P.deep binds in the types that a tree can hold", () => {
  const leaf: Tree<string> = {
    color: "red",
    left: null,
    value: "b",
    right: null,
  };
  const tree = some<Tree<string>>({ ...leaf, color: "black", left: leaf });
  const found = destructure(
    tree,
    P.deep({ color: "red", value: $("value") }, {
      through: { color: $("colors") },
      children: (node) => node && [node.left, node.right],
    }),
  );
  typeOf(found).is<{ value: string; colors: ("red" | "black")[] }>(true);
  const plain = destructure([[{ n: 1 }]], P.deep({ n: $("n") }));
  typeOf(plain).is<{ n: number }>(true);
  assert.deepEqual([found.colors, plain.n], [["black"], 1]);
});

Deno.test("P.ref binds a place of the declared type", () => {
  const light = some<{ state: "on" | "off" }>({ state: "on" });
  const { state } = destructure(light, { state: P.ref("state") });
  typeOf(state).is<Reference<"on" | "off">>(true);
  // @ts-expect-error: no such state
  checkOnly(() => state.set("dim"));
  state.set("off");
  assert.equal(light.state, "off");
});

Deno.test("under P.using a literal says nothing of the value", () => {
  const anyCase = (a: string, b: string) => a.toUpperCase() === b.toUpperCase();
  const found = destructure(
    some<["GET" | "PUT", string]>(["GET", "/"]),
    P.using(anyCase, [$("verb", "get"), $("path")]),
  );
  typeOf(found).is<{ verb: "GET" | "PUT"; path: string }>(true);
  assert.equal(found.verb, "GET");
});

Deno.test("P.value reads no pattern in its value", () => {
  const found = destructure(
    some<{ re: RegExp | string; n: 1 | 2 }>({ re: /a/, n: 1 }),
    { re: $("re", P.value(/a/)), n: $("n", P.value(1)) },
  );
  typeOf(found).is<{ re: RegExp; n: 1 }>(true);
  assert.equal(found.n, 1);
});

Deno.test("P.infer gives the type that a pattern matches", () => {
  const order = {
    id: P.or(P.number, /^\d+$/),
    note: P.optional(P.string),
    lines: [P.many([$("item", P.string), P.optional(P.bigint)])],
    paid: P.and(P.instanceOf(Date), P.when(Boolean)),
    tags: P.set(P.symbol),
    prices: P.record(P.string, P.number),
    state: P.or("open", "shut"),
    more: _,
  } as const;
  type Order = P.infer<typeof order>;
  same<Omit<Order, "lines">, {
    id: number | string;
    note?: string | undefined;
    paid: Date;
    tags: Set<symbol>;
    prices: Record<string, number>;
    state: "open" | "shut";
    more: unknown;
  }>(true);
  same<Order["lines"], ([string] | [string, bigint | undefined])[]>(true);
  // @ts-expect-error: no such state
  "lost" satisfies Order["state"];
  assert(!isMatch(some<unknown>({}), order));
});

Deno.test("a recursive pattern needs no annotation", () => {
  const list = P.or(null, { head: P.number, tail: P.lazy(() => list) });
  type List = P.infer<typeof list>;
  const two: List = { head: 1, tail: { head: 2, tail: null } };
  const bad: List = {
    head: 1,
    // @ts-expect-error: a head further down is no number
    tail: { head: 2, tail: { head: "", tail: null } },
  };
  assert(isMatch(two, list) && !isMatch(bad, list));
  const nested = P.lazy(() => P.or(P.number, [P.many(nested)]));
  same<P.infer<typeof nested>, number | unknown[]>(true);
  assert(isMatch(some<unknown>([1, [2]]), nested));
});

Deno.test("an array pattern without `as const` keeps its elements' types", () => {
  const post = { tags: [P.many($("tags", P.string))], at: [P.number, null] };
  same<P.infer<typeof post>, { tags: string[]; at: (number | null)[] }>(true);
  const found = destructure(
    some<unknown>({ tags: ["a"], at: [1, null] }),
    post,
  );
  typeOf(found).is<{ tags: string[] }>(true);
  const any = [P.many(_)];
  // @ts-expect-error: the type does not say how many items there are
  checkOnly(() => match(found.tags).with(any, () => 0).exhaustive());
  assert.deepEqual(found.tags, ["a"]);
});
