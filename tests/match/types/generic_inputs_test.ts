// Inputs whose types have type parameters. Each function is also called.
import {
  $,
  _,
  destructure,
  isMatch,
  match,
  matcher,
  matches,
  P,
  type PatternFor,
} from "@tenon/tenon";
import assert from "node:assert/strict";
import { checkOnly, ok, type Shape, typeOf } from "./_expect.ts";

const circle = { kind: "circle", radius: 2, id: 7 } as const;
const square = { kind: "square", side: 3 } as const;

Deno.test("a type parameter narrows and is covered by its constraint", () => {
  function size<S extends Shape>(shape: S): number {
    const most = match(shape)
      .with({ kind: "circle" }, (c) => c.radius)
      .with({ kind: "square", side: $("side") }, ({ side }) => side);
    // @ts-expect-error: a label is missing
    checkOnly(() => most.exhaustive());
    checkOnly(() =>
      // @ts-expect-error: a label has no radius
      most.with({ kind: "label" }, (label) => label.radius).orThrow()
    );
    most.otherwise((label) => label.text.length);
    return most.with({ kind: "label" }, ({ text }) => text.length).exhaustive();
  }
  const round = <S extends Shape>(shape: S): S | null =>
    match(shape).with({ kind: "circle" }, (c) => c).otherwise(() => null);
  const area = <S extends Shape>() =>
    matcher<S>()
      .with({ kind: "square", side: P.when((side) => side < 0) }, () => 0)
      .with({ kind: "circle" }, (c) => c.radius > 1, (c) => c.radius ** 2)
      .with({ kind: "circle" }, { kind: "label" }, () => 0)
      .with({ kind: "square" }, ({ side }) => side ** 2)
      .exhaustive();
  assert.deepEqual([size(circle), size(square), round(circle)?.id], [2, 3, 7]);
  assert.equal(area<Shape>()(square), 9);
});

Deno.test("a type parameter for literals is covered by them", () => {
  function rank<K extends "a" | "b">(key: K): number {
    const first = match(key).with("a", () => 1);
    // @ts-expect-error: "b" is missing
    checkOnly(() => first.exhaustive());
    return first.with("b", (b): number => ({ b: 2 })[b]).exhaustive();
  }
  function isOn<F extends boolean, S extends Shape>(flag: F, kind: S["kind"]) {
    const most = match([flag, kind])
      .with([true, "circle"], [false, _], () => false)
      .with([_, "square"], ok);
    // @ts-expect-error: [true, "label"] is missing
    checkOnly(() => most.exhaustive());
    return most.with([true, "label"], ok).exhaustive();
  }
  checkOnly(() => <K extends string>(key: K) =>
    // @ts-expect-error: a string has other values
    match(key).with("a", "b", ok).exhaustive()
  );
  assert.deepEqual([rank("a"), rank("b"), isOn(true, "label")], [1, 2, true]);
});

Deno.test("a clause takes the other members of a union from beside a type parameter", () => {
  const orNull = <T>(result: T | Error): T | null =>
    match(result).with(P.instanceOf(Error), () => null).otherwise((v) => v);
  const messageOf = <T>({ result }: { result: T | Error }): string | T =>
    match({ result })
      .with({ result: P.instanceOf(Error) }, ({ result }) => result.message)
      .otherwise(({ result }) => result);
  const trimmed = <T>(x: T | string) =>
    match(x).with(P.string, (s) => s.trim()).otherwise((t) =>
      typeOf(t).is<T>(true)
    );
  const count = <T>(x: T | T[]) =>
    match(x).with(P.array(), (list) => list.length).otherwise(() => 1);
  checkOnly(() => <T>(x: T | string, list: T | T[]) => {
    // @ts-expect-error: T is missing
    match(x).with(P.string, ok).exhaustive();
    // @ts-expect-error: the string need not be a T
    match(x).with(P.string, (s): T => s).orThrow();
    // @ts-expect-error: a T may be an array of anything
    match(list).with(P.array(), (items): T[] => items).orThrow();
  });
  assert.deepEqual([orNull(1), orNull(new Error()), trimmed(" a")], [
    1,
    null,
    "a",
  ]);
  assert.deepEqual([messageOf({ result: new Error("no") }), count([1, 2])], [
    "no",
    2,
  ]);
});

