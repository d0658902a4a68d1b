// @ts-nocheck: these tests pass wrong options, and call hooks as a bundler does.
// The plugins share their options, so esbuild stands for all. `verify:install`
// runs each of the others.
import assert from "node:assert/strict";
import { SourceMap } from "node:module";
import { basename, join, relative } from "node:path";
import { folderOf, moduleOf, test, WARNING, wholeOf } from "./_folder.ts";

const SOURCE = moduleOf("@tenon/tenon");

async function pluginOf(host) {
  return (await import(`../../../plugin/${host}.ts`)).default;
}

/** Builds each file apart. `options` takes the path of their folder. */
async function build(
  files,
  options = () => ({}),
  settings = {},
) {
  using folder = folderOf(files);
  const esbuild = await import("esbuild"), tenon = await pluginOf("esbuild");
  const { warn } = console, warnings = [];
  console.warn = (line) => warnings.push(line);
  try {
    const { outputFiles } = await esbuild.build({
      entryPoints: Object.keys(files).map((name) => `./${name}`),
      absWorkingDir: folder.path,
      outdir: "out",
      write: false,
      logLevel: "silent",
      ...settings,
      plugins: [
        tenon(options(folder.path)),
        ...settings.plugins ?? [],
      ],
    });
    const texts = Object.fromEntries(
      outputFiles.map((f) => [basename(f.path), f.text]),
    );
    const compiled = Object.keys(texts)
      .filter((name) =>
        name.endsWith(".js") && texts[name].includes("=== 0") &&
        !texts[name].includes(".with(0")
      )
      .map((name) => basename(name, ".js")).sort();
    return { texts, compiled, warnings };
  } finally {
    console.warn = warn;
    await esbuild.stop();
  }
}

test("each plugin refuses wrong options when it is made, and names the cause", async () => {
  const globs = "must be a glob, a regex or an array of them";
  const causes = [
    [null, "options must be an object, received null"],
    [["src"], "options must be an object, received [ 'src' ]"],
    [
      { wran: true },
      'unknown option "wran" in options, the options are from, include, exclude and warn',
    ],
    [{ from: "x" }, 'from must be an array of specifiers, received "x"'],
    [{ from: [""] }, "from must be an array of specifiers, received [ '' ]"],
    [{ include: 1 }, `include ${globs}, received 1`],
    [{ exclude: ["a", null] }, `exclude ${globs}, received [ 'a', null ]`],
    [{ warn: "yes" }, 'warn must be a boolean, received "yes"'],
  ];
  for (
    const host of [
      "vite",
      "rollup",
      "rolldown",
      "esbuild",
      "webpack",
      "rspack",
      "bun",
    ]
  ) {
    const tenon = await pluginOf(host);
    for (const [options, cause] of causes) {
      const error = new TypeError(`Cannot make the plugin: ${cause}`);
      assert.throws(() => tenon(options), error);
    }
    assert.ok(tenon({ from: undefined, exclude: undefined }));
  }
});

test("include and exclude choose among scripts, by default outside node_modules", async () => {
  const files = {
    "src/a.ts": SOURCE,
    "src/b.mts": SOURCE,
    "src/notes.txt": SOURCE,
    "c.tsx": SOURCE,
    "node_modules/d/d.ts": SOURCE,
  };
  const chosen = async (options) => (await build(files, options)).compiled;
  assert.deepEqual(await chosen(), ["a", "b", "c"]);
  assert.deepEqual(await chosen(() => ({ include: "**/src/**" })), ["a", "b"]);
  assert.deepEqual(await chosen(() => ({ exclude: [/\.mts$/, "**/c.*"] })), [
    "a",
    "d",
  ]);
});

