// @ts-nocheck: the programs are text.
import assert from "node:assert/strict";
import { assertMarks, lint } from "./_lint.ts";

const RULE = "no-unreachable-clause";
const check = (...programs) => assertMarks(RULE, programs);

/** Checks chains of patterns. A `»` before one marks its whole clause. */
function checkChains(prelude, ...chains) {
  const clauseOf = (pattern) =>
    pattern.endsWith("otherwise")
      ? `.${pattern}(() => 0)`
      : pattern.replace(/^(»?)(.*)/s, ".$1with($2, () => 0)");
  check(
    ...chains.map((chain) =>
      `${prelude}\nmatch(v)${chain.map(clauseOf).join("")}`
    ),
  );
}

Deno.test("earlier clauses cover a clause alone or together", () => {
  checkChains(
    "",
    ["1", "2", "»1", "otherwise"],
    ["0", "»-0", "NaN", "»NaN", "1n", "1", "»0x1n", "`a`", '»"a"'],
    ["P.string", '»"a"', "»/a/", "1", "_", "»2", "»otherwise"],
    ["true", "false", "»P.boolean"],
    ["null", "undefined", "»P.nullish", "P.nonNullable", "»otherwise"],
    ["[true, _]", "[_, true]", "[false, false]", "»[P.boolean, P.boolean]"],
    ["[true, _]", "[false, _]", "[_, _]"],
    ["{ a: 1 }", "»{ b: 2, a: 1 }", "{ b: 2 }", "{}", "»[1]"],
    ["{ a: _ }", "{ a: P.optional(1) }", "»{ b: 1 }"],
    ["P.not({ a: 1, b: 2 })", "»{ a: 2 }", "{ a: 1 }", "»otherwise"],
    ["»P.and(1, 2)", "»P.or()", "»P.not(_)"],
    ["{ length: 2 }", "»[_, _]", "[_]", "{ 0: 1 }", "»[1, P.rest(_)]"],
    ["{ 0: _ }", "[_]"],
  );
});

Deno.test("runs cover arrays of every length", () => {
  checkChains(
    "",
    ["[]", "[_, P.rest(_)]", "»P.array()"],
    ["[]", "[_]", "[_, _]", "P.array()"],
    ["P.array(P.string)", '»["a", P.many("b")]', "[P.string, P.many(_)]"],
    ["P.some(1)", "P.array(P.not(1))", "»P.array()"],
    ["[P.many(_), 1]", "[1, P.many(_)]", "»[1, 2, 1]", "[2, 1, 2]"],
    ["[P.many(1, { min: 2, max: 3 })]", "»[1, 1]", "[1]", "[1, 1, 1, 1]"],
    ["[1, P.optional(2)]", "»[1]", "»[1, undefined]", "[1, 3]"],
    ["[P.optional(1), P.many(2)]", "[2]", "»[1, 2]"],
    ["[P.maybe(1), P.many(2)]", "»[2]", "[undefined]"],
    ["[1, P.rest(P.not([]))]", "»[1, 2]", "[1]"],
  );
});

Deno.test("ranges, affixes and collections cover what they are sure to match", () => {
  checkChains(
    "",
    ["P.gt(0)", "»P.gt(10)", "»5", "P.gte(0)", "P.lt(0)", "P.number", "5n"],
    ["P.gte(0)", "P.lt(0)", "NaN", "»P.number"],
    ["P.int", "»1", "1.5", "»P.int"],
    ['P.startsWith("a")', '»"ab"', '"ba"', "/a/", "»/a/", "/a/i"],
    ["P.exact({ a: _ })", "»P.exact({ a: 1 })", "P.exact({ a: 1, b: 1 })"],
    ["P.record(_, P.number)", "»P.record(_, 1)", "P.map(_, 1)"],
    ["P.instanceOf(A)", "»P.instanceOf(A, { a: 1 })", "P.instanceOf(B)"],
    ["P.deep(1)", "»P.deep(1)", "P.deep(2)", 'P.deep(1, { ignore: ["a"] })'],
  );
});

Deno.test("an alternative is reported by itself, at any depth", () => {
  checkChains(
    "",
    ["1", "2, »1, 3, »2"],
    ["P.or(P.string, »'a', 1)", "{ a: P.or(1, 2, »1) }"],
    ["[1, 1]", "[P.or(»1, 2), 1]", "[P.or(1, 2), 2]"],
    ["P.or([1], [P.or(»1, 2)])"],
    ["1, »1, () => true", "1"],
    ["[P.many(P.or(1, 2))]", "P.not(P.or(1, 2))"],
  );
});

