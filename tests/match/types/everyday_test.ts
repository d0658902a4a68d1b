// deno-lint-ignore-file tenon/no-rebuilt-matcher tenon/no-unended-chain -- some uses are wrong or only for the checker.
import assert from "node:assert/strict";
import {
  $,
  _,
  destructure,
  isMatch,
  match,
  matcher,
  matches,
  overload,
  P,
  type PatternFor,
} from "../../../match/mod.ts";
import { checkOnly, ok, same, type Shape, some, typeOf } from "./_expect.ts";

type Square = Extract<Shape, { kind: "square" }>;

const shapes: Shape[] = [{ kind: "square", side: 2 }, {
  kind: "label",
  text: "",
}];

Deno.test("matches narrows in filter, find and every, and checks its pattern", () => {
  typeOf(shapes.filter(matches({ kind: "square" }))).is<Square[]>(true);
  typeOf(shapes.find(matches({ side: _ }))).is<Square | undefined>(true);
  const big = shapes.filter(matches({ side: P.when((side) => side > 1) }));
  typeOf([1, null].filter(matches(P.nonNullable))).is<number[]>(true);
  assert(!shapes.every(matches({ kind: "label" })));
  assert(shapes.some(matches({ kind: "label" })));
  // @ts-expect-error: no such kind
  checkOnly(() => shapes.filter(matches({ kind: "sqare" })));
  assert.deepEqual(big.map(({ side }) => side), [2]);
});

Deno.test("a hoisted matches narrows each value that it is given", () => {
  const isSquare = matches({ kind: "square" });
  typeOf(shapes.filter(isSquare)).is<Square[]>(true);
  const shape = shapes[0]!, data = some<unknown>({ id: 1 });
  if (isSquare(shape)) typeOf(shape).is<Square>(true);
  else typeOf(shape.kind).is<"circle" | "label">(true);
  const hasId = matches({ id: P.number });
  if (hasId(data)) typeOf(data).is<{ id: number }>(true);
  else typeOf(data).is<unknown>(true);
  typeOf([data].filter(hasId)).is<{ id: number }[]>(true);
  const isOpen = matches(P.not("shut"));
  // @ts-expect-error: a failure leaves something
  if (!isOpen(data)) data satisfies never;
  typeOf(some<("a" | "shut")[]>([]).filter(isOpen)).is<"a"[]>(true);
  const declared: (shape: Shape) => shape is Square = matches({ side: _ });
  const area = match(shape).with(P.when(isSquare), ({ side }) => side * side)
    .with(P.when(matches({ kind: "label" })), ({ text }) => text.length)
    .otherwise(({ radius }) => radius);
  const guarded = match(shape).with(_, isSquare, ({ side }) => side).orThrow();
  assert.deepEqual([declared(shape), area, guarded], [true, 4, 2]);
});

Deno.test("a failed matches removes no type that can fail", () => {
  const isBig = matches(P.gt(9)), n = some<number | null>(1);
  if (!isBig(n)) typeOf(n).is<number | null>(true);
  const isBlank = matches(P.when((x) => !x));
  if (isBlank(n)) typeOf(n).is<number | null>(true);
  else typeOf(n).is<number | null>(true);
  assert(!isBig(n));
});

Deno.test("P.array narrows, binds arrays and covers", () => {
  const total = match(some<string[] | readonly number[] | null>([1, 2]))
    .with(P.array(P.string), (words) => typeOf(words).is<string[]>(true))
    .with(P.array($("ns", P.when((n) => n !== 0))), ({ ns }) => ns.length)
    .with(P.array(), (all) => all.length)
    .with(null, () => 0)
    .exhaustive();
  const tags = { tags: P.array(P.string), any: P.array() };
  same<P.infer<typeof tags>, { tags: string[]; any: unknown[] }>(true);
  const found = destructure(some<unknown>(["a", 1]), [
    _,
    ...P.array($("ns", P.number)),
  ]);
  typeOf(found).is<{ ns: number[] }>(true);
  match({ shapes })
    .with({ shapes: P.array({ kind: P.when((k) => k.length > 0) }) }, ok);
  assert.equal(total, 2);
});

Deno.test("P.nonNullable and P.nullish share out any type", () => {
  const length = match(some<{ name?: string | null }>({ name: "Ada" }))
    .with({ name: P.nonNullable }, ({ name }) => name.length)
    .with({ name: P.optional(P.nullish) }, () => 0)
    .exhaustive();
  same<P.infer<typeof P.nonNullable>, NonNullable<unknown>>(true);
  matcher().with(P.nonNullable, ok).with(P.nullish, ok).exhaustive();
  const orElse = <T>(value: T | undefined, other: T): T =>
    match(value).with(P.nonNullable, (v) => v).otherwise(() => other);
  assert.deepEqual([length, orElse(undefined, 1)], [3, 1]);
});

Deno.test("a range narrows to numbers or bigints, and covers nothing", () => {
  const signs = matcher<number | bigint | string>()
    .with(P.gt(0), P.lte(0), P.int, (n) => typeOf(n).is<number>(true))
    .with(P.gte(0n), P.lt(0n), (n) => typeOf(n).is<bigint>(true))
    .with(P.string, ok);
  // @ts-expect-error: NaN has no clause
  checkOnly(() => signs.exhaustive());
  // @ts-expect-error: a string is no number
  checkOnly(() => isMatch("1", P.gt(0)));
  assert(signs.orThrow()("a"));
});

