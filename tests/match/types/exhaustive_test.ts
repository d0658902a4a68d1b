// deno-lint-ignore-file tenon/no-rebuilt-matcher -- a test may build a function for one call.
import assert from "node:assert/strict";
import { $, _, match, matcher, NEXT, P } from "../../../match/mod.ts";
import type { MissingCases } from "../../../match/mod.ts";
import { ok, type Shape, some, type Tree, typeOf } from "./_expect.ts";

/** Compiles only if the chain is complete; then it must take each value. */
function complete<T>(
  chain: { exhaustive: () => (value: T) => unknown },
  ...values: NoInfer<T>[]
): void {
  for (const value of values) assert(chain.exhaustive()(value));
}

Deno.test("a union needs a clause for each member", () => {
  const two = matcher<Shape>().with({ kind: "circle" }, ok)
    .with({ side: _ }, ok);
  // @ts-expect-error: a label is missing
  two.exhaustive();
  typeOf(two.exhaustive).is<MissingCases<{ kind: "label"; text: string }>>(
    true,
  );
  complete(two.with({ kind: "label" }, ok), { kind: "label", text: "" });
});

Deno.test("otherwise, and each clause, sees only what is left", () => {
  const third = match(some<"up" | "down" | "out">("out"))
    .with("up", () => null)
    .with(P.string, () => false, (left) => {
      typeOf(left).is<"down" | "out">(true);
      return null;
    })
    .with("down", () => null)
    .otherwise((left) => left);
  typeOf(third).is<"out" | null>(true);
  assert.equal(third, "out");
});

Deno.test("nested unions and tuples are covered part by part", () => {
  const most = matcher<{ at: readonly [boolean, "a" | { n: 1 | 2 }] }>()
    .with({ at: [true, _] }, ok)
    .with({ at: [_, P.or("a", { n: 1 })] }, ok);
  typeOf(most.exhaustive)
    .is<MissingCases<{ at: readonly [false, { n: 2 }] }>>(true);
  complete(most.with({ at: [false, { n: 2 }] }, ok), { at: [false, { n: 2 }] });
});

Deno.test("an optional key needs a clause for its absence, in any position", () => {
  const start = matcher<{ mode?: "fast" } | { mode: "safe" }>();
  const fast = { mode: "fast" } as const, safe = { mode: "safe" } as const;
  const absent = { mode: P.optional(undefined) }, lacks = P.not({ mode: _ });
  // @ts-expect-error: the key may be absent
  start.with(fast, ok).with(safe, ok).exhaustive();
  // @ts-expect-error: an absent key fails even `_`
  start.with({ mode: _ }, ok).exhaustive();
  complete(start.with(absent, ok).with(fast, ok).with(safe, ok), {}, safe);
  complete(start.with(fast, ok).with(absent, ok).with(safe, ok), {}, safe);
  complete(start.with(fast, ok).with(safe, ok).with(absent, ok), {}, safe);
  complete(start.with(safe, ok).with({ mode: P.optional("fast") }, ok), {});
  complete(start.with(lacks, ok).with({ mode: _ }, ok), {}, fast);
  complete(start.with({ mode: _ }, ok).with(lacks, ok), {}, fast);
});

Deno.test("a fallback covers absence only if the pattern takes its result", () => {
  const start = matcher<{ n?: number }>();
  complete(start.with({ n: P.optional(P.number, () => 1) }, ok), {});
  // @ts-expect-error: the fallback gives no number
  start.with({ n: P.optional(P.number, () => "1") }, ok).exhaustive();
});

Deno.test("arrays are covered by length, from either end", () => {
  const empty = matcher<readonly boolean[]>().with([], ok);
  complete(empty.with([_, P.rest(_)], ok), [], [true, false]);
  complete(empty.with([P.many(_, { min: 1 })], ok), [true]);
  complete(empty.with([_], ok).with([_, _, P.many(P.boolean)], ok), [true]);
  complete(
    empty.with([P.many(_), true], ok).with([P.many(_), false], ok),
    [true, false],
  );
  // @ts-expect-error: one element is missing
  empty.with([_, _, P.rest(_)], ok).exhaustive();
  // @ts-expect-error: a mixed array is missing
  empty.with([P.many(true)], ok).with([P.many(false)], ok).exhaustive();
  // @ts-expect-error: a long array is missing
  empty.with([P.many(_, { max: 9 })], ok).exhaustive();
  // @ts-expect-error: the least length is not known
  empty.with([P.many(_, { min: some<1 | 2>(2) })], ok).exhaustive();
  const pair = matcher<[number, string?]>().with([_], ok);
  // @ts-expect-error: the second element may be there
  pair.exhaustive();
  complete(pair.with([_, _], ok), [1], [1, "a"]);
});

enum Level {
  Low,
  High,
}

enum Color {
  Red = "red",
  Blue = "blue",
}

