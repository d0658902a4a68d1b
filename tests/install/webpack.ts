// What webpack keeps of the library, and what it must not compile.
import assert from "node:assert/strict";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./command.ts";
import { cloneIn } from "./installing.ts";
import { type Workspace, writeFiles } from "./workspace.ts";

/** The limit for the whole bundle, with its one site and the helpers that the site calls. */
const LIMIT_BYTES = 500;
const SITE = `import { $, match, P } from "@tenon/tenon";
console.log(match(globalThis.point)
  .with({ x: $("x"), y: P.number }, ({ x }) => x)
  .otherwise(() => "no point"));`;

const BUILD = `import tenon from "@tenon/plugin/webpack";
import webpack from "webpack";
webpack({
  mode: "production",
  entry: { main: "./main.js", text: "./text.js" },
  module: { rules: [{ test: /sample\\.js$/, type: "asset/source" }] },
  plugins: [tenon()],
}, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
});`;

/**
 * webpack drops the modules that a site does not use. A script that is an asset keeps
 * its source.
 */
export async function webpackLeftovers(workspace: Workspace): Promise<string> {
  const { folder } = await workspace.app({
    "build.js": BUILD,
    "main.js": SITE,
    "sample.js": SITE,
    "text.js": 'import text from "./sample.js"; console.log(text);',
  });
  await run(folder, ["node", "build.js"]);
  assert.equal((await run(folder, ["node", "dist/text.js"])).stdout, SITE);
  const { stdout } = await run(folder, ["node", "dist/main.js"]);
  assert.equal(stdout, "no point");
  const { size } = Deno.statSync(join(folder, "dist/main.js"));
  const line = `webpack's bundle of one site has ${size} bytes`;
  assert(size < LIMIT_BYTES, line);
  return `${line}, and an asset keeps its source`;
}

/** No `buildDependencies` tells webpack of this file, and the options are not even in it. */
const CACHED_BUILD = `import tenon from "@tenon/plugin/webpack";
import webpack from "webpack";
const compiler = webpack({
  mode: "development",
  entry: "./main.js",
  cache: { type: "filesystem" },
  plugins: [tenon({ from: [process.argv[2]] })],
});
compiler.run((error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
  console.log(stats.toJson().modules.some(({ built }) => built) ? "miss" : "hit");
  compiler.close(() => {});
});`;

const PROBE = `import * as tenon from "./tenon.js";
const site = String((v) => tenon.isMatch(v, 1));
console.log(site.includes("isMatch") ? "unbuilt" : site.match(/!?==+/)[0], Object.hasOwn(tenon, "upgraded"));`;

/** webpack's file cache misses after a change of an option, and after an upgrade. */
export async function webpackCache(workspace: Workspace): Promise<string> {
  const { folder } = await workspace.app({
    "package.json": '{ "type": "module" }',
    "build.js": CACHED_BUILD,
    "main.js": PROBE,
    "tenon.js": 'export * from "@tenon/tenon";',
  });
  const { clone, install } = await cloneIn(workspace);
  async function build(from: string): Promise<string> {
    const { stdout } = await run(folder, ["node", "build.js", from]);
    return `${stdout} ${(await run(folder, ["node", "dist/main.js"])).stdout}`;
  }
  const env = { npm_config_prefer_offline: "true" };
  await run(folder, install, env);
  const manifest = join(folder, "node_modules/@tenon/tenon/package.json");
  const { sideEffects, version } = JSON.parse(Deno.readTextFileSync(manifest));
  const { stdout: commit } = await run(clone, ["git", "rev-parse", "HEAD"]);
  assert(
    sideEffects === false && version.includes(commit.slice(0, 7)),
    version,
  );
  assert.equal(await build("./other.js"), "miss unbuilt false");
  assert.equal(await build("./tenon.js"), "miss === false");
  assert.equal(await build("./tenon.js"), "hit === false");

  // The new library has one more export, and the new plugin writes other code.
  appendFileSync(join(clone, "mod.ts"), "export const upgraded = true;\n");
  const file = "plugin/transform.ts";
  const old = Deno.readTextFileSync(join(clone, file));
  writeFiles(clone, {
    [file]: old.replace("text.toString()", '$&.replace("===", "==")'),
  });
  await run(folder, install, env);
  assert.equal(await build("./tenon.js"), "miss == true");
  return "webpack's file cache misses after a change of an option, and after install.js";
}
