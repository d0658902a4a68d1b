import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { serve } from "../../install/server.ts";
import {
  folderOf,
  moduleOf,
  test,
  urlOf,
  WARNING,
  wholeOf,
} from "./_folder.ts";

const CONFIG = fileURLToPath(urlOf("deno.json"));
const LIBRARY = urlOf("mod.ts");

/** Runs Deno with the hook, in a new folder with these files. */
async function deno(
  [command, ...args]: string[],
  files: Parameters<typeof folderOf>[0],
  env: Record<string, string> = {},
) {
  using folder = folderOf(files);
  const hook = command === "run" ? "--import" : "--preload";
  const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: [
      command!,
      ...["--allow-all", "--quiet", "--no-check", "--no-lock", "-c", CONFIG],
      "--v8-flags=--disallow-code-generation-from-strings",
      `${hook}=${urlOf("plugin/register.ts")}`,
      ...args,
    ],
    cwd: folder.path,
    env: { NO_COLOR: "1", TENON_FROM: "", TENON_WARN: "", ...env },
  }).output();
  const [out, err] = [stdout, stderr]
    .map((bytes) => new TextDecoder().decode(bytes).trim());
  return { success, out: out!, err: err! };
}

/** Which of some specifiers the hook takes for the library's. */
async function compiledOf(
  specifiers: string[],
  { files = {}, env = {}, flags = [] as string[] } = {},
) {
  const modules = specifiers.map((s, i) => [`app/${i}.ts`, moduleOf(s)]);
  const main = `for (const [i, name] of ${
    JSON.stringify(specifiers)
  }.entries()) {
    const { f } = await import("./app/" + i + ".ts");
    if (f(0) === "zero" && !String(f).includes(".with(")) console.log(name);
  }`;
  const all = { ...files, ...Object.fromEntries(modules), "main.js": main };
  const { success, out, err } = await deno(
    ["run", ...flags, "main.js"],
    all,
    env,
  );
  assert(success, err);
  return out ? out.split("\n") : [];
}

const REEXPORT = `export * from "${LIBRARY}";`;

test("the hook knows the library by its name, URL, path, alias or manifest", async () => {
  const known = [
    "@tenon/tenon",
    "@tenon/tenon/match",
    LIBRARY,
    fileURLToPath(urlOf("match/mod.ts")),
    "alias",
    "../clone/mod.ts",
  ];
  const files = {
    "map.json": JSON.stringify({ imports: { alias: LIBRARY } }),
    "clone/mod.ts": REEXPORT,
    "clone/match/built.ts": `export * from "${urlOf("match/built.ts")}";`,
    "clone/deno.json": '{ "name": "@tenon/tenon", "exports": "./mod.ts" }',
    "other/mod.ts": REEXPORT,
    "other/deno.json": '{ "name": "@other/tenon", "exports": "./mod.ts" }',
  };
  const flags = ["--import-map=map.json"];
  const compiled = await compiledOf([...known, "../other/mod.ts"], {
    files,
    flags,
  });
  assert.deepEqual(compiled, known);
});

test("TENON_FROM adds URLs, and paths from the working directory", async () => {
  await using server = serve(fileURLToPath(urlOf("")));
  const url = `http://127.0.0.1:${server.addr.port}/match/mod.ts`;
  const files = { "deps.ts": REEXPORT, "unlisted.ts": REEXPORT };
  const env = { TENON_FROM: `${url}, deps.ts` };
  assert.deepEqual(
    await compiledOf([url, "../deps.ts", "../unlisted.ts"], { files, env }),
    [url, "../deps.ts"],
  );
});

test("built code throws the MatchError of the copy that an import map or a re-export names", async () => {
  await using server = serve(fileURLToPath(urlOf("")));
  const url = `http://127.0.0.1:${server.addr.port}/mod.ts`;
  const program = (specifier: string) =>
    `import { match, MatchError } from "${specifier}";
    const f = (n) => match(n).with(0, () => 0).exhaustive();
    try { f(1); } catch (error) {
      console.log(error instanceof MatchError && !String(f).includes(".with("));
    }`;
  const { out, err } = await deno(["run", "--import-map=map.json", "main.js"], {
    "map.json": JSON.stringify({ imports: { tenon: url, deps: "./deps.ts" } }),
    "deps.ts": `export { match, MatchError } from "${url}";`,
    "a.js": program("tenon"),
    "b.js": program("./deps.ts"),
    "c.js": program("deps"),
    "main.js": 'import "./a.js"; import "./b.js"; import "./c.js";',
  }, { TENON_FROM: `${url},deps.ts` });
  assert.equal(out, "true\ntrue\ntrue", err);
});