Deno.test("a prefix or a suffix narrows and covers by template types", () => {
  type Path = `/users/${string}` | `/posts/${number}` | "/" | "/about";
  const page = matcher<Path>()
    .with(P.and(P.startsWith("/users/"), P.endsWith("/edit")), (path) => {
      path satisfies `/users/${string}` & `${string}/edit`;
    })
    .with(P.startsWith("/users/"), (path) => {
      typeOf(path).is<`/users/${string}`>(true);
    })
    .with(P.endsWith("out"), (path) => path)
    .with(P.startsWith("/posts"), "/", ok);
  assert.equal(page.exhaustive()("/about"), "/about");
  match(some<string>("a.ts")).with(P.endsWith(".ts"), (name) => {
    typeOf(name).is<`${string}.ts`>(true);
  });
  checkOnly(() => {
    // @ts-expect-error: no path starts so
    matcher<Path>().with(P.startsWith("/user/"), ok);
    // @ts-expect-error: no name ends so
    matcher<`${string}.js`>().with(P.endsWith(".ts"), ok);
    // @ts-expect-error: the text is not known
    matcher<Path>().with(P.startsWith(some<string>("/")), ok).exhaustive();
    const either = P.startsWith(some<"a" | "b">("a"));
    // @ts-expect-error: it is one of two
    matcher<"a" | "b">().with(either, ok).exhaustive();
  });
  type Link = { to: `/${string}`; n: 1 } | { to: `#${string}`; n: 2 };
  matcher<Link>().with(
    { to: P.endsWith("/") },
    ({ n }) => typeOf(n).is<1 | 2>(true),
  );
});

Deno.test("P.maybe binds one element, and covers both lengths", () => {
  type Done = () => void;
  type Args = [string, Done] | [string, { flag: string }, Done];
  const read = overload<Args>()
    .with([$("path"), P.maybe({ flag: $("flag") }), $("done")], (found) => {
      typeOf(found).is<{ path: string; flag: string | undefined; done: Done }>(
        true,
      );
      return found.flag;
    })
    .exhaustive();
  assert.equal(read("a", { flag: "w" }, () => {}), "w");
  const found = destructure(some<unknown[]>([1, { baz: 3 }]), [
    _,
    P.maybe($("bar", P.number), () => 2),
    P.optional({ baz: $("baz") }),
  ]);
  typeOf(found).is<{ bar: number; baz: unknown }>(true);
  const flags = matcher<boolean[]>();
  flags.with([P.maybe(P.when((flag) => flag.valueOf())), P.many(_)], ok)
    .exhaustive();
  checkOnly(() => {
    // @ts-expect-error: a longer array is missing
    flags.with([P.maybe(_)], ok).exhaustive();
    // @ts-expect-error: the fallback does not match
    matcher<[] | [1]>().with([P.maybe(1, () => 2)], ok).exhaustive();
    // @ts-expect-error: a misspelt key
    overload<Args>().with([_, P.maybe({ falg: _ }), _], ok);
  });
});

Deno.test("many P.maybes are read as runs", () => {
  const n = P.maybe(P.number);
  const found = destructure(some<unknown[]>(["a"]), [
    n,
    n,
    n,
    n,
    n,
    n,
    n,
    n,
    n,
    n,
    n,
    P.maybe($("last", P.string)),
  ]);
  typeOf(found).is<{ last: string | undefined }>(true);
  assert.equal(found.last, "a");
});

interface User {
  name: string;
  age: number;
  role: "admin" | "guest";
  tags: string[];
  shape?: Shape;
  boss: User | null;
}

const ada: User = { name: "Ada", age: 36, role: "admin", tags: [], boss: null };

Deno.test("satisfies PatternFor checks a pattern, and keeps its type", () => {
  const admin = {
    role: "admin",
    name: $("name"),
    tags: [P.many(P.when((tag) => tag.length > 0))],
    age: P.when((age) => age.toFixed() === "36"),
  } satisfies PatternFor<User>;
  assert.equal(match(ada).with(admin, ({ name }) => name).orThrow(), "Ada");
  const guest = { role: "guest" } satisfies PatternFor<User>;
  matcher<User>().with(guest, ok).with({ role: "admin" }, ok).exhaustive();
  [
    _,
    { name: /^A/, age: P.gt(1), tags: P.array(P.string), boss: P.nullish },
    {
      boss: { boss: { role: P.or("admin", "guest"), name: P.startsWith("A") } },
    },
    { shape: P.optional({ kind: "square", side: P.when((side) => side > 1) }) },
    { shape: { kind: P.not("label") } },
    { shape: { kind: "label", text: P.string } },
    P.when((user) => user.age > 1),
    ada,
  ] satisfies PatternFor<User>[];
  [1, [_], { a: { b: P.string } }, new Date()] satisfies PatternFor<unknown>[];
  // @ts-expect-error: no such key
  ({ boss: { nmae: "Ada" } }) satisfies PatternFor<User>;
  // @ts-expect-error: no such role
  ({ role: "root" }) satisfies PatternFor<User>;
  // @ts-expect-error: no such kind
  ({ kind: "sqare" }) satisfies PatternFor<Shape>;
  // @ts-expect-error: an age is no string
  ({ age: P.string }) satisfies PatternFor<User>;
});

Deno.test("a parameter of the type PatternFor fits its input, and covers nothing", () => {
  const isLike = (user: User, pattern: PatternFor<User>) => {
    const chain = match(user).with(pattern, (_found, same) => same.age > 0);
    // @ts-expect-error: it may fail
    checkOnly(() => chain.exhaustive());
    return chain.otherwise(() => false) && isMatch(user, pattern);
  };
  function where<T>(items: T[], pattern: NoInfer<PatternFor<T>>): T[] {
    return items.filter(matches(pattern))
      .filter((item) => isMatch(item, pattern))
      .filter((item) => match(item).with(pattern, ok).otherwise(() => false));
  }
  assert(isLike(ada, { age: P.when((age) => age > 18) }));
  assert.deepEqual(where([ada], { name: P.when((name) => name < "B") }), [ada]);
});
