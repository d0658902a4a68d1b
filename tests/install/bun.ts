// The plugin in Bun's runtime, test runner and bundler, set up as the manual says.
import assert from "node:assert/strict";
import { join } from "node:path";
import { MAIN, SOURCES } from "./bundlers.ts";
import { run } from "./command.ts";
import { recipe } from "./manual.ts";
import { assertCompiled, hasChain, SITES, VIEW } from "./report.ts";
import { PRINTING_TEST } from "./test_runners.ts";
import { type Workspace, writeFiles } from "./workspace.ts";

/** Each of the three runs compiled code, and the module hook names the entry for Bun. */
export async function bunPlugin(workspace: Workspace): Promise<string> {
  const { folder } = await workspace.app({
    ...SOURCES,
    "main.js": `import "./common.cjs";\n${MAIN}`,
    "common.cjs": 'module.exports = require("./sites.ts").report();',
    "sites.test.ts": PRINTING_TEST,
    "tenon.preload.js": recipe("tenon.preload.js"),
    "bunfig.toml": recipe("bunfig.toml"),
    "build.js": recipe("build.js, for Bun"),
  });
  const command = await workspace.tool(".bin/bun");
  async function bun(...args: string[]): Promise<string> {
    // Bun would otherwise keep a cache in the home folder.
    const env = { BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0" };
    const { stdout, stderr } = await run(folder, [command, ...args], env);
    assert.doesNotMatch(stderr, /not compiled|compiled in part/);
    return stdout.split("\n").at(-1)!;
  }
  assertCompiled(JSON.parse(await bun("main.js")), VIEW);
  assertCompiled(JSON.parse(await bun("test")), SITES);
  await bun("build.js");
  const { stdout } = await run(folder, ["node", "dist/main.js"]);
  assertCompiled(JSON.parse(stdout), VIEW, join(folder, "dist/main.js.map"));
  // The plugin for esbuild works in Bun.build too, though it loses the lines.
  const other = recipe("build.js, for Bun").replace("/bun", "/esbuild");
  writeFiles(folder, { "build.js": other });
  await bun("build.js");
  const again = JSON.parse(
    (await run(folder, ["node", "dist/main.js"])).stdout,
  );
  assert.deepEqual([again.results, hasChain(again.text)], [VIEW, false]);
  await assert.rejects(
    bun("--preload", "@tenon/plugin/register", "main.js"),
    /error: Cannot register the hook: .*@tenon\/plugin\/bun/,
  );
  return "bun run, bun test and Bun.build run compiled code, on its own lines";
}
