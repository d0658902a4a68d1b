// What JSR asks of a package. Nothing here is sent anywhere.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { run } from "./command.ts";
import { LIBRARY, type Package, PLUGIN, ROOT } from "./workspace.ts";

function modulesIn(folder: string): string[] {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".ts"))
    .map((path) => join(folder, path));
}

async function dryRun(
  { name, folder }: Package,
  modules: readonly string[],
): Promise<string> {
  const { stderr } = await run(folder, [
    Deno.execPath(),
    "publish",
    "--dry-run",
    "--allow-dirty",
  ]);
  assert.doesNotMatch(stderr, /^warning/im);
  const listing = stderr.split("Simulating publish of ")
    .find((part) => part.startsWith(`${name}@`));
  const shipped = new Set(
    listing?.match(/(?<=^ +)file:\S+/gm)
      ?.map((url) => relative(ROOT, fileURLToPath(url))),
  );
  const papers = ["README.md", "LICENSE", "deno.json"]
    .map((file) => relative(ROOT, join(folder, file)));
  const wanted = new Set([...modules, ...papers]);
  const faults = [
    ...[...wanted.difference(shipped)].map((path) => `lacks ${path}`),
    ...[...shipped.difference(wanted)].map((path) => `holds ${path}`),
  ];
  assert(faults.length === 0, `${name} ${faults.join(", ")}`);
  return `${modules.length} modules of ${name}`;
}

/** A dry run finds no slow types, and lists exactly the files that belong. */
export async function publish(): Promise<string> {
  const shipped = [
    await dryRun(LIBRARY, ["mod.ts", ...["match", "regex"].flatMap(modulesIn)]),
    await dryRun(PLUGIN, modulesIn("plugin")),
  ];
  return `a dry run finds no slow types, and ships ${shipped.join(" and ")}, ` +
    "each with its README, licence and deno.json";
}
