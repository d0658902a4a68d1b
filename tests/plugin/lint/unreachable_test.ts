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
    ["P.string", '»"a"', "»P.string", "1", "_", "»2", "»/a/", "»otherwise"],
    ["true", "false", "»P.boolean"],
    ["null", "undefined", "»P.nullish", "otherwise"],
    ["[true, _]", "[_, true]", "[false, false]", "»[P.boolean, P.boolean]"],
    ["[true, _]", "[false, _]", "[_, _]"],
    ["{ a: 1 }", "»{ b: 2, a: 1 }", "{ b: 2 }", "{}", "otherwise"],
    ["{ a: _ }", "{ a: P.optional(1) }", "{ b: 1 }"],
    ["»P.or()", '$("x", P.number)', "»1"],
    ["{ 0: _ }", "[_]"],
  );
});

Deno.test("plain runs cover arrays of every length", () => {
  checkChains(
    "",
    ["[]", '[_, P.rest($("r"))]', "»P.array()"],
    ["[]", "[_]", "[_, _]", "P.array()"],
    ["P.array(P.string)", '»["a", P.many("b")]', "[P.string, P.many(_)]"],
    ["[P.many(_), 1]", "[1, P.many(_)]", "»[1, 2, 1]", "[2, 1, 2]"],
    ["[P.many(1, { min: 2 })]", "»[1, 1]", "[1]", "»[1, P.many(1)]"],
    ["P.array(true)", "P.array(false)", "»[P.boolean]", "P.array(P.boolean)"],
  );
});

Deno.test("any other pattern covers nothing, and may match anything", () => {
  const others = [
    ...["P.gt(0)", "/a/", "P.not(1)", "P.and(1, 2)", "P.instanceOf(A)"],
    ...["[P.many(1, { max: 2 })]", "[P.optional(1)]", "[P.rest([1])]"],
    ...["P.some(1)", "P.deep(1)", "A", "Kind.A"],
  ];
  for (const other of others) {
    checkChains("", [other, other, "1", "[1]", "_", `»${other}`]);
  }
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
    ['[P.array($("x")), P.array($("x"))]', "[[1], [2]]"],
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

Deno.test("a member of an enum of the file is a tag", () => {
  checkChains(
    "enum E { A, B } enum F { A } const a = E.A, o = { k: E.A, l: E.B };",
    ["E.A", "E.B", "»E.A", '»E["B"]', "F.A", "otherwise"],
    ["E.A, E.B", "»E.B", "F.A, »E.A"],
    ['{ k: E.A, v: $("v") }', "»{ k: E.A, v: 1 }", "{ k: E.B, v: 1 }"],
    ["a", "»a", "o.l", "{ k: o.k, l: o.k }", "o", "»o"],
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
    ["No value can reach this clause: lines 2, 3, 4, 5 and 7 cover it."],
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
      (i) => `{ type: "t${i}", value: $("v") }`,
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
    ...range(12).map((p) => `{ ${range(11).map((h) => `p${p}h${h}: false`)} }`),
    ...range(11).flatMap((h) =>
      range(12).flatMap((p) =>
        range(p).map((q) => `{ p${p}h${h}: true, p${q}h${h}: true }`)
      )
    ),
  ];
  const all = range(12).flatMap((p) =>
    range(11).map((h) => `p${p}h${h}: P.boolean`)
  );
  checkChains(
    "match(v).with(1, () => 1).»with(1, () => 1);",
    [...patterns, `{ ${all} }`],
  );
});

Deno.test("literals that Deno's tree misreads keep their meaning", () => {
  checkChains(
    "",
    ["100_000", "90_000", "»90000", "1_0.5", "»10.5"],
    ["1_000n", "2_000n", "»1000n"],
    [String.raw`"\ud800"`, String.raw`"\ud801"`],
  );
  assertMarks("valid-pattern", ["P.gt(1_000n); P.many(_, { max: 1_000 });"]);
});
