// How much of the library is left in a bundle whose sites are all whole.
import assert from "node:assert/strict";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { STRIP } from "./bundlers.ts";
import { run } from "./command.ts";
import type { Workspace } from "./workspace.ts";

const LIMIT_KB = 1;
const STATUS = "export enum Status { Open, Closed }";
const IMPORT = 'import { $, _, match, P } from "@tenon/tenon";';
const SITE = `export const label = (ticket: unknown) => match(ticket)
  .with({ status: Status.Open, tags: [$("tag"), P.rest(_)] }, ({ tag }) => tag)
  .with({ status: Status.Closed, days: P.number }, () => "closed")
  .exhaustive();`;
/** Modules keep their order in a bundle, so the library is all that precedes this. */
const MARK = "console.log(12345)";

const BUILD = `import resolve from "@rollup/plugin-node-resolve";
import forEsbuild from "@tenon/plugin/esbuild";
import forRollup from "@tenon/plugin/rollup";
import { build } from "esbuild";
import { rollup } from "rollup";
import strip from "./strip.js";

for (const name of ["own", "imported"]) {
  const input = name + "_main.js";
  await build({
    entryPoints: [input],
    outfile: name + "_esbuild.js",
    bundle: true,
    minify: true,
    format: "esm",
    plugins: [forEsbuild()],
  });
  const bundle = await rollup({ input, plugins: [forRollup(), strip, resolve()] });
  const [{ code }] = (await bundle.generate({})).output;
  const outfile = name + "_rollup.js";
  await build({ stdin: { contents: code }, outfile, minify: true, format: "esm" });
}`;

function mainOf(name: string): string {
  return `import "@tenon/tenon"; import "./mark.js"; export * from "./${name}.ts";`;
}

/**
 * With its enum in the same file, a site needs next to nothing. A member of an
 * imported one might be a pattern, so that site keeps the interpreter.
 */
export async function builtSize(workspace: Workspace): Promise<string> {
  const { folder } = await workspace.app({
    "build.js": BUILD,
    "strip.js": STRIP,
    "mark.js": MARK,
    "status.ts": STATUS,
    "own.ts": [IMPORT, STATUS, SITE].join("\n"),
    "own_main.js": mainOf("own"),
    "imported.ts": [IMPORT, 'import { Status } from "./status.ts";', SITE].join(
      "\n",
    ),
    "imported_main.js": mainOf("imported"),
  });
  await run(folder, [await workspace.newNode(), "build.js"]);
  const sizes = (name: string): number[] =>
    ["esbuild", "rollup"].map((bundler) => {
      const text = Deno.readTextFileSync(join(folder, `${name}_${bundler}.js`));
      const [library, program] = text.split(MARK) as [string, string];
      assert.match(library, /MatchError/);
      assert.doesNotMatch(program, /MatchError|\.exhaustive\(/);
      return gzipSync(library, { level: 9 }).length / 1000;
    });
  const show = ([a, b]: number[]): string =>
    `${a!.toFixed(2)} kB by esbuild and ${b!.toFixed(2)} kB by Rollup`;
  const own = sizes("own");
  const line = `library code, minified and gzipped, is ${show(own)}; ` +
    `with an imported enum, ${show(sizes("imported"))}`;
  assert(Math.max(...own) <= LIMIT_KB, `Over ${LIMIT_KB} kB: ${line}`);
  return line;
}
