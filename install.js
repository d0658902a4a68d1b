// @ts-check
// Installs the library and the plugin from this clone, in the working directory:
//
//   node path/to/tenon/install.js [npm | pnpm | yarn | bun]
//
// The tarballs go in `vendor/`, at the root of the workspace, so that a machine with
// no clone can install them. This file is JavaScript so that Node 20 can run it.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const CLONE = dirname(fileURLToPath(import.meta.url));
const DENO = ["npx", "-y", "deno@2.9.6"];
/** The files that show which package manager a project has. */
const LOCKS = {
  pnpm: ["pnpm-lock.yaml", "pnpm-workspace.yaml"],
  bun: ["bun.lock", "bun.lockb"],
  yarn: ["yarn.lock"],
  npm: ["package-lock.json"],
};
/** What a package manager may make or change in a folder. */
const WRITTEN = Object.values(LOCKS).flat()
  .concat("package.json", "node_modules", "node_modules/@tenon")
  .concat(".yarn", ".pnp.cjs", ".pnp.loader.mjs");

/** @type {(cwd: string, words: string[], stdio?: "pipe" | "inherit") => string} */
function run(cwd, words, stdio = "pipe") {
  // On Windows, package managers are scripts that only a shell can start.
  const shell = process.platform === "win32";
  const [command = "", ...args] = words
    .map((word, index) => shell && index > 0 ? `"${word}"` : word);
  const result = spawnSync(command, args, { cwd, shell, stdio });
  if (result.status === 0) return String(result.stdout).trim();
  const printed = result.error?.message ?? result.output.join("");
  throw new Error(`\`${words.join(" ")}\` failed\n${printed}`.trim());
}

/** The text of a file, which is empty if the file is missing. @param {string} path */
function read(path) {
  if (!fs.existsSync(path)) return "";
  return new TextDecoder().decode(fs.readFileSync(path));
}

/** @param {string} folder */
function manifestOf(folder) {
  return JSON.parse(read(join(folder, "package.json")) || "{}");
}

/** The package manager whose lock file a folder has. @param {string} folder */
function lockerOf(folder) {
  return Object.entries(LOCKS)
    .find(([, files]) => files.some((f) => fs.existsSync(join(folder, f))))
    ?.[0];
}

/** @type {(folder: string) => string | undefined} */
function workspaceOf(folder) {
  const isPnpm = fs.existsSync(join(folder, "pnpm-workspace.yaml"));
  if (isPnpm || manifestOf(folder).workspaces) return folder;
  // A folder with its own lock file is no member of a workspace around it.
  const isLast = lockerOf(folder) || dirname(folder) === folder;
  return isLast ? undefined : workspaceOf(dirname(folder));
}

/** Packs both packages in a folder, and gives the tarballs' names. @param {string} folder */
function pack(folder) {
  const hash = createHash("sha256");
  for (
    const [name, source] of Object.entries({ plugin: "plugin", tenon: "." })
  ) {
    const output = join(folder, `${name}.tgz`);
    const flags = ["--allow-dirty", `--output=${output}`];
    run(join(CLONE, source), [...DENO, "pack", ...flags]);
    hash.update(fs.readFileSync(output));
  }
  // Caches know a package by its version, or a tarball by its name. The hash covers
  // edits that no commit has, and a copy of Tenon that is no git clone.
  const labels = [hash.digest("hex").slice(0, 7)];
  if (fs.existsSync(join(CLONE, ".git"))) {
    labels.unshift(run(CLONE, ["git", "rev-parse", "--short=7", "HEAD"]));
  }
  const version = `${manifestOf(CLONE).version}+${labels.join(".")}`;
  return ["plugin", "tenon"].map((name) => repack(folder, name, version));
}

/**
 * Adds to a tarball what `deno pack` cannot write, and gives its new name.
 * @type {(folder: string, name: string, version: string) => string}
 */
