// @ts-nocheck: these tests are about the run time, and use patterns freely.
// What the command does with several files, and what it says to do next.
import assert from "node:assert/strict";
import { migrateProject, test } from "./_run.ts";

const MOVES =
  'import { match } from "ts-pattern";\nexport const f = (v) => match(v).run();';
const STAYS = MOVES.replace(".run()", ".with(new Date(), h).run()");

test("a file that still expects the old error gets a note, if a chain that throws moves", () => {
  const handler = "try {} catch (e) { e instanceof NonExhaustiveError }";
  const catchers = {
    "stays.ts": `${
      STAYS.replace("match }", "match, NonExhaustiveError }")
    }\n${handler}`,
    "requires.cjs":
      `const { NonExhaustiveError } = require("ts-pattern");\n\n${handler}`,
    "indirect.ts":
      `import { NonExhaustiveError } from "./errors.ts";\n\n${handler}`,
    "untyped.ts": "\n\ntry {} catch (e) { e.input }",
  };
  const { output } = migrateProject({ ...catchers, "a.ts": MOVES });
  for (const name of Object.keys(catchers)) {
    assert.match(
      output,
      new RegExp(`^${name}:3:\\d+: This may expect a Non`, "m"),
    );
  }
  const quiet = MOVES.replace(".run()", ".otherwise(h)");
  assert.doesNotMatch(
    migrateProject({ ...catchers, "a.ts": quiet }).output,
    /may expect/,
  );
});

test("so does a file of the same package that the command was not given", () => {
  const { output } = migrateProject({
    "package.json": "{}",
    "src/a.ts": MOVES,
    "test/a.ts": '\nimport { NonExhaustiveError } from "ts-pattern";',
  }, ["src"]);
  assert.match(output, /^test.a.ts:2:10: This may expect a Non/m);
});

test("a chain stays if a file that imports it reads the input of its error", () => {
  const { texts, output } = migrateProject({
    "a.ts": MOVES,
    "b.ts": MOVES,
    "broken.ts": "catch input (",
    "main.ts":
      'import { f } from "./a";\ntry { f(1) } catch (e: any) { log(e.input) }',
  });
  assert.equal(texts["a.ts"], MOVES);
  assert.match(texts["b.ts"], /orThrow/);
  assert.match(
    output,
    /^a.ts:2:\d+: This chain stays on ts-pattern: main.ts:2 may read/,
  );
  assert.doesNotMatch(output, /\d error/);
});

test("an imported pattern is read in its own file", () => {
  const head = 'import { match, P } from "ts-pattern";\n';
  const run = (value, pattern) => {
    const files = {
      "p.ts": `${head}export const p = ${value};`,
      "a.ts": `${head}import { p } from "./p"; import * as all from "./p";
match(v).with(${pattern}, (s) => s).run();`,
    };
    return { files, ...migrateProject(files) };
  };
  for (const name of ["p", "all.p"]) {
    const { files, texts, output } = run(
      "P.select()",
      `[P.select("id"), ${name}]`,
    );
    assert.deepEqual(texts, files);
    assert.match(output, /^a.ts:3:\d+: .* beside an unnamed/m);
  }
  assert.match(run("new Date()", "p").output, /^a.ts:3:15: .* an instance/m);
  assert.match(run("P.optional(1)", "[p]").texts["a.ts"], /\[P\.and\(p\)\]/);
  assert.match(run("P.select()", "[p]").texts["a.ts"], /\[p\].*orThrow/);
});

const LISTS = '{ "dependencies": { "ts-pattern": "5" } }';

test("the summary lists the manifests that need Tenon, and those that can drop ts-pattern", () => {
  const { output } = migrateProject({
    "package.json": "{}",
    "pnpm-lock.yaml": "",
    "all/package.json": LISTS,
    "all/src/package.json": '{ "type": "module" }',
    "all/src/a.ts": MOVES,
    "some/package.json": LISTS,
    "some/a.ts": MOVES,
    "some/b.ts": STAYS,
    "unused/package.json": LISTS,
    "hoisted/package.json": "{}",
    "hoisted/a.ts": MOVES,
    "ready/deno.jsonc":
      '{ "imports": { "ts-pattern": "npm:ts-pattern", "@tenon/tenon": "./t.ts" } }',
    "ready/a.ts": MOVES,
  });
  assert.equal(
    output.split("\nNext:\n")[1],
    `1. Add @tenon/tenon to each of these (run node path/to/tenon/install.js in its folder):
   all/package.json
   hoisted/package.json
   some/package.json
2. Remove ts-pattern, which no file there imports, from:
   all/package.json
   ready/deno.jsonc
   unused/package.json
3. Run pnpm install.
4. Run your formatter, your type checker and your tests.`,
  );
});

test("a project of Deno is told to link Tenon, unless it does", () => {
  const outputOf = (config) =>
    migrateProject({ "deno.json": config, "a.ts": MOVES }).output;
  assert.match(
    outputOf("{}"),
    /\(add "links".*\n +deno.json\n2. Run deno install/,
  );
  assert.doesNotMatch(outputOf('{ "links": ["../tenon"] }'), /Add/);
});

test("ts-pattern is still needed by a file that the command was not given", () => {
  const files = { "package.json": LISTS, "src/a.ts": MOVES };
  assert.match(migrateProject(files, ["src"]).output, /Remove ts-pattern/);
  const { output } = migrateProject({ ...files, "test/a.ts": MOVES }, ["src"]);
  assert.match(output, /Add @tenon\/tenon.*\n +package.json/);
  assert.doesNotMatch(output, /Remove/);
});

test("a pattern that passes through constants stays in every file if it stays in one", () => {
  const user = (more) =>
    `import { match } from "ts-pattern";
import { small } from "./small.ts";
const one = [small], two = [one];
match(v).with([two, ${more}], h).run();`;
  const files = {
    "small.ts":
      'import { P } from "ts-pattern";\nexport const small = P.union(1, 2);',
    "stays.ts": user("new Date()"),
    "follows.ts": user("1"),
  };
  assert.deepEqual(migrateProject(files).texts, files);
});

test("a file that already imports Tenon is to be checked too", () => {
  const text = `import { match } from "@tenon/tenon";
import { match as old } from "ts-pattern";
export const f = (v) => old(v).with(1, () => match).otherwise(() => 0);`;
  assert.match(migrateProject({ "a.ts": text }).output, /Run your formatter/);
});