Deno.test("a guard, a callback or a repeated variable covers nothing", () => {
  const twice = (pattern) => [pattern, pattern];
  checkChains(
    "const isOk = () => true;",
    twice("1, isOk"),
    twice("1, imported"),
    twice("P.when(isOk)"),
    twice("P.view(isOk, _)"),
    twice("P.using(isOk, 1)"),
    twice("P.lazy(isOk)"),
    twice("P.schema(imported)"),
    twice('[$("x"), $("x")]'),
    twice("helper()"),
    twice("...imported"),
    ['[$("x"), P.not($("x"))]', "[1, 2]"],
    ['P.or([$("x"), 1], [1, $("x")])', "»[1, 1]"],
    ["[_, _]", '»[$("x"), $("x")]', "»[1, P.when(isOk)], isOk"],
    ["{ a: 1 }", "»{ a: 1, b: helper() }", "_", "»...imported"],
  );
});

Deno.test("a handler that may return NEXT covers nothing", () => {
  const after = (handler, mark = "") =>
    `\nmatch(v).with(_, ${handler}).${mark}otherwise(() => 0);`;
  check(
    after("() => v ? 1 : NEXT"),
    after("function () { if (v) return NEXT; }"),
    after("() => match(v).with(1, () => 1).otherwise(() => NEXT)"),
    'import { NEXT as skip } from "./x.ts";' + after("() => skip"),
    'import * as T from "@tenon/tenon";' + after("() => T.NEXT"),
    "const skip = NEXT;" + after("() => skip"),
    "function pass() { return NEXT; }" + after("pass") + after("() => pass()"),
    "const o = { pass: () => NEXT };" + after("() => v && o.pass()"),
    "f(() => NEXT); function f(g) {" + after("() => g()") + "}",
    after("imported"),
    after("() => imported(v)", "»"),
    after("() => NEXT") + after("() => imported(v)", "»"),
    "const skip = NEXT, one = () => <b />;" + after("() => one()", "»"),
    after("String", "»"),
    "const skip = NEXT, a = () => v ? b() : 1, b = () => v ? a() : skip;" +
      after("() => a()") + after("() => b()") + after("() => (1, v ||= 1)"),
    "const skip = NEXT, a = () => v ? b() : 1, b = () => v && a();" +
      after("() => a()", "»") + after("async () => skip", "»"),
  );
});

Deno.test("the same name or path is the same hole", () => {
  checkChains(
    "export const shared = { a: 1 };",
    ["Kind.A", "Kind.B", "»Kind.A", '»Kind["B"]', "otherwise"],
    ["Kind.A, Kind.B", "»Kind.B", "Kind.C, »Kind.A"],
    ["A", "P.not(A)", "»otherwise"],
    ["shared", "»shared", "{ a: 1 }"],
    ["{ b: B }", "»{ a: A, b: B }", "{ a: A }"],
    ['{ k: Kind.A, v: $("v") }', '»{ k: Kind.A, v: $("v"), w: 1 }'],
    ["[A, _]", "»[A, 1]", "[A, B]", "»[A, B]", "[B, A]"],
    ["{ a: A, b: P.not(B) }", "»{ a: A, b: P.not(B) }"],
    ["this.a", "»this.a", "this.b", "A[B]", "»A[B]", "A[v]"],
  );
});

Deno.test("a hole may be a run, an optional, a variable or a guard", () => {
  checkChains(
    "",
    ["[_]", "[A]", "[...B]", "P.array()", "»[B]"],
    ["{ a: _ }", "{ a: A }"],
    ['{ a: A, b: $("x") }', "{ a: A, b: 1 }"],
    ["1, A", "1"],
    ["Kind.A, Kind.isOk", "Kind.A"],
  );
  checkChains("enum E { A, B }", ["[E.A, _]", "»[E.A, E.B]", "[E.B, E.A]"]);
});

Deno.test("a name that may change during a chain is no one hole", () => {
  const chain = (path, guard, mark = "") =>
    `match(v).with(${path}, () => 1).with(0, ${guard}, () => 2).${mark}with(${path}, () => 3);`;
  check(
    "let n = 1;" + chain("n", "() => n++"),
    "let n = 1; const bump = () => n++;" + chain("n", "bump"),
    "let n = 1; n++;" + chain("n", "() => true", "»"),
    chain("A.n", "() => A.n++"),
    chain("A.n.m", "() => A[v] = 1"),
    chain("A.n", "() => A.m++", "»"),
    "let n = 1; const base = matcher().with(n, () => 1); n++; base.with(n, () => 2);",
    "const base = matcher().with(A, () => 1); (A) => base.with(A, () => 2);",
  );
});

