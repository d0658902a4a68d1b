// deno-lint-ignore-file tenon/no-rebuilt-matcher tenon/no-unended-chain -- some uses are wrong or only for the checker.
import assert from "node:assert/strict";
import { $, _, match, matcher, NEXT, P } from "../../../match/mod.ts";
import type { DynamicPattern, Matcher } from "../../../match/mod.ts";
import { schemePattern } from "../../../match/sexp/mod.ts";
import {
  checkOnly,
  type Expr,
  ok,
  type Shape,
  some,
  typeOf,
} from "./_expect.ts";

Deno.test("the result is the union of the handlers' results, without NEXT", () => {
  const chain = match(some<number>(2))
    .with(0, () => "zero")
    .with(1, () => NEXT)
    .with(P.number, (n) => n > 1 ? [n] : NEXT);
  typeOf(chain.orThrow()).is<string | number[]>(true);
  typeOf(chain.orUndefined()).is<string | number[] | undefined>(true);
  typeOf(chain.otherwise(() => null)).is<string | number[] | null>(true);
  // @ts-expect-error: it may be an array
  chain.orThrow() satisfies string;
  assert.deepEqual(chain.orThrow(), [2]);
});

Deno.test("a generic result stays itself, with or without NEXT", () => {
  function pick<T>(flag: boolean, value: T): T {
    const passing = match(flag).with(_, () => flag ? value : NEXT);
    // @ts-expect-error: the handler may pass
    checkOnly(() => passing.exhaustive());
    const picked = match(flag).with(_, () => value).exhaustive();
    typeOf(picked).is<T>(true);
    return passing.otherwise(() => picked);
  }
  assert.equal(pick(false, "a"), "a");
});

Deno.test("a handler that returns unknown, any or nothing covers its pattern", () => {
  const run = matcher<1 | 2 | 3>()
    .with(1, () => some<unknown>(1))
    .with(2, () => JSON.parse("2"))
    .with(3, () => {})
    .exhaustive();
  assert.equal(run(2), 2);
});

Deno.test("returns fixes the result, and types what handlers write", () => {
  const start = matcher<Expr>().returns<Expr>();
  const double = start
    .with(["+", $("x"), $("x")], ({ x }) => ["-", x, ["-", 0, x]])
    .with(P.number, (n) => n === 0 ? NEXT : 2)
    .otherwise(() => "x");
  typeOf(double).is<Matcher<Expr, Expr>>(true);
  // @ts-expect-error: a boolean is no Expr
  start.with(_, () => true);
  // @ts-expect-error: nor here
  start.otherwise(() => true);
  // @ts-expect-error: it comes first or not at all
  start.with(_, () => 1).returns;
  assert.equal(double(1), 2);
});

Deno.test("returns types async handlers and generic calls, and still sees NEXT", async () => {
  const later = match(some<1 | 2>(1)).returns<Promise<{ size: "s" | "l" }>>();
  const size = later
    // deno-lint-ignore require-await
    .with(1, async () => ({ size: "s" }))
    .with(2, () => new Promise((resolve) => resolve({ size: "l" })))
    .exhaustive();
  // @ts-expect-error: there is no such size
  later.with(1, () => Promise.resolve({ size: "m" as const }));
  assert.deepEqual(await size, { size: "s" });

  const names = match(some<1 | 2>(2)).returns<Set<string>>()
    .with(1, () => new Set());
  const passing = names.with(2, (n) => n > 1 ? NEXT : new Set(["a"]));
  // @ts-expect-error: the handler may pass
  checkOnly(() => passing.exhaustive());
  const loose = match(1).returns<unknown>().with(1, () => NEXT);
  // @ts-expect-error: also where any result will do
  checkOnly(() => loose.exhaustive());
  assert.equal(passing.otherwise(() => new Set()).size, 0);
});

Deno.test("after returns<void>, a handler may give anything", () => {
  const seen: number[] = [], start = match(some<1 | 2>(1)).returns<void>();
  const chain = start.with(1, (n) => seen.push(n));
  typeOf(chain.with(2, () => {}).exhaustive()).is<void>(true);
  // @ts-expect-error: NEXT still passes the value on
  checkOnly(() => chain.with(2, () => NEXT).exhaustive());
  assert.deepEqual(seen, [1]);
});

Deno.test("a matcher may call itself", () => {
  const size: (expr: Expr) => number = matcher<Expr>()
    .with(["let", _, $("body")], ({ body }) => 1 + size(body))
    .with([_, $("a"), $("b")], ({ a, b }) => 1 + size(a) + size(b))
    .with(P.or(P.number, P.string), () => 1)
    .exhaustive();
  assert.equal(size(["+", 1, ["let", [], "a"]]), 4);
});

Deno.test("clauses can be added in a loop", () => {
  let names = matcher<number>().returns<string>();
  for (const [code, name] of [[404, "lost"], [500, "broken"]] as const) {
    names = names.with(code, () => name);
  }
  assert.equal(names.orUndefined()(500), "broken");

  let kinds = matcher<Shape>().with({ radius: 0 }, () => "dot");
  for (const kind of ["circle", "square", "label"] as const) {
    kinds = kinds.with({ kind }, (shape) => shape.kind.toUpperCase());
  }
  // @ts-expect-error: the checker cannot know what a loop has covered
  checkOnly(() => kinds.exhaustive());
  assert.equal(kinds.orThrow()({ kind: "label", text: "" }), "LABEL");

  const rules: [pattern: unknown, name: string][] = [[[_], "one"], [_, "any"]];
  const all = rules.reduce(
    (chain, [pattern, name]) => chain.with(pattern, () => name),
    matcher().returns<string>(),
  );
  assert.equal(all.orThrow()([0]), "one");
});

