// What is left for the user to do: which manifests to change, and what to run.
import { existsSync, realpathSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { findFiles } from "./files.ts";
import type { Outcome } from "./migrate_file.ts";
import { foldersAbove, MANIFESTS, textAt } from "./project.ts";

/** The package manager that each lock file stands for. */
const MANAGERS = Object.entries({
  "pnpm-lock.yaml": "pnpm",
  "yarn.lock": "yarn",
  "bun.lock": "bun",
  "bun.lockb": "bun",
  "package-lock.json": "npm",
  "deno.lock": "deno",
});

/** Whether a manifest has a package among its dependencies or imports. */
function lists(manifest: string, name: string): boolean {
  const text = textAt(manifest)?.replace(/"(@gabriel\/)?([^"]*)"\s*:/g, "<$2>");
  return text?.includes(`<${name}>`) ?? false;
}

/** Whether a manifest of Deno links a clone of Tenon, which then needs no entry. */
function linksTenon(manifest: string): boolean {
  return /"links"\s*:[^\]]*tenon/.test(textAt(manifest) ?? "");
}

/** How Tenon gets into a manifest. The README's "Install" says the same. */
function howToAdd(manifest: string): string {
  return manifest.endsWith("package.json")
    ? "run node path/to/tenon/install.js in its folder"
    : 'add "links": ["path/to/tenon"]';
}

/** The manifest that gives a file ts-pattern, or else the nearest one. */
export function manifestOf(path: string): string | undefined {
  const manifests = [...foldersAbove(path)]
    .flatMap((folder) => MANIFESTS.map((name) => join(folder, name)))
    .filter(existsSync);
  return manifests.find((one) => lists(one, "ts-pattern")) ?? manifests[0];
}

/** The command that installs what a manifest lists. */
function installerOf(manifest: string): string {
  for (const folder of foldersAbove(manifest)) {
    const found = MANAGERS.find(([lock]) => existsSync(join(folder, lock)));
    if (found) return `${found[1]} install`;
  }
  return manifest.endsWith("package.json") ? "npm install" : "deno install";
}

/**
 * Whether a file that gets ts-pattern from a manifest still needs it. The files that
 * the command was not given, or could not migrate, count too.
 */
function isNeeded(
  manifest: string,
  outcomes: ReadonlyMap<string, Outcome>,
): boolean {
  let isUnsure = false;
  const { files } = findFiles([dirname(manifest)], () => isUnsure = true);
  return isUnsure || files.some((path) => {
    const loads = outcomes.get(path)?.needsTsPattern ??
      textAt(path)?.replaceAll("\0", "").includes("ts-pattern");
    return loads && manifestOf(path) === manifest;
  });
}

/**
 * The steps that finish a migration. `outcomes` has the real path of each file that
 * was migrated, and `found` lists the manifests in the folders that were given.
 */
export function nextSteps(
  outcomes: ReadonlyMap<string, Outcome>,
  found: readonly string[],
  to: string,
): string[] {
  const moved = [...outcomes].filter(([, { needsTenon }]) => needsTenon);
  const owners = new Set(moved.flatMap(([path]) => manifestOf(path) ?? []));
  // A path or a URL needs no entry in a manifest.
  const name = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(to)?.[0];
  const adding = [...owners].filter((one) =>
    name && !lists(one, name) && !linksTenon(one)
  );
  const dropping = [
    ...new Set([...owners, ...found.map((one) => realpathSync(one))]),
  ]
    .filter((one) => lists(one, "ts-pattern") && !isNeeded(one, outcomes));
  const listed = (manifests: string[]): string =>
    manifests.map((one) => `\n   ${relative(".", one)}`).sort().join("");
  const installers = new Set([...adding, ...dropping].map(installerOf));
  const ways = name === "@tenon/tenon"
    ? ` (${[...new Set(adding.map(howToAdd))].join(", or ")})`
    : "";
  return [
    adding.length > 0 &&
    `Add ${name} to each of these${ways}:${listed(adding)}`,
    dropping.length > 0 &&
    `Remove ts-pattern, which no file there imports, from:${listed(dropping)}`,
    installers.size > 0 && `Run ${[...installers].join(" and ")}.`,
    moved.length > 0 && "Run your formatter, your type checker and your tests.",
  ].filter((step) => step !== false);
}
