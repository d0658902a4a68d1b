// The plugin in Bun's runtime, test runner and bundler, set up as the manual says.
import assert from "node:assert/strict";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { MAIN, SOURCES } from "./bundlers.ts";
import { QUIET, run } from "./command.ts";
import { recipe } from "./manual.ts";
import { assertCompiled, hasChain, SITES, VIEW } from "./report.ts";
import { PRINTING_TEST } from "./test_runners.ts";
import { type Workspace, writeFiles } from "./workspace.ts";

const BUILD = `import tenon from "@tenon/plugin/bun";
await Bun.build({
  entrypoints: ["main.js"],
  outdir: "dist",
  sourcemap: "linked",
  plugins: [tenon({ warn: true })],
});`;

/** Each of the three runs compiled code, and the module hook names the entry for Bun. */
export async function bunPlugin(workspace: Workspace): Promise<string> {
  const { folder } = await workspace.app({
    ...SOURCES,
    "main.js": `import "./common.cjs";\n${MAIN}`,
    "common.cjs": 'module.exports = require("./sites.ts").report();',
    "sites.test.ts": PRINTING_TEST,
    "tenon.preload.js": recipe("tenon.preload.js"),
    "bunfig.toml": recipe("bunfig.toml"),
    "build.js": BUILD,
  });
  const command = await workspace.tool("bun/bin/bun.exe");
  async function bun(...args: string[]): Promise<string> {
    const { stdout, stderr } = await run(folder, [command, ...args]);
    assert.doesNotMatch(stderr, /not compiled|compiled in part/);
    return stdout.split("\n").at(-1)!;
  }
  assertCompiled(JSON.parse(await bun("main.js")), VIEW);
  assertCompiled(JSON.parse(await bun("test")), SITES);
  await bun("build.js");
  const { stdout } = await run(folder, ["node", "dist/main.js"]);
  assertCompiled(JSON.parse(stdout), VIEW, join(folder, "dist/main.js.map"));
  // The plugin for esbuild works in Bun.build too, though it loses the lines.
  const other = BUILD.replace("/bun", "/esbuild");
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
  const old = await workspace.tool("bun-1.4/bin/bun.exe");
  await assert.rejects(
    run(folder, [old, "main.js"]),
    /needs Bun 1\.5, and this is Bun 1\.4/,
  );
  return "bun run, bun test and Bun.build run compiled code, on its own lines";
}

/** A module with a site. It prints a number, and whether the site is compiled. */
function numbered(n: number): string {
  return `import { isMatch } from "@tenon/tenon";
    console.log("run", ${n}, !String((v) => isMatch(v, 1)).includes("isMatch("));`;
}

/** In each mode that watches files, an edit of a compiled file runs it again. */
export async function bunWatch(workspace: Workspace): Promise<string> {
  const modes = [["--watch", "a.test.js"], ["--hot", "a.test.js"], [
    "test",
    "--watch",
  ]];
  for (const args of modes) {
    const { folder } = await workspace.app({
      "a.test.js": 'import "./site.js";',
      "site.js": numbered(1),
      "tenon.preload.js": recipe("tenon.preload.js"),
      "bunfig.toml": recipe("bunfig.toml"),
    });
    await using bun = new Deno.Command(
      await workspace.tool("bun/bin/bun.exe"),
      {
        args,
        cwd: folder,
        env: { ...QUIET, NO_COLOR: "1" },
        stdout: "piped",
        stderr: "null",
        signal: AbortSignal.timeout(30_000),
      },
    ).spawn();
    const runs: string[] = [];
    for await (const line of createInterface(Readable.from(bun.stdout))) {
      if (line.startsWith("run") && runs.push(line) === 2) break;
      if (runs.length === 1) writeFiles(folder, { "site.js": numbered(2) });
    }
    assert.deepEqual(runs, ["run 1 true", "run 2 true"], args.join(" "));
  }
  return "--watch, --hot and test --watch run an edited file again, compiled";
}
