// Helpers that build a pattern from one that they are given, or that match with it.
import { $, _, isMatch, match, P, type PatternFor } from "@tenon/tenon";
import assert from "node:assert/strict";
import { checkOnly, ok, same, type Shape, some, typeOf } from "./_expect.ts";

type AnyPattern = PatternFor<unknown>;

Deno.test("a helper that builds a pattern gives its callers precise types", () => {
  const pageOf = <const Q extends AnyPattern>(item: Q) => ({
    data: P.array(item),
    last: P.optional(item),
  });
  const page = pageOf({ id: P.number });
  same<P.infer<typeof page>["data"], { id: number }[]>(true);
  same<P.infer<typeof page>["last"], { id: number } | undefined>(true);
  checkOnly(() =>
    // @ts-expect-error: the ids are strings
    isMatch(some<{ data: [{ id: string }] }>(null!), { data: page.data })
  );
  assert(isMatch(some<unknown>({ data: [{ id: 1 }] }), page));
});

Deno.test("every constructor takes a pattern whose type is a type parameter", () => {
  checkOnly(
    () =>
    <const Q extends AnyPattern, const Shape extends object>(
      q: Q,
      shape: Shape,
    ) => [
      [P.or(q), P.or(q, null), P.and(q), P.and(q, _), P.and(_, q, q), P.not(q)],
      [$("x", q), P.many(q), P.maybe(q), P.rest(q), P.some(q), P.length(q)],
      [P.optional(q, () => 1), P.array({ item: q }), P.array(P.or(q, null))],
      [P.record(q, q), P.map(q, q), P.set(q), P.entry("key", q)],
      [P.exact({ item: q }), P.exact(shape), P.withRest(shape, q)],
      [P.view((x) => x, q), P.using(Object.is, q), P.regex(/a/, q)],
      [P.deep(q), P.lazy(() => q), P.instanceOf(Error, q)],
    ],
  );
});

Deno.test("a helper that takes a pattern can return P.infer of it", () => {
  const parse = <const Q extends AnyPattern>(
    q: Q,
    v: unknown,
  ): P.infer<Q> | null => isMatch(v, q) ? v : null;
  const parseAll = <const Q extends AnyPattern>(
    q: Q,
    v: unknown,
  ): P.infer<Q>[] =>
    isMatch(v, { data: P.array(q), page: P.optional(P.int) }) ? v.data : [];
  const lastOf = <const Q>(q: Q, v: unknown): P.infer<Q> | null | undefined =>
    isMatch(v, { last: P.optional(P.or(q, null)) }) ? v.last : undefined;
  const choose = <T, const Q extends PatternFor<T>>(
    q: Q,
    v: T,
  ): P.infer<Q> | null =>
    match(v).with(q, (_subject, value) => value).otherwise(() => null);
  checkOnly(() => <const Q, const Other>(q: Q, v: unknown) => {
    // @ts-expect-error: the value has not matched
    const failed: P.infer<Q> | null = isMatch(v, q) ? null : v;
    // @ts-expect-error: it has matched another pattern
    const other: P.infer<Other> | null = isMatch(v, q) ? v : null;
    return [failed, other];
  });
  typeOf(parse({ id: P.number }, {})).is<{ id: number } | null>(true);
  assert.deepEqual(parseAll(P.string, { data: ["a"] }), ["a"]);
  assert.deepEqual([lastOf(1, { last: 1 }), choose(P.string, "a")], [1, "a"]);
});

Deno.test("a generic pattern covers nothing, and spoils no later clause", () => {
  function size<K extends Shape["kind"]>(shape: Shape, skipped: K): number {
    const most = match(shape)
      .with({ kind: skipped }, ({ kind }) => kind.length)
      .with({ kind: "circle" }, ({ radius }) => radius)
      .with({ kind: "square" }, ({ side }) => side);
    // @ts-expect-error: a label is missing
    checkOnly(() => most.exhaustive());
    return most.with({ kind: "label" }, ({ text }) => text.length).exhaustive();
  }
  checkOnly(() => <K extends string>(a: K, b: K) =>
    // @ts-expect-error: K may be a union, of which the pattern is one member
    match(a).with(b, ok).exhaustive()
  );
  assert.equal(size({ kind: "circle", radius: 1 }, "label"), 1);
});

Deno.test("the text of a string pattern may be a type parameter, and covers nothing then", () => {
  function trimIfHas<K extends "a" | "c">(
    text: "ab " | "cd ",
    part: K,
  ): string {
    const chain = match(text).with(P.includes(part), (found) => found.trim());
    // @ts-expect-error: one of the texts lacks the part
    checkOnly(() => chain.exhaustive());
    return chain.otherwise((other) => other);
  }
  assert.equal(trimIfHas("ab ", "a"), "ab");
  assert.equal(trimIfHas("ab ", "c"), "ab ");

  const prefixed = <K extends string>(prefix: K) => P.startsWith(prefix);
  match(some<"ab" | "c">("c")).with(prefixed("a"), ok).with("c", ok)
    .exhaustive();
  checkOnly(() => <K extends string>(k: K): PatternFor<string> =>
    P.endsWith(k)
  );
});
