// Finding, reading and replacing the files of a project.
import { isUtf8 } from "node:buffer";
import * as fs from "node:fs";
import { join } from "node:path";
import { globbySync } from "globby";
import writeFileAtomic from "write-file-atomic";
import type { File } from "./file.ts";

/** The extensions of the files that can be migrated. */
export const SCRIPT: RegExp = /\.[cm]?[jt]sx?$/;

/** The end of a specifier of ts-pattern. */
const SPECIFIER = /ts-pattern([@/][^"'\s]{0,99})?(["']|`\))/;

/** The real paths of a file, or of the source files in a folder without its links. */
export function filesAt(path: string): string[] {
  if (!fs.existsSync(path)) throw new Error(`${path} does not exist`);
  const real = fs.realpathSync(path);
  if (fs.statSync(real).isFile()) return [real];
  return globbySync("**/*.{js,jsx,cjs,mjs,ts,tsx,cts,mts,svelte,vue,astro}", {
    cwd: real,
    dot: true,
    gitignore: true,
    followSymbolicLinks: false,
    ignore: ["**/node_modules/**", "**/.git/**"],
  }).sort().map((name) => join(real, name));
}

/** Whether a text may load ts-pattern. UTF-16 has a zero byte between the letters. */
export function namesTsPattern(text: string): boolean {
  return SPECIFIER.test(text.replaceAll("\0", ""));
}

/** The text of a file, with its BOM. It throws if the file needs a change that it cannot get. */
export function readSource(path: string): string {
  const bytes = fs.readFileSync(path);
  const text = bytes.toString();
  if (!namesTsPattern(text)) return text;
  if (!isUtf8(bytes) || !SPECIFIER.test(text)) {
    throw new Error("it is not UTF-8. Save it as UTF-8");
  }
  if (!SCRIPT.test(path)) {
    throw new Error("it is not JS or TS. Move it by hand");
  }
  fs.accessSync(path, fs.constants.W_OK);
  return text;
}

/** Replaces a file's text in one step. The file keeps its mode and its owner. */
function replaceFile(path: string, text: string): void {
  // The library's own write takes a short count for success, which on a full disk
  // would cut the file. `writeFileSync` throws instead.
  const tmpfileCreated = (draft: string) => fs.writeFileSync(draft, text);
  writeFileAtomic.sync(path, "", { tmpfileCreated, fsync: false });
}

/** Gives files their new texts. If one cannot be written, the others get their old texts back. */
export function replaceAll(files: File[], texts: string[]): void {
  let done = 0;
  try {
    for (const { filename } of files) {
      replaceFile(filename, texts[done]!);
      done++;
    }
  } catch (error) {
    const cause = `${files[done]!.filename}: ${(error as Error).message}`;
    try {
      for (const old of files.slice(0, done)) {
        replaceFile(old.filename, old.code);
      }
    } catch {
      throw new Error(`${cause}. Some files have moved, so run this again`);
    }
    throw new Error(`${cause}. No file was changed`);
  }
}
