// @ts-nocheck: these tests are about the run time, and use patterns freely.
// ts-pattern itself is the judge: a random program must do the same once migrated.
import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { Random } from "../../_random.ts";
import { Program } from "./_programs.ts";
import { assertSame, load, migrated, migrateProject, test } from "./_run.ts";

// `deno test -A tests/plugin/migrate/random_test.ts -- SEED RUNS` makes a longer run.
const [seed = 1, runs = 300] = Deno.args.map(Number);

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
    const outcomes = assertSame(before, code, values);
    assert.equal(code.includes('"ts-pattern"'), notes.length > 0, code);
    assert.equal(
      code.split("/* or */").length,
      before.split("/* or */").length,
    );
    assert.deepEqual(unusedImports(code), [], code);
    if (notes.length > 0) continue;
    whole++;
    calls += outcomes.filter(({ log }) => log.length > 0).length;
  }
  // Leaving everything on ts-pattern would pass the comparison too.
  assert(whole > runs / 2, `only ${whole} programs moved whole`);
  assert(calls > whole * 10, `only ${calls} values reached a callback`);
});

/** A module that calls the program's `f`, and handles its error in one of many ways. */
function catcher(random) {
  const [names, handler] = random.pick([
    ["NonExhaustiveError, ", "e instanceof NonExhaustiveError"],
    ["NonExhaustiveError, ", "e instanceof NonExhaustiveError && [e.input]"],
    ["NonExhaustiveError, ", "[e instanceof NonExhaustiveError, e.input]"],
    ["", "[e.input]"],
    ["", "/no pattern matches/.test(e.message)"],
    ["", 'e.constructor === modules["ts-pattern"].NonExhaustiveError'],
  ]);
  // A chain that stays and can throw keeps this file's class on ts-pattern.
  const own = random.pick(["", "1", "new Date(0)"]);
  const imports = `import { ${names}match } from "ts-pattern";`;
  return `${names || own ? imports : ""}
import { f as inner } from "./program.ts";
export const log = [], own = (v) => ${
    own ? `match(v).with(${own}, () => 1).run()` : 0
  };
export const f = (v) => { try { return inner(v); } catch (e) { return ${handler}; } };`;
}

test("a file that catches another's error does the same, or has a note", () => {
  let differing = 0, same = 0;
  for (let i = 0; i < runs / 3; i++) {
    const { code, values } = new Program(seed * 1_000_003 + i);
    const files = {
      "program.ts": code,
      "catcher.ts": catcher(new Random(seed + i)),
    };
    const { texts, output } = migrateProject(files);
    const [before, after] = [files, texts].map((project) => {
      const modules = { "./program.ts": load(project["program.ts"]) };
      return values.map(load(project["catcher.ts"], modules).f);
    });
    if (isDeepStrictEqual(before, after)) same++;
    else {
      differing++;
      const shown = Object.values(texts).join("\n") + output;
      assert.match(output, /^catcher\.ts:.*NonExhaustiveError/m, shown);
    }
  }
  assert(
    differing > 0 && same > differing,
    `${differing} differ, ${same} do not`,
  );
});
