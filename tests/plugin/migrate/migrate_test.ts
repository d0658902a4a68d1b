// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";
import { assertPatterns, assertRefused, assertRewrites, OLD } from "./_rows.ts";
import { assertSame, migrate, migrated, test } from "./_run.ts";

test("the methods of a chain get Tenon's names", () => {
  assertRewrites([
    ["match(v).with(1, 2, h).run()", "match(v).with(1, 2, h).orThrow()"],
    ["match(v).returnType<R>().run()", "match(v).returns<R>().orThrow()"],
    ["match<T, R>(v).exhaustive(h)", "match<T>(v).returns<R>().exhaustive(h)"],
    [
      "match<T, R>(v)\n  .narrow()\n  .run()",
      "match<T>(v).returns<R>()\n  .orThrow()",
    ],
    ["match(v).when((x) => x, h)", "match(v).when((x) => x, h)"],
    ["isMatching(1, v); isMatching(1)", "isMatch(v, 1); matches(1)"],
    [
      "let m = match(v); m = m.with(P._, h); m.run()",
      "let m = match(v); m = m.with(_, h); m.orThrow()",
    ],
  ]);
});

test("each constructor and method of a pattern gets its counterpart", () => {
  assertPatterns([
    ["[P._, P.any, P.unknown]", "[_, P.any, _]"],
    ["P.union(1, P.intersection(P.number, 2))", "P.or(1, P.and(P.number, 2))"],
    ["P.string.or(1).optional()", "P.optional(P.or(P.string, 1))"],
    ["P.shape({ a: 1 }).and({ b: 2 })", "P.and(P.and({ a: 1 }), { b: 2 })"],
    ["P.select(P.string)", "P.and(P.string, $())"],
    [
      '[P.select("x", 1), P.number.select("y")]',
      '[$("x", 1), $("y", P.number)]',
    ],
    ['[1, ...P.array().select("x")]', '[1, P.rest($("x"))]'],
    ['[...P.array(1).select("x"), 2]', '[P.many($("x", 1)), 2]'],
    ["[P.set(), P.map()]", "[P.set(_), P.map(_, _)]"],
    ['P.string.startsWith("a")', 'P.startsWith("a")'],
    ["P.string.regex(/a/)", "/a/"],
    ["P.string.includes(text)", "P.includes(text)"],
    ["P.string.minLength(1)", "P.and(P.string, P.length(P.gte(1)))"],
    ["P.string.length(n)", "P.and(P.string, P.length(n))"],
    [
      "P.string.regex(text)",
      "P.and(P.string, P.when((text_) => text_.match(text)))",
    ],
    ["P.number.int().between(1, 9)", "P.and(P.int, P.gte(1), P.lte(9))"],
    ["P.bigint.negative()", "P.lt(0n)"],
  ]);
});

test("types are rewritten, and imported as types", () => {
  assert.equal(
    migrated(`import type { P } from "ts-pattern";
type A<P> = [P, P.Pattern<string>, P.infer<typeof p>];`).code,
    `import type { P, PatternFor } from "@tenon/tenon";
type A<P> = [P, PatternFor<string>, P.infer<typeof p>];`,
  );
});

test("the error class is renamed, and so is its input under a test of the class", () => {
  const { code, notes } = migrated(
    `import { NonExhaustiveError } from "ts-pattern";
try {} catch (e) { if (e instanceof NonExhaustiveError) f(e.input); else g(e.input); }
ok && e instanceof NonExhaustiveError && e["input"]; let e;
const { input } = caught as NonExhaustiveError;`,
  );
  assert.equal(
    code,
    `import { MatchError } from "@tenon/tenon";
try {} catch (e) { if (e instanceof MatchError) f(e.value); else g(e.input); }
ok && e instanceof MatchError && e["value"]; let e;
const { input } = caught as MatchError;`,
  );
  assert.deepEqual(notes.map(({ line, column }) => [line, column]), [[2, 76], [
    4,
    7,
  ]]);
});

test("where the libraries differ, the new code keeps ts-pattern's meaning", () => {
  const values = [0, -0, [1], [1, 2], [1, undefined], Number, 1, "1"]
    .concat({ 1: 2 }, { a: 1 }, { a: 1, b: 2 }, { a: 2, b: 2 }, {});
  for (
    const clause of [
      "{ a: P.shape(P.optional(1)) }",
      "{ a: P.select() }, (v) => v.b === 2",
      "[1, P.optional(2)]",
      "P.when(second)",
      "P.number, second",
    ]
  ) {
    const before = `${OLD}const log = [];
const second = (x, y) => y === undefined;
const f = (v) => match(v).with(${clause}, (...a) => a).otherwise(() => 0);`;
    const { code, notes } = migrated(before);
    assert.deepEqual(notes, [], clause);
    assert.doesNotMatch(code, /ts-pattern/);
    const outcomes = assertSame(before, code, values);
    assert(outcomes.some(({ result }) => result), `nothing matches ${clause}`);
  }
});

