// @ts-nocheck: these tests use patterns freely.
// Random clause lists, as source for the rule and as values for the library.
import assert from "node:assert/strict";
import { inspect } from "node:util";
import { Random } from "../../_random.ts";
import { $, _, match, NEXT, P } from "../../../mod.ts";
import { lint } from "./_lint.ts";

// `deno test tests/plugin/lint/random_test.ts -- SEED RUNS` makes a longer run.
const [seed = 1, runs = 250] = Deno.args.map(Number);

const times = (length, make) => Array.from({ length }, (_, i) => make(i));

// A piece of syntax is its `text`, and how to `make` its value from the holes.
const leaf = (text, value) => ({ text, make: () => value });
const literal = (value) => leaf(inspect(value), value);
const named = (name) => leaf(`P.${name}`, P[name]);
const hole = (name) => ({ text: name, make: (holes) => holes[name] });
const around = (open, parts, close, build) => ({
  text: open + parts.map(({ text }) => text).join(", ") + close,
  make: (holes) => build(...parts.map(({ make }) => make(holes))),
});
const call = (name, ...args) => around(`P.${name}(`, args, ")", P[name]);
const array = (items) => around("[", items, "]", (...values) => values);
const object = (entries) =>
  around(
    "{",
    entries.map(([key, part]) => ({ ...part, text: `${key}: ${part.text}` })),
    "}",
    (...values) => Object.fromEntries(values.map((v, i) => [entries[i][0], v])),
  );
const WILD = leaf("_", _);

/** Makes the patterns of one grammar. Each alternative binds a mark of its own. */
function patternsOf(random, { leaves, keys = [], items = 0, others = [] }) {
  let marks = 0;
  const marked = ({ text, make }) => {
    const mark = `mark${marks++}`;
    return { text: `/*${mark}*/${text}`, make: (h) => P.and(make(h), $(mark)) };
  };
  const bounds = [{}, { min: 1 }, { max: 1 }, { lazy: true }].map(literal);
  // These are the patterns that the rule understands.
  const plain = (depth, logic = 2) => {
    const inner = () => plain(depth - 1, logic - 1);
    if (logic > 0 && random.below(4) === 0) {
      return call("or", ...times(2, () => marked(plain(depth, logic - 1))));
    }
    const isNested = depth > 0 && (items || keys.length) && random.below(8);
    if (!isNested) return random.pick(leaves);
    if (keys.length && (!items || random.below(2))) {
      return object(
        keys.filter(() => random.below(2)).map((k) => [k, inner()]),
      );
    }
    const list = times(random.below(items + 1), inner);
    if (list.length && random.below(2)) {
      const bound = literal({ min: random.below(2) });
      list[random.below(list.length)] = call("many", inner(), bound);
    }
    return array(list);
  };
  const pattern = (depth, logic = 2) => {
    const same = () => pattern(depth, logic - 1);
    const inner = () => pattern(depth - 1, logic - 1);
    const item = (i, length) =>
      random.pick([
        ...times(5, () => inner),
        () => call("many", inner(), random.pick(bounds)),
        () => call("maybe", inner()),
        () => i < length - 1 ? inner() : call("optional", inner()),
        () => i < length - 1 ? inner() : call("rest", WILD),
      ])();
    const list = (n = random.below(items + 1)) =>
      array(times(n, (i) => item(i, n)));
    const shape = () =>
      object(
        keys.filter(() => random.below(keys.length) < 1.5).map((key) => [
          key,
          random.below(5) ? inner() : call("optional", inner()),
        ]),
      );
    const nested = [
      ...items ? [list, list, list] : [],
      ...keys.length ? [shape, shape, shape] : [],
      ...others.map((other) => () => other(inner, list, shape)),
    ];
    if (logic > 0 && random.below(4) === 0) {
      return random.pick([
        () => call("or", marked(same()), marked(same())),
        () => call("not", same()),
        () => call("and", same(), same()),
      ])();
    }
    const isNested = depth > 0 && nested.length && random.below(3 * depth);
    return isNested ? random.pick(nested)() : random.pick(leaves);
  };
  return { pattern, plain, marked };
}

