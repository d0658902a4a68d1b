// @ts-nocheck: these tests are about the run time, and use patterns freely.
// The ts-pattern tables of docs/coming_from.md, against ts-pattern itself. The
// rows about types are in types/_coming_from.ts, where the checker sees them.
import assert from "node:assert/strict";
import * as theirs from "ts-pattern";
import {
  $,
  _,
  isMatch,
  match,
  matcher,
  MatchError,
  matches,
  P,
} from "../../mod.ts";
import page from "../../docs/coming_from.md" with { type: "text" };
import { testBoth } from "./_engines.ts";
import { TYPE_ROWS } from "./types/_coming_from.ts";

const T = theirs.P;

const VALUES = [
  ...[undefined, null, true, Symbol.iterator, "", "a", "ab", "abc", "ba"],
  ...[-Infinity, -1, 0, 1, 1.5, 2, 3, NaN, Infinity, -1n, 0n, 1n, 2n, 3n],
  ...[[], [1], ["a", 1], ["a", 1, 2, "b"], ["a", "b"], new Error()],
  ...[{}, { a: 1 }, { a: "a" }, { a: undefined }, { a: 1, b: 2 }],
  ...[new Set([1]), new Set(["a"]), new Map([["a", 1]]), new Map([[1, 1]])],
];

const both = (...args) => args.slice(0, 2);
const isTruthy = (value) => Boolean(value);
const sized = (length) => P.and(P.string, P.length(length));
const same = (...names) => names.map((name) => [T[name], P[name]]);
const bounded = (kind, bound) =>
  ["gt", "gte", "lt", "lte"].map((
    name,
  ) => [T[kind][name](bound), P[name](bound)]);

/** Pairs of patterns that mean the same, by the start of their row. */
const PATTERNS = {
  "P._": [[T._, _], [T.any, _], [T.unknown, _]],
  "P.string`": same(
    "string",
    "number",
    "bigint",
    "boolean",
    "symbol",
    "nullish",
    "nonNullable",
  ),
  "P.not(p)": [
    [T.not(1), P.not(1)],
    [T.when(isTruthy), P.when(isTruthy)],
    [T.instanceOf(Error), P.instanceOf(Error)],
    [T.optional(1), P.optional(1)],
    [{ a: T.optional(1) }, { a: P.optional(1) }],
  ],
  "P.union": [[T.union(1, "a"), P.or(1, "a")], [
    T.string.or(1),
    P.or(P.string, 1),
  ]],
  "P.intersection": [
    [T.intersection({ a: 1 }, { b: 2 }), P.and({ a: 1 }, { b: 2 })],
    [T.string.and("a"), P.and(P.string, "a")],
  ],
  "p.optional": [[{ a: T.string.optional() }, { a: P.optional(P.string) }]],
  "P.shape": [[T.shape({ a: 1 }), { a: 1 }]],
  "P.select()": [[{ a: T.select() }, { a: $() }]],
  "P.select(p)": [
    [{ a: T.select(T.number) }, { a: P.and(P.number, $()) }],
    [{ a: T.number.select() }, { a: P.and(P.number, $()) }],
  ],
  'P.select("x")': [[{ a: T.select("x") }, { a: $("x") }]],
  'P.select("x", p)': [
    [[T.select("x", 1)], [$("x", 1)]],
    [[T.number.select("x")], [$("x", P.number)]],
  ],
  "P.array()": [
    [T.array(), P.array()],
    [T.array(T.select("x", T.number)), P.array($("x", P.number))],
    [["a", ...T.array(T.number), "b"], ["a", ...P.array(P.number), "b"]],
    [["a", ...T.array(T.number), "b"], ["a", P.many(P.number), "b"]],
  ],
  "[a, ...P.array()": [[["a", ...T.array().select("x")], [
    "a",
    P.rest($("x")),
  ]]],
  "P.set(p)": [
    [T.set(T.select()), P.set($())],
    [T.map("a", T.select("x")), P.map("a", $("x"))],
    [
      T.intersection({ a: T._ }, T.record("a", 1)),
      P.and({ a: _ }, P.record("a", 1)),
    ],
  ],
  "P.set()": [[T.set(), P.set(_)], [T.map(), P.map(_, _)]],
  "P.record(v)": [
    [
      T.intersection({ a: T._ }, T.record(T.number)),
      P.and({ a: _ }, P.record(P.string, P.number)),
    ],
  ],
  "P.string.startsWith": [
    [T.string.startsWith("a"), P.startsWith("a")],
    [T.string.endsWith("a"), P.endsWith("a")],
  ],
  "P.string.regex": [[T.string.regex(/^.b/), /^.b/]],
  "P.string.includes": [[T.string.includes("b"), P.includes("b")]],
  "P.string.length": [[T.string.length(2), sized(2)]],
  "P.string.minLength": [
    [T.string.minLength(2), sized(P.gte(2))],
    [T.string.maxLength(2), sized(P.lte(2))],
  ],
  "P.number.gt": bounded("number", 1),
  "P.number.between": [[T.number.between(1, 2), P.and(P.gte(1), P.lte(2))]],
  "P.number.positive": [[T.number.positive(), P.gt(0)], [
    T.number.negative(),
    P.lt(0),
  ]],
  "P.number.int": [[T.number.int(), P.int]],
  "P.number.finite": [[
    T.number.finite(),
    P.and(P.gt(-Infinity), P.lt(Infinity)),
  ]],
  "P.bigint.gt": [
    ...bounded("bigint", 1n),
    [T.bigint.between(1n, 2n), P.and(P.gte(1n), P.lte(2n))],
    [T.bigint.positive(), P.gt(0n)],
    [T.bigint.negative(), P.lt(0n)],
  ],
  "P.matcher": [[
    { [T.matcher]: () => ({ match: (value) => ({ matched: value === 1 }) }) },
    P.when((value) => value === 1),
  ]],
};

