// deno-lint-ignore-file tenon/no-rebuilt-matcher tenon/no-unended-chain -- some uses are wrong or only for the checker.
import assert from "node:assert/strict";
import {
  $,
  _,
  define,
  match,
  matcher,
  NEXT,
  overload,
  P,
  whereNot,
} from "../../../match/mod.ts";
import { checkOnly, ok, type Shape, some, typeOf } from "./_expect.ts";

type Day = "mon" | "tue" | "wed" | "thu" | "fri" | "sat" | "sun";

const square = some<Shape>({ kind: "square", side: 2 });

Deno.test("a clause of several patterns sees and covers them all", () => {
  const weekend = matcher<Day>().with("sat", "sun", (day) => {
    typeOf(day).is<"sat" | "sun">(true);
    return 0;
  });
  const most = weekend.with("mon", "tue", "wed", (day) => {
    typeOf(day).is<"mon" | "tue" | "wed">(true);
    return 8;
  });
  // @ts-expect-error: two days are missing
  checkOnly(() => most.exhaustive());
  const all = weekend.with("mon", "tue", "wed", "thu", "fri", (day) => {
    typeOf(day).is<Exclude<Day, "sat" | "sun">>(true);
    return 8;
  });
  assert.equal(all.exhaustive()("fri"), 8);
  const work = ["mon", "tue", "wed", "thu", "fri"] as const;
  assert.equal(weekend.with(...work, () => 8).exhaustive()("thu"), 8);
});

Deno.test("the variables of several patterns are those of P.or", () => {
  const size = match(square)
    .with(
      { radius: $("n") },
      { side: $("n") },
      { text: $("text") },
      (found) => {
        typeOf(found).is<{ n: number | undefined; text: string | undefined }>(
          true,
        );
        return found.n;
      },
    )
    .exhaustive();
  assert.equal(size, 2);
});

Deno.test("guards follow any number of patterns, and cover nothing", () => {
  type Some = "mon" | "tue" | "wed" | "thu" | "fri";
  const chain = matcher<Day, [hour: number]>()
    .with("sat", "sun", (day, _value, hour) => {
      typeOf([day, hour] as const).is<readonly ["sat" | "sun", number]>(true);
      return hour > 9;
    }, (day) => typeOf(day).is<"sat" | "sun">(true))
    .with(
      "mon",
      "tue",
      "wed",
      (day) => day < "n",
      (day) => day > "a",
      (day) => {
        typeOf(day).is<"mon" | "tue" | "wed">(true);
      },
    )
    .with(
      "mon",
      "tue",
      "wed",
      "thu",
      "fri",
      (day) => {
        typeOf(day).is<Some>(true);
        return true;
      },
      whereNot((day: Some) => day === "mon"),
      (day) => day,
    )
    .with("sat", "sun", whereNot((day) => day.length > 3), (day) => day)
    .with("sat", whereNot((day) => day.length > 3), (day) => day);
  // @ts-expect-error: each clause has a guard
  checkOnly(() => chain.exhaustive());
  assert.equal(chain.orThrow()("fri", 0), "fri");
});

Deno.test("a callback in any of the patterns gets the type of its place", () => {
  const big = matcher<Shape>().with(
    { radius: P.when((radius) => radius > 9) },
    { side: P.when((side) => side > 9) },
    { text: P.when((text) => text.length > 9) },
    { side: P.when((side) => side < -9) },
    P.when((shape) => shape.kind.length > 9),
    (shape) => shape.kind !== "label",
    ok,
  );
  assert.equal(big.orUndefined()(square), undefined);
});

