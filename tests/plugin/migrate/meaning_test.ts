// @ts-nocheck: these tests are about the run time, and use patterns freely.
// Programs whose result a careless migration would change in silence.
import assert from "node:assert/strict";
import { assertRefused, assertRewrites, isNotUnseen, OLD } from "./_rows.ts";
import { assertSame, migrate, migrated, test } from "./_run.ts";

const chain = (clause) => `match(v).with(${clause}, (s) => s).run()`;

/** Asserts that each program moves whole, and that its `f` gives the same results. */
function assertKept(programs, values, filename = "a.ts") {
  for (const program of programs) {
    const before = `${OLD}const log = [];\n${program}`;
    const { code, notes } = migrate(before, filename);
    assert.deepEqual(notes.filter(isNotUnseen), [], program);
    assert.doesNotMatch(code, /ts-pattern/);
    const outcomes = assertSame(before, code, values);
    assert(outcomes.some(({ result }) => result), `no match: ${program}`);
  }
}

test("alternatives that may not select the same names are refused", () => {
  const cause = /may select different names/;
  assertRefused([
    "short ? P.select() : P._",
    "short && P.select()",
    "P.union({ a: 1, 0: P.select() }, P._)",
    "P.string.select().or(1)",
    "[P.select()], { ...{ a: P.select() }, a: P._ }",
    "[P.select()], { a: P.select(), ...more }",
    "[P.select()], { a: P.select(), [key]: 1 }",
    "[P.select()], { a: P.select(), a: 1 }",
    "[P.select()], Perhaps(P.select())",
  ].map((clause) => [chain(clause), cause]));
  assertRewrites([
    "Result.P.Ok(P.select()), Option.P.Some(P.select())",
    "[P.select()], { ...more, a: P.select() }",
    "short ? [P.select()] : { a: P.select() }",
  ].map((clause) => [
    chain(clause),
    chain(clause).replaceAll("P.select", "$").replace("run", "orThrow"),
  ]));
});

test("an argument that is a guard only at times is refused", () => {
  const cause = /a guard or a pattern/;
  assertRefused([
    [chain("P._, short ? (x) => x : (x) => !x"), cause],
    [chain("P._, short ? P.string : check"), cause],
    [`(check?: () => boolean) => ${chain("P._, check")}`, cause],
  ]);
  assertRewrites([[
    "match(v).with(1, a ? 2 : 3, h)",
    "match(v).with(1, a ? 2 : 3, h)",
  ]]);
});

test("a pattern that changes is matched as it is at each call", () => {
  assertKept([
    "const p = { a: 0 }, f = isMatching(P.union(p)); p.a = 1",
    "const p = { a: 0 }, f = (v) => isMatching(p, v); p.a = 1",
  ], [{ a: 0 }, { a: 1 }]);
});

test("a test or an argument is read once, where it stands, and gets no this", () => {
  const use = "const f = (v) => isMatching(p, v);";
  assertKept([
    `const rules = { test: (x) => x === 1 }, p = P.when(rules.test);
      rules.test = (x) => x === 2; ${use}`,
    `const rules = { test: (x) => x === 1 }; rules.test = (x, more) => !more;
      const p = P.when(rules.test); ${use}`,
    `const rules = { test(x, y) { return !this && x === 1; } };
      const f = (v) => isMatching(P.when(rules.test), v);`,
    `const rules = { test(x) { return !this && x === 1; } };
      const f = (v) => match(v).with([P.when(rules.test)], () => 1).when(rules.test, () => 2).otherwise(() => 0);`,
    `let p; for (var is of [(x) => x === 1, (x) => x === 2]) p ??= P.when(is); ${use}`,
    `const rules = { word: "a" }, p = P.string.includes(rules.word);
      rules.word = "b"; ${use}`,
    "let n = 0; const f = (v) => isMatching(`${n = v}`, `${n}`);",
    `let n = 0; const next = () => (n++, (x) => x % 2 === 1);
      const f = () => isMatching(P.when(next()), n);`,
  ], [1, 2, "a", "b", [1]]);
  assertRefused([
    [chain("P.string.regex(rules.word)"), /each test/],
    ['import { word } from "x"; const p = P.string.regex(word)', /each test/],
  ]);
});

test("a bound of another type, or a hidden global, lets no other value match", () => {
  const values = [0, 2, 2n, 0n, Infinity, { 1: 2 }];
  assertKept([
    "const Infinity = 1, f = (v) => isMatching(P.number.finite(), v);",
    "const Number = 1, f = (v) => isMatching(P.number.gt(-1n), v);",
    'const undefined = 2, f = (v) => isMatching(P.select("x", undefined), v);',
    "const n = -1n, f = (v) => isMatching(P.bigint.gt(n), v);",
  ], values);
  assertRefused([
    [`(n: number) => ${chain("P.bigint.gt(n)")}`, /may not be a bigint/],
    [chain("P.bigint.between(0n, limits.max)"), /may not be a bigint/],
    [
      "(BigInt) => isMatching(P.bigint.gt(BigInt(1)), v)",
      /may not be a bigint/,
    ],
  ]);
  assertRewrites([
    [
      "(n: bigint) => isMatching(P.bigint.gt(n))",
      "(n: bigint) => matches(P.gt(n))",
    ],
    ["isMatching(P.number.gt(limits.max))", "matches(P.gt(limits.max))"],
    [
      "(n: any) => isMatching(P.number.gt(n))",
      "(n: any) => matches(P.gt(Number(n)))",
    ],
  ]);
});

