// @ts-nocheck: these tests are about the run time, and use patterns freely.
// ts-pattern itself is the judge: a random program must do the same once migrated.
import assert from "node:assert/strict";
import { Program } from "./_programs.ts";
import { assertSame, migrated, test } from "./_run.ts";

// `deno test -A tests/plugin/migrate/random_test.ts -- SEED RUNS` makes a longer run.
const [seed = 1, runs = 300] = Deno.args.map(Number);

test("a migrated program gives the same results, and its callbacks get the same arguments", () => {
  let whole = 0, calls = 0;
  for (let i = 0; i < runs; i++) {
    const { code: before, values } = new Program(seed * 1_000_003 + i);
    const { code, notes } = migrated(before);
    const outcomes = assertSame(before, code, values);
    assert.equal(code.includes('"ts-pattern"'), notes.length > 0, code);
    assert.equal(
      code.split("/* or */").length,
      before.split("/* or */").length,
    );
    if (notes.length > 0) continue;
    whole++;
    calls += outcomes.filter(({ log }) => log.length > 0).length;
  }
  // Leaving everything on ts-pattern would pass the comparison too.
  assert(whole > runs / 2, `only ${whole} programs moved whole`);
  assert(calls > whole * 10, `only ${calls} values reached a callback`);
});
