// @ts-nocheck: these tests call a hook as a bundler does.
// Which modules the bundler plugins compile, and what they say of the others.
import assert from "node:assert/strict";
import { join } from "node:path";
import { folderOf, test, wholeOf } from "./_folder.ts";

/** What the plugin for Vite does with one module: whether it compiles it, and its warnings. */
async function visit(id, text, options = {}, ...others) {
  const { default: tenon } = await import("../../../plugin/vite.ts");
  const { transform } = tenon({ warn: true, ...options });
  const warnings = [], context = { warn: (line) => warnings.push(line) };
  const isCompiled = Boolean(
    await transform.handler.call(context, text, id, ...others),
  );
  return { isCompiled, warnings };
}

test("include and exclude judge a module by its path, whatever its query is", async () => {
  const id = join(Deno.cwd(), "src/route.tsx");
  for (const query of ["", "?split=component", "?from=a/b.css", "#part"]) {
    for (const files of ["src/**/*.tsx", "./src/*", /route\.tsx$/g]) {
      assert.deepEqual(await visit(id + query, wholeOf(), { include: files }), {
        isCompiled: true,
        warnings: [],
      });
      assert.deepEqual(await visit(id + query, wholeOf(), { exclude: files }), {
        isCompiled: false,
        warnings: [],
      });
    }
  }
  const byQuery = await visit(`${id}?split`, wholeOf(), { exclude: /\?split/ });
  assert(!byQuery.isCompiled);
});

test("a file that @deno/vite-plugin loads is compiled", async () => {
  const id = "\0deno::TypeScript::@app/ui::/repo/ui/mod.ts";
  const options = { include: "/repo/ui/*", from: ["/repo/deps.ts"] };
  assert.deepEqual(await visit(id, wholeOf("../deps.ts"), options), {
    isCompiled: true,
    warnings: [],
  });
});

test("a path in from is found under any extension that an import gives it", async () => {
  for (const specifier of ["./tenon", "./tenon.js", "./tenon.ts"]) {
    const id = join(Deno.cwd(), "a.ts"), options = { from: ["./tenon.ts"] };
    assert((await visit(id, wholeOf(specifier), options)).isCompiled);
  }
});

test("warn reports every use of the library that the plugin passes over", async () => {
  const whole = wholeOf(), use = "match(1).with(1, f).exhaustive()";
  const cases = [
    ["/A.svelte", `<script>${whole}</script>`, /not a JS, JSX, TS or TSX/],
    ["/A.vue", `<script setup>${whole}</script>`, /not a JS, JSX, TS or TSX/],
    ["/a.cjs", `const { match } = require("@tenon/tenon"); ${use}`, /require/],
    ["/a.cts", `import t = require("@tenon/tenon"); t.${use}`, /require/],
    ["/a.js", "(await import(`@tenon/tenon`))." + use, /import\(\)/],
    ["/deps.ts", 'export * from "@tenon/tenon";', /list its path/],
    ["/deps.ts", 'export { match as m } from "@tenon/tenon";', /list its path/],
    ["/a.ts", wholeOf("~/tenon"), /not known to be Tenon/],
    ["/a.ts", wholeOf("https://a.example/tenon/v1/mod.ts"), /not known/],
  ];
  for (const [id, text, reason, options] of cases) {
    const { warnings } = await visit(id, text, options);
    assert.equal(warnings.length, 1, `${text}: ${warnings}`);
    assert(warnings[0].startsWith(`${id}: not compiled: `));
    assert.match(warnings[0], reason);
    const quiet = await visit(id, text, { ...options, warn: false });
    assert.deepEqual(quiet.warnings, []);
  }
});

