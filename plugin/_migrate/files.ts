// Finding, reading and replacing the files of a project.
import { isUtf8 } from "node:buffer";
import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { MANIFESTS } from "./project.ts";
import { OLD_ERROR } from "./survey.ts";

/** The extensions of the files that can be migrated. */
export const SCRIPT: RegExp = /\.[cm]?[jt]sx?$/;

/** The extensions of files that hold scripts among other text. */
const COMPONENT = /\.(svelte|vue|astro)$/;

/** Reports a path that cannot be read or written. */
export type Fail = (path: string, error: unknown) => void;

/** The paths in a folder that git ignores. If git is not installed, the list is empty. */
function ignoredIn(folder: string): string[] {
  // A git hook sets variables with which git would take `folder` for the root. They
  // go from this process too, because Deno passes them on whatever `env` says.
  for (const name of ["DIR", "COMMON_DIR", "WORK_TREE", "INDEX_FILE"]) {
    delete process.env[`GIT_${name}`];
  }
  const git = (...args: string[]) =>
    spawnSync("git", args, {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 2 ** 30,
    });
  const list = "ls-files -z --others --ignored --exclude-standard --directory"
    .split(" ");
  let listed = git(...list);
  if (listed.status) {
    // Git reads `.gitignore` files only in a repository, so it gets a temporary one.
    const empty = fs.mkdtempSync(join(tmpdir(), "tenon-"));
    git("init", "--bare", empty);
    listed = git("--git-dir", empty, "--work-tree", ".", ...list);
    fs.rmSync(empty, { recursive: true });
  }
  const paths = listed.status === 0 ? listed.stdout.split("\0") : [];
  return paths.filter(Boolean).map((path) => join(folder, path, "."));
}

/**
 * The source files among some paths and in their folders, each of them once, and the
 * manifests in those folders. A link is followed only if it is one of `paths`, since
 * it may lead anywhere.
 */
export function findFiles(
  paths: readonly string[],
  fail: Fail,
): { files: string[]; manifests: string[] } {
  const manifests: string[] = [];
  const files = new Map<string, string>(), ignored = new Set<string>();
  const add = (path: string): void => {
    const real = fs.realpathSync(path);
    if (!files.has(real)) files.set(real, path);
  };
  const walk = (folder: string, isGiven: boolean): void => {
    const entries = fs.readdirSync(folder, { withFileTypes: true })
      .sort((a, b) => a.name < b.name ? -1 : 1);
    if (isGiven || entries.some(({ name }) => name === ".git")) {
      for (const path of ignoredIn(folder)) ignored.add(path);
    }
    for (const entry of entries) {
      const { name } = entry, path = join(folder, name);
      if (name === "node_modules" || name === ".git" || ignored.has(path)) {
        continue;
      }
      try {
        if (entry.isDirectory()) walk(path, false);
        else if (MANIFESTS.includes(name)) manifests.push(path);
        else if (
          entry.isFile() && (SCRIPT.test(name) || COMPONENT.test(name))
        ) {
          add(path);
        }
      } catch (error) {
        fail(path, error);
      }
    }
  };
  for (const path of paths) {
    try {
      const stats = fs.statSync(path);
      if (stats.isDirectory()) walk(path, true);
      else if (stats.isFile()) add(path);
      else throw new Error("it is neither a file nor a folder");
    } catch (error) {
      fail(path, error);
    }
  }
  return { files: [...files.values()], manifests };
}

/**
 * The text of a file, with its BOM, if the file names ts-pattern or may handle the
 * error of a chain.
 */
export function readSource(
  path: string,
): { text: string; namesTsPattern: boolean } | undefined {
  const bytes = fs.readFileSync(path),
    text = bytes.toString(),
    word = "ts-pattern";
  // In UTF-16 of either byte order, a zero byte stands between the letters.
  const isWide = text.includes([...word].join("\0"));
  const namesTsPattern = text.includes(word);
  if (isWide || (namesTsPattern && !isUtf8(bytes))) {
    throw new Error("it is not UTF-8; save it as UTF-8 and run this again");
  }
  const mayHandleError = OLD_ERROR.test(text) ||
    (/\binput\b/.test(text) && /\b(catch|then|allSettled)\b/.test(text));
  return namesTsPattern || mayHandleError
    ? { text, namesTsPattern }
    : undefined;
}

/**
 * Replaces a file's text. The new text is written beside the file and renamed
 * over it, so that a full disk or an interruption leaves the old text whole.
 */
export function replaceFile(path: string, text: string): void {
  const target = fs.realpathSync(path), stats = fs.statSync(target);
  fs.accessSync(target, fs.constants.W_OK);
  const draft = join(dirname(target), `.tenon-${randomUUID()}.tmp`);
  try {
    fs.writeFileSync(draft, text, { flag: "wx", mode: stats.mode });
    const { uid, gid } = fs.statSync(draft);
    if (uid !== stats.uid || gid !== stats.gid) {
      try {
        fs.chownSync(draft, stats.uid, stats.gid);
      } catch { /* Only a privileged user may give a file away. */ }
    }
    fs.chmodSync(draft, stats.mode);
    if (stats.nlink > 1) overwrite(target, draft);
    else fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Writes in place, because a rename would part a file from its other hard links. */
function overwrite(target: string, draft: string): void {
  const before = fs.readFileSync(target);
  const write = (bytes: Uint8Array): void => {
    fs.writeFileSync(target, bytes, { flag: "r+" });
    fs.truncateSync(target, bytes.length);
  };
  try {
    write(fs.readFileSync(draft));
  } catch (error) {
    write(before);
    throw error;
  }
}
