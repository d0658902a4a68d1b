// Decides from a bundler's id which file a module is, and whether to compile it.
import { readFileSync } from "node:fs";
import { isAbsolute, posix } from "node:path";
import process from "node:process";
import picomatch from "picomatch";
import type { Settings } from "./options.ts";

/** A script's extension ends the path, or else the query, as in `App.vue?vue&lang.ts`. */
export const SCRIPT: RegExp = /\.[cm]?[jt]sx?(?=$|[?#])/;
/** The files that hold a script inside another language. */
export const COMPONENT: RegExp = /\.(vue|svelte|astro|mdx|marko)$/;
/** A file that is imported as its text or its address. */
const AS_DATA: RegExp = /[?&](raw|url)(?=$|&)/;
/** What `@deno/vite-plugin` puts before the path of a file outside Vite's root. */
const DENO_PREFIX = /^\0deno::.*::/;

/** An id without the prefix that hides a real file. */
export function unwrapId(id: string): string {
  return id.replace(DENO_PREFIX, "");
}

/** The path in an id, without its query or fragment. */
export function pathIn(id: string): string {
  return id.replace(/\?.*/s, "").replace(/(?<=\.\w+)#[^\\/]*$/, "");
}

/**
 * An id that tells the language which the host chose for a file, such as `ts` for
 * `a.js`. The language goes in the query, where Vite puts that of a component.
 */
export function withLanguage(id: string, language: string): string {
  const named = /\.[cm]?([jt]sx?)$/.exec(id)?.[1];
  // The plugin reads JSX in any JavaScript.
  if (named?.replace("jsx", "js") === language.replace("jsx", "js")) return id;
  return `${id}${id.includes("?") ? "&" : "?"}lang.${language}`;
}

function withSlashes(path: string): string {
  return path.replaceAll("\\", "/");
}

function matcherOf(pattern: string | RegExp): (path: string) => boolean {
  // Unlike `test`, `search` ignores the `lastIndex` of a global regex.
  if (typeof pattern !== "string") return (path) => path.search(pattern) >= 0;
  const folder = withSlashes(process.cwd()).replace(/\/$/, "")
    .replace(/[()[\]{}*?!+@|^$]/g, "\\$&");
  const glob = pattern.startsWith("**") || isAbsolute(pattern)
    ? withSlashes(pattern)
    : posix.join(folder, withSlashes(pattern));
  return picomatch(glob, { dot: true });
}

/** Makes the test of whether any pattern matches an id, with its query or without it. */
function anyOf(patterns: Settings["include"]): (id: string) => boolean {
  const matchers = patterns.map(matcherOf);
  return (id) =>
    [pathIn(id), id].map(withSlashes)
      .some((name) => matchers.some((matches) => matches(name)));
}

/** Makes the test of whether the options choose a module. A virtual module is never chosen. */
export function fileFilter(
  { include, exclude }: Settings,
): (id: string) => boolean {
  const isIncluded = anyOf(include), isExcluded = anyOf(exclude);
  return (id) =>
    !id.startsWith("\0") && !AS_DATA.test(id) && !isExcluded(id) &&
    (include.length === 0 || isIncluded(id));
}

/** The text of a path or a `file:` URL. It is empty if there is no such file. */
export function readIfPossible(file: string): string {
  try {
    const location = file.startsWith("file:") ? new URL(file) : file;
    return readFileSync(location, "utf8");
  } catch {
    return "";
  }
}
