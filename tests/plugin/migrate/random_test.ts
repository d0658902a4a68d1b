// @ts-nocheck: these tests are about the run time, and use patterns freely.
// ts-pattern itself is the judge: a random program must do the same once migrated, or be refused.
import assert from "node:assert/strict";
import { Program } from "./_programs.ts";
import { assertSame, migrated, test } from "./_run.ts";

// `deno test -A tests/plugin/migrate/random_test.ts -- SEED RUNS` makes a longer run.
const [seed = 1, runs = 600] = Deno.args.map(Number);

/** The names that a program imports from Tenon and does not use. */
function unusedImports(code) {
  const [, list = ""] = /\{([^}]*)\} from "@tenon\/tenon"/.exec(code) ?? [];
  const words = new Set(
    code.replace(/^import [^;]*;/gm, "").match(/(?<=[^.\w$]|\.\.\.)[\w$]+/g),
  );
  return (list.match(/[\w$]+(?=\s*(,|$))/g) ?? []).filter((name) =>
    !words.has(name)
  );
}

test("a migrated program gives the same results, and its callbacks get the same arguments", () => {
  let whole = 0, calls = 0;
  for (let i = 0; i < runs; i++) {
    const { code: before, values } = new Program(seed * 1_000_003 + i);
    const { code, notes } = migrated(before);
    if (notes.some(({ message }) => message.startsWith("Cannot migrate"))) {
      assert.equal(code, before);
      continue;
    }
    const outcomes = assertSame(before, code, values);
    assert.doesNotMatch(code, /ts-pattern/);
    assert.equal(
      code.split("/* or */").length,
      before.split("/* or */").length,
    );
    assert.deepEqual(unusedImports(code), [], code);

    whole++;
    calls += outcomes.filter(({ log }) => log.length > 0).length;
  }
  // Refusing everything would pass the comparison too.

  assert(whole > runs / 3, `only ${whole} programs moved whole`);
  assert(calls > whole * 10, `only ${calls} values reached a callback`);
});
