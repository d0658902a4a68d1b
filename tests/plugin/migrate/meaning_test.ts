// @ts-nocheck: these tests are about the run time, and use patterns freely.
// Programs whose result a careless migration would change in silence.
import assert from "node:assert/strict";
import { assertRewrites, assertStays, OLD } from "./_rows.ts";
import { assertSame, migrate, migrated, test } from "./_run.ts";

const chain = (clause) => `match(v).with(${clause}, (s) => s).run()`;

/** Asserts that each program moves whole, and that its `f` gives the same results. */
function assertKept(programs, values, filename = "a.ts") {
  for (const program of programs) {
    const before = `${OLD}const log = [];\n${program}`;
    const { code, notes } = migrate(before, filename);
    assert.deepEqual(notes, [], program);
    assert.doesNotMatch(code, /ts-pattern/);
    const outcomes = assertSame(before, code, values);
    assert(outcomes.some(({ result }) => result), `no match: ${program}`);
  }
}

test("a selection that may not happen replaces no other", () => {
  const id = 'id: P.select("id")', beside = /beside an unnamed/;
  assertStays([
    [chain(`{ ${id}, body: short ? P.select() : P._ }`), beside],
    [chain(`{ ${id}, body: short && P.select() }`), beside],
    [chain(`{ ${id}, body: { ...{ a: P.select() }, a: P._ } }`), beside],
    [chain(`{ ${id}, body: { a: P.select(), ...more } }`), beside],
    [chain(`{ ${id}, body: { a: P.select(), [key]: 1 } }`), beside],
    [chain(`{ ${id}, body: { a: P.select(), a: 1 } }`), beside],
    [chain(`{ ${id}, body: perhaps(P.select()) }`), beside],
    [`const p = { a: P.select() }; p.a = 1; ${chain(`{ ${id}, p }`)}`, beside],
    [chain(`{ ${id}, body: short ? P.select("id") : P._ }`), /twice/],
    [chain("[P.select()], { a: short ? P.select() : 1 }"), /different names/],
    [chain(`P.union({ ${id}, b: 1 }, short ? { ${id} } : 2)`), /then fails/],
    [chain("P.union({ a: 1, 0: P.select() }, P._)"), /then fails/],
    [chain('P.select(short ? "id" : P.string)'), /a name or a pattern/],
    [chain('P.select("id", short ? undefined : P.string)'), /undefined/],
  ]);
  assertRewrites([
    [
      chain("short ? P.select() : P._"),
      "match(v).with(short ? $() : _, (s) => s).orThrow()",
    ],
    [
      chain("Result.P.Ok(P.select()), Option.P.Some(P.select())"),
      "match(v).with(Result.P.Ok($()), Option.P.Some($()), (s) => s).orThrow()",
    ],
  ]);
});

