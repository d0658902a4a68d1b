// Mistakes that would give a wrong answer in silence are compile errors.
// deno-lint-ignore-file require-await tenon/no-unended-chain tenon/valid-pattern -- some uses are wrong or only for the checker.
import assert from "node:assert/strict";
import { P as Old } from "ts-pattern";
import {
  _,
  compile,
  define,
  findAll,
  isMatch,
  match,
  matcher,
  NEXT,
  P,
  rewrite,
  whereNot,
} from "../../../match/mod.ts";
import { checkOnly, ok, some, typeOf } from "./_expect.ts";

const name = some<string>("ada");
const isAdmin = (user: string) => Promise.resolve(user === "root");
const forgets = (_user: string): void => {};

Deno.test("a predicate that may give a promise is a compile error", () => {
  checkOnly(() => {
    // @ts-expect-error: a guard
    match(name).with(P.string, isAdmin, ok);
    // @ts-expect-error: written in place
    match(name).with(P.string, async (user) => user === "root", ok);
    // @ts-expect-error: the second guard
    match(name).with(P.string, ok, isAdmin, ok);
    // @ts-expect-error: after many patterns
    match(name).with("a", "b", "c", "d", isAdmin, ok);
    // @ts-expect-error: in an open function
    define<string>().add(_, isAdmin, ok);
    // @ts-expect-error: only at times
    match(name).with(P.string, some<() => boolean | Promise<boolean>>(ok), ok);
    // @ts-expect-error: after a first test
    match(name).when((user) => user !== "" && isAdmin(user), ok);
    // @ts-expect-error: or nothing
    P.when((user: string) => user ? isAdmin(user) : undefined);
    // @ts-expect-error: negated
    whereNot(isAdmin);
    // @ts-expect-error: in a pattern
    P.when(isAdmin);
    // @ts-expect-error: as an equality
    P.using(async (a, b) => a === b, "a");
  });
});

Deno.test("a promise is refused wherever a predicate stands, however it may come", () => {
  checkOnly(() => {
    const mixed = some<(value: unknown) => boolean | PromiseLike<boolean>>(ok);
    const either = some(true)
      ? (_: unknown) => true
      : async (_: unknown) => true;
    // @ts-expect-error: a result of either kind
    match(name).with(_, mixed, ok);
    // @ts-expect-error: a result of either kind
    match(name).when(mixed, ok);
    // @ts-expect-error: a result of either kind
    P.when(mixed);
    // @ts-expect-error: a result of either kind
    whereNot(mixed);
    // @ts-expect-error: a result of either kind
    P.using(mixed, "a");
    // @ts-expect-error: a result of either kind
    findAll(name, _, { only: mixed });
    // @ts-expect-error: a result of either kind
    P.deep(_, { enter: mixed });
    // @ts-expect-error: a result of either kind
    rewrite(name, ok, { enter: mixed });
    // @ts-expect-error: a function of either kind
    match(name).with(_, either, ok);
    // @ts-expect-error: a function of either kind
    match(name).when(either, ok);
    // @ts-expect-error: a function of either kind
    P.when(either);
    // @ts-expect-error: a function of either kind
    whereNot(either);
    // @ts-expect-error: a function of either kind
    P.using(either, "a");
    // @ts-expect-error: a function of either kind
    findAll(name, _, { only: either });
    // @ts-expect-error: a function of either kind
    P.deep(_, { enter: either });
    // @ts-expect-error: a function of either kind
    rewrite(name, ok, { enter: either });
  });
});

Deno.test("a predicate that always gives void is a compile error", () => {
  checkOnly(() => {
    // @ts-expect-error: a guard
    match(name).with(P.string, forgets, ok);
    // @ts-expect-error: negated
    whereNot(forgets);
    // @ts-expect-error: in a pattern
    P.when(forgets);
    // @ts-expect-error: as an equality
    P.using(() => {}, "a");
  });
});

Deno.test("a predicate may give an object or not, any, unknown or a generic", () => {
  const users = new Map([["ada", { id: 1 }]]);
  const all = <R>(test: (user: string) => R) =>
    match(name)
      .with(P.and(P.when(test), P.using(test, "a")), test, ok)
      .with(_, whereNot(test), () => false)
      .otherwise(ok);
  assert(all((user) => users.get(user)));
  assert(
    match(name)
      .with(
        P.when((user) => users.get(user)),
        (user) => users.get(user),
        () => JSON.parse("true"),
        () => some<unknown>(true),
        whereNot((user: string) => users.get(`${user}?`)),
        ok,
      )
      .orThrow(),
  );
  const fail = (): never => assert(false) as never;
  checkOnly(() => match(name).with(P.when(fail), fail, ok));
});

Deno.test("an async handler cannot return NEXT", async () => {
  const start = match(some<1 | 2>(1));
  checkOnly(() => {
    // @ts-expect-error: always
    start.with(1, async () => NEXT);
    // @ts-expect-error: sometimes
    start.with(1, async (n) => n > 0 ? NEXT : "one");
    // @ts-expect-error: beside a result that is no promise
    start.with(1, (n) => n > 0 ? Promise.resolve(NEXT) : "one");
    // @ts-expect-error: after a guard
    start.with(1, ok, async () => NEXT);
    // @ts-expect-error: at the end
    start.otherwise(async () => NEXT);
    // @ts-expect-error: in an open function
    define<number>().add(1, async () => NEXT);
    start.returns<Promise<symbol>>().with(1, async () => Symbol());
  });
  const result = start
    .with(1, (n) => n > 0 ? NEXT : Promise.resolve("one"))
    .otherwise(async () => "other");
  typeOf(result).is<Promise<string>>(true);
  assert.equal(await result, "other");
});

Deno.test("a pattern of ts-pattern is a compile error wherever it stands", () => {
  const page = some<{ lang: string; tags: string[] }>({ lang: "en", tags: [] });
  const lang = Old.union("en", "fr");
  checkOnly(() => {
    // @ts-expect-error: under a key
    isMatch(page, { lang });
    // @ts-expect-error: negated
    isMatch(page, { lang: P.not(lang) });
    // @ts-expect-error: as an element, on any input
    matcher().with([Old._], ok);
    // @ts-expect-error: an array pattern
    match(page).with({ tags: Old.array(Old.string) }, ok);
    // @ts-expect-error: as an alternative
    match(name).with("a", Old.string.startsWith("b"), ok);
    // @ts-expect-error: with no input
    compile(Old.select("x"));
  });
  assert(isMatch(some<unknown>(new Map([[1, 2]])), new Map([[1, 2]])));
});

Deno.test("whereNot keeps a generic guard generic", () => {
  const lacks = whereNot(<T>(list: T[], test: (item: T) => boolean) =>
    list.some(test)
  );
  assert(lacks([1], (n) => n > 1));
});

Deno.test("callbacks in a pattern and in its guards both get their types", () => {
  assert(
    match(name).with(P.when((text) => text.length), (text) => text.at(0), ok)
      .orThrow(),
  );
});