Deno.test("null is told from a type parameter under a key, and in a tuple", () => {
  function unbox<T>(box: { item: T | null }, other: T): T {
    const empty = match(box).with({ item: null }, () => other);
    // @ts-expect-error: T is missing
    checkOnly(() => empty.exhaustive());
    // @ts-expect-error: null is missing
    checkOnly(() => match(box).with({ item: P.nonNullable }, ok).exhaustive());
    empty.otherwise(({ item }): T => item);
    return empty.with({ item: P.nonNullable }, ({ item }) => item).exhaustive();
  }
  function both<A, B>(a: A | null, b: B | undefined): [A, B] | null {
    const most = match([a, b])
      .with(
        [P.nonNullable, $("y", P.nonNullable)],
        ({ y }, [x]): [A, B] => [x, y],
      )
      .with([null, _], () => null);
    // @ts-expect-error: a missing second value has no clause
    checkOnly(() => most.exhaustive());
    return most.with([_, undefined], () => null).exhaustive();
  }
  assert.deepEqual([unbox({ item: null }, 1), both(1, "b")], [1, [1, "b"]]);
});

Deno.test("a type parameter may be undefined where its place or its constraint allows", () => {
  checkOnly(() =>
  <T, U extends string | undefined>(
    bare: { item: T },
    constrained: U | null,
    optional: { item?: T | null },
    mixed: { on: true; item: T } | { on: false; item: null },
  ) => {
    const none = { item: null };
    const one = { item: P.nonNullable };
    // @ts-expect-error: the item may be undefined
    match(bare).with(none, one, ok).exhaustive();
    // @ts-expect-error: the constraint has undefined
    match(constrained).with(null, P.nonNullable, ok).exhaustive();
    // @ts-expect-error: the key may be absent
    match(optional).with(none, one, ok).exhaustive();
    // @ts-expect-error: only the other member lists null
    match(mixed).with(none, one, ok).exhaustive();
    match(bare).with({ item: P.nullish }, one, ok).exhaustive();
    match(optional).with({ item: P.optional(P.nullish) }, one, ok).exhaustive();
  });
});

Deno.test("a key of a constraint narrows", () => {
  function idOf<T extends { id: string | number }>(row: T): string {
    const text = match(row).with({ id: P.string }, ({ id }) => id.trim());
    // @ts-expect-error: a number is missing
    checkOnly(() => text.exhaustive());
    // @ts-expect-error: a number cannot be trimmed
    checkOnly(() => text.otherwise(({ id }) => id.trim()));
    return text.with({ id: $("id", P.number) }, ({ id }) => id.toFixed())
      .exhaustive();
  }
  assert.deepEqual([idOf({ id: " a" }), idOf({ id: 1, more: true })], [
    "a",
    "1",
  ]);
});

Deno.test("a clause that tests a generic payload spoils no later clause", () => {
  type Result<T> = { ok: true; value: T } | { ok: false; error: string };
  function unwrap<T>(result: Result<T>): T | string {
    const most = match(result)
      .with({ ok: true, value: null }, () => "none")
      .with({ ok: false }, ({ error }) => error);
    // @ts-expect-error: other values are missing
    checkOnly(() => most.exhaustive());
    return most.with({ ok: true }, ({ value }) => value).exhaustive();
  }
  const errorOf = <T, R extends Result<T>>(result: R) =>
    match(result)
      .with({ ok: true, value: null }, () => "none")
      .with({ ok: true }, () => "")
      .with({ ok: false }, ({ error }) => error)
      .exhaustive();
  assert.equal(unwrap({ ok: true, value: null }), "none");
  assert.equal(errorOf({ ok: false, error: "no" }), "no");
});

Deno.test("the elements of a generic array narrow", () => {
  function firstSize<S extends Shape>(shapes: readonly S[]): number {
    const most = match(shapes)
      .with([{ kind: "circle" }, P.many(_)], ([first]) => first.radius)
      .with(
        [{ kind: P.not("circle") }, P.many($("more"))],
        ({ more }) => more.length,
      );
    // @ts-expect-error: the empty array is missing
    checkOnly(() => most.exhaustive());
    return most.with([], () => 0).exhaustive();
  }
  const whole = <T>(items: (T | null)[]): T[] =>
    match(items).with(P.array(P.nonNullable), (all) => all).otherwise(() => []);
  assert.deepEqual([firstSize([circle]), whole([1, null])], [2, []]);
});

