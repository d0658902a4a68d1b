// deno-lint-ignore-file tenon/no-rebuilt-matcher tenon/valid-pattern tenon/no-unended-chain -- some uses are wrong or only for the checker.
import assert from "node:assert/strict";
import { $, _, define, isMatch, matcher, P } from "../../../match/mod.ts";
import { checkOnly, ok, type Shape, some } from "./_expect.ts";

interface Card {
  suit: "hearts" | "spades";
  rank: number;
  pips?: [number, number];
}

const cards = matcher<Card>();
const card: Card = { suit: "hearts", rank: 1 };

Deno.test("a misspelt key is an error at its pattern, at any depth", () => {
  assert(cards.with({ suit: "hearts", rank: 1 }, ok).orThrow()(card));
  checkOnly(() => {
    cards.with(
      // @ts-expect-error: beside a right key
      { suit: "hearts", rnak: 1 },
      ok,
    );
    cards.with(
      // @ts-expect-error: in a clause with a guard
      { rnak: _ },
      ok,
      ok,
    );
    // @ts-expect-error: optional
    cards.with({ rnak: P.optional(1) }, ok);
    // @ts-expect-error: under a variable
    cards.with($("c", { rnak: 1 }), ok);
    // @ts-expect-error: in one branch
    cards.with(P.or({ rank: 1 }, { rnak: 2 }), ok);
    // @ts-expect-error: under P.not
    cards.with(P.not({ rnak: 1 }), ok);
    // @ts-expect-error: in a run
    matcher<Card[]>().with([P.many({ rnak: 1 })], ok);
    // @ts-expect-error: in a collection
    matcher<Set<Card>>().with(P.set({ rnak: 1 }), ok);
    // @ts-expect-error: in a view
    matcher<number>().with(P.view(() => card, { rnak: 1 }), ok);
    // @ts-expect-error: after a clause that took everything
    cards.with(_, ok).with({ rnak: 1 }, ok);
    // @ts-expect-error: in an open function
    define<Card, boolean>().add({ rnak: 1 }, ok);
    isMatch(
      card,
      // @ts-expect-error: in a test
      { rnak: 1 },
    );
  });
});

Deno.test("a pattern that cannot match is an error", () => {
  const fitting = cards.with({ suit: /^h/, pips: P.optional([_, _]) }, ok);
  assert(fitting.orThrow()(card));
  checkOnly(() => {
    // @ts-expect-error: no such literal
    cards.with({ suit: "harts" }, ok);
    // @ts-expect-error: not in one branch either
    cards.with({ suit: P.or("hearts", "spdes") }, ok);
    // @ts-expect-error: a number is no string
    cards.with({ rank: P.string }, ok);
    // @ts-expect-error: a regex needs a string
    cards.with({ rank: /1/ }, ok);
    // @ts-expect-error: wrong length
    cards.with({ pips: [_] }, ok);
    // @ts-expect-error: a card is no array
    cards.with([], ok);
    // @ts-expect-error: a string is no object
    cards.with({ suit: { length: 6 } }, ok);
    // @ts-expect-error: nor an instance
    cards.with({ rank: P.instanceOf(Date) }, ok);
    // @ts-expect-error: no value is both
    cards.with({ suit: P.and("hearts", "spades") }, ok);
    // @ts-expect-error: no member has both
    matcher<Shape>().with({ kind: "circle", side: _ }, ok);
    // @ts-expect-error: a function is no pattern
    cards.with({ rank: (n: number) => n > 1 }, ok);
    // @ts-expect-error: a run needs an array around it
    cards.with({ pips: P.many(_) }, ok);
  });
});

Deno.test("what might match is no error", () => {
  const error = Object.assign(new Error("gone"), { code: 410 });
  assert(isMatch(some<{ code: number }>(error), P.instanceOf(Error)));
  assert(isMatch(card, { rank: P.not(P.nullish) }));
  assert(isMatch(some<object>(card), { rank: 1 }));
  assert(isMatch(some<Record<string, unknown>>({ a: 1 }), { a: 1 }));
  assert(isMatch(some<Record<number, string>>({ 1: "a" }), { "1": "a" }));
  assert(isMatch(some<Iterable<number>>([1]), [1]));
  assert(isMatch(some<string[]>(["a"]), { length: 1, 0: "a" }));
  assert(isMatch(some(ok), { name: "ok" }));
  assert(isMatch({ at: new Date(0) }, { at: new Date(0) }));
  assert(isMatch({ [Symbol.iterator]: 1 }, { [Symbol.iterator]: P.number }));
});

Deno.test("a pattern may serve several inputs, each with some of its branches", () => {
  const scalar = P.or(P.string, P.number, null);
  assert(isMatch(card, { suit: scalar, rank: scalar }));
  assert(isMatch(some<string | 1>("a"), P.and(P.string, P.or("a", 1))));
  // @ts-expect-error: no branch fits
  checkOnly(() => isMatch(card, scalar));
});

Deno.test("on unknown input, a later part may name keys that an earlier lacks", () => {
  const error = some<unknown>(Object.assign(new Error(), { code: "ENOENT" }));
  assert(isMatch(error, P.instanceOf(Error, { code: P.string })));
  assert.equal(error.message + error.code.toLowerCase(), "enoent");
});

Deno.test("a key of type any takes any literal", () => {
  const reply = { code: JSON.parse("1"), text: "a" };
  assert(isMatch(reply, { code: 1 }));
  // @ts-expect-error: and may hold any other
  matcher<typeof reply>().with(P.not({ code: 1 }), ok).exhaustive();
});
