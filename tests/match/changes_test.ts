// @ts-nocheck: these tests are about the run time, and use patterns freely.
// A pattern that changes between calls. No function may treat it in one way at
// first, and in another way once it is hot or where it cannot compile.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Random } from "../_random.ts";
import {
  $,
  _,
  compile,
  define,
  findAll,
  isMatch,
  matcher,
  matches,
  overload,
  P,
  schemePattern,
} from "../../mod.ts";
import { testBoth } from "./_engines.ts";
import { arraySketch, patternOf, sketch, valueNear } from "./_sketches.ts";

// `deno test tests/match/changes_test.ts -- SEED RUNS` makes a longer run.
const [seed = 1, numRuns = 100] = Deno.args.map(Number);

/** More calls than any function needs to become hot. */
const HOT = 2100;

const yes = () => true, s = Symbol("s");

/** The ways to make a test that sees every change to its pattern. */
const FOLLOWING = [(pattern) => matches(pattern)];

const used = (test) => (test(0), test);

/** The ways to make a test that keeps its pattern as it was. */
const KEEPING = [
  (pattern) => matcher().with(pattern, yes).orUndefined(),
  (pattern) => overload().with([P.and(pattern)], yes).orUndefined(),
  (pattern) => compile(pattern),
  (pattern) => {
    const open = define().add(pattern, yes);
    open(0);
    return open;
  },
  (pattern) => used(matches(P.lazy(() => pattern))),
  (pattern) => used(matcher().with(P.lazy(() => pattern), yes).orUndefined()),
];

/** A part, a pattern around it, a change of the part, and a value whose fate it changes. */
const CHANGES = () => [
  [{ a: 0 }, (it) => it, (it) => it.a = 1, { a: 1 }],
  [{ a: 0 }, (it) => it, (it) => it.b = 1, { a: 0 }],
  [{ a: 0 }, (it) => it, (it) => it[s] = 1, { a: 0 }],
  [{ [s]: 0 }, (it) => it, (it) => it[s] = 1, { [s]: 1 }],
  [{ a: undefined }, (it) => it, (it) => delete it.a, {}],
  [[0], (it) => ({ it }), (it) => it.push(1), { it: [0, 1] }],
  [{ a: 0 }, (it) => P.record(_, it), (it) => it.b = 1, { k: { a: 0 } }],
  [{ a: 0 }, (it) => [P.maybe(it), 1], (it) => it.b = 1, [{ a: 0 }, 1]],
  [{ a: 0 }, P.not, (it) => it.b = 1, { a: 0 }],
  [{ a: 0 }, P.exact, (it) => it.b = 1, { a: 0, b: 1 }],
  [{ a: 0 }, (it) => P.withRest(it, P.exact({})), (it) => it.b = 1, {
    a: 0,
    b: 1,
  }],
  [{ a: 0 }, (it) => P.or(1, P.array(it)), (it) => it.a = 1, [{ a: 1 }]],
  [[0], (it) => P.deep(1, { through: it }), (it) => it[0] = 1, [1]],
  [[0], (it) => [P.many(1), P.many(it), P.many(2)], (it) => it[0] = 1, [[1]]],
];

function assertRule(makers, follows) {
  for (const make of makers) {
    for (const calls of [0, 1, HOT]) {
      for (const [part, wrap, change, value] of CHANGES()) {
        const pattern = wrap(part), test = make(pattern);
        const before = isMatch(value, pattern);
        for (let i = 0; i < calls; i++) test(value);
        change(part);
        assert.equal(isMatch(value, pattern), !before);
        assert.equal(
          !!test(value),
          before !== follows,
          `${make}, ${wrap}, ${change}, ${calls}`,
        );
      }
    }
  }
}

testBoth(
  "matches sees a change, however many calls came before it",
  () => assertRule(FOLLOWING, true),
);

testBoth(
  "a function that compiles at once, and a P.lazy that was used, never see a change",
  () => assertRule(KEEPING, false),
);

testBoth("findAll takes its pattern as it is at the call", () => {
  for (const length of [0, 1, HOT]) {
    for (const key of ["kind", "n"]) {
      const pattern = { kind: "a", n: "a" }, last = { ...pattern, [key]: "b" };
      const tree = [
        ...Array.from({ length: length + 1 }, () => ({ ...pattern })),
        last,
      ];
      const hits = findAll(tree, pattern);
      for (let i = 0; i < length; i++) hits.next();
      pattern[key] = "b";
      assert.deepEqual([...hits].map(({ value }) => value), [tree.at(-2)]);
    }
  }
});

testBoth(
  "a notation's pattern keeps the data and the scope that it was made from",
  () => {
    for (const calls of [1, HOT]) {
      const scope = { ok: yes },
        data = [1],
        make = () => [
          matches(schemePattern("(? ok)", scope)),
          matches(schemePattern(data)),
        ];
      const early = make();
      for (let i = 0; i < calls; i++) {
        [...early, ...make()].forEach((test) => test([1]));
      }
      scope.ok = () => false, data[0] = 2;
      assert.deepEqual([...early, ...make()].map((test) => test([1])), [
        true,
        true,
        false,
        false,
      ]);
    }
  },
);

Deno.test("a kept pattern still compares its data by identity", () => {
  const key = {}, map = new Map([[key, 1]]);
  for (const make of KEEPING) {
    assert(make([P.entry(key, 1)])([map]));
    assert(make([P.using(Object.is, P.value(key))])([key]));
  }
});

Deno.test("random changes to random patterns follow the same rules", () => {
  let changed = 0;
  fc.assert(
    fc.property(fc.oneof(arraySketch, sketch), fc.nat(), (one, valueSeed) => {
      const random = new Random(valueSeed), parts = [];
      // The constructors' arguments are the arrays and objects that a user can reach.
      const collect = (part) => {
        if (!Array.isArray(part) && part?.constructor !== Object) return;
        parts.push(part);
        Object.values(part).forEach(collect);
      };
      const spy = (make) =>
        typeof make !== "function" ? make : (...args) => {
          if (make !== P.value && make !== P.entry) args.forEach(collect);
          return make(...args);
        };
      const spies = Object.fromEntries(
        Object.entries(P).map(([name, make]) => [name, spy(make)]),
      );
      const pattern = patternOf(one, () => {}, { $: spy($), _, P: spies });
      collect(pattern);
      if (parts.length === 0) return;
      const values = Array.from({ length: 20 }, () => valueNear(one, random));
      const results = (test) => values.map((value) => !!test(value));
      const [following, keeping] = [FOLLOWING, KEEPING].map((makers) =>
        random.pick(makers)(pattern)
      );
      for (let i = 0; i < HOT; i++) following(0);
      const before = results(keeping), part = random.pick(parts);
      if (Array.isArray(part)) {
        random.below(2) ? part.pop() : part.unshift(random.below(2));
      } else if (random.below(2)) {
        delete part[random.pick(["a", ...Object.keys(part)])];
      } else part[random.pick(["a", "b", s])] = random.below(2);
      const after = results((value) => isMatch(value, pattern));
      assert.deepEqual(results(following), after);
      assert.deepEqual(results(keeping), before);
      if (`${after}` !== `${before}`) changed++;
    }),
    { seed, numRuns },
  );
  assert(changed > numRuns / 10, `Only ${changed} changes mattered`);
});