function repack(folder, name, version) {
  const contents = join(folder, "package");
  run(folder, ["tar", "-xzf", `${name}.tgz`]);
  const manifest = { ...manifestOf(contents), version };
  if (name === "plugin") {
    manifest.bin = { "tenon-migrate": "migrate.js" };
    // The peer is optional so that nothing looks for it in a registry.
    manifest.peerDependencies = { "@tenon/tenon": "*" };
    manifest.peerDependenciesMeta = { "@tenon/tenon": { optional: true } };
    const command = join(contents, "migrate.js");
    fs.writeFileSync(command, `#!/usr/bin/env node\n${read(command)}`);
  } else manifest.sideEffects = false;
  const text = JSON.stringify(manifest, null, 2);
  fs.writeFileSync(join(contents, "package.json"), text);
  const packed = run(folder, ["npm", "pack", "./package"]);
  const tarball = `tenon-${name}-${version.replace("+", "-")}.tgz`;
  fs.renameSync(join(folder, packed), join(folder, tarball));
  fs.rmSync(contents, { recursive: true });
  return tarball;
}

/** Gives a function that puts a path back as it is now. @param {string} path */
function restorerOf(path) {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (!stats) return () => fs.rmSync(path, { recursive: true, force: true });
  const bytes = stats.isFile() && fs.readFileSync(path);
  return () => bytes && fs.writeFileSync(path, bytes);
}

/**
 * The folder in which to add a dependency, and the command for that.
 * @type {(manager: string, workspace?: string) => [string, string[]]}
 */
function adderOf(manager, workspace) {
  const forRoot = [manager, "add", "--ignore-workspace-root-check"];
  if (manager === "pnpm" && workspace === resolve()) return [".", forRoot];
  // Yarn 1 misreads the path of a member's tarball, but lets members use the root's.
  const isYarn1 = manager === "yarn" && /^1\./.test(run(".", ["yarn", "-v"]));
  return workspace && isYarn1 ? [workspace, forRoot] : [".", [manager, "add"]];
}

/**
 * Removes the tarballs of earlier runs, once the lock file names them no more.
 * @type {(root: string, tarballs: string[]) => void}
 */
function prune(root, tarballs) {
  const locks = Object.values(LOCKS).flat()
    .map((name) => read(join(root, name))).join("");
  if (!tarballs.every((name) => locks.includes(name))) return;
  for (const name of fs.readdirSync(join(root, "vendor"))) {
    const isOurs = /^tenon-(tenon|plugin)-\d.*\.tgz$/.test(name);
    if (isOurs && !locks.includes(name)) fs.rmSync(join(root, "vendor", name));
  }
}

/** @type {(args: string[], folder: string) => void} */
function install(args, folder) {
  const isInClone = manifestOf(".").name === "@tenon/tenon";
  if (isInClone || !fs.existsSync("package.json")) {
    throw new Error("run this in your own project, beside its package.json");
  }
  const workspace = workspaceOf(resolve());
  const root = workspace ?? resolve();
  const named = manifestOf(root).packageManager?.split("@")[0];
  const manager = args.join(" ") || (named ?? lockerOf(root) ?? "npm");
  if (!Object.hasOwn(LOCKS, manager)) {
    throw new Error(
      `the package manager must be npm, pnpm, yarn or bun, received ${manager}`,
    );
  }
  const vendor = join(root, "vendor");
  console.log(`Packing ${CLONE} into ${vendor}`);
  const tarballs = pack(folder);
  const restorers = [
    ...WRITTEN.flatMap((name) => [name, join(root, name)]),
    ...["", ...tarballs].map((name) => join(vendor, name)),
  ].map(restorerOf);
  try {
    const [cwd, add] = adderOf(manager, workspace);
    const path = relative(cwd, vendor).replaceAll("\\", "/");
    for (const tarball of tarballs) {
      fs.cpSync(join(folder, tarball), join(vendor, tarball), { force: false });
      const name = tarball.split("-")[1];
      const flags = name === "plugin" ? ["-D"] : [];
      const dependency = `@tenon/${name}@file:${path}/${tarball}`;
      run(cwd, [...add, ...flags, dependency], "inherit");
    }
  } catch (error) {
    for (const restore of restorers) restore();
    throw error;
  }
  prune(root, tarballs);
}

// Ctrl-C then ends only the running command, and this script can undo its work.
process.on("SIGINT", () => {});
const folder = fs.mkdtempSync(join(tmpdir(), "tenon-"));
try {
  install(process.argv.slice(2), folder);
} catch (error) {
  const { message } = /** @type {Error} */ (error);
  console.error(`Cannot install Tenon: ${message}`);
  process.exitCode = 1;
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