/** The marks that the rule reports in some clauses, and those that values reach. */
function compare(clauses, values, holeSets = [{}]) {
  const text = "match(v)" +
    clauses.map((args, i) =>
      `\n./*${i}*/with(${args.map(({ text }) => text).join(", ")})`
    ).join("") + `\n./*${clauses.length}*/otherwise(() => 0)`;
  const reported = lint("no-unreachable-clause", text)
    .map(({ before }) => before.match(/\/\*(\w+)\*\/$/)[1]);
  const reached = new Set(), hasHoles = /\b(A|B|imported)\b/.test(text);
  let wasRun = false;
  for (const holes of holeSets) {
    const made = clauses.map((args) => args.map(({ make }) => make(holes)));
    for (const value of values) {
      const note = (i, handler) => (bindings) => {
        reached.add(`${i}`);
        for (const key in bindings === value ? {} : bindings) {
          if (bindings[key] === undefined) continue;
          if (key.startsWith("mark")) reached.add(key);
        }
        return handler();
      };
      try {
        made.reduce(
          (chain, args, i) =>
            chain.with(...args.slice(0, -1), note(i, args.at(-1))),
          match(value),
        ).otherwise(() => reached.add(`${clauses.length}`));
        wasRun = true;
      } catch (error) {
        // A hole may be malformed where it stands.
        if (!hasHoles) throw error;
        assert.match(error.message, /^Cannot (use pattern|add clause)/);
      }
    }
  }
  const wrong = reported.filter((mark) => reached.has(mark));
  assert.deepEqual(
    wrong,
    [],
    `${wrong}: ${text}\n${inspect(holeSets, false, 4)}`,
  );
  return { text, reported, reached, wasRun };
}

const TAKE = leaf("() => 0", () => 0);

Deno.test("no value reaches a reported clause, whatever the holes are", () => {
  const random = new Random(seed);
  const coin = leaf("() => coin()", () => random.below(2));
  const variable = (name) => leaf(`$("${name}")`, $(name));
  const primitives = [0, 1, 1.5, "a", true, false, null, undefined];
  const grammars = [
    [
      ...[0, 1, "a", true, false, undefined].map(literal),
      ..."number string boolean nullish nonNullable int".split(" ").map(named),
      ...[call("gt", literal(0)), call("lte", literal(1)), literal(/a/)],
      ...[WILD, WILD, variable("x"), call("when", coin)],
    ],
    [hole("A"), hole("A"), hole("B"), WILD, WILD, literal(1), variable("x")],
  ].map((leaves) => ({
    leaves,
    keys: ["a", "b", "0", "length"],
    items: 3,
    others: [
      (inner, _list, shape) =>
        random.pick([
          () => call("exact", shape()),
          () => call("some", inner()),
          () => call("record", WILD, inner()),
          () => call("deep", inner()),
          () => call("view", coin, inner()),
          () => object([["a", call("optional", inner(), coin)]]),
        ])(),
      (inner, list) =>
        array([
          random.pick([inner, () => call("optional", inner())])(),
          random.pick([() => call("rest", list()), () =>
            call("many", inner())])(),
        ]),
    ],
  }));
  const fillings = [
    ...[0, 1, undefined, _, P.number, $("x"), $("x"), [1], { a: $("x") }],
    ...[P.many(_), P.many(1), P.maybe(0), P.optional(1), P.rest(_)],
  ];
  const valueOf = (depth) => {
    const inner = () => valueOf(depth - 1), kind = depth && random.below(5);
    if (kind === 0) {
      return random.pick(primitives.slice(0, 2 + random.below(9)));
    }
    const value = kind < 3 ? times(random.below(4), inner) : {};
    for (const key of kind < 3 ? ["a"] : ["a", "b", "0", "length"]) {
      if (random.below(2)) value[key] = inner();
    }
    if (random.below(8) === 0) delete value[0];
    return value;
  };
  const reports = grammars.map(() => 0);
  for (let run = 0; run < runs; run++) {
    const { marked, ...makers } = patternsOf(random, grammars[run % 2]);
    const pattern = (depth) => random.pick(Object.values(makers))(depth);
    const depth = 1 + random.below(2);
    const clauses = times(2 + random.below(6), () => [
      ...times(random.below(4) ? 1 : 2, () => marked(pattern(depth))),
      ...random.below(8) ? [] : [random.pick([coin, hole("imported")])],
      random.below(8) ? TAKE : leaf("() => NEXT", () => NEXT),
    ]);
    const holeSets = times(run % 2 ? 8 : 1, () => ({
      A: random.pick(fillings),
      B: random.pick(fillings),
      imported: random.pick([0, () => 0]),
    }));
    const values = times(run % 2 ? 60 : 300, () => valueOf(depth));
    const { reported, wasRun } = compare(clauses, values, holeSets);
    // A chain that the library always refuses puts no report to the test.
    if (wasRun) reports[run % 2] += reported.length;
  }
  for (const count of reports) {
    assert(count > runs / 4, `only ${count} reports`);
  }
});

