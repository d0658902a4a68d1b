// The README's commands that install from a clone and from git, with each package manager.
import assert from "node:assert/strict";
import { appendFileSync, cpSync, readdirSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Printed, run } from "./command.ts";
import { commandOf } from "./manual.ts";
import { assertOutcome, programs, writeMain } from "./outcome.ts";
import { BEFORE } from "./plugin.ts";
import { assertCompiled, SITES } from "./report.ts";
import { type Check, ROOT, type Workspace, writeFiles } from "./workspace.ts";

type Command = Parameters<typeof run>[1];

interface Manager {
  /** Its program, under the tools' `node_modules`. */
  readonly program: string;
  /** The command that installs from a lock file, and changes nothing. */
  readonly frozen: Command;
}

const PNPM: Command = ["pnpm", "install", "--frozen-lockfile"];
const MANAGERS = {
  "npm": { program: "npm/bin/npm-cli.js", frozen: ["npm", "ci"] },
  "pnpm": { program: "pnpm/pnpm", frozen: PNPM },
  "pnpm-10": { program: "pnpm-10/bin/pnpm.cjs", frozen: PNPM },
  "yarn": {
    program: "@yarnpkg/cli-dist/bin/yarn.js",
    frozen: ["yarn", "--immutable"],
  },
  "yarn-1": {
    program: "yarn/bin/yarn.js",
    frozen: ["yarn", "--frozen-lockfile"],
  },
  "bun": {
    program: "bun/bin/bun.exe",
    frozen: ["bun", "install", "--frozen-lockfile"],
  },
} satisfies Record<string, Manager>;

const MANIFEST = { "package.json": '{ "type": "module" }' };
const MEMBER = "apps/web";
const MONOREPO = {
  "package.json": '{ "private": true, "workspaces": ["apps/*"] }',
  [`${MEMBER}/package.json`]:
    '{ "name": "web", "version": "1.0.0", "type": "module" }',
};

/** Gives a function like `run`, for which a package manager and a new Node are commands. */
async function shellWith(
  workspace: Workspace,
  { program, frozen: [name] }: Manager,
): Promise<(cwd: string, command: Command) => Promise<Printed>> {
  const bin = workspace.folder();
  symlinkSync(await workspace.tool(program), join(bin, name));
  if (name === "npm") {
    symlinkSync(await workspace.tool(".bin/npx"), join(bin, "npx"));
  }
  const node = dirname(await workspace.newNode());
  const { stdout: registry } = await run(bin, [
    "npm",
    "config",
    "get",
    "registry",
  ]);
  const env = {
    PATH: [bin, node, Deno.env.get("PATH")].join(delimiter),
    npm_config_prefer_offline: "true",
    // Yarn would ask its own mirror of npm.
    YARN_NPM_REGISTRY_SERVER: registry,
    ...program.startsWith("yarn/") && { YARN_REGISTRY: registry },
    YARN_ENABLE_TELEMETRY: "0",
    // Under CI, Yarn would refuse to make the first lock file.
    YARN_ENABLE_IMMUTABLE_INSTALLS: "false",
  };
  return (cwd, command) => run(cwd, command, env);
}

/** A clone of the last commit, at a path with a space, and the README's command for it. */
export async function cloneIn(
  workspace: Workspace,
): Promise<{ clone: string; install: Command }> {
  const clone = join(workspace.folder(), "my tenon");
  await run(ROOT, ["git", "clone", "--quiet", ROOT, clone]);
  const script = commandOf("node path/to/tenon/")[1]!.replace(
    "path/to/tenon",
    clone,
  );
  return { clone, install: ["node", script] };
}

/**
 * `install.js` works at the root of a workspace and in a member, and then upgrades
 * both. A colleague who has no clone gets a project that builds.
 */
