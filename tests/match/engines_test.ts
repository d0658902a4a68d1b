// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Random } from "../_random.ts";
import {
  compile,
  explain,
  match,
  matcher,
  MatchError,
  NEXT,
  overload,
} from "../../mod.ts";
import { clauseLists, snapshot } from "./_clause_lists.ts";
import { interpreted } from "./_engines.ts";
import { referenceMatch } from "./_reference.ts";
import {
  arraySketch,
  patternOf,
  runsSketch,
  sketch,
  UNNAMED,
  unnamed,
  valueNear,
  valueOfRuns,
} from "./_sketches.ts";

// `deno test tests/match/engines_test.ts -- SEED RUNS` makes a longer run.
const [seed = 1, numRuns = 400] = Deno.args.map(Number);

/** Adds clauses to a chain. Every callback leaves a line in `log`. */
function withClauses(chain, clauses, log) {
  return clauses.reduce(
    (chain, { pattern, alternatives, guard, declines }, i) => {
      const note = (...args) => log.push(snapshot([i, ...args], true));
      const guards = guard === "none"
        ? []
        : [(...args) => (note("guard", ...args), guard === "passes")];
      const patterns = [pattern, ...alternatives].map((p) =>
        patternOf(p, note)
      );
      return chain.with(...patterns, ...guards, (...args) => {
        log.push(snapshot([i, "handler", ...args]));
        return declines ? NEXT : i;
      });
    },
    chain,
  );
}

/** Asserts that some ways to build a function give the same results and logs. */
function assertAgree(clauses, valueSeed, builders, call) {
  const random = new Random(valueSeed);
  const entrants = builders.map((build) => {
    const log = [];
    return { log, fn: build(log) };
  });
  for (let i = 0; i < 40; i++) {
    const value = valueNear(random.pick(clauses).pattern, random);
    const [first, ...others] = entrants.map(({ log, fn }) => {
      log.length = 0;
      return { result: call(fn, value), log, value };
    });
    for (const other of others) assert.deepEqual(other, first);
  }
}

function resultOrMessage(fn, value) {
  try {
    return fn(value);
  } catch (error) {
    if (error instanceof MatchError) return error.message;
    throw error;
  }
}

async function agreeOnClauses(pattern) {
  await fc.assert(
    fc.property(clauseLists(pattern), fc.nat(), (clauses, valueSeed) => {
      const build = (log) => withClauses(matcher(), clauses, log).orThrow();
      assertAgree(clauses, valueSeed, [
        build,
        (log) => interpreted(() => build(log)),
        (log) => (value) => withClauses(match(value), clauses, log).orThrow(),
      ], resultOrMessage);
    }),
    { seed, numRuns },
  );
}

Deno.test("the engines agree on the clause, its bindings, the order of callbacks and the error", async () => {
  await agreeOnClauses(sketch);
});

Deno.test("the engines agree on clauses that share most of their tests", async () => {
  const literal = fc.integer({ min: 0, max: 8 }).map((value) => ({
    kind: "literal",
    value,
  }));
  const cell = fc.oneof(
    { arbitrary: literal, weight: 4 },
    {
      arbitrary: fc.array(literal).map((ps) => ({ kind: "or", ps })),
      weight: 3,
    },
    fc.constantFrom({ kind: "any" }, { kind: "type", type: "number" }, {
      kind: "array",
      items: [],
    }),
    sketch,
  );
  await agreeOnClauses(
    fc.tuple(cell, cell).map((items) => ({ kind: "array", items })),
  );
});

Deno.test("the engines agree on overloads", async () => {
  const lists = clauseLists(
    fc.oneof({ arbitrary: arraySketch, weight: 4 }, sketch),
  );
  await fc.assert(
    fc.property(lists, fc.nat(), (clauses, valueSeed) => {
      const build = (log) =>
        withClauses(overload(), clauses, log).otherwise((args) => args);
      assertAgree(
        clauses,
        valueSeed,
        [build, (log) => interpreted(() => build(log))],
        (fn, value) => fn(...[value].flat()),
      );
    }),
    { seed, numRuns: numRuns / 2 },
  );
});

Deno.test("a handler gets the value that the rules give to $()", async () => {
  await fc.assert(
    fc.property(sketch.map(unnamed), fc.nat(), (sketch, valueSeed) => {
      const random = new Random(valueSeed);
      const first = matcher().with(patternOf(sketch, () => {}), (x) => [x])
        .orUndefined();
      for (let i = 0; i < 10; i++) {
        const value = valueNear(sketch, random);
        const found = referenceMatch(sketch, value);
        const expected = found && [UNNAMED in found ? found[UNNAMED] : value];
        assert.deepEqual(first(value), expected);
      }
    }),
    { seed, numRuns },
  );
});

Deno.test("patterns bind what the plainly written rules say", async () => {
  let matches = 0;
  await fc.assert(
    fc.property(
      fc.oneof(arraySketch, sketch),
      fc.nat(),
      (sketch, valueSeed) => {
        const random = new Random(valueSeed);
        const pattern = patternOf(sketch, () => {});
        const compiled = compile(pattern);
        const chain = matcher().with(pattern, () => {});
        const strict = chain.orThrow();
        for (let i = 0; i < 20; i++) {
          const value = valueNear(sketch, random);
          const expected = referenceMatch(sketch, value);
          const found = compiled(value);
          for (const name in found) {
            if (name.startsWith("ref")) {
              delete found[name];
            }
          }
          assert.deepEqual({ value, found }, { value, found: expected });
          if (expected) matches++;
          else if (i < 4) {
            assert.match(
              explain(value, pattern).message,
              /expected .+, found /,
            );
            assert.throws(() => strict(value), MatchError);
          }
        }
      },
    ),
    { seed, numRuns: numRuns * 2 },
  );
  assert(matches > numRuns * 5, `only ${matches} values matched`);
});

Deno.test("variables that repeat across runs bind what the plainly written rules say", async () => {
  let matches = 0;
  await fc.assert(
    fc.property(runsSketch, fc.nat(), (sketch, valueSeed) => {
      const random = new Random(valueSeed);
      const pattern = patternOf(sketch, () => {});
      const engines = [compile(pattern), interpreted(() => compile(pattern))];
      for (let i = 0; i < 20; i++) {
        const value = valueOfRuns(sketch, random);
        const expected = referenceMatch(sketch, value);
        for (const engine of engines) {
          assert.deepEqual({ value, found: engine(value) }, {
            value,
            found: expected,
          });
        }
        if (expected) matches++;
      }
    }),
    { seed, numRuns },
  );
  assert(matches > numRuns, `only ${matches} values matched`);
});