Deno.test("chains are followed through constants, and into define", () => {
  check(
    "const base = matcher().returns().with(1, () => 1).»with(1, () => 1);" +
      "base.with(2, () => 2).»with(1, () => 1); base.with(2, () => 2);",
    "overload().with([P.rest(_)], () => 1).»otherwise(() => 2);",
    "match(v).with(_, () => 1).exhaustive(() => 2);",
    "define().add(1, () => 1).»add(1, () => 2);",
    "const f = define(); f.add(1, () => 1); f.»add(1, () => 2); f.clear(); f.add(1, () => 3);",
    "(match) => match(v).with(1, () => 1).with(1, () => 1);",
    "imported.with(1, () => 1).with(1, () => 1); const a = a.with(1, () => 1);",
  );
});

Deno.test("what Deno leaves out of its tree causes no report", () => {
  checkChains("", ["[1]", "[1, , 2]", "[]", "[, 1]", "»[1, /* , */]"]);
  check(
    "([, match]) => match(v).with(1, () => 1).with(1, () => 1);",
    "match(v).with(_, () => { if (v) {}; return NEXT; }).otherwise(() => 0);",
    "match(v).with(_, () => { switch (v) { case 1:; return NEXT; } }).otherwise(f);",
  );
});

Deno.test("the message names the lines that are needed to cover a clause", () => {
  const messages = (...lines) =>
    lint(RULE, `match(v)\n${lines.join("\n")}`).map(({ message }) => message);
  const clauses = (...patterns) => patterns.map((p) => `.with(${p}, () => 0)`);
  assert.deepEqual(
    messages(...clauses("true", "1", "false", "P.boolean", "1", "P.or()")),
    [
      "No value can reach this clause: lines 2 and 4 cover it.",
      "No value can reach this clause: line 3 covers it.",
      "No value can reach this clause: its pattern matches nothing.",
    ],
  );
  assert.deepEqual(
    messages(...clauses(1, 2, 3, 4, 0, 5, "1, 2, 3, 4, 5")),
    ["No value can reach this clause: lines 2 to 5 and 7 cover it."],
  );
  assert.deepEqual(
    messages(...clauses("[P.or(\n1,\nP.string,\n'a')]", "_"), ".otherwise(f)"),
    [
      "No value can reach this alternative: line 4 covers it.",
      "No value can reach this `otherwise`: line 6 covers it.",
    ],
  );
});

Deno.test("a chain of 500 clauses is within the budget", () => {
  for (
    const patternOf of [
      (i) => `${i}`,
      (i) => `Kind.K${i}`,
      (i) => `{ type: "t${i}", value: $("v") }`,
      (i) => `{ type: Kind.K${i}, value: $("v") }`,
      (i) => `{ key${i}: P.string }`,
      (i) => `[${i % 8}, ${(i >> 3) % 8}, ${i >> 6}]`,
      (i) => `["op${i}", $("x"), P.many(P.number)]`,
    ]
  ) {
    const patterns = Array.from({ length: 500 }, (_, i) => patternOf(i));
    checkChains("", [...patterns, `»${patterns[250]}`, "otherwise"]);
  }
});

Deno.test("past its budget, the analysis of a chain says nothing", () => {
  // Twelve pigeons, in eleven holes: every value is covered, but not quickly shown to be.
  const range = (length) => Array.from({ length }, (_, i) => i);
  const patterns = [
    ...range(12).map((p) =>
      `{ ${range(11).map((h) => `p${p}h${h}: P.not(1)`)} }`
    ),
    ...range(11).flatMap((h) =>
      range(12).flatMap((p) =>
        range(p).map((q) => `{ p${p}h${h}: 1, p${q}h${h}: 1 }`)
      )
    ),
  ];
  const all = range(12).flatMap((p) => range(11).map((h) => `p${p}h${h}: _`));
  checkChains(
    "match(v).with(1, () => 1).»with(1, () => 1);",
    [...patterns, `{ ${all} }`],
  );
});

Deno.test("a module's export after a pattern may be a guard", () => {
  assertMarks("no-unreachable-clause", [
    `import * as all from "./all.ts";
    match(v).with(all.Open, all.IsLate, () => 1).with(all.Open, () => 2);`,
  ]);
});

Deno.test("literals that Deno's tree misreads keep their meaning", () => {
  checkChains(
    "",
    ["P.gt(100_000)", "P.gte(90_000)", "»95000", "1_0.5", "»10.5"],
    ["1_000n", "2_000n", "»1000n"],
    [String.raw`"\ud800"`, String.raw`"\ud801"`],
  );
  assertMarks("valid-pattern", ["P.gt(1_000n); P.many(_, { max: 1_000 });"]);
});
