// @ts-nocheck: these tests are about the run time, and use patterns freely.
// Names in a pattern, which may turn out to hold any pattern.
import assert from "node:assert/strict";
import { Random } from "../_random.ts";
import { snapshot } from "../match/_clause_lists.ts";
import { assertBuilds, build, IMPORTS, load, test } from "./_build.ts";

// `deno test -A tests/plugin/operands_test.ts -- SEED RUNS` makes a longer run.
const [seed = 1, runs = 60] = Deno.args.map(Number);

const KINDS = `
class Money { constructor(n) { this.n = n; } equals(other) { return other.n === this.n; } }
const s = Symbol.for("s"), lone = new (class Lone {})();
const DATA = () => [
  "a", "", 0, -0, 1, NaN, 1n, true, null, undefined, s, lone, new Money(1), new Date(1),
  new Map([[1, [2]]]), new Set([{}]), new Uint8Array(1), [], [1], [, 1], [NaN, [1]], {}, { a: 1 },
  { a: undefined }, { [s]: 1 }, { length: 0 }, Object.assign(Object.create(null), { a: 1 }),
  JSON.parse('{ "__proto__": 1 }'), { a: { a: [new Date(1)] } },
];
export const VALUES = () => [...DATA(), "ba", 2, () => 0];
export const PATTERNS = () => [
  ...DATA(), /^a/, /a/g, /a/y, { a: /a/ }, _, P.string, P.not(1), P.gt(0), P.or(1, "a"), $("x"), $("y"),
  P.optional(1), P.optional($("y")), { a: $("x") }, [P.many($("y"))], P.when((v, { x }) => v === x),
  P.exact({ a: 1 }), P.deep(1), P.lazy(() => [1]),
];
export const GUARDS = () => [() => true, () => false, (a, b, c) => a === b && c !== 1];
export const BOUNDS = () => [0, 1, 0n, NaN];`;

/** The arguments of a clause before its handler. `A` and `B` hold patterns, `N` a bound, `W` a word. */
const CLAUSES = [
  "A",
  "A, B",
  "A, Either",
  "A, 1, B",
  "[A], isEither",
  "{ a: A }",
  "{ a: A, b: B }",
  "[A, B]",
  `{ a: A, b: $("x") }`,
  `{ b: $("x"), a: A }`,
  `[$("x"), A]`,
  "[A, P.rest(_)]",
  "[P.many(A)]",
  `[P.many($("y", A)), B]`,
  "[P.optional(A), P.optional(B)]",
  "{ a: P.optional(A) }",
  "{ a: P.not(A) }",
  "P.or(A, B)",
  "A, P.nullish",
  "P.and(A, P.nonNullable)",
  "P.some(A)",
  "P.deep(A)",
  "P.exact({ a: A })",
  "{ a: P.view((v) => v, A) }",
  "{ a: P.gt(N), b: A }",
  "P.lte(N)",
  "P.array(P.gt(N))",
  "P.length(A)",
  "{ a: P.length(P.gte(N)), b: P.object }",
  "{ a: P.when((v) => v, { expected: W }), b: A }",
  "P.array(P.when((v) => v, { expected: `over ${N}` }))",
  "P.array(P.includes(W))",
  "{ a: P.string }, isEither",
  "P.nullish, Either",
  "P.record(_, A)",
  "P.using(Object.is, A)",
  "[P.array(A), P.array(B)]",
  `[P.array($("x")), P.array($("x", A))]`,
];

const SITES = [
  (links) => `(v) => match(v)${links}.orUndefined()`,
  (links) => `(v) => [match(v)${links}.orThrow()]`,
  (links) => `((f) => (v) => [f(v), f(v, 1)])(matcher()${links}.orThrow())`,
];
const TESTS = [(p) => `(v) => isMatch(v, ${p})`, (p) => `matches(${p})`];
const HANDLERS = ["() => 0", "(a) => [a]", "(a, b) => [a, b]"];

function programOf(site) {
  return `${IMPORTS}${KINDS}
  export const make = (A, B, Either, isEither, N, W = "a") => ${site};`;
}

function outcomeOf(run) {
  try {
    return snapshot(run(), true);
  } catch (error) {
    return error.message;
  }
}

