/**
 * The plugin for Babel, and so for Metro, Expo and babel-jest. Under Metro, which
 * keeps unused code, it also narrows each import of Tenon to the modules in use.
 *
 * @module
 */
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import {
  type Babel,
  type BabelFile,
  narrowImports,
  replaceTree,
} from "./_build/hosts/babel_tree.ts";
import { ModuleCompiler } from "./_build/hosts/bundler.ts";
import { readIfPossible, withLanguage } from "./_build/hosts/files.ts";
import { digestOf, manifestsFor } from "./_build/hosts/library.ts";
import type { Options } from "./_build/hosts/options.ts";

export type { Files, Options } from "./_build/hosts/options.ts";

/** A plugin for Babel, typed without importing Babel. */
export interface BabelPlugin {
  /** Its name in messages. */
  name: string;
  /** Called by Babel with each file, before any plugin visits it. */
  pre(file: unknown): void;
  /** It is empty, because `pre` does all the work. */
  visitor: Record<string, never>;
}

/** The files that may hold the plugin's options. */
const CONFIGURATION = /^(babel\.config\.|\.babelrc|package\.json$)/;

/**
 * Gives a text that changes with the version of either package, and with the files
 * that configure Babel. Metro needs it as `cacheVersion`. If an option comes from
 * elsewhere, such as the environment, add that value to the text.
 *
 * @param folder The folder of the project. The default is the working directory.
 * @returns A hash.
 * @example
 * ```ts
 * import { cacheKey } from "@tenon/plugin/babel";
 *
 * const config = { cacheVersion: cacheKey() };
 * ```
 */
export function cacheKey(folder: string = "."): string {
  const files = readdirSync(folder).filter((name) => CONFIGURATION.test(name))
    .sort().map((name) => join(folder, name));
  const manifests = manifestsFor(`${pathToFileURL(resolve(folder))}/`);
  // Narrowed imports hold the library's path, which a new lock file may change.
  const texts = [...[...files, ...manifests].map(readIfPossible), ...manifests];
  return digestOf(texts);
}

/** The id of a file. It tells if Babel reads TypeScript in a file with another extension. */
function idOf(filename: string, { opts }: BabelFile): string {
  const syntaxes = opts.parserOpts.plugins.flat();
  if (!syntaxes.includes("typescript")) return filename;
  return withLanguage(filename, syntaxes.includes("jsx") ? "tsx" : "ts");
}

/**
 * Makes the plugin that compiles Tenon's matching in Babel. Babel calls this function.
 *
 * @param api Babel's API.
 * @param options Which files to compile, how they import the library, and whether to warn.
 * @returns The plugin.
 * @example
 * ```ts
 * const config = { plugins: [["@tenon/plugin/babel", { warn: true }]] };
 * ```
 */
export default function tenon(api: object, options: Options = {}): BabelPlugin {
  const babel = api as Babel, compiler = new ModuleCompiler(options);
  const isMetro = babel.caller((caller) => caller?.name === "metro");
  // React Native may parse a file without Babel, so `parserOverride` would miss it.
  function pre(file: BabelFile): void {
    const { filename } = file.opts;
    const id = idOf(filename ?? resolve("unknown.js"), file);
    if (compiler.wants(id)) {
      const { built, warnings } = compiler.compile(file.code, id);
      for (const line of warnings) console.warn(line);
      if (built) replaceTree(babel, file, built);
    }
    if (isMetro && filename) narrowImports(file);
  }
  return { name: "tenon", pre, visitor: {} };
}

// The key of babel-jest's cache holds the JSON of each plugin, and so this text.
let key: string | undefined;
Object.assign(tenon, { toJSON: (): string => key ??= cacheKey() });