Deno.test("an enum needs a clause for each member", () => {
  const low = matcher<{ level: Level.Low; a: 1 } | { level: Level.High }>()
    .with({ level: Level.Low }, ({ a }) => a);
  // @ts-expect-error: High is missing
  low.exhaustive();
  complete(low.with({ level: Level.High }, ok), { level: Level.High });
  complete(matcher<Color>().with(Color.Red, ok).with("blue", ok), Color.Blue);
  // @ts-expect-error: a number need not be a member
  matcher<number>().with(Level.Low, ok).with(Level.High, ok).exhaustive();
  const isLevel = (n: number): n is Level => n in Level;
  // @ts-expect-error: nor does a type guard make it one
  matcher<number>().with(P.when(isLevel), ok).exhaustive();
});

Deno.test("one value of a wide or branded type is allowed, and covers little", () => {
  type Id = string & { readonly brand: "id" };
  const id = "a" as Id;
  // @ts-expect-error: other strings are missing
  matcher<string>().with("a", ok).with(some<string>("b"), ok).exhaustive();
  // @ts-expect-error: other numbers are missing
  matcher<number>().with(1, ok).with(NaN, ok).exhaustive();
  const twoIds = matcher<Id>().with(id, ok).with("b", ok);
  // @ts-expect-error: other ids are missing
  twoIds.exhaustive();
  complete(twoIds.with(P.string, ok), id);
});

Deno.test("a pattern whose type is a union covers neither member", () => {
  const flag = some<boolean>(true);
  // @ts-expect-error: it is one or the other
  matcher<boolean>().with(flag, ok).exhaustive();
  // @ts-expect-error: likewise
  matcher<[boolean]>().with(flag ? [true] : [false], ok).exhaustive();
  // @ts-expect-error: the list may be short
  matcher<boolean>().with(P.or(...[flag]), ok).exhaustive();
  // @ts-expect-error: it may hold anything
  matcher<boolean>().with(JSON.parse("true"), ok).exhaustive();
});

class Cat {
  lives = 9;
}

class Dog {
  #tricks = 0;
  mood: "calm" | "wild" = "calm";
  learn(): number {
    return ++this.#tricks;
  }
}

Deno.test("classes are covered by P.instanceOf", () => {
  const cats = matcher<Cat | Dog>().with(P.instanceOf(Cat), (c) => c.lives)
    .with(P.instanceOf(Dog, { mood: "calm" }), (dog: Dog) => dog.learn());
  // @ts-expect-error: a wild dog is missing
  cats.exhaustive();
  complete(cats.with({ mood: "wild" }, ok), new Cat(), new Dog());
  const either = P.instanceOf(some<boolean>(true) ? Cat : Dog);
  // @ts-expect-error: it is one class or the other
  matcher<Cat | Dog>().with(either, ok).exhaustive();
  // @ts-expect-error: it may be a subclass
  matcher<Cat>().with(P.instanceOf(some<new () => Cat>(Cat)), ok).exhaustive();
  const lookalike = matcher<Cat | { lives: number; toy: true }>();
  // @ts-expect-error: a plain object with a cat's keys is no cat
  lookalike.with(P.instanceOf(Cat), ok).exhaustive();
  // @ts-expect-error: a string is no Object
  matcher<string | Cat>().with(P.instanceOf(Object), ok).exhaustive();
});

Deno.test("classes of one shape look alike, so the run time still throws", () => {
  class Lion {
    lives = 1;
  }
  const cats = matcher<Cat | Lion>().with(P.instanceOf(Cat), ok);
  assert.throws(() => cats.exhaustive()(new Lion()), { name: "MatchError" });
  complete(cats.with(P.instanceOf(Lion), (lion) => lion.lives), new Lion());
});

Deno.test("a recursive type is covered to the depth of its patterns", () => {
  const most = matcher<Tree<number>>().with(null, ok).with({ left: null }, ok)
    .with({ left: { color: "red" } }, ok);
  // @ts-expect-error: a black left child is missing
  most.exhaustive();
  complete(most.with({ left: { color: "black" } }, ok), null);
});

type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

Deno.test("a generic payload passes through", () => {
  function unwrap<T, E>(result: Result<T, E>, other: T): T {
    const good = match(result)
      .with(
        { ok: true, value: P.when((value) => value === other) },
        () => other,
      )
      .with({ ok: true, value: $("value") }, ({ value }) => value);
    // @ts-expect-error: a failure is missing
    (() => good.exhaustive());
    return good.with({ ok: false }, () => other).exhaustive();
  }
  function first<T>(items: readonly T[] | ["none", T]): T | string | null {
    return match(items)
      .with([], () => null)
      .with([$("head"), P.many(_)], ({ head }) => head)
      .exhaustive();
  }
  assert.equal(unwrap({ ok: true, value: 1 }, 2), 1);
  assert.equal(first([3]), 3);
});

