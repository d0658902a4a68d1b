// Both packages in the layout that JSR makes for npm. JSR transpiles what was uploaded,
// rewrites the specifiers of imports and nothing else, and writes its own `package.json`.
import { transform } from "esbuild";
import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import config from "../../deno.json" with { type: "json" };
import { MAIN } from "./bundlers.ts";
import { run } from "./command.ts";
import { recipe } from "./manual.ts";
import { programs } from "./outcome.ts";
import { Registry } from "./registry.ts";
import { assertCompiled, SITES } from "./report.ts";
import {
  type Package,
  PACKAGES,
  PLUGIN,
  type Workspace,
  writeFiles,
} from "./workspace.ts";

/** The specifier of an import or a re-export, as esbuild prints those. */
const SPECIFIER = /(?<=^(?:(?:import|export|\}).* from|import) ")[^"]+/gm;

/** A specifier, or the name of a package after `jsr:`, as it is on npm. */
function forNpm(specifier: string): string {
  if (specifier.startsWith(".")) return specifier.replace(/\.ts$/, ".js");
  return specifier.replace(/^jsr:\/?@(\w+)\//, "npm:@jsr/$1__")
    .replace(/^npm:\/?(@?[^@]+)(@[^/]+)?/, "$1");
}

/** Turns the folder of an upload into that of a package for npm. */
async function convert(
  folder: string,
  { name, exports }: Package,
): Promise<void> {
  for (
    const path of readdirSync(folder, { recursive: true, encoding: "utf8" })
  ) {
    if (!path.endsWith(".ts")) continue;
    const source = Deno.readTextFileSync(join(folder, path));
    const { code } = await transform(source, { loader: "ts" });
    writeFiles(folder, {
      [forNpm(`./${path}`)]: code.replace(SPECIFIER, forNpm),
    });
  }
  const entries = Object.entries(exports)
    .map(([subpath, file]) => [subpath, { default: forNpm(file) }]);
  const manifest = {
    name: forNpm(`jsr:${name}`),
    version: config.version,
    type: "module",
    exports: Object.fromEntries(entries),
  };
  writeFiles(folder, { "package.json": JSON.stringify(manifest) });
}

/** Node and Bun import every entry of the plugin, and compile a program with it. */
export async function jsrForNpm(workspace: Workspace): Promise<string> {
  const entries = Object.keys(PLUGIN.exports).filter((path) =>
    path !== "./register"
  );
  const { folder } = await workspace.app({
    ...programs("sites.ts"),
    "main.js": entries.map((path) =>
      `import "${posix.join(PLUGIN.name, path)}";`
    ).join("\n") +
      MAIN.replace("view.tsx", "sites.ts"),
    "tenon.preload.js": recipe("tenon.preload.js"),
  });
  const uploads = workspace.folder();
  await using registry = new Registry(uploads);
  for (const one of PACKAGES) {
    await registry.publish(one);
    const upload = join(uploads, one.name, config.version);
    await convert(upload, one);
    // `jsr add` installs a package under an alias. The plugin imports the true name.
    for (const name of [one.name, forNpm(`jsr:${one.name}`)]) {
      cpSync(upload, join(folder, "node_modules", name), { recursive: true });
    }
  }
  const commands = [
    [await workspace.newNode(), "--import=@tenon/plugin/register"],
    [await workspace.tool("bun/bin/bun.exe"), "--preload=./tenon.preload.js"],
  ] as const;
  for (const command of commands) {
    const { stdout, stderr } = await run(folder, [...command, "main.js"]);
    assertCompiled(JSON.parse(stdout), SITES);
    assert.equal(stderr.includes("not compiled"), false, stderr);
  }
  return `Node and Bun import ${entries.length} entries of the plugin, and run compiled code`;
}
