// What JSR asks of a package. Nothing here is sent anywhere.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import config from "../../deno.json" with { type: "json" };
import { run } from "./command.ts";
import { ROOT } from "./workspace.ts";

function modulesIn(folder: string): string[] {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".ts"))
    .map((path) => join(folder, path));
}

/** A dry run finds no slow types, and lists exactly the files that belong. */
export async function publish(): Promise<string> {
  const { stderr } = await run(ROOT, [
    Deno.execPath(),
    "publish",
    "--dry-run",
    "--allow-dirty",
  ]);
  const shipped = new Set(
    stderr.match(/(?<=^ +)file:\S+/gm)
      ?.map((url) => relative(ROOT, fileURLToPath(url))),
  );
  const library = ["mod.ts", ...["match", "regex"].flatMap(modulesIn)];
  const wanted = new Set([...library, "README.md", "LICENSE", "deno.json"]);
  const faults = [
    ...[...wanted.difference(shipped)].map((path) => `lacks ${path}`),
    ...[...shipped.difference(wanted)].map((path) => `holds ${path}`),
  ];
  assert(faults.length === 0, `The package ${faults.join(", ")}`);
  return `a dry run finds no slow types, and ships ${library.length} ` +
    "modules, the README, the licence and deno.json";
}

/** Every export is documented, and names only types that a reader can reach. */
export async function documentation(): Promise<string> {
  const entries = Object.values(config.exports);
  await run(ROOT, [Deno.execPath(), "doc", "--lint", ...entries]);
  return `deno doc --lint passes on the ${entries.length} exports`;
}
