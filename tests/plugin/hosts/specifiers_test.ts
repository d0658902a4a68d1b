import assert from "node:assert/strict";
import manifest from "../../../deno.json" with { type: "json" };
import {
  builtEntryOf,
  isPatternsEntry,
  libraryTest,
} from "../../../plugin/_shared/syntax/specifiers.ts";

const SITE = "https://example.com/tenon";
const narrow = Object.entries(manifest.exports)
  .filter(([subpath]) => subpath.startsWith("./match/"))
  .map(([subpath, file]) => [subpath.slice(1), file.slice(1)] as const);

Deno.test("every narrow entry of match/ is known by name, URL and path", () => {
  assert(narrow.length >= 20);
  const from = [`${SITE}/mod.ts`, "/lib/tenon/match/mod.ts", "#tenon"];
  const isLibrary = libraryTest("/app/main.ts", from);
  for (const [subpath, file] of narrow) {
    const spellings = {
      [`@tenon/tenon${subpath}`]: "@tenon/tenon/built",
      [`jsr:@tenon/tenon@^0.3${subpath}`]: "jsr:@tenon/tenon@^0.3/built",
      [`#tenon${subpath}`]: "#tenon/built",
      [SITE + file]: `${SITE}/match/built.ts`,
      [`../lib/tenon${file}`]: "../lib/tenon/match/built.ts",
      [`../lib/tenon${file.slice(0, -3)}`]: "../lib/tenon/match/built",
      [`file:///lib/tenon${file}`]: "file:///lib/tenon/match/built.ts",
    };
    for (const [specifier, built] of Object.entries(spellings)) {
      assert(isLibrary(specifier), specifier);
      assert.equal(builtEntryOf(specifier), built);
      assert.equal(isPatternsEntry(specifier), subpath === "/match/patterns");
    }
    assert(!isLibrary(`.${file}`) && !isLibrary(`other${subpath}`));
  }
});

Deno.test("a wide entry leads to the helpers beside it, and any other module to the package's", () => {
  const entries = {
    "@tenon/tenon": "@tenon/tenon/built",
    "jsr:@tenon/tenon@0.5/match": "jsr:@tenon/tenon@0.5/built",
    "@jsr/tenon__tenon/match/match": "@jsr/tenon__tenon/built",
    [`${SITE}/@tenon/tenon@0.5.0`]: `${SITE}/@tenon/tenon@0.5.0/built`,
    [`${SITE}/mod.ts`]: `${SITE}/match/built.ts`,
    [`${SITE}/match/mod.js`]: `${SITE}/match/built.js`,
    "~/tenon": "@tenon/tenon/built",
    "./patterns.ts": "@tenon/tenon/built",
  };
  for (const [specifier, built] of Object.entries(entries)) {
    assert.equal(builtEntryOf(specifier), built);
  }
  assert(!isPatternsEntry("./patterns.ts"));
});

Deno.test("the other entries are not the matcher", () => {
  const isLibrary = libraryTest("/app/main.ts", [`${SITE}/mod.ts`]);
  const others = [
    "@tenon/tenon/regex/split",
    "@tenon/tenon/sexp",
    `${SITE}/match/sexp/mod.ts`,
    `${SITE}/match/patterns/variables.ts`,
    "@tenon/tenon-extras",
    "file://elsewhere/%2F",
  ];
  assert.deepEqual(others.filter(isLibrary), []);
});

Deno.test("a path in from stands for each way to import that file", () => {
  const isLibrary = libraryTest("/app/src/a.ts", [
    "/app/tenon.ts",
    "/app/src/lib/index.ts",
  ]);
  const same = ["../tenon.ts", "../tenon", "../tenon.js", "./lib", "./lib/"];
  assert.deepEqual(same.filter(isLibrary), same);
  const others = ["./tenon", "../tenon.json", "../tenon.cjs", "tenon", "."];
  assert.deepEqual(others.filter(isLibrary), []);
});