Deno.test("guards, tests, repeated variables and NEXT cover nothing", () => {
  const start = matcher<[boolean, boolean]>();
  const pass = () => NEXT;
  // @ts-expect-error: a guard
  start.with(_, ok, ok).exhaustive();
  // @ts-expect-error: a test
  start.with(P.when(ok), ok).exhaustive();
  // @ts-expect-error: a repeated variable
  start.with([$("x"), $("x")], ok).exhaustive();
  // @ts-expect-error: one that is repeated in a run
  start.with([$("x"), P.many($("x"))], ok).exhaustive();
  // @ts-expect-error: one that is repeated under P.not
  start.with([$("x"), P.not(P.not($("x")))], ok).exhaustive();
  // @ts-expect-error: another equality
  start.with(P.using(ok, P.or([true, _], [false, _])), ok).exhaustive();
  // @ts-expect-error: a handler that may pass
  start.with(_, ([a]) => a || NEXT).exhaustive();
  // @ts-expect-error: one that always does
  start.with(_, () => NEXT).exhaustive();
  // @ts-expect-error: one whose NEXT has widened
  start.with(_, pass).exhaustive();
  // @ts-expect-error: a regex
  matcher<string>().with(/^/, ok).exhaustive();
  complete(start.with(P.or([$("x"), true], [$("x"), false]), ok), [true, true]);
  const isText = (x: unknown): x is string => typeof x === "string";
  complete(matcher<string | 1>().with(P.when(isText), ok).with(1, ok), "", 1);
});

Deno.test("a pattern and its opposite cover everything, in either order", () => {
  complete(matcher<number>().with(0, ok).with(P.not(0), ok), 0, 1);
  complete(matcher<number>().with(P.not(0), ok).with(0, ok), 0, 1);
  complete(matcher().with(P.string, ok).with(P.not(P.string), ok), "", 1);
  const cat = P.instanceOf(Cat);
  complete(matcher<Cat | Dog>().with(cat, ok).with(P.not(cat), ok), new Dog());
});

Deno.test("a value may be more than its type says", () => {
  const shapes = matcher<Shape>();
  const flat = shapes.with(P.not({ radius: _ }), ok);
  // @ts-expect-error: a square may have a radius too
  flat.with({ kind: "circle" }, ok).exhaustive();
  // @ts-expect-error: and it need not be a number
  shapes.with({ radius: P.optional(P.number) }, ok).exhaustive();
  // @ts-expect-error: there may be other keys
  matcher<{ a: 1 }>().with(P.exact({ a: 1 }), ok).exhaustive();
  // @ts-expect-error: a string has a length, and is no object
  matcher<{ length: number }>().with({ length: _ }, ok).exhaustive();
  // @ts-expect-error: a record need not have the key
  matcher<Record<string, 1>>().with({ a: 1 }, ok).exhaustive();
  // @ts-expect-error: void is no object
  matcher<void>().with({}, ok).exhaustive();
  // @ts-expect-error: unknown is more than these
  matcher().with(P.or({}, P.nullish, P.string), ok).exhaustive();
  complete(matcher<{ a: 1 }>().with(P.withRest({ a: 1 }, _), ok), { a: 1 });
});

Deno.test("a view or a collection is covered if its image is", () => {
  const even = (n: number) => n % 2 === 0;
  complete(matcher<number>().with(P.view(even, P.boolean), ok), 1);
  // @ts-expect-error: the image may be false
  matcher<number>().with(P.view(even, true), ok).exhaustive();
  const sets = matcher<Set<1 | 2> | Map<string, 1>>().with(P.map(_, 1), ok);
  complete(sets.with(P.set(P.number), ok), new Set<1>([1]), new Map());
  // @ts-expect-error: a set may hold a 2
  sets.with(P.set(1), ok).exhaustive();
});

Deno.test("five fields of nine strings get a right verdict", () => {
  type N = "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";
  const most = matcher<{ a: N; b: N; c: N; d: N; e: N }>()
    .with({ a: "1", b: "2", c: "3", d: "4", e: "5" }, ok)
    .with({ a: P.not("1") }, ok)
    .with({ b: P.not("2") }, ok)
    .with({ c: P.not("3") }, ok)
    .with({ d: P.not("4") }, ok)
    .with({ e: P.or("1", "2", "3", "4", "6", "7", "8") }, ok);
  typeOf(most.exhaustive)
    .is<MissingCases<{ a: "1"; b: "2"; c: "3"; d: "4"; e: "9" }>>(true);
  const last = { a: "1", b: "2", c: "3", d: "4", e: "9" } as const;
  complete(most.with(last, ok), last);
});

Deno.test("an enum stays an enum, as a value and as a key", () => {
  const most = matcher<[Level, boolean]>().with([P.number, true], ok);
  typeOf(most.exhaustive).is<MissingCases<[Level, false]>>(true);
  const low = matcher<Record<Level, boolean>>().with({ [Level.Low]: true }, ok);
  // @ts-expect-error: the flag may be false
  low.exhaustive();
  complete(low.with({ [Level.Low]: false }, ok), { 0: false, 1: true });
});
