// @ts-nocheck: these tests are about the run time, and use patterns freely.
// What the command does with several files, and what it says to do next.
import assert from "node:assert/strict";
import { dirname } from "node:path";
import { migrateProject, test } from "./_run.ts";

const MOVES =
  'import { match } from "ts-pattern";\nexport const f = (v) => match(v).run();';
const HEAD = 'import { match, P } from "ts-pattern";\n';
const LISTS = '{ "dependencies": { "ts-pattern": "5" } }';

test("if one place cannot move, no file changes, and each such place is listed", () => {
  const files = {
    "a.ts": MOVES,
    "b.ts": `${HEAD}match(v).with(new Date(), h).run();`,
    "c.cjs": 'require("ts-pattern");',
  };
  const { status, texts, output } = migrateProject(files);
  assert.deepEqual({ status, texts }, { status: 1, texts: files });
  assert.match(
    output,
    /^b.ts:2:15: Cannot migrate: .*Write P\.when.*\nc.cjs:1:1: .*\nNo file was changed. Mend 2 places/,
  );
});

test("a file that only speaks of ts-pattern stops nothing", () => {
  const { status } = migrateProject({
    "a.ts": MOVES,
    "b.vue":
      "<!-- See `ts-pattern`, at https://example.com/ts-pattern/docs -->",
    "broken.ts": "let (",
  });
  assert.equal(status, 0);
});

test("a file that was not given gets a note, and stops a migration that stores a pattern", () => {
  const files = { "yarn.lock": "", "a/package.json": LISTS, "b/b.ts": MOVES };
  const inline = migrateProject({ ...files, "a/a.ts": MOVES }, ["a"]);
  assert.equal(inline.status, 0);
  assert.match(inline.output, /^b.b.ts: This file uses ts-pattern/m);
  const text = `${HEAD}export const p = P.string;`;
  const stored = migrateProject({ ...files, "a/a.ts": text }, ["a"]);
  assert.equal(stored.status, 1);
  assert.equal(stored.texts["a/a.ts"], text);
  assert.match(stored.output, /^b.b.ts: This file uses ts-pattern/m);
});

test("any file of the workspace that may expect the old error gets a note", () => {
  const { status, output } = migrateProject({
    "package.json": "{}",
    "src/a.ts": MOVES,
    "src/main.js": "try { f(1) } catch (e) { log(e.input) }",
    "test/a.ts": "\nexpect(f).toThrow(/no pattern matches/);",
  }, ["src"]);
  assert.equal(status, 0);
  assert.match(output, /^src.main.js:1:30: This may expect a Non/m);
  assert.match(output, /^test.a.ts:2:20: This may expect a Non/m);
});

test("an imported pattern is read in its own file", () => {
  const run = (value, pattern, from = "p.ts") =>
    migrateProject({
      [from]: `${HEAD}export const p = ${value};`,
      "a.ts":
        `${HEAD}import { p } from "./${from}"; import * as all from "./${from}";
match(v).with(${pattern}, (s) => s).run();`,
    });
  for (const name of ["p", "all.p"]) {
    const { output } = run("P.select()", `[P.select("id"), ${name}]`);
    assert.match(output, /^a.ts:3:15: .* beside an unnamed/m);
  }
  assert.match(
    run("{ a: new Date() }", "p.a").output,
    /^a.ts:3:15: .* the instance new Date/m,
  );
  assert.match(run("P.optional(1)", "[p]").texts["a.ts"], /\[P\.and\(p\)\]/);
  assert.match(
    run("P.string", "p.optional()").texts["a.ts"],
    /\(P\.optional\(p\),/,
  );
  assert.match(
    run("P.string", "p", "node_modules/p.js").output,
    /^a.ts:3:15: .*p.js makes this pattern, but does not move/m,
  );
});

test("the summary lists the patterns that the command cannot see, and says what may differ", () => {
  const { status, output } = migrateProject({
    "seen.ts": "export enum Seen { A } export const ALSO = { a: 1 };",
    "a.ts":
      `${HEAD}import { Status } from "absent"; import { ALSO, Seen } from "./seen";
export const f = (a, b) => match(a).with(b, h)
  .with(Status.A, h).with(Status.B, h).with(Seen.A, h).with(ALSO.a, h).run();`,
  });
  assert.equal(status, 0);
  assert.match(
    output,
    /an instance \(ts-pattern compares its keys\).*\n {3}a.ts:3:42: b\n {3}a.ts:4:9: Status.A, and any other use of Status\n\n/,
  );
});

test("the summary names what Tenon needs, and the manifests to change", () => {
  const { output } = migrateProject({
    "package.json": "{}",
    "app/package.json": LISTS,
    "app/src/package.json": '{ "type": "module" }',
    "app/src/a.ts": MOVES,
    "hoisted/package.json": '{ "private": true, "main": "a.ts" }',
    "hoisted/a.ts": MOVES,
    "library/package.json": '{ "name": "a", "exports": "./a.ts" }',
    "library/a.ts": MOVES,
    "linked/deno.jsonc":
      '{ "imports": { "ts-pattern": "npm:ts-pattern" }, "links": ["../tenon"] }',
    "linked/a.ts": MOVES,
  });
  const [needs, wait, add, remove, ...rest] = output.split(/\n\d\. /).slice(1);
  const listed = (step) => step.split("\n   ").slice(1).map(dirname);
  assert.match(needs, /TypeScript 5\.4 and Node 20.*ESM only.*CommonJS/);
  assert.match(wait, /others install.*on a registry, or bundle Tenon/);
  assert.deepEqual(listed(wait), ["library"]);
  assert.deepEqual(listed(add), ["app", "hoisted", "library"]);
  assert.deepEqual(listed(remove), ["app", "linked"]);
  assert.deepEqual(rest, [
    "Run your formatter, your type checker and your tests.",
  ]);
});

test("ts-pattern is still needed by a file that the command was not given", () => {
  const files = { "package.json": LISTS, "src/a.ts": MOVES };
  assert.match(migrateProject(files, ["src"]).output, /Remove ts-pattern/);
  const { output } = migrateProject({ ...files, "test/a.ts": MOVES }, ["src"]);
  assert.doesNotMatch(output, /Remove/);
});

test("a file that was partly moved by hand ends up with Tenon alone", () => {
  const { texts } = migrateProject({
    "a.ts": `import { match, P } from "@tenon/tenon";
import { match as old, P as Old } from "ts-pattern";
const p = P.gt(1), f = (v) => old(v).with([p, Old.string], h).run();`,
  });
  assert.equal(
    texts["a.ts"],
    `import { match, P } from "@tenon/tenon";
const p = P.gt(1), f = (v) => match(v).with([p, P.string], h).orThrow();`,
  );
});