Deno.test("a type guard for a type parameter narrows, and counts as coverage", () => {
  function pick<T>(value: T | Error, isT: (x: unknown) => x is T): T | string {
    const good = match(value).when(isT, (t) => t);
    // @ts-expect-error: an Error is missing
    checkOnly(() => good.exhaustive());
    match(value).with(_, isT, (t): T => t).with(P.instanceOf(Error), ok)
      .exhaustive();
    match(value).with(P.when(isT), (t): T => t).orUndefined();
    return good.with(P.instanceOf(Error), (e) => e.message).exhaustive();
  }
  assert.equal(pick(1, (x): x is number => typeof x === "number"), 1);
});

Deno.test("isMatch, matches and destructure narrow a type parameter", () => {
  function radii<S extends Shape>(first: S, others: S[]): number[] {
    if (!isMatch(first, { kind: "circle" })) return [];
    const { radius } = destructure(first, { radius: $("radius") });
    const circles: S[] = others.filter(matches({ kind: "circle" }));
    const more = circles.filter(matches({ kind: "circle" }));
    return [first.radius, radius, ...more.map((c) => c.radius)];
  }
  checkOnly(() => <T>(x: T | string) => {
    if (isMatch(x, /a/)) return x.trim();
    // @ts-expect-error: a string may fail the regex
    const other: T = x;
    return other;
  });
  assert.deepEqual(radii<Shape>(circle, [square, circle]), [2, 2, 2]);
});

Deno.test("after .returns, a handler may return a conditional type of a type parameter", () => {
  const orNull = <T>(
    value: Exclude<T, string>,
    on: boolean,
  ): Exclude<T, string> | null =>
    match(on).returns<Exclude<T, string> | null>().with(true, () => value)
      .otherwise(() => null);
  assert.equal(orNull<number>(1, true), 1);
});

Deno.test("enums, classes and intersections serve as constraints", () => {
  enum Level {
    Low,
    High,
  }
  class Dog {
    #legs = 4;
    legs = () => this.#legs;
  }
  class Fish {
    #fins = 2;
    fins = () => this.#fins;
  }
  checkOnly(
    () =>
    <L extends Level, A extends Dog | Fish, S extends Shape>(
      level: L,
      pet: A,
      shape: S & { id: number },
    ) => {
      const low = match(level).with(Level.Low, ok);
      // @ts-expect-error: High is missing
      low.exhaustive();
      low.with(Level.High, ok).exhaustive();
      const dog = match(pet).with(P.instanceOf(Dog), (dog) => dog.legs());
      // @ts-expect-error: a fish is missing
      dog.exhaustive();
      dog.with(P.instanceOf(Fish), (fish) => fish.fins()).exhaustive();
      const round = match(shape).with(
        { kind: "circle" },
        (c) => c.radius + c.id,
      );
      // @ts-expect-error: two kinds are missing
      round.exhaustive();
      round.with({ kind: P.or("square", "label") }, ({ id }) => id)
        .exhaustive();
    },
  );
});

Deno.test("a pattern of any shape leaves a generic value as it was", () => {
  function where<T extends object>(items: T[], pattern: PatternFor<T>): T[] {
    const found = items.filter((item) => isMatch(item, pattern));
    typeOf(found).is<T[]>(true);
    return found;
  }
  assert.deepEqual(where<Shape>([circle, square], { kind: "square" }), [
    square,
  ]);
});

Deno.test("P.instanceOf narrows to the instances of a generic class, and covers nothing", () => {
  function caught<E extends Error>(error: Error, type: new () => E): E | null {
    const chain = match(error).with(P.instanceOf(type), (found) => found);
    // @ts-expect-error: the error may be of another class
    checkOnly(() => chain.exhaustive());
    return chain.otherwise(() => null);
  }
  const only = <T>(values: unknown[], type: new () => T): T[] =>
    values.filter(matches(P.instanceOf(type)));
  const error = new RangeError();
  assert.equal(caught(error, RangeError), error);
  assert.equal(caught(error, TypeError), null);
  assert.deepEqual(only([1, error], RangeError), [error]);
});
