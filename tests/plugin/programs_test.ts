// @ts-nocheck: these tests are about the run time, and use patterns freely.
// A temporary must keep its value through recursion, pauses, loops and `finally`.
// So a random program must do the same built as not, wherever its chains stand.
import assert from "node:assert/strict";
import { Random } from "../_random.ts";
import { build, IMPORTS, load, test } from "./_build.ts";
import { PRELUDE, Programs } from "./_programs.ts";

// `deno test -A tests/plugin/programs_test.ts -- SEED RUNS` makes a longer run.
const [seed = 1, runs = 60] = Deno.args.map(Number);

function functionOf(head, pause, programs) {
  const statements = [0, 1].map(() => programs.statement(pause));
  return `${head}(first, second, depth) {
    const v = first, results = [], later = [];
    let count = 0, current = v, calls = 0;
    const move = () => current = current === first ? second : first;
    const again = () => depth > 0 && calls++ < 2 ? attempt(() => plain(second, first, depth - 1)) : 0;
    let inner;
    const reenter = (run = inner) => (inner = undefined, run?.());
    ${statements.join("\n")}
    return [results, count, later.map(attempt)];
  }`;
}

function programOf(programs) {
  return `${IMPORTS}${PRELUDE}
  const attempt = (run) => { try { return run(); } catch (error) { return error.name; } };
  ${functionOf("function plain", (text) => text, programs)}
  ${functionOf("function* stepped", (text) => `(yield ${text})`, programs)}
  ${
    functionOf("async function awaited", (text) =>
      `(await (${text}))`, programs)
  }

  // Two calls take turns, so that each runs while the other is paused.
  function inTurns(generators) {
    const states = generators.map(() => ({}));
    while (states.some(({ done }) => !done)) {
      generators.forEach((generator, i) => {
        if (states[i].done) return;
        const state = attempt(() => generator.next(states[i].value));
        states[i] = typeof state === "string" ? { done: true, value: state } : state;
      });
    }
    return states;
  }

  export async function run(i, j) {
    const both = (fn) => [fn(VALUES()[i], VALUES()[j], 1), fn(VALUES()[j], VALUES()[i], 0)];
    log = [];
    reset();
    const settled = await Promise.allSettled(both(awaited));
    return show(
      attempt(() => both(plain)),
      inTurns(both(stepped)),
      settled.map(({ value, reason }) => value ?? reason?.name),
      log,
    );
  }`;
}

test("a random program does the same built as not, wherever its chains stand", async () => {
  const tally = { whole: 0, part: 0, none: 0 };
  let finished = 0;
  for (let run = 0; run < runs; run++) {
    const random = new Random(seed * 10_000 + run);
    const program = programOf(new Programs(random));
    const { code, sites } = build(program, "js");
    for (const { compiled } of sites) tally[compiled]++;
    const [unbuilt, built] = [
      await load(program, "js"),
      await load(code, "js"),
    ];
    const { length } = unbuilt.VALUES();
    for (let i = 0; i < length; i++) {
      const j = random.below(length);
      const [expected, actual] = [
        await unbuilt.run(i, j),
        await built.run(i, j),
      ];
      // The programs throw four kinds of error on purpose, and no other.
      const errors = expected.match(/[A-Z][a-z]+Error/g) ?? [];
      for (const name of errors) {
        assert.match(name, /^(Match|Type|Range|Reference)Error$/, program);
      }
      if (errors.length === 0) finished++;
      if (actual === expected) continue;
      assert.fail(
        `Run ${run} on ${i}, ${j}:\n${expected}\n${actual}\n${program}\n${code}`,
      );
    }
  }
  assert(finished > runs, `Only ${finished} calls ended without an error`);
  assert(tally.whole > 3 * (tally.part + tally.none), JSON.stringify(tally));
});