test("from takes specifiers, and paths from the working directory", async () => {
  const files = {
    "a.ts": moduleOf("~/tenon"),
    "deep/b.ts": moduleOf("../vendor/mod.ts"),
    "deep/c.ts": moduleOf("./vendor/mod.ts"),
  };
  const { compiled } = await build(files, (folder) => ({
    from: ["~/tenon", relative(Deno.cwd(), join(folder, "vendor/mod.ts"))],
  }));
  assert.deepEqual(compiled, ["a", "b"]);
});

test("warn names each site that is not whole, and is off by default", async () => {
  const files = { "a.ts": SOURCE };
  assert.deepEqual((await build(files)).warnings, []);
  const { warnings } = await build(files, () => ({ warn: true }));
  assert.equal(warnings.length, 1);
  assert.match(warnings[0], new RegExp(`a\\.ts${WARNING.source}`));
});

test("a warning about transpiled code has the place in the user's own file", async () => {
  using folder = folderOf({ "a.ts": SOURCE });
  const { transform } = (await pluginOf("rollup"))({ warn: true });
  const warnings = [];
  const context = { warn: (text) => warnings.push(text) };
  const oneLine = SOURCE.replaceAll("\n", " ");
  await transform.handler.call(context, oneLine, join(folder.path, "a.ts"));
  assert.match(warnings.join(), WARNING);
});

test("a file that is imported as text is no source", async () => {
  const { transform } = (await pluginOf("vite"))();
  const isCompiled = (id) => Boolean(transform.handler.call({}, SOURCE, id));
  const sources = ["/a.ts", "/a.ts?v=1", "/App.vue?vue&type=script&lang.ts"];
  const others = ["/a.ts?raw", "/App.vue", "\0virtual.ts", "/a.ts/b.css"];
  assert.deepEqual([...sources, ...others].filter(isCompiled), sources);
});

