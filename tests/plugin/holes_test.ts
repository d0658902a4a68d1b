// @ts-nocheck: these tests are about the run time, and use patterns freely.
// What only the run time knows: holes, constants, and clauses that are left to it.
import assert from "node:assert/strict";
import { assertBuilds, build, IMPORTS, test } from "./_build.ts";

const reasonOf = (body) => build(IMPORTS + body).sites[0].reason;

test("a hole is right whatever it holds", () =>
  assertBuilds(
    `const first = (hole, value) => [
      match(value).with({ hole }, (a) => [a]).with([0, hole], (a) => [a]).orUndefined(),
      matcher().with({ hole }, (a) => [a]).with([0, hole], (a) => [a]).orUndefined()(value),
    ];
    export const main = () => [
      first(1, { hole: 1 }), first(undefined, {}), first(NaN, [0, NaN]), first(null, [0, null]),
      first($("x"), { hole: 2 }), first(P.optional(1), {}), first(P.array($()), [0, [1, 2]]),
      first(new Date(5), { hole: new Date(5) }), first(/a/, [0, "b"]),
    ];`,
    [
      [{ hole: 1 }],
      undefined,
      [[0, NaN]],
      [[0, null]],
      [{ x: 2 }],
      [{}],
      [[1, 2]],
      [{ hole: new Date(5) }],
      undefined,
    ]
      .map((result) => [result, result]),
  ));