test("an argument that is a guard only at times keeps its chain on ts-pattern", () => {
  const cause = /a guard or a pattern/;
  assertStays([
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
  assertStays([
    [chain("P.string.regex(rules.word)"), /each test/],
    ['import { word } from "x"; const p = P.string.regex(word)', /each test/],
  ]);
});

test("a bound of another type, or a hidden global, lets no other value match", () => {
  const values = [0, 2, 2n, 0n, Infinity, { 1: 2 }];
  assertKept([
    "const Infinity = 1, f = (v) => isMatching(P.number.finite(), v);",
    "const NaN = 1, f = (v) => isMatching(P.record(P.number, 2), v);",
    'const undefined = 2, f = (v) => isMatching(P.select("x", undefined), v);',
    "const n = -1n, f = (v) => isMatching(P.bigint.gt(n), v);",
  ], values);
  assertKept(
    [
      "const above = (n, v) => isMatching(P.number.gt(n), v), f = (v) => above(1n, v);",
    ],
    values,
    "a.js",
  );
  assertStays([
    [`(n: number) => ${chain("P.bigint.gt(n)")}`, /bound is a bigint/],
    [chain("P.bigint.between(0n, limits.max)"), /bound is a bigint/],
    [chain("P.number.gt(-1n)"), /bound is a number/],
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

test("a chain stays if its file may read the input of its error", () => {
  const throws = chain("1"), cause = /line 2 may read the input/;
  assertStays([
    [`try { ${throws} } catch (e: any) { f(e.input) }`, cause],
    [`try { ${throws} } catch ({ input }) {}`, cause],
    [`try { ${throws} } catch (e) { const a = e as any; f(a?.input) }`, cause],
    [
      `try { ${throws} } catch (e) { if (e instanceof A) f(); else f(e.input) }`,
      cause,
    ],
    [`later(() => ${throws}).catch((e) => e.input)`, cause],
  ]);
  for (
    const rest of [
      "try {} catch (e) { if (ok && e instanceof A) f(e.input) }",
      "try {} catch (e) { if (!(e instanceof A)) throw e; f(e.input) }",
      "later().then((form) => form.input)",
    ]
  ) {
    assertRewrites([[
      `match(v).run(); ${rest}`,
      `match(v).orThrow(); ${rest}`,
    ]]);
  }
});

test("a selection that arrives in a variable keeps a clause that it may clash with", () => {
  const use = chain('{ id: P.select("id"), body }');
  assertStays([
    `let body = P._; if (short) body = P.select(); ${use}`,
    `const { body } = { body: P.select() }; ${use}`,
    `const f = (body = P.select()) => ${use}`,
    `const f = (body) => ${use}; f(P.select())`,
    `for (const body of [P.select(), 2]) ${use}`,
    `[P.select("id"), 2].map((body) => ${use})`,
    `let body; body = P.select(); ${chain("{ body }, { id: 1 }")}`,
  ].map((program) => [program, /a variable may bring a further selection/]));
  assertStays([[
    chain('[P.select("id"), (0, P.select())]'),
    /beside an unnamed/,
  ]]);
  assertKept([
    `let body = P._; body = P.number; const f = (v) => ${use}`,
    `let body = P._; body = P.select(); const f = (v) => ${chain("{ body }")}`,
  ], [{ id: 1, body: 2 }, {}]);
});

test("a caught error is followed to wherever its input is looked at", () => {
  assertStays([
    "const show = (e) => e.input; later().catch(show)",
    "function show(label, { input }) {} try {} catch (e) { show(1, e) }",
    "let last; try {} catch (e) { last = e } last.input",
    "try {} catch (e) { (e.cause ?? e).input }",
    'try {} catch (e) { "input" in e }',
    "const e = await later().catch((e) => e); e.input",
    "for (const one of await Promise.allSettled(all)) one.reason.input",
  ].map((rest) => [`match(v).run(); ${rest}`, /may read the input/]));
  for (
    const test of [
      "isMatching({ input: 2 }, e)",
      "match(e).with({ input: P.select() }, h).otherwise(h)",
    ]
  ) {
    const { code, notes } = migrated(
      `${OLD}try { match(v).run() } catch (e) { ${test} }`,
    );
    assert.match(code, /\(v\)\.run\(\)/);
    assert.match(notes[0].message, /may read the input/);
  }
  const other =
    "const show = (e) => e.input; try {} catch (e) { e instanceof A && show(e) }";
  assertRewrites([[
    `match(v).run(); ${other}`,
    `match(v).orThrow(); ${other}`,
  ]]);
});

test("a function that is only named BigInt gives no bigint", () => {
  assertStays([[
    "(BigInt) => isMatching(P.bigint.gt(BigInt(1)), v)",
    /does not show that the bound is a bigint/,
  ]]);
});

test("input is renamed only where the error is sure to be ts-pattern's", () => {
  const handling = (body) =>
    migrated(`import { NonExhaustiveError as E } from "ts-pattern";
try {} catch (e) { ${body} }`);
  assert.match(
    handling(
      "if (e instanceof A) f(e.input); if (!(e instanceof E)) throw e; g(e.input)",
    ).code,
    /f\(e\.input\).*g\(e\.value\)/,
  );
  assert.match(
    handling('const F = E; e instanceof F && "input" in e && e.input').code,
    /"value" in e && e\.value/,
  );
  const { code, notes } = handling("e instanceof E ? f() : g(e.input)");
  assert.match(code, /"ts-pattern"/);
  assert.match(notes[0].message, /may belong to an error of another class/);
});

test("a test of the old error's text, or a mock of ts-pattern, gets a note", () => {
  for (
    const [line, message] of [
      [
        "expect(f).toThrow(/no pattern matches/)",
        /may expect a NonExhaustiveError/,
      ],
      ['e.constructor.name === "NonExhaustiveError"', /may expect/],
      ['jest.mock("ts-pattern")', /mock of ts-pattern does not apply/],
      ["vi.doMock(`ts-pattern`, () => ({}))", /mock of ts-pattern/],
      ['mock.module("ts-pattern", f)', /mock of ts-pattern/],
      ['jest.requireActual("ts-pattern")', /use of ts-pattern stays/],
    ]
  ) {
    const { notes } = migrated(`${OLD}match(v).run();\n${line}`);
    assert.deepEqual(notes.map(({ line }) => line), [3], line);
    assert.match(notes[0].message, message);
  }
});

test("a key that the value's type lacks gets a note that gives the form which compiles", () => {
  const call = "isMatching({ code: P.string }, error)";
  const notesOf = (line, name = "a.ts") => migrate(OLD + line, name).notes;
  for (
    const line of [
      `(error: Error) => ${call}`,
      `(error?: TypeError | null) => ${call}`,
      `const error = new Error(); ${call}`,
      `try {} catch (error: unknown) { if (error instanceof Error) ${call} }`,
      `(error: { id: 1 }) => ${call}`,
      `interface Fault { id: 1 } (error: Fault) => ${call}`,
    ]
  ) assert.match(notesOf(line)[0]?.message, /Write "code" in error && /, line);
  for (
    const line of [
      `(error: unknown) => ${call}`,
      `(error: Error) => "code" in error && ${call}`,
      `(error: Error) => error instanceof HttpError && ${call}`,
      `(error: Error) => ${call.replace("code", "message")}`,
      `interface Fault extends Coded { id: 1 } (error: Fault) => ${call}`,
      `(error: { [key: string]: 1 }) => ${call}`,
    ]
  ) assert.deepEqual(notesOf(line), [], line);
  assert.deepEqual(notesOf(`const error = new Error(); ${call}`, "a.js"), []);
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