test("warn is silent where nothing is meant to be compiled", async () => {
  const cases = [
    ["/a/node_modules/b/b.js", wholeOf()],
    ["/a.ts", wholeOf(), { include: "/src/**" }],
    ["\0virtual.js", wholeOf()],
    ["/A.svelte", '<script>import { split } from "@tenon/tenon";</script>'],
    ["/a.js", '// const { match } = require("@tenon/tenon");'],
    ["/a.cjs", 'require("@tenon/tenon").split("a b", " ");'],
    ["/deps.ts", 'export type * from "@tenon/tenon";'],
    ["/deps.ts", 'export { split } from "@tenon/tenon";'],
    ["/deps.ts", 'export * from "@tenon/tenon";', { from: ["/deps.ts"] }],
    ["/a.ts", wholeOf("ts-pattern")],
    ["/a.ts?raw", wholeOf()],
    ["/notes.md", wholeOf()],
    ["/a.ts", wholeOf(), {}, { moduleType: "text" }],
    ["/a.ts", wholeOf(), {}, { attributes: { type: "text" } }],
  ];
  for (const args of cases) {
    assert.deepEqual(await visit(...args), { isCompiled: false, warnings: [] });
  }
});

test("a copy of the library is known by its manifest, and its own files are no user's", async () => {
  using folder = folderOf({ "lib/deno.json": '{ "name": "@tenon/tenon" }' });
  const at = (path) => join(folder.path, path);
  assert((await visit(at("a.ts"), wholeOf("./lib/mod.ts"))).isCompiled);
  const own = {
    "lib/mod.ts": 'export * from "./match/mod.ts";',
    "lib/match/mod.ts": 'export * from "./match.ts";',
    "lib/match/sexp/a.ts": wholeOf("../match.ts"),
  };
  for (const [path, text] of Object.entries(own)) {
    assert.deepEqual((await visit(at(path), text)).warnings, []);
  }
});

test("built code takes its helpers from the copy that its import leads to", async () => {
  const url = "https://example.com/tenon/mod.ts";
  using folder = folderOf({
    "lib/deno.json": '{ "name": "@tenon/tenon" }',
    "own/mod.ts": 'export { match } from "@tenon/tenon";',
    "own/path.ts": 'export * from "../lib/mod.ts";',
    "own/url.ts": `export * from "./oak/mod.ts"; export * from "${url}";`,
  });
  const entries = {
    "~/tenon": "@tenon/tenon/built",
    "./lib/mod.ts": "./lib/match/built.ts",
    "./own/mod.ts": "@tenon/tenon/built",
    "./own/path.ts": "./own/../lib/match/built.ts",
    "./own/url.ts": "https://example.com/tenon/match/built.ts",
  };
  const { default: tenon } = await import("../../../plugin/vite.ts");
  for (const [specifier, entry] of Object.entries(entries)) {
    const text = wholeOf(specifier).replace("orUndefined", "exhaustive");
    const { code } = tenon({ from: [specifier] }).transform.handler
      .call({}, text, join(folder.path, "a.ts"));
    assert(code.includes(`} from "${entry}";`), code);
  }
});

test("a module that imports another version of the library is refused", async () => {
  const manifest = '{ "name": "@tenon/tenon", "version": "0.2.1" }';
  using folder = folderOf({
    "node_modules/@tenon/tenon/package.json": manifest,
    "clone/deno.json": manifest,
  });
  const id = join(folder.path, "src/a.ts");
  const specifiers = [
    "@tenon/tenon",
    "../clone/mod.ts",
    "jsr:@tenon/tenon@0.2.1/match",
    "https://example.com/@tenon/tenon/0.2.1/mod.ts",
  ];
  for (const specifier of specifiers) {
    await assert.rejects(
      visit(id, wholeOf(specifier)),
      /Cannot compile: @tenon\/plugin (\S+) needs @tenon\/tenon \1, but found 0\.2\.1 in /,
    );
  }
  // A module with nothing to compile may use any version.
  assert.deepEqual(await visit(id, 'import { split } from "@tenon/tenon";'), {
    isCompiled: false,
    warnings: [],
  });
});

test("vite build does not report a Vue script that it compiles as a module", async () => {
  const { default: tenon } = await import("../../../plugin/vite.ts");
  const text = `<script setup lang="ts">${wholeOf()}</script>`;
  for (const [command, count] of [["build", 0], ["serve", 1]]) {
    const plugin = tenon({ warn: true }), warnings = [];
    plugin.config({}, { command });
    const context = { warn: (line) => warnings.push(line) };
    await plugin.transform.handler.call(context, text, "/A.vue");
    assert.equal(warnings.length, count);
  }
});