test("in JavaScript, an argument of another type is converted as ts-pattern did", () => {
  assertKept(
    [
      ["P.string.minLength(n)", '"2"'],
      ["P.string.maxLength(n)", '"2"'],
      ["P.string.minLength(n)", "2n"],
      ["P.union(P.string.length(n), 0)", '"2"'],
      ["P.number.gt(n)", "1n"],
      ["P.number.between(n, n)", '"2"'],
      ["P.string.startsWith(n)", "1"],
      ["P.string.includes(n)", "2"],
    ].map(([pattern, n]) =>
      `const is = (n, v) => isMatching(${pattern}, v), f = (v) => is(${n}, v);`
    ),
    [0, 2, 2n, "1", "12", "123"],
    "a.js",
  );
});

test("P.record moves with a note, because it matches no instance", () => {
  const { code, notes } = migrated(`${OLD}isMatching(P.record(P.number))`);
  assert.match(code, /matches\(P\.record\(P\.string, P\.number\)\)/);
  assert.deepEqual(notes.map(({ line, column }) => [line, column]), [[2, 12]]);
  assert.match(notes[0].message, /no instance of a class/);
});

test("a pattern that only the run time knows gets a note", () => {
  const notesOf = (line) => migrated(OLD + line).notes.length;
  for (
    const line of [
      `(b) => ${chain("b")}`,
      `(b) => ${chain("{ a: P.not(b) }")}`,
      `(b) => { const p = [b]; ${chain("p")} }`,
      `let b = P._; b = P.select(); ${chain("[b]")}`,
      `const b = { a: 1 }; b.a = other; ${chain("b.a")}`,
      `const b = [P.select(), 1]; ${chain("b[i]")}`,
      chain("this.b"),
      chain("make()"),
    ]
  ) assert.equal(notesOf(line), 1, line);
  assert.equal(notesOf(`(b) => ${chain("Option.P.Some(b)")}`), 2);
  for (
    const line of [
      `(b: string | null) => ${chain("b")}`,
      `enum E { A } ${chain("E.A")}`,
      `const E = Object.freeze({ a: { b: 1 } }); ${chain("E.a.b")}`,
      chain("`${a}`, a + b, -a"),
    ]
  ) assert.equal(notesOf(line), 0, line);
});

test("code that may rely on the old error, or that mocks ts-pattern, gets a note", () => {
  for (
    const [line, message = /may expect a NonExhaustiveError/] of [
      ["expect(f).toThrow(/no pattern matches/)"],
      ['e.constructor.name === "NonExhaustiveError"'],
      ["try {} catch (e: any) { f(e?.input) }"],
      ["try {} catch (e) { f((e as any).input, form.input) }"],
      ["try {} catch ({ input }) {}"],
      ["later().catch(async (e) => e.input)"],
      ['jest.mock("ts-pattern")', /mock of ts-pattern/],
      ["vi.doMock(`ts-pattern`, () => ({}))", /mock of ts-pattern/],
      ['mock.module("ts-pattern", f)', /mock of ts-pattern/],
    ]
  ) {
    const { code, notes } = migrated(`${OLD}match(v).run();\n${line}`);
    assert.match(code, /orThrow/);
    assert.deepEqual(notes.map(({ line }) => line), [3], line);
    assert.match(notes[0].message, message);
  }
});

test("thousands of constants, each of which names the one before, overflow no stack", () => {
  const series = (first, next, last) =>
    `${OLD}const c0 = ${first};\n` + Array.from(
      { length: 2000 },
      (_, i) => `const c${i + 1} = ${next(`c${i}`)};\n`,
    ).join("") + last;
  for (const next of [(c) => c, (c) => `P.not(${c})`, (c) => `{ a: ${c} }`]) {
    const before = series("P.union(1, 2)", next, chain("c2000"));
    const { code, notes } = migrate(before, "a.ts");
    assert.equal(code, before);
    assert(notes.some(({ message }) => /limit of 500 levels/.test(message)));
  }
  const methods = OLD + chain(`P.string${".or(1)".repeat(5000)}`);
  assert.equal(migrate(methods, "a.ts").code, methods);
  const steps = series("match(v)", (c) => `${c}.with(1, h)`, "c2000.run()");
  assert.match(migrate(steps, "a.ts").code, /c2000\.orThrow/);
});