test("beside a hole, a handler that destructures gets no object", async () => {
  const code = await assertBuilds(
    `const ask = (kind) => match({ kind: 1, n: 2 }).with({ kind, n: $("n") }, ({ n }) => n).orUndefined();
    export const main = () => [ask(1), ask(0), ask($("other")), ask($("n"))];`,
    [2, undefined, 2, undefined],
  );
  assert.doesNotMatch(code, /= \{ n:/);
});

test("a hole in an array may be a run", () =>
  assertBuilds(
    `export const main = (run = P.many($())) =>
      match([0, 1, 2]).with([0, 1], () => 0).with([0, run], (ns) => ns).orThrow();`,
    [1, 2],
  ));

test("a run whose options are not constant is left to the run time", () =>
  assertBuilds(
    `const attempt = (fn) => { try { return fn(); } catch (error) { return /^Cannot (use P.many|match)/.test(error.message) && error.name; } };
    const ask = (min, max, lazy) => [
      () => match([0, 1, 2]).with([0, P.many($(), { min, max })], (ns) => ns).orUndefined(),
      () => destructure([1, 2], [P.many($("a"), { min, lazy }), P.many(_, { max: 2 })]).a,
      () => isMatch([1], [P.optional(1), P.many(_, { min })]),
      () => overload().with([_, P.many(_, { min, max })], () => 0).orThrow().arities[0].required,
    ].map(attempt);
    export const main = () => [
      ask(0, 2, true), ask(1, 1, false), ask(3, Infinity, true), ask(), ask(2, 1, 0), ask("1", 2, true),
    ];`,
    [
      [[1, 2], [], true, 1],
      [undefined, [1, 2], true, 2],
      [undefined, "MatchError", false, 4],
      [[1, 2], [1, 2], true, 1],
      ["RangeError", "TypeError", false, "RangeError"],
      Array(4).fill("TypeError"),
    ],
    { compiled: Array(4).fill("none") },
  ));

test("a constant run keeps the options that it was made with", () =>
  assertBuilds(
    `export function main(min = 1, max = 2) {
      const run = P.many(_, { min, max }), options = { min, max };
      min = max = 9;
      return [[], [1], [1, 2, 3]].map((v) => [isMatch(v, [run]), isMatch(v, [P.many(_, options)])]);
    }`,
    [[false, false], [true, true], [false, false]],
    { compiled: ["none", "none"] },
  ));

test("a hole is never read before an earlier clause's functions have run", () =>
  assertBuilds(
    `export function main() {
      let limit = 0, state;
      return [
        match(1).with(_, () => (limit = 1, false), () => "no").with(limit, () => "changed").orThrow(),
        match(1).with(1, () => (state = { n: 1 }, NEXT)).with(state.n, () => "made").orThrow(),
      ];
    }`,
    ["changed", "made"],
  ));

test("a matcher keeps the values that its holes had", () =>
  assertBuilds(
    `export function main() {
      let limit = 1, handler = () => "old";
      const fn = matcher().with(limit, P.gt(limit), handler).otherwise(() => "no");
      const guard = matches(limit);
      limit = 5, handler = () => "new";
      return [fn(1), fn(2), guard(1), fn.name, fn.length, typeof fn.source];
    }`,
    ["old", "old", true, "", 1, "string"],
  ));

test("a name after a pattern may be a guard or another pattern", () =>
  assertBuilds(
    `const ask = (isOdd, Other, value) => [
      match(value).with({ n: _ }, isOdd, () => 1).otherwise(() => 0),
      match(value).with(1, Other, () => 1).otherwise(() => 0),
    ];
    export const main = () => [ask(() => true, () => false, 1), ask(7, 7, 7), ask(({ n }) => n, 2, { n: 1 })];`,
    [[0, 0], [1, 1], [1, 0]],
  ));

test("a guard may be a property of a constant, or an alias", () =>
  assertBuilds(
    `const checks = { big: (n) => n > 9 }, odd = (n) => n % 2, Odd = odd;
    export const main = () => [10, 3, 2].map((n) =>
      match(n).with(_, checks.big, () => "big").with(_, Odd, () => "odd").orUndefined());`,
    ["big", "odd", undefined],
  ));

test("every expression that may have an effect is evaluated, in order, even after a match", () =>
  assertBuilds(
    `export function main() {
      const log = [], note = (name, value) => (log.push(name), value);
      const object = { get handler() { return note("getter", () => 0); } };
      const result = match(note("value", 1))
        .with(note("helper", 0), () => 0)
        .with(1, () => note("taken", "one"))
        .with(2, object.handler)
        .with(...note("spread", [3, () => 0]))
        .with(4, whereNot(note("guard", () => 0)), note("handler", () => 0))
        .otherwise(note("last", () => 0));
      return [result, log];
    }`,
    ["one", [
      "value",
      "helper",
      "taken",
      "getter",
      "spread",
      "guard",
      "handler",
      "last",
    ]],
    { compiled: ["part"] },
  ));

test("a wrong argument throws the library's error", () =>
  assertBuilds(
    `const message = (run) => { try { run(); } catch (error) { return error.message; } };
    export const main = (none = 7, fallback = undefined) => [
      () => match(1).with({ a: 1 }, none).orUndefined(),
      () => match(1).with(2, () => 1, none, () => 1).orUndefined(),
      () => match(1).with(1, () => 1).otherwise(none),
      () => matcher().with(1, none).orUndefined(),
      () => match(1).with(P.startsWith(none), () => 1).orUndefined(),
      () => match(1).exhaustive(fallback),
      () => destructure({ a: [1] }, { a: [P.string] }),
    ].map(message);`,
    [
      "Cannot add clause: the handler must be a function, received 7",
      "Cannot add clause: a guard must be a function, received 7",
      "Cannot end chain: the handler must be a function, received 7",
      "Cannot add clause: the handler must be a function, received 7",
      "Cannot use P.startsWith: the text must be a string, received 7",
      "Cannot match a number: no clause matches",
      "Cannot match { … }: at .a[0], expected string, found a number",
    ],
  ));

test("a constant of the file is followed, and needs no fallback", async () => {
  const code = await assertBuilds(
    `enum Level { Low, High = 5, Top }
    const KEY = "kind", Kinds = { Dot: "dot" } as const, dot = { [KEY]: Kinds.Dot };
    export const even = P.when((n) => n % 2 === 0);
    const pair = [dot, $("n", even)] as const;
    type Pair = typeof pair;
    export const main = () => [[{ kind: "dot" }, 2], [{ kind: "dot" }, 3], 6].map((value) =>
      match(value).with(pair, ({ n }) => n).with(Level.Top, () => "top").orUndefined());`,
    [2, undefined, "top"],
  );
  assert.doesNotMatch(code, /\.with\(/);
});

test("a constant that something may change is not followed", async () => {
  for (
    const change of [
      "pattern.a.b = 2;",
      "(pattern.a as any).b++;",
      "Object.assign(pattern.a, { b: 2 });",
      "const { a } = pattern; a.b = 2;",
      "const list = [pattern]; list[0].a.b = 2;",
      "({ with: (p) => p.a.b = 2 }).with(pattern);",
      "[pattern.a.b] = [2];",
      "export { pattern as p }; pattern.a = { b: 2 };",
    ]
  ) {
    await assertBuilds(
      `const pattern = { a: { b: 1 } }; ${change}
      export const main = () => match({ a: { b: 2 } }).with(0, () => 0).with(pattern, () => "changed").orUndefined();`,
      "changed",
      { compiled: ["part"] },
    );
  }
  assert.equal(
    reasonOf("export const p = [1]; isMatch(v, p);"),
    "`p` may be changed elsewhere (line 2)",
  );
});

test("a constant keeps the values of its own scope and time, and data its identity", () =>
  assertBuilds(
    `let n = 1;
    const pattern = { n, above: P.gt(n) }, key = {};
    n = 5;
    export const main = (n = 9) => [
      isMatch({ n: 1, above: 2 }, pattern),
      isMatch(new Map([[key, 1]]), P.entry(key, 1)),
      isMatch(key, P.using(Object.is, P.value(key))),
    ];`,
    [true, true, true],
  ));

test("every constructor compiles, with plain syntax, holes and functions", () =>
  assertBuilds(
    `export const main = (n = 1, text = "a", regex = /(a)/, Class = Map, test = Boolean, big = 1n,
      schema = { "~standard": { validate: (value) => ({ value }) } }) => [
      isMatch([2, 1, 0, 1, 3, 2n], [P.gt(n), P.gte(1), P.lt(n), P.lte(n), P.int, P.gt(big)]),
      isMatch(["ab", "ba", 0], [P.startsWith(text), P.endsWith(text), P.nonNullable]),
      isMatch(["a", 1, 1n, true, Symbol(), null], [P.string, P.number, P.bigint, P.boolean, P.symbol, P.nullish]),
      isMatch("a", P.and(P.regex(regex, [text]), P.regex(/(?<x>a)/y, { x: "a" }), P.regex(/a/), P.not(n))),
      isMatch(new Map([["a", 1]]), P.and(P.instanceOf(Class, { size: n }), P.map(text, n), P.entry(text, n))),
      isMatch([new Set([1]), { a: 1 }], [P.set(n), P.and(P.record(text, n), P.exact({ a: n }), P.withRest({}, { a: 1 }))]),
      isMatch([1, 2, 3], P.and(P.array(P.when(test)), P.some(n), [P.maybe(0), n, P.optional(2), P.rest([3])])),
      isMatch([1, 2, 3], [P.many(n, { min: 1 }), P.many(_, { lazy: true }), P.many(P.view((x) => -x, -3))]),
      isMatch([[1]], P.and(P.deep(n, { through: [$("above")], ignore: ["up"] }), P.deep(1, { children: (x) => x }), P.value([[n]]))),
      isMatch([1], P.and([P.ref("place")], P.schema(schema, [n]), P.using((a, b) => a == b, P.lazy(() => ["1"])))),
    ];`,
    Array(10).fill(true),
  ));

test("a reason names what is left to the run time, and its line", () => {
  const cases = {
    "match(v).with(helper(), f).orThrow()": "a call of a helper",
    "match(v).with({ ...base }, f).orThrow()": "a spread",
    "match(v).with(`a${b}`, f).orThrow()": "a computed value",
    "isMatch(v, { [key]: 1 })": "a value that must be known when building",
    "isMatch(v, { __proto__: null })": "a property that is not plain data",
    "const base = matcher().with(1, f)": "a chain that ends elsewhere",
    "isMatch(...args)": "unusual arguments",
    "const a = [a, a]; isMatch(v, a)": "the pattern is too large",
  };
  for (const [body, reason] of Object.entries(cases)) {
    assert.equal(reasonOf(body), `${reason} (line 2)`);
  }
});

test("a malformed pattern is left alone, with the library's message", () => {
  const cases = {
    "match(v).with(1, f).with(P.many(1), f).orThrow()":
      /P.many must stand directly in an array/,
    "matcher().with({ a: Number }, f).orThrow()":
      /function Number is no pattern/,
    "isMatch(v, P.gt('1'))": /the bound must be a number/,
    "match(v).with([$(), $('x')], f).orThrow()": /cannot stand beside/,
    "destructure(v, [$()])": /has no place in the bindings/,
  };
  for (const [body, reason] of Object.entries(cases)) {
    const { code, sites: [site] } = build(IMPORTS + body);
    assert.deepEqual([code, site.compiled], [IMPORTS + body, "none"]);
    assert.match(site.reason, reason);
  }
});
