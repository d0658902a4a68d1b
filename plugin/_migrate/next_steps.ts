// What is left for the user to do: what Tenon needs, which manifests to change, and what to run.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, relative } from "node:path";

const MANIFESTS = ["deno.json", "deno.jsonc", "package.json"];
const LOCKS = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock"];

// A manifest of Deno may hold comments, so these search its text.
const LISTS_OLD = /"(@gabriel\/)?ts-pattern"\s*:/;
const PUBLISHED = /"(main|module|exports|bin|files|publishConfig)"\s*:/;
const PRIVATE = /"private"\s*:\s*true/;

function has(manifest: string, pattern: RegExp): boolean {
  return pattern.test(readFileSync(manifest, "utf8"));
}

/** The files with one of some names, in a folder and those above it, nearest first. */
function above(folder: string, names: readonly string[]): string[] {
  const found = names.map((name) => join(folder, name)).filter(existsSync);
  const parent = dirname(folder);
  return parent === folder ? found : [...found, ...above(parent, names)];
}

/** The folder of the workspace, or else of the package, that holds a path. */
export function workspaceOf(path: string): string | undefined {
  const real = realpathSync(path);
  const marker = above(real, LOCKS)[0] ?? above(real, MANIFESTS)[0];
  return marker && dirname(marker);
}

/** The manifests that give some files ts-pattern, or else the nearest ones. */
function ownersOf(files: readonly string[]): string[] {
  const owners = [...new Set(files.map(dirname))].flatMap((folder) => {
    const manifests = above(realpathSync(folder), MANIFESTS);
    return manifests.find((one) => has(one, LISTS_OLD)) ?? manifests[0] ?? [];
  });
  return [...new Set(owners)];
}

/** A step with the manifests that it is about. Without any, there is no step. */
function step(text: string, manifests: readonly string[]): string[] {
  const lines = manifests.map((path) => `\n   ${relative(".", path)}`).sort();
  return lines.length > 0 ? [`${text}:${lines.join("")}`] : [];
}

const NEEDS = "Tenon needs TypeScript 5.4 and Node 20, or later. It is ESM " +
  "only: a project that ships CommonJS must bundle it, or run on Node 20.19, " +
  "or 22.12 and later.";

const WAIT =
  "A package that others install cannot depend on vendor/. It must " +
  "wait until Tenon is on a registry, or bundle Tenon. These are not private";

const ADD =
  'Add Tenon, by node path/to/tenon/install.js or by Deno\'s "links", to';

/** The numbered steps. The files in `moved` now import `to`, and those in `left` ts-pattern. */
export function nextSteps(moved: string[], left: string[], to: string): string {
  const owners = ownersOf(moved);
  const needed = ownersOf(left);
  const published = owners.filter((one) =>
    has(one, PUBLISHED) && !has(one, PRIVATE)
  );
  const adding = owners.filter((one) =>
    to === "@tenon/tenon" && !has(one, /[@/]tenon\b/)
  );
  const dropping = owners.filter((one) =>
    has(one, LISTS_OLD) && !needed.includes(one)
  );
  return [
    NEEDS,

    ...step(WAIT, published),
    ...step(ADD, adding),
    ...step("Remove ts-pattern, unless a dependency needs it, from", dropping),
    "Run your formatter, your type checker and your tests.",
  ].map((text, i) => `${i + 1}. ${text}`).join("\n");
}