const tuples = (values, length) =>
  length === 0 ? [[]] : [
    [],
    ...tuples(values, length - 1).flatMap((t) => values.map((v) => [v, ...t])),
  ];

/** Copies of some objects, with each key absent or holding each value. */
const withKeys = (bases, keys, values) =>
  keys.reduce((all, key) => [
    ...all,
    ...all.flatMap((base) =>
      values.map((v) => Object.assign(structuredClone(base), { [key]: v }))
    ),
  ], bases);

// Each list of values has one for every case that its grammar can tell apart.
const FLAGS = [literal(true), literal(false), named("boolean"), WILD];
const FLAG_VALUES = [true, false, undefined, "other"];
const DOMAINS = {
  literals: [{
    leaves: [
      ...[0, 1, "a", null, undefined].map(literal),
      ...["number", "string", "nullish"].map(named),
      ...FLAGS,
    ],
  }, [0, 1, 2, "a", "b", null, undefined, true, false, {}]],
  tuples: [{ leaves: FLAGS, items: 2 }, [
    ...FLAG_VALUES,
    ...tuples(FLAG_VALUES, 4),
  ]],
  objects: [{ leaves: FLAGS, keys: ["a", "b", "c"] }, [
    ...FLAG_VALUES,
    ...withKeys([{}], ["a", "b", "c"], FLAG_VALUES),
  ]],
};

Deno.test("no value reaches a reported clause, by a variable or an absent key", () => {
  const random = new Random(seed);
  const extended = [
    [DOMAINS.tuples, leaf('$("x")', $("x"))],
    [DOMAINS.objects, call("optional", literal(true))],
  ];
  for (const [[grammar, values], extra] of extended) {
    const leaves = [...grammar.leaves, extra, extra, extra];
    let reports = 0;
    for (let run = 0; run < runs; run++) {
      const { plain } = patternsOf(random, { ...grammar, leaves });
      const clauses = times(2 + random.below(6), () => [plain(1), TAKE]);
      reports += compare(clauses, values).reported.length;
    }
    assert(reports > runs / 4, `only ${reports} reports`);
  }
});

for (const [name, [grammar, values]] of Object.entries(DOMAINS)) {
  Deno.test(`each dead clause is reported, among ${name}`, () => {
    const random = new Random(seed);
    let deadClauses = 0;
    for (let run = 0; run < runs / 2; run++) {
      const { plain } = patternsOf(random, grammar);
      const clauses = times(2 + random.below(6), () => [plain(1), TAKE]);
      const { text, reported, reached } = compare(clauses, values);
      const dead = times(clauses.length + 1, String)
        .filter((mark) => !reached.has(mark));
      const missed = dead.filter((mark) => !reported.includes(mark));
      assert.deepEqual(missed, [], `${missed}: ${text}`);
      deadClauses += dead.length;
    }
    assert(deadClauses > runs / 4, `only ${deadClauses} dead clauses`);
  });
}