test("a stack trace points at the user's own line, whatever came before", async () => {
  const { transform, stop } = await import("esbuild");
  const source = moduleOf(LIBRARY);
  const options = { loader: "ts", sourcefile: "own.ts", minify: true } as const;
  const inline = await transform(source, { ...options, sourcemap: "inline" });
  const apart = await transform(source, { ...options, sourcemap: "external" });
  await stop();
  const files = {
    "typed.ts": source,
    "plain.js": source.replace(/interface[^]*?\}/, "\n\n").replace(
      /: (number|\(\) => 1)/g,
      "",
    ),
    "inline.js": inline.code,
    "apart.js": `${apart.code}//# sourceMappingURL=maps/apart.map\n`,
    "broken.js": `${apart.code}//# sourceMappingURL=missing.map\n`,
  };
  const { out, err } = await deno(["run", "main.js"], {
    ...files,
    "maps/apart.map": apart.map,
    "main.js": `for (const file of ${JSON.stringify(Object.keys(files))}) {
      const { f } = await import("./" + file);
      try { f(1); } catch ({ stack }) {
        if (!stack.includes("otherwise")) console.log(stack.match(/[^/]+:\\d+(?=:)/)[0]);
      }
    }`,
  });
  assert.deepEqual(
    out.split("\n"),
    ["typed.ts:9", "plain.js:9", "own.ts:9", "own.ts:9", "broken.js:1"],
    `${out}\n${err}`,
  );
});

test("TENON_WARN prints the sites that are not whole, at their own places", async () => {
  const files = { "app.ts": moduleOf(LIBRARY) };
  const run = (TENON_WARN: string) =>
    deno(["run", "app.ts"], files, { TENON_WARN });
  const [on, off, wrong] = await Promise.all(["1", "0", "yes"].map(run));
  assert.match(on!.err, new RegExp(`^file:\\S+/app\\.ts${WARNING.source}`));
  assert.equal(off!.err, "");
  assert.match(wrong!.err, /TENON_WARN must be 0 or 1, received "yes"/);
});

test("the hook serves deno test and deno bench, and lets examples run", async () => {
  const check = `import { f } from "./app.ts";
    const check = () => { if (String(f).includes(".with(")) throw new Error(); };`;
  const files = {
    "app.ts": moduleOf(LIBRARY),
    "a_test.ts": `${check} Deno.test("compiled", check);`,
    "a_bench.ts": `${check} check(); console.log("compiled");`,
    "page.md": "```ts\n" + check + " check();\n```\n",
  };
  const tests = await deno(["test", "--doc", "a_test.ts", "page.md"], files);
  assert.match(tests.out, /2 passed \| 0 failed/);
  assert.match((await deno(["bench", "a_bench.ts"], files)).out, /compiled/);
});

test("what is no module of the user's loads as it would without the hook", async () => {
  const source = moduleOf(LIBRARY);
  const { out, err } = await deno(
    ["run", "--unstable-raw-imports", "main.js"],
    {
      "app.ts": source,
      "data.json": "[1]",
      "old.cjs":
        'module.exports = [require("./data.json"), require("path").posix.sep];',
      "empty.wasm": new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]),
      "main.js": `import text from "./app.ts" with { type: "text" };
      import bytes from "./app.ts" with { type: "bytes" };
      import data from "./data.json" with { type: "json" };
      import old from "./old.cjs";
      import "./empty.wasm";
      console.log(JSON.stringify([text, bytes.length, data, old]));`,
    },
  );
  assert.equal(err, "");
  assert.deepEqual(JSON.parse(out), [source, source.length, [1], [[1], "/"]]);
});

test("TENON_WARN reports the modules that the hook cannot compile", async () => {
  const imports = { inline: urlOf("match/match.ts") };
  const files = {
    "map.json": JSON.stringify({ imports }),
    "old.cjs": 'exports.later = () => require("@tenon/tenon").isMatch(1, 1);',
    "deps.ts": REEXPORT,
    "alias.ts": wholeOf("inline"),
    "main.js": ["old.cjs", "deps.ts", "alias.ts"]
      .map((name) => `await import("./${name}");`).join(""),
  };
  const args = ["run", "--import-map=map.json", "main.js"];
  const { success, err } = await deno(args, files, { TENON_WARN: "1" });
  assert(success, err);
  const wanted = [
    /old\.cjs: not compiled: .* require\(\)/,
    /deps\.ts: not compiled: .* list its path/,
    /alias\.ts: not compiled: "inline" is an alias/,
  ];
  assert.equal(err.split("\n").length, wanted.length, err);
  for (const line of wanted) assert.match(err, line);
});
