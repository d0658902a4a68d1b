// What each small program weighs with all that it needs of the library, in each bundler.
import { join } from "node:path";
import { gzipped, weigh } from "./ceilings.ts";
import { run } from "./command.ts";
import { FILES, NAMES, TICKET } from "./sized.ts";
import type { Workspace } from "./workspace.ts";

const BUNDLERS = ["Rolldown", "Rollup", "esbuild"] as const;

// Rollup has no minifier, so esbuild's serves it.
const BUILD = `import assert from "node:assert/strict";
import resolve from "@rollup/plugin-node-resolve";
import forEsbuild from "@tenon/plugin/esbuild";
import forRolldown from "@tenon/plugin/rolldown";
import forRollup from "@tenon/plugin/rollup";
import * as esbuild from "esbuild";
import * as rolldown from "rolldown";
import { rollup } from "rollup";

const options = { include: "built*" };
for (const name of ${JSON.stringify(NAMES)}) {
  const input = name + ".js", file = (bundler) => "./" + bundler + "/" + input;
  const minified = (bundler) => ({ outfile: file(bundler), minify: true, format: "esm" });
  await esbuild.build({ entryPoints: [input], bundle: true, plugins: [forEsbuild(options)], ...minified("esbuild") });
  const bundle = await rollup({ input, plugins: [forRollup(options), resolve()], onwarn() {} });
  const [{ code }] = (await bundle.generate({})).output;
  await esbuild.build({ stdin: { contents: code }, ...minified("Rollup") });
  const output = { file: file("Rolldown"), minify: true, comments: false };
  await rolldown.build({ input, plugins: [forRolldown(options)], output });
  for (const bundler of ${JSON.stringify(BUNDLERS)}) {
    assert.equal((await import(file(bundler))).default(${TICKET}), "a", file(bundler));
  }
}`;

/** Each bundle works, and is under its ceiling. */
export async function builtSize(workspace: Workspace): Promise<string> {
  const { folder } = await workspace.app({ ...FILES, "build.js": BUILD });
  await run(folder, [await workspace.newNode(), "build.js"]);
  return weigh(NAMES.flatMap((program) =>
    BUNDLERS.map((host) => {
      const bytes = gzipped(join(folder, host, `${program}.js`));
      return { program, host, bytes };
    })
  ));
}