Deno.test("a chain that covers more can stand for one that covers less", () => {
  let chain = matcher<Shape>().returns<string>();
  if (some(true)) chain = chain.with({ kind: "label" }, ({ text }) => text);
  for (const n of [1, 2]) chain = chain.with({ side: $("s") }, () => `${n}`);
  assert.equal(chain.orThrow()({ kind: "label", text: "a" }), "a");
  const full = chain.with(_, () => "");
  // @ts-expect-error: but not the other way round
  chain satisfies typeof full;
});

Deno.test("a pattern built at run time fits anything, and covers nothing", () => {
  const sum: DynamicPattern = schemePattern("(a b)");
  const chain = matcher<{ id: string; terms: number[] }>()
    .with({ id: $("id"), terms: sum }, ({ id, a, b }, value) => {
      typeOf(id).is<string>(true);
      typeOf(value.terms).is<number[]>(true);
      return `${id}: ${a + b}`;
    })
    .with(sum, ({ a }) => `${a}`);
  // @ts-expect-error: it may fail
  checkOnly(() => chain.exhaustive());
  assert.equal(chain.orThrow()({ id: "x", terms: [1, 2] }), "x: 3");
});

Deno.test("a pattern in a variable keeps what its type tells", () => {
  const round = { kind: "circle", radius: $("r") } as const;
  const wide = { kind: "square", side: $("side") };
  const area = matcher<Shape>()
    .with(round, ({ r }) => 3 * r * r)
    .with(wide, ({ side }) => side * side)
    .with(some<Shape>({ kind: "label", text: "" }), ({ kind }) => kind.length)
    .otherwise((left) => {
      typeOf(left.kind).is<"square" | "label">(true);
      return 0;
    });
  assert.equal(area({ kind: "square", side: 3 }), 9);
  const leaf = some<Expr>(["+", 1, 2]);
  assert(
    match(leaf).with(["+", _, _], () => true).with(leaf, () => false).orThrow(),
  );
});

Deno.test("a type parameter can be told from null", () => {
  function orElse<T>(value: T | null, other: T): T {
    return match(value).with(null, () => other).with(_, (v) => v).exhaustive();
  }
  assert.equal(orElse(null, 1), 1);
});

Deno.test("P.nonNullable covers the type parameter in T | null", () => {
  function orElse<T>(value: T | null, other: T): T {
    // @ts-expect-error: null is missing
    checkOnly(() => match(value).with(P.nonNullable, ok).exhaustive());
    // @ts-expect-error: T is missing
    checkOnly(() => match(value).with(null, ok).exhaustive());
    // @ts-expect-error: a bare T may be null
    checkOnly(() => match(other).with(P.nonNullable, ok).exhaustive());
    match(other).with(P.nonNullable, ok).with(P.nullish, ok).exhaustive();
    return match(value)
      .with(null, () => other)
      .with(P.nonNullable, (present) => {
        typeOf(present).is<NonNullable<T>>(true);
        return present;
      })
      .exhaustive();
  }
  function sizeOf<T extends string>(text: T | null | undefined): number {
    const most = match(text).with(P.nonNullable, (t) => t.length)
      .with(null, () => 0);
    // @ts-expect-error: undefined is missing
    checkOnly(() => most.exhaustive());
    return most.with(undefined, () => -1).exhaustive();
  }
  assert.deepEqual([orElse(null, 1), sizeOf("ab")], [1, 2]);
});

Deno.test("a result that is a subtype of another is left out", () => {
  const on = match(some<boolean>(true));
  const words = on.with(true, () => ["x"]);
  assert(words.otherwise(() => []).includes("x"));
  typeOf(words.with(false, () => []).exhaustive()).is<string[]>(true);
  typeOf(words.with(false, () => []).exhaustive(() => [])).is<string[]>(true);
  typeOf(words.with(false, () => []).orThrow()).is<string[]>(true);
  typeOf(words.with(false, () => []).orUndefined()).is<string[] | undefined>(
    true,
  );
  typeOf(matcher<0 | 1>().with(0, () => []).otherwise(() => [1]))
    .is<Matcher<0 | 1, number[]>>(true);
  typeOf(on.with(true, () => ({ list: [] })).otherwise(() => ({ list: [1] })))
    .is<{ list: number[] }>(true);

  type Option<T> = { some: true; value: T } | { some: false; or(x: T): T };
  const none = some<Option<never>>({ some: false, or: (x) => x });
  const text = some<Option<string>>({ some: true, value: "" });
  typeOf(on.with(true, () => none).otherwise(() => text)).is<Option<string>>(
    true,
  );

  const listOf = <T>(x: T) =>
    on.with(true, () => [x]).otherwise(() => []).includes(x);
  assert(listOf(1));
});

Deno.test("an object literal with keys of its own stays in the result", () => {
  const reply = match(some<boolean>(true))
    .with(true, () => ({ id: 1, note: "new" }))
    .otherwise(() => ({ id: 2 }));
  assert.equal("note" in reply ? reply.note.length : 0, 3);
});