Deno.test("a faulty alternative, or a pattern after a guard, is an error", () => {
  const days = matcher<Day>();
  assert(days.with(P.string, P.number, ok).exhaustive()("mon"));
  checkOnly(() => {
    // @ts-expect-error: the first
    days.with("mom", "tue", ok);
    // @ts-expect-error: the second
    days.with("mon", "tua", ok);
    // @ts-expect-error: the third
    days.with("mon", "tue", "wet", ok);
    // @ts-expect-error: the fifth
    days.with("mon", "tue", "wed", "thu", "fry", ok);
    // @ts-expect-error: before a guard
    days.with("mon", "tua", (day) => day, ok);
    // @ts-expect-error: a pattern after a guard
    days.with("mon", ok, "tue", ok);
    // @ts-expect-error: further on
    days.with("mon", "tue", "wed", ok, "thu", ok);
    // @ts-expect-error: a guard for numbers
    days.with("mon", "tue", (n: number) => n > 0, ok);
    // @ts-expect-error: no handler
    days.with("mon", "tue", "wed");
  });
});

Deno.test("a type guard after the patterns narrows, and covers what it proves", () => {
  const size = match(some<string | number | null>("abc"))
    .with(P.string, P.number, (x): x is string => x === `${x}`, (x) => x.length)
    .with(_, (x): x is number => x === Number(x), (x) => x + 1)
    .with(null, () => 0)
    .exhaustive();
  assert.equal(size, 3);
});

Deno.test("guards may be spread, or typed by a type parameter", () => {
  const sift = <Guard extends (shape: Shape) => boolean>(
    guard: Guard,
    more: Guard[],
  ) =>
    matcher<Shape>()
      .with(_, guard, guard, ...more, ({ kind }) => kind)
      .with(_, guard, ({ kind }) => kind)
      .orThrow();
  assert.equal(sift(ok, [ok])(square), "square");
});

Deno.test("overload and define take several patterns too", () => {
  const count = overload<[] | [string] | [string, number]>()
    .with([_], [_, _], (args) => args[0].length)
    .with([], () => 0)
    .exhaustive();
  const size = define<Shape, number>()
    .add({ radius: $() }, { side: $() }, (n) => n > 0, (n) => n)
    .add({ kind: "circle" }, { kind: "square" }, { text: "" }, () => NEXT);
  // @ts-expect-error: no such kind
  checkOnly(() => size.add({ kind: "circle" }, { kind: "sqare" }, () => 0));
  assert.deepEqual([count("ab", 1), size(square)], [2, 2]);
});

Deno.test("guards and handler get the value of $()", () => {
  type Reply = { id: string | number; rows?: { n: number }[] };
  const read = matcher<Reply>()
    .with({ id: P.and(P.number, $()) }, (id) => id > 0, (id, reply) => {
      typeOf(id).is<number>(true);
      typeOf(reply.id).is<number>(true);
    })
    .with({ id: 0 }, { rows: [{ n: $() }] }, (n) => {
      typeOf(n).is<number | undefined>(true);
    })
    .with({ rows: P.array({ n: $() }) }, (ns) => typeOf(ns).is<number[]>(true))
    .with({ id: $() }, (id) => id)
    .exhaustive();
  assert.equal(read({ id: "a" }), "a");
  // @ts-expect-error: a repeated variable covers nothing
  checkOnly(() => matcher<[1, 1]>().with([$(), $()], ok).exhaustive());
});

Deno.test("exhaustive checks the clauses as well when it has a fallback", () => {
  const half = matcher<boolean, [label: string]>().with(true, () => 1);
  // @ts-expect-error: false is missing
  checkOnly(() => half.exhaustive(() => 0));
  const all = half.with(false, () => 0).exhaustive((value, label) => {
    typeOf(value).is<unknown>(true);
    return label;
  });
  typeOf(all(true, "")).is<number | string>(true);
  assert.equal(all(JSON.parse("null"), "odd"), "odd");
  const fixed = match(square).returns<number>().with(_, () => 1);
  // @ts-expect-error: a string is no number
  fixed.exhaustive(() => "odd");
  typeOf(fixed.exhaustive(() => 0)).is<number>(true);
  typeOf(fixed.exhaustive(() => {
    throw new Error();
  })).is<number>(true);
});