test("a test that may have a second parameter gets the value alone", () => {
  assertPatterns([
    ["P.when(Array.isArray)", "P.when(Array.isArray)"],
    ["P.when(isMatching(1))", "P.when(matches(1))"],
    ["[P.when(isOk)]", "[P.when((value) => isOk(value))]"],
    [
      "[P.when(checks.isOk)]",
      "[P.when(((test) => ((value) => test(value)) as typeof test)(checks.isOk))]",
    ],
    [
      "[P.when(once())]",
      "[P.when(((test) => ((value) => test(value)) as typeof test)(once()))]",
    ],
    [
      "some(P.when(isOk))",
      "some(P.when(((value) => isOk(value)) as typeof isOk))",
    ],
  ]);
});

test("isMatching keeps its order of evaluation where that can matter", () => {
  assertRewrites([
    ["isMatching(take(), take())", "matches(take())(take())"],
    ["isMatching({ a }, take())", "matches({ a })(take())"],
    ["isMatching(A.P.B(P.not(1)), a.b)", "isMatch(a.b, A.P.B(P.not(1)))"],
  ]);
});

test("code whose meaning cannot be kept is refused, and a note says why", () => {
  const chain = (clause) => `match(v).with(${clause}).run()`;
  assertRefused([
    [chain("new Date(0), h"), /instance/],
    [`const r = /a/; ${chain("{ r }, h")}`, /regex/],
    [`(d: Date) => ${chain("d, h")}`, /instance/],
    [chain("some(new Date()), h"), /instance/],
    [`const d = Object.freeze([/a/]); ${chain("d, h")}`, /instance/],
    [chain("[1, , 2], h"), /hole/],
    [chain("-0, h"), /-0 and 0/],
    [chain("Number, h"), /Number is a function/],
    [chain("P.record(P.number, 2), h"), /as a number/],
    [chain('P.not(P.select("x", 1)), h'), /ignores a selection in P.not/],
    [chain("P.shape({ a: P.select() }), h"), /ignores a selection in P.shape/],
    [chain('P.select("x", undefined), h'), /undefined/],
    [chain('[P.select(), P.select("x")], h'), /beside an unnamed/],
    [chain("[...P.array().optional()], h"), /cannot spread/],
    [chain('P.set(P.select("x")), h'), /empty set/],
    [chain('P.array([P.select("x"), P.select("x")]), h'), /twice/],
    [chain('P.union({ a: P.select("x"), b: 1 }, 2), h'), /different names/],
    [chain("{ a: P.select() }, 2, h"), /different names/],
    [chain("P.select(name), h"), /a name or undefined/],
    [chain("P.string, check, h"), /a guard or a pattern/],
    [chain("P.string, async () => false, h"), /async/],
    [chain("P.when(async () => false), h"), /async/],
    [chain("P.string.regex(take()), h"), /each test/],
    [chain("P.bigint.gt(1), h"), /may not be a bigint/],
    [chain("imported.optional(), h"), /no method optional/],
    [chain("languages.P, h"), /another package/],
    [`class A { static [P.matcher]() {} } ${chain("A, h")}`, /P\.matcher/],
    ["f(match(v).with(1, h))", /passed on/],
    ["f(match)", /no counterpart/],
    ["export { P }", /no counterpart/],
    ['require("ts-pattern")', /ESM only/],
    [
      "const { when } = P; match(v).with(when(f), h).run()",
      /P has no counterpart/,
    ],
    ["const p = P._; type T = P.narrow<U, typeof p>", /P\.narrow/],
    ['export { P as Q } from "ts-pattern"; P.matcher', /only `import/],
  ]);
});

test("one place that cannot move keeps the whole file, and each such place is listed once", () => {
  const before = `${OLD}match(v).with(P.union(1, 2), h).run();
match(v).with(new Date(), h).run();
match(v).with({ a: P.union(P.select(), 1) }, h).run();`;
  const { code, notes } = migrated(before);
  assert.equal(code, before);
  assert.deepEqual(notes.map(({ line, column }) => [line, column]), [[3, 15], [
    4,
    20,
  ]]);
});

test("patterns move through constants, tables and functions", () => {
  assertRewrites([
    [
      'const t = { a: P.select("x"), b: P.select("y"), f() {} }; isMatching(t.a, v)',
      'const t = { a: $("x"), b: $("y"), f() {} }; isMatch(v, t.a)',
    ],
    [
      "const p = P.string, q = p.optional(), r = [q]",
      "const p = P.string, q = P.optional(p), r = [P.and(q)]",
    ],
    [
      "const is = (p, v) => isMatching(p, v); is(P._, 1)",
      "const is = (p, v) => isMatch(v, p); is(_, 1)",
    ],
    [
      "Object.values({ a: P._ }).some((p) => isMatching(p)(v))",
      "Object.values({ a: _ }).some((p) => matches(p)(v))",
    ],
  ]);
});

test("a pattern that goes to a function from outside the project gets a note", () => {
  const head = `${OLD}import { validate } from "forms";\n`;
  for (
    const line of ["validate({ a: P.string })", "const p = P._; validate(p)"]
  ) {
    const { code, notes } = migrated(head + line);
    assert.doesNotMatch(code, /ts-pattern/);
    assert.match(notes[0].message, /^validate now gets a pattern of Tenon/);
  }
  assert.deepEqual(migrated(`${head}const own = (p) => p; own(P._)`).notes, []);
});

test("a name that is taken is not used", () => {
  assertRewrites([
    [
      "(_) => isMatching([P._, P.select()], $)",
      "(_) => isMatch($, [P.any, P.bind()])",
    ],
    ["let isMatch = isMatching(1, v)", "let isMatch = tenonIsMatch(v, 1)"],
    [
      "(P) => match(P).with(0, (a, b) => a, h).run()",
      "(P) => match(P).with(TenonP.and(0, TenonP.when(((test) => ((value) => test(value)) as typeof test)((a, b) => a))), h).orThrow()",
    ],
    ["(match) => match(1).run()", "(match) => match(1).run()"],
  ]);
  const { code } = migrate(`${OLD}isMatching(P.select())`, "a.svelte.ts");
  assert.match(code, /P\.bind\(\)/);
});

test("imports keep their aliases, quotes and layout", () => {
  for (
    const [before, after] of [
      [
        "import {\r\n\tmatch as m, // why\r\n} from 'npm:ts-pattern@5'\r\nm(1).run()",
        "import {\r\n\tmatch as m, // why\r\n} from './t.ts'\r\nm(1).orThrow()",
      ],
      [
        'import {\n  P,\n} from "ts-pattern";\n[P._, P.string];',
        'import {\n  _,\n  P,\n} from "./t.ts";\n[_, P.string];',
      ],
      [
        'import * as t from "ts-pattern";\nt.match(1).with(t.Pattern.string, h)',
        'import { match, P } from "./t.ts";\nmatch(1).with(P.string, h)',
      ],
      [
        'import { P } from "./t.ts";\nimport { P as Q } from "ts-pattern";\nQ.string',
        'import { P } from "./t.ts";\nP.string',
      ],
      [
        '\uFEFF"😀";import {P} from "ts-pattern";P.union("é")',
        '\uFEFF"😀";import {P} from "./t.ts";P.or("é")',
      ],
    ]
  ) assert.equal(migrate(before, "a.ts", { to: "./t.ts" }).code, after);
});

test("comments inside rewritten code stay", () => {
  assertRewrites([
    [
      "isMatching(P.number // a\n  .gt(/* b */ 1), /* c */ v)",
      "isMatch(v, /* c */ P.gt(1 // a\n /* b */))",
    ],
    ["match(v) // a\n  .narrow().run()", "match(v) // a\n.orThrow()"],
  ]);
});

test("bad input is an error that names the cause", () => {
  assert.throws(
    () => migrate("let (", "a.ts"),
    /SyntaxError: Cannot parse a.ts:1/,
  );
  assert.throws(
    () => migrate(1, "a.ts"),
    /code must be a string, received number/,
  );
  assert.throws(
    () => migrate("", "a.ts", { to: "" }),
    /to must be a specifier/,
  );
  assert.throws(
    () => migrate("", "a.ts", { from: "x" }),
    /unknown option "from"/,
  );
  assert.deepEqual(migrate("f(P._)", "a.ts"), { code: "f(P._)", notes: [] });
});

test("an exported chain with no ending stays, in JavaScript too", () => {
  for (const filename of ["a.js", "a.ts"]) {
    const program = `${OLD}export const m = match(1);`;
    const { code, notes } = migrate(program, filename);
    assert.equal(code, program);
    assert.equal(notes.length, 1);
  }
});