const theirOutcome = (value, pattern) =>
  theirs.match(value).with(pattern, both).otherwise(() => "none");
const matcherOf = (pattern) =>
  matcher().with(pattern, both).otherwise(() => "none");
const ourOutcome = (value, pattern) => matcherOf(pattern)(value);

for (const [row, pairs] of Object.entries(PATTERNS)) {
  testBoth(`the row of ${row} gives what ts-pattern does`, () => {
    for (const [their, our] of pairs) {
      assert(VALUES.some((value) => theirs.isMatching(their, value)));
      for (const value of VALUES) {
        assert.deepEqual(ourOutcome(value, our), theirOutcome(value, their));
      }
    }
  });
}

/** The result of `run`, or what a failure to match says of its value. */
function outcomeOf(run, value) {
  try {
    return run(value);
  } catch (error) {
    if (error instanceof theirs.NonExhaustiveError) {
      return { missed: error.input };
    }
    if (error instanceof MatchError) return { missed: error.value };
    throw error;
  }
}

const alike = (chain) => chained(chain, chain);
const chained = (
  their,
  our,
) => [(v) => their(theirs.match(v)), (v) => our(match(v))];

/** Pairs of functions of a value that do the same, by the start of their row. */
const CHAINS = {
  "match(v)": alike((c) => c.with(1, both).with({ a: 1 }, both).exhaustive()),
  ".with(p, q, f)": alike((c) => c.with(1, "a", [1], both).exhaustive()),
  ".with(p, guard, f)": chained(
    (c) => c.with({ a: T.select() }, (value) => value.b, both).run(),
    (c) => c.with({ a: $() }, (_a, value) => value.b, both).orThrow(),
  ),
  ".when": alike((c) => c.when(isTruthy, both).exhaustive()),
  ".otherwise": alike((
    c,
  ) => [c.with(1, both).otherwise(both), c.with(1, both).exhaustive(both)]),
  ".run": chained(
    (c) => c.with(1, both).run(),
    (c) => c.with(1, both).orThrow(),
  ),
  ".returnType": chained(
    (c) => c.returnType().otherwise(both),
    (c) => c.returns().otherwise(both),
  ),
  ".narrow": chained(
    (c) => c.with(1, both).narrow().otherwise(both),
    (c) => c.with(1, both).otherwise(both),
  ),
  "isMatching(p, v)": [
    (v) => theirs.isMatching({ a: 1 }, v),
    (v) => isMatch(v, { a: 1 }),
  ],
  "isMatching(p)": [theirs.isMatching({ a: 1 }), matches({ a: 1 })],
  "NonExhaustiveError": alike((c) => c.exhaustive()),
};

for (const [row, [their, our]] of Object.entries(CHAINS)) {
  Deno.test(`the row of ${row} gives what ts-pattern does`, () => {
    for (const value of VALUES) {
      assert.deepEqual(outcomeOf(our, value), outcomeOf(their, value));
    }
  });
}

const isAlone = (_value, bindings) => bindings === undefined;
const declines = async () => await false;
const hidden = Object.defineProperty({}, "a", { value: "a" });

/**
 * A value, then for each library a pattern and the handler's first argument. That is
 * "it" for the value itself, "none" for no match, or a regex for the error expected.
 */
