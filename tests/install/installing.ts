// The README's commands that install from a clone and from git, with npm and pnpm.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { run } from "./command.ts";
import { commandOf } from "./manual.ts";
import { assertOutcome, programs, writeMain } from "./outcome.ts";
import { BEFORE } from "./plugin.ts";
import { assertCompiled, SITES } from "./report.ts";
import { type Check, ROOT, type Workspace, writeFiles } from "./workspace.ts";

const MANIFEST = { "package.json": '{ "type": "module" }' };

/** An environment in which `pnpm` is a command, and npm prefers its cache. */
async function environment(
  workspace: Workspace,
): Promise<Record<string, string>> {
  const PATH = [await workspace.tool(".bin"), Deno.env.get("PATH")];
  return { PATH: PATH.join(delimiter), npm_config_prefer_offline: "true" };
}

/** `install.js` of the last commit gives a project that builds, also away from the clone. */
export function installer(manager: "npm" | "pnpm"): Check {
  return async (workspace) => {
    const env = await environment(workspace), first = workspace.folder();
    const clone = join(workspace.folder(), "my tenon");
    await run(ROOT, ["git", "clone", "--quiet", ROOT, clone]);
    const script = commandOf("node path/to/tenon/")[1]!
      .replace("path/to/tenon", clone);
    const install = () => run(first, ["node", script], env);
    await assert.rejects(install, /Cannot install Tenon: run this in your own/);
    writeFiles(first, MANIFEST);
    if (manager === "pnpm") await run(first, ["pnpm", "install"], env);
    await install();

    // A colleague has neither the clone nor the `node_modules`.
    Deno.removeSync(clone, { recursive: true });
    const folder = workspace.folder();
    const filter = (path: string) => !path.includes("node_modules");
    cpSync(first, folder, { recursive: true, filter });
    const frozen = manager === "npm"
      ? ["ci"]
      : ["install", "--frozen-lockfile"];
    await run(folder, [manager, ...frozen], env);
    writeFiles(folder, {
      ...programs("sites.ts"),
      "main.js": `import { report } from "./sites.ts";
        console.log(JSON.stringify(report()));`,
      "old.js": BEFORE,
    });
    const hook = "--import=@tenon/plugin/register";
    const node = await workspace.newNode();
    const { stdout } = await run(folder, [node, hook, "main.js"]);
    assertCompiled(JSON.parse(stdout), SITES);
    await run(folder, ["npx", "--no", "tenon-migrate", "old.js"], env);
    assert.equal((await run(folder, ["node", "old.js"])).stdout, "3");
    return `one command installs both packages with ${manager}, and tenon-migrate runs`;
  };
}

/** The README's line for pnpm installs the library of the last commit. */
export async function pnpmGitUrl(workspace: Workspace): Promise<string> {
  const folder = workspace.folder(), clone = workspace.folder();
  await run(ROOT, ["git", "clone", "--quiet", ROOT, clone]);
  writeFiles(folder, MANIFEST);
  const [, ...args] = commandOf("pnpm add git+").map((word) =>
    word.replace("https://example.com/tenon.git", pathToFileURL(clone).href)
  );
  await run(folder, ["pnpm", ...args], await environment(workspace));
  await writeMain(folder, ["@tenon/tenon"]);
  const { stdout } = await run(folder, ["node", "main.js"]);
  assertOutcome(JSON.parse(stdout), "allowed");
  return "pnpm installs the library from its git URL";
}
