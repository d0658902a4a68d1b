// The packages as users of npm get them: from a tarball of `deno pack`, or from git.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import config from "../../deno.json" with { type: "json" };
import { run } from "./command.ts";
import { assertOutcome, sourceOf, writeMain } from "./outcome.ts";
import { PACKAGES, ROOT, type Workspace } from "./workspace.ts";

const SUBPATHS = Object.keys(config.exports).filter((path) => path !== ".")
  .map((path) => posix.join(config.name, path));

/** Runs the program on the root export, and then on the others together. */
async function runOn(runtime: string, project: string): Promise<string> {
  for (const specifiers of [[config.name], SUBPATHS]) {
    await writeMain(project, specifiers);
    const { stdout } = await run(project, [runtime, "main.js"]);
    assertOutcome(JSON.parse(stdout), "allowed");
  }
  const { stdout: version } = await run(project, [runtime, "--version"]);
  return `${version} runs the package by its ${SUBPATHS.length + 1} exports`;
}

/** The Node on the PATH runs the package. */
export async function node(workspace: Workspace): Promise<string> {
  return `Node ${await runOn("node", await workspace.project())}`;
}

/** Bun runs the package. */
export async function bun(workspace: Workspace): Promise<string> {
  const runtime = await workspace.tool("bun/bin/bun.exe");
  return `Bun ${await runOn(runtime, await workspace.project())}`;
}

/** `npm install` of the git URL gives the last commit, with its subpaths and types. */
export async function gitUrl(workspace: Workspace): Promise<string> {
  const project = workspace.folder();
  Deno.writeTextFileSync(join(project, "package.json"), '{ "type": "module" }');
  const { stdout: commit } = await run(ROOT, ["git", "rev-parse", "HEAD"]);
  const url = `git+${pathToFileURL(ROOT)}#${commit}`;
  await run(project, [
    "npm",
    "add",
    url,
    "--allow-git=root",
    "--no-audit",
    "--prefer-offline",
  ]);
  await checkTypes(workspace, project);
  const packed = join(
    project,
    "node_modules/@tenon/tenon/package/package.json",
  );
  assert.equal(JSON.parse(Deno.readTextFileSync(packed)).sideEffects, false);
  return `Node ${await runOn("node", project)}, and tsc finds its types`;
}

/** `tsc` sees precise types in the tarball. */
export async function tsc(workspace: Workspace): Promise<string> {
  return checkTypes(workspace, await workspace.project());
}

/** Checks `typed.ts` with the settings for Node, and with those for a browser. */
async function checkTypes(
  workspace: Workspace,
  project: string,
): Promise<string> {
  const compiler = await workspace.tool(".bin/tsc");
  const typeRoots = [await workspace.tool("@types")];
  Deno.writeTextFileSync(join(project, "typed.ts"), sourceOf("typed.ts"));
  const hosts = [
    { module: "nodenext", lib: ["es2022"], types: ["node"], typeRoots },
    { module: "preserve", lib: ["es2022", "dom"], types: [] },
  ];
  for (const host of hosts) {
    // With no `skipLibCheck`, the package's own declarations are checked too.
    const compilerOptions = { ...host, target: "es2022", strict: true };
    Deno.writeTextFileSync(
      join(project, "tsconfig.json"),
      JSON.stringify({ compilerOptions, files: ["typed.ts"] }),
    );
    await run(project, [compiler, "--noEmit"]);
  }
  const { stdout } = await run(project, [compiler, "--version"]);
  return `${stdout.replace("Version", "TypeScript")} infers exact types and ` +
    "refuses wrong lines, for Node and for a bundler";
}

/** The library's tarball needs no other package, and has nothing of the plugin. */
export async function contents(workspace: Workspace): Promise<string> {
  const modules = join(await workspace.project(), "node_modules");
  const folder = join(modules, config.name);
  const manifest = JSON.parse(Deno.readTextFileSync(`${folder}/package.json`));
  assert.deepEqual(
    Object.keys(manifest).filter((k) => /dependenc/i.test(k)),
    [],
  );
  assert.equal(
    readdirSync(folder).sort().join(" "),
    "LICENSE README.md match mod.d.ts mod.js package.json regex",
  );
  return "the library has no dependency, and holds none of the plugin";
}

/** `publint` has no error, warning or suggestion. */
export async function publint(workspace: Workspace): Promise<string> {
  for (const one of PACKAGES) {
    const { stdout } = await run(workspace.folder(), [
      await workspace.tool(".bin/publint"),
      "run",
      await workspace.tarball(one),
      "--strict",
    ]);
    // Suggestions leave the exit code at zero.
    assert(stdout.endsWith("All good!"), stdout);
  }
  return "nothing to report on either tarball";
}

/** `@arethetypeswrong/cli` finds nothing that applies to ES modules. */
export async function attw(workspace: Workspace): Promise<string> {
  await Promise.all(PACKAGES.map(async (one) => {
    const { stdout } = await run(workspace.folder(), [
      await workspace.tool(".bin/attw"),
      await workspace.tarball(one),
      "--profile=esm-only",
      "--no-definitely-typed",
    ]);
    // A package with no types at all would pass as well.
    assert(!stdout.includes("does not contain types"), stdout);
  }));
  return "the types of every export of both packages resolve as ES modules";
}
