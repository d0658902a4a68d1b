// What webpack keeps of the library, and what it must not compile.
import assert from "node:assert/strict";
import { join } from "node:path";
import { run } from "./command.ts";
import type { Workspace } from "./workspace.ts";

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
  const { modules } = stats.toJson({ optimizationBailout: true, orphanModules: true });
  for (const { name, optimizationBailout } of modules) {
    const effect = optimizationBailout.find((line) => line.startsWith("Statement"));
    if (effect && name.includes("@tenon")) console.log(name, effect);
  }
});`;

/**
 * The tarball has no `sideEffects` flag, so webpack drops a module only if it finds
 * no statement with a side effect in it. A script that is an asset keeps its source.
 */
export async function webpackLeftovers(workspace: Workspace): Promise<string> {
  const { folder } = await workspace.app({
    "build.js": BUILD,
    "main.js": SITE,
    "sample.js": SITE,
    "text.js": 'import text from "./sample.js"; console.log(text);',
  });
  const { stdout: effects } = await run(folder, ["node", "build.js"]);
  assert.equal((await run(folder, ["node", "dist/text.js"])).stdout, SITE);
  const { stdout } = await run(folder, ["node", "dist/main.js"]);
  assert.equal(stdout, "no point");
  const { size } = Deno.statSync(join(folder, "dist/main.js"));
  const line = `webpack's bundle of one site has ${size} bytes`;
  assert(
    size < LIMIT_BYTES,
    `${line}. It finds these side effects:\n${effects}`,
  );
  return `${line}, and an asset keeps its source`;
}