test("built code agrees with the library, whatever its names hold", async () => {
  const random = new Random(seed);
  let matched = 0;
  for (let run = 0; run < runs; run++) {
    const clause = CLAUSES[run % CLAUSES.length];
    const links = [clause, ...random.below(2) ? [random.pick(CLAUSES)] : []]
      .map((args) => `.with(${args}, ${random.pick(HANDLERS)})`).join("");
    const site = random.below(4) === 0
      ? random.pick(TESTS)(`P.or(${clause.replace(/, \w*Either/, "")})`)
      : random.pick(SITES)(links);
    const program = programOf(site), { code } = build(program, "js");
    const modules = [await load(program, "js"), await load(code, "js")];
    const { PATTERNS, GUARDS, BOUNDS, VALUES } = modules[0];
    const values = VALUES(), value = () => random.pick(values);
    for (let i = 0; i < 60; i++) {
      const pattern = () => random.pick(PATTERNS());
      const either = () => random.below(2) ? pattern() : random.pick(GUARDS());
      const names = [pattern(), pattern(), either(), either()];
      const bound = random.pick(BOUNDS());
      // The names may make a malformed pattern, which only the compiler refuses at once.
      const made = outcomeOf(() => typeof modules[0].make(...names, bound));
      if (/^Cannot use pattern/.test(made)) continue;
      const [unbuilt, built] = modules.map(({ make }) => make(...names, bound));
      for (let k = 0; k < 30; k++) {
        const [a, b] = names.map((name) => random.below(2) ? name : value());
        const v = random.pick([a, a, [a], [a, b], [b, a], { a }, { a, b }, {
          b,
        }]);
        const expected = outcomeOf(() => unbuilt(v));
        if (outcomeOf(() => built(v)) !== expected) {
          assert.deepEqual(
            outcomeOf(() => built(v)),
            expected,
            snapshot([site, names, v]),
          );
        }
        if (!/undefined|false|Cannot/.test(JSON.stringify(expected))) matched++;
      }
    }
  }
  assert(matched > runs * 60, `Only ${matched} calls matched`);
});

test("a wrong argument gets its constructor's error, with no call of the constructor", async () => {
  const names = "instanceOf when view using schema startsWith endsWith includes"
    .split(" ");
  for (const name of names) {
    const program =
      `${IMPORTS}export const main = (it) => isMatch(1, P.${name}(it${
        /view|using/.test(name) ? ", 1" : ""
      }));`;
    const { code } = build(program, "js");
    assert.doesNotMatch(code, /(?<!use )P\./);
    const [unbuilt, built] = [
      await load(program, "js"),
      await load(code, "js"),
    ];
    assert.throws(() => built.main(null), TypeError);
    for (const it of [null, {}, "a", 1, 1n, async () => {}, function* () {}]) {
      assert.deepEqual(
        outcomeOf(() => built.main(it)),
        outcomeOf(() => unbuilt.main(it)),
      );
    }
  }
});

test("a name that holds a malformed pattern is the library's error", () =>
  assertBuilds(
    `const cyclic = []; cyclic.push(cyclic);
    const foreign = { [Symbol.for("@ts-pattern/matcher")]: () => {} };
    const ask = (A) => [
      () => match([cyclic]).with([A], () => 0).orUndefined(),
      () => match([cyclic, 1]).with([A, P.number], () => 0).orUndefined(),
      () => matcher().with([A], () => 0).orUndefined(),
      () => matcher().with([A, P.number], () => 0).orUndefined(),
    ].map((run) => { try { run(); } catch (error) { return /no pattern|cyclic|ts-pattern/.exec(error.message)[0]; } });
    export const main = () => [Date, [Date], cyclic, foreign].map(ask);`,
    ["no pattern", "no pattern", "cyclic", "ts-pattern"].map((word) =>
      Array(4).fill(word)
    ),
  ));

test("a built matcher keeps the compiler for a name that is spelt like a pattern", () => {
  const compiles = (name) =>
    build(`${IMPORTS}import { adult, LIMIT, shapes, Status } from "./names.ts";
      export default matcher().with({ a: ${name} }, () => 1).orThrow();`)
      .code.includes("compiledPicker");
  const names = [
    "adult",
    "shapes.round",
    "Status.Late",
    "Status.late",
    "LIMIT",
  ];
  assert.deepEqual(names.filter(compiles), ["adult", "shapes.round"]);
});