export function installer(label: keyof typeof MANAGERS): Check {
  return async (workspace) => {
    const { frozen }: Manager = MANAGERS[label];
    const shell = await shellWith(workspace, MANAGERS[label]);
    const { clone, install } = await cloneIn(workspace);
    const [name] = frozen;
    const root = workspace.folder();
    const vendored = () => readdirSync(join(root, "vendor"));
    // Yarn's own `node` finds packages with no `node_modules`.
    const node: Command = label === "yarn" ? ["yarn", "node"] : ["node"];
    writeFiles(root, MONOREPO);
    if (name === "pnpm") {
      writeFiles(root, { "pnpm-workspace.yaml": 'packages: ["apps/*"]' });
    }
    await shell(root, [name, "install"]);
    // Bun keeps no lock file until there is a dependency.
    await shell(
      join(root, MEMBER),
      name === "bun" ? [...install, name] : install,
    );

    appendFileSync(join(clone, "mod.ts"), "export const upgraded = true;\n");
    await shell(root, install);
    // The member still needs its old tarballs, but under Yarn 1 it uses the root's.
    assert.equal(vendored().length, label === "yarn-1" ? 2 : 4);
    await shell(join(root, MEMBER), install);
    assert.equal(vendored().length, 2);
    assert(!readdirSync(join(root, MEMBER)).includes("vendor"));
    const probe = 'import("@tenon/tenon").then((m) => console.log(m.upgraded))';
    const upgraded = await shell(join(root, MEMBER), [...node, "-e", probe]);
    assert.equal(upgraded.stdout, "true");

    Deno.removeSync(clone, { recursive: true });
    const copy = workspace.folder();
    const filter = (path: string) => !/node_modules|\.pnp|\.yarn$/.test(path);
    cpSync(root, copy, { recursive: true, filter });
    await shell(copy, frozen);
    const member = join(copy, MEMBER);
    writeFiles(member, {
      ...programs("sites.ts"),
      "main.js": `import { report } from "./sites.ts";
        console.log(JSON.stringify(report()));`,
      "old.js": BEFORE,
    });
    const hook = "--import=@tenon/plugin/register";
    const { stdout } = await shell(member, [...node, hook, "main.js"]);
    assertCompiled(JSON.parse(stdout), SITES);
    const exec: Command = name === "npm" ? ["npx", "--no"] : [name];
    await shell(member, [...exec, "tenon-migrate", "old.js"]);
    assert.equal((await shell(member, [...node, "old.js"])).stdout, "3");
    const version = (await shell(copy, [name, "--version"])).stdout;
    return `${name} ${version} installs and upgrades both packages in a workspace`;
  };
}

/** The text of each file in a folder, by its name. */
function contentsOf(folder: string): [string, string][] {
  return readdirSync(folder).sort()
    .map((name) => [name, Deno.readTextFileSync(join(folder, name))]);
}

/** A refusal, or a package manager that fails half way, leaves the project as it was. */
export async function failedInstall(workspace: Workspace): Promise<string> {
  const { install } = await cloneIn(workspace);
  const folder = workspace.folder();
  await assert.rejects(
    run(folder, install),
    /Cannot install Tenon: run this in your own/,
  );
  // Yarn writes all its files, and then runs this script.
  writeFiles(folder, {
    "package.json": '\uFEFF{\r\n\t"scripts": { "postinstall": "exit 1" }\r\n}',
    "yarn.lock": "",
  });
  const before = contentsOf(folder);
  await assert.rejects(
    run(folder, [...install, "pip"]),
    /must be npm, pnpm, yarn or bun, received pip/,
  );
  const shell = await shellWith(workspace, MANAGERS["yarn-1"]);
  await assert.rejects(
    shell(folder, install),
    /exit 1[^]*Cannot install Tenon: `yarn add/,
  );
  assert.deepEqual(contentsOf(folder), before);
  return "a failure leaves no file behind, and changes none";
}

/** The README's line for a package manager installs the library of the last commit. */
export function gitInstaller(name: "npm" | "pnpm"): Check {
  return async (workspace) => {
    const folder = workspace.folder(), clone = workspace.folder();
    await run(ROOT, ["git", "clone", "--quiet", ROOT, clone]);
    writeFiles(folder, MANIFEST);
    const [, ...args] = commandOf(`${name} add git+`).map((word) =>
      word.replace("https://example.com/tenon.git", pathToFileURL(clone).href)
    );
    const shell = await shellWith(workspace, MANAGERS[name]);
    await shell(folder, [name, ...args]);
    await writeMain(folder, ["@tenon/tenon"]);
    const { stdout } = await run(folder, ["node", "main.js"]);
    assertOutcome(JSON.parse(stdout), "allowed");
    const version = (await shell(folder, [name, "--version"])).stdout;
    return `${name} ${version} installs the library from its git URL`;
  };
}
