// @ts-check
// Installs the library and the plugin from this clone, in the project that is the
// working directory:
//
//   node path/to/tenon/install.js [npm | pnpm]
//
// The two tarballs go in the project's `vendor/`, so that its `package.json` works
// on a machine that has no clone. This file is JavaScript so that Node 20 can run it.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const CLONE = dirname(fileURLToPath(import.meta.url));
const DENO = ["npx", "-y", "deno@2.9.6"];

/**
 * Runs a command and gives its output. If it fails, the error holds all that it printed.
 * @param {string} cwd
 * @param {string[]} words
 * @param {"pipe" | "inherit"} stdio
 * @returns {string | undefined}
 */
function run(cwd, words, stdio = "pipe") {
  // On Windows, npm and pnpm are scripts that only a shell can start.
  const shell = process.platform === "win32";
  const [command = "", ...args] = words
    .map((word, index) => shell && index > 0 ? `"${word}"` : word);
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd,
    shell,
    stdio,
    encoding: "utf8",
  });
  if (status === 0) return stdout?.trim();
  const printed = error?.message ?? `${stdout ?? ""}${stderr ?? ""}`;
  throw new Error(`\`${words.join(" ")}\` failed\n${printed}`.trim());
}

/**
 * @param {string} folder
 * @returns {{ name?: string, version?: string, packageManager?: string }}
 */
function readManifest(folder) {
  const path = join(folder, "package.json");
  return fs.existsSync(path) ? JSON.parse(fs.readFileSync(path, "utf8")) : {};
}

/**
 * The package manager of a project, which may be a part of a workspace.
 * @param {string} folder
 * @returns {string}
 */
function managerOf(folder) {
  const has = (/** @type {string} */ name) => fs.existsSync(join(folder, name));
  const named = readManifest(folder).packageManager?.split("@")[0];
  if (named) return named;
  if (has("pnpm-lock.yaml") || has("pnpm-workspace.yaml")) return "pnpm";
  if (has("package-lock.json")) return "npm";
  if (has("yarn.lock")) return "yarn";
  if (has("bun.lock")) return "bun";
  return dirname(folder) === folder ? "npm" : managerOf(dirname(folder));
}

/**
 * Adds to the plugin's package what `deno pack` cannot write.
 * @param {string} folder
 */
function complete(folder) {
  const manifest = {
    ...readManifest(folder),
    bin: { "tenon-migrate": "migrate.js" },
    // The peer is optional so that nothing looks for it in a registry.
    peerDependencies: { "@tenon/tenon": "*" },
    peerDependenciesMeta: { "@tenon/tenon": { optional: true } },
    // The hosts' caches depend on this file, so they miss on a new commit too.
    gitHead: fs.existsSync(join(CLONE, ".git"))
      ? run(CLONE, ["git", "rev-parse", "HEAD"])
      : undefined,
  };
  const text = JSON.stringify(manifest, null, 2);
  fs.writeFileSync(join(folder, "package.json"), text);
  const command = join(folder, "migrate.js");
  fs.writeFileSync(command, `#!/usr/bin/env node\n${fs.readFileSync(command)}`);
}

/**
 * Packs both packages in a folder, and gives the names of their tarballs.
 * @param {string} folder
 * @returns {[string, string]}
 */
function pack(folder) {
  const { version } = readManifest(CLONE);
  const library = `tenon-tenon-${version}.tgz`;
  const plugin = `tenon-plugin-${version}.tgz`;
  for (const [source, name] of Object.entries({ ".": library, plugin })) {
    const flags = ["--allow-dirty", `--output=${join(folder, name)}`];
    run(join(CLONE, source), [...DENO, "pack", ...flags]);
  }
  run(folder, ["tar", "-xzf", plugin]);
  complete(join(folder, "package"));
  run(folder, ["npm", "pack", "./package"]);
  return [library, plugin];
}

/** @param {string[]} args */
function install([manager = managerOf(resolve()), ...others]) {
  if (!["npm", "pnpm"].includes(manager) || others.length > 0) {
    const given = [manager, ...others].join(" ");
    throw new Error(
      `the package manager must be npm or pnpm, received ${given}`,
    );
  }
  const isInClone = readManifest(".").name === "@tenon/tenon";
  if (isInClone || !fs.existsSync("package.json")) {
    throw new Error("run this in your own project, beside its package.json");
  }
  const folder = fs.mkdtempSync(join(tmpdir(), "tenon-"));
  try {
    console.log(`Packing ${CLONE} into vendor/`);
    const [library, plugin] = pack(folder);
    fs.mkdirSync("vendor", { recursive: true });
    for (const name of [library, plugin]) {
      fs.copyFileSync(join(folder, name), join("vendor", name));
    }
    run(".", [manager, "add", `./vendor/${library}`], "inherit");
    run(".", [manager, "add", "--save-dev", `./vendor/${plugin}`], "inherit");
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

try {
  install(process.argv.slice(2));
} catch (error) {
  console.error(
    `Cannot install Tenon: ${/** @type {Error} */ (error).message}`,
  );
  process.exitCode = 1;
}