test("esbuild's own choice of a loader holds", async () => {
  const jsx = `import { match } from "@tenon/tenon";
    export const f = (n) => match(n).with(0, () => <b />).orUndefined();`;
  const { compiled, texts } = await build(
    { "a.js": jsx, "b.sample.ts": SOURCE },
    undefined,
    { loader: { ".js": "jsx", ".sample.ts": "text" } },
  );
  assert.deepEqual(compiled, ["a"]);
  assert.match(texts["a.js"], /createElement\("b"/);
  assert.match(texts["b.sample.js"], /interface Unused/);
});

test("esbuild's map leads to the user's line, also through an earlier map", async () => {
  const { code } = await (await import("esbuild")).transform(SOURCE, {
    loader: "ts",
    sourcefile: "own.ts",
    sourcemap: "inline",
  });
  const files = { "a.ts": SOURCE, "b.js": code };
  const { compiled, texts } = await build(files, undefined, {
    sourcemap: true,
  });
  const origins = compiled.map((name) => {
    const lines = texts[`${name}.js`].split("throw new Error")[0].split("\n");
    const entry = new SourceMap(JSON.parse(texts[`${name}.js.map`]))
      .findEntry(lines.length - 1, lines.at(-1).length);
    return `${entry.originalSource}:${entry.originalLine + 1}`;
  });
  assert.deepEqual(origins, ["../a.ts:9", "../own.ts:9"]);
});

test("a syntax error fails the build, with its place", async () => {
  const files = { "a.ts": `${SOURCE}const = 1;` };
  await assert.rejects(build(files), /a\.ts:16:6: ERROR: Expected identifier/);
});

test("a file that cannot be parsed passes through, and warn names it", async () => {
  const deep = `${wholeOf()} f(${"[".repeat(600)}${"]".repeat(600)});`;
  const cases = [
    [`${wholeOf()}\nlet a: ?string;`, /Cannot parse \/a\.js:3:/],
    [`// @flow\n${wholeOf()} f<T>(1);`, /written in Flow/],
    [`/**\n * @flow strict\n */\n${wholeOf()}`, /written in Flow/],
    [deep, /nests deeper/],
    ["// @flow\nlet a: ?string;"],
  ];
  for (const warn of [false, true]) {
    const { transform } = (await pluginOf("rollup"))({ warn });
    for (const [text, cause] of cases) {
      const warnings = [], context = { warn: (line) => warnings.push(line) };
      assert.equal(transform.handler.call(context, text, "/a.js"), null);
      assert.equal(warnings.length, warn && cause ? 1 : 0);
      for (const line of warnings) {
        assert.match(line, /^\/a\.js: not compiled: /);
        assert.match(line, cause);
      }
    }
  }
});

test("a comment that only looks like Flow's stops nothing", async () => {
  const { compiled } = await build({
    "a.ts": `// @flow\n${wholeOf()}`,
    "b.js": `// @flow/cli is a package.\n${wholeOf()}`,
  });
  assert.deepEqual(compiled, ["a", "b"]);
});

test("a glob may lead out of the working directory", async () => {
  const shared = join(Deno.cwd(), "../shared/a.ts");
  const own = join(Deno.cwd(), "shared/a.ts");
  const tenon = await pluginOf("rollup");
  const chosen = (options) =>
    [shared, own].filter((id) =>
      tenon(options).transform.handler.call({}, SOURCE, id)
    );
  for (
    const glob of ["../shared/**", "./../shared/*.ts", "x/../../shared/**"]
  ) {
    assert.deepEqual(chosen({ include: glob }), [shared]);
    assert.deepEqual(chosen({ exclude: glob }), [own]);
  }
  assert.deepEqual(chosen({ include: "./shared/**" }), [own]);
});

test("the host's loader decides the language, whatever the extension is", async () => {
  const jsx = `${wholeOf()} export const b = <b />;`;
  const { compiled, warnings } = await build(
    { "a.js": SOURCE, "b.ts": jsx, "c.es6": wholeOf(), "d.mjs": SOURCE },
    () => ({ warn: true }),
    { loader: { ".js": "ts", ".ts": "tsx", ".es6": "js", ".mjs": "tsx" } },
  );
  assert.deepEqual(compiled, ["a", "b", "c", "d"]);
  assert.equal(warnings.filter((line) => WARNING.test(line)).length, 2);
  assert.equal(warnings.length, 2);
  const { transform } = (await pluginOf("rolldown"))();
  assert(transform.handler.call({}, SOURCE, "/a.js", { moduleType: "ts" }));
  assert(transform.handler.call({}, SOURCE, "/a.ts", { moduleType: "js" }));
});

test("esbuild leaves a file to the plugin or the attribute that claims it", async () => {
  const raw = {
    name: "raw",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => (
        { path: join(resolveDir, path.slice(0, -4)), namespace: "raw" }
      ));
      onLoad({ filter: /./, namespace: "raw" }, ({ path }) => (
        { contents: Deno.readTextFileSync(path), loader: "text" }
      ));
      onLoad({ filter: /late\.js$/ }, () => ({ contents: "console.log(7)" }));
    },
  };
  for (const warn of [false, true]) {
    const { texts } = await build(
      {
        "a.js": wholeOf(),
        "plain.js": "export const n = 1;",
        "late.js": 'export * from "@tenon/tenon";',
        "raw.js": `export { default as a } from "./a.js?raw";
          export { default as plain } from "./plain.js?raw";`,
        "text.js": `export { default as a } from "./a.js" with { type: "text" };
          export { default as plain } from "./plain.js" with { type: "text" };`,
      },
      () => ({ warn }),
      { bundle: true, format: "esm", external: ["@tenon/*"], plugins: [raw] },
    );
    for (const name of ["raw.js", "text.js"]) {
      const module = await import(
        `data:text/javascript,${encodeURIComponent(texts[name])}`
      );
      assert.deepEqual({ ...module }, {
        a: wholeOf(),
        plain: "export const n = 1;",
      });
    }
    assert.match(texts["late.js"], /console\.log\(7\)/);
  }
});