const DIFFERENCES = {
  "P.record(P.number": [
    [{ 1: 1 }, T.record(T.number, 1), "it", P.record(P.number, 1), "none"],
    [{ 1: 1 }, T.record(T.number, 1), "it", P.record(/^\d+$/, 1), "it"],
  ],
  "P.record(k, v)": [
    [new Date(), T.record(T._, 1), "it", P.record(_, 1), "none"],
    [hidden, T.record(T._, 1), "none", P.record(_, 1), "it"],
  ],
  "A name selected twice": [[[1, 2], [T.select("x"), T.select("x")], { x: 2 }, [
    $("x"),
    $("x"),
  ], "none"]],
  "A selection beside": [[
    [1, 2],
    [T.select(), T.select("x")],
    1,
    [$(), $("x")],
    /TypeError: .* \$\(\) cannot stand beside/,
  ]],
  "A selection in an empty": [
    [new Set(), T.set(T.select("x")), "it", P.set($("x")), { x: [] }],
    [new Map(), T.map(1, T.select("x")), "it", P.map(1, $("x")), { x: [] }],
  ],
  "0` and": [[-0, 0, "none", 0, "it"]],
  "A `Date`": [
    [{}, new Date(0), "it", new Date(0), "none"],
    [new Date(0), new Date(0), "it", new Date(0), "it"],
  ],
  "A function as a pattern": [[
    both,
    both,
    "it",
    both,
    /TypeError: .* is no pattern/,
  ], [
    both,
    both,
    "it",
    P.value(both),
    "it",
  ]],
  "A function as the value": [[
    both,
    { name: "both" },
    "none",
    { name: "both" },
    "it",
  ]],
  "[a, P.optional(b)]": [
    [[1], [1, T.optional(2)], "none", [1, P.optional(2)], "it"],
    [
      [1, 2],
      [T.optional(1), 2],
      "it",
      [P.optional(1), 2],
      /TypeError: .* follows P.optional/,
    ],
  ],
  "The test of": [[1, T.when(isAlone), "it", P.when(isAlone), "none"]],
  "Two runs": [[
    [1, 2],
    [...T.array(1), ...T.array(2)],
    /several times in a single pattern/,
    [
      ...P.array(1),
      ...P.array(2),
    ],
    "it",
  ]],
};

function assertResult(run, value, expected) {
  if (expected instanceof RegExp) return assert.throws(run, expected);
  const found = run();
  if (found === "none") return assert.equal(found, expected);
  assert.deepEqual(Object.is(found[0], value) ? "it" : found[0], expected);
}

for (const [row, cases] of Object.entries(DIFFERENCES)) {
  testBoth(`the row of ${row} differs as it says`, () => {
    for (const [value, their, theirResult, our, ourResult] of cases) {
      assertResult(() => theirOutcome(value, their), value, theirResult);
      assertResult(() => ourOutcome(value, our), value, ourResult);
    }
  });
}

const OTHER_ROWS = {
  ...TYPE_ROWS,
  "An async guard"() {
    const run = (start) =>
      start(1).with(1, declines, () => "it").otherwise(both);
    assert.equal(run(theirs.match), "it");
    assert.throws(() => run(match), /TypeError: .* await it first/);
  },
};

for (const [row, test] of Object.entries(OTHER_ROWS)) {
  Deno.test(`the row of ${row} holds`, () => test());
}

const section = page.slice(page.indexOf("## Form by form"));
const firstCells = [...section.matchAll(/^\| `?(.*?) +\|/gm)].map(([, cell]) =>
  cell
)
  .filter((cell) => !/^(-+|ts-pattern|What)$/.test(cell));

Deno.test("each row has a test", () => {
  const tested = [PATTERNS, CHAINS, DIFFERENCES, OTHER_ROWS].flatMap(
    Object.keys,
  );
  assert.deepEqual(
    firstCells.filter((cell) => !tested.some((row) => cell.startsWith(row))),
    [],
  );
  assert.deepEqual(
    tested.filter((row) => !firstCells.some((cell) => cell.startsWith(row))),
    [],
  );
  assert.equal(firstCells.length, tested.length);
});

Deno.test("each export and method of ts-pattern has a row", () => {
  const methods = Object.getOwnPropertyNames(
    Object.getPrototypeOf(theirs.match(0)),
  );
  const names = [theirs, T, T.string, T.number, T.bigint, T.array()].flatMap(
    Object.keys,
  );
  const words = new Set(firstCells.join(" ").match(/\w+/g)).add("constructor");
  assert.deepEqual(
    [...names, ...methods].filter((name) => !words.has(name)),
    [],
  );
});
