/**
 * The plugin for esbuild. In esbuild only one plugin loads each file, so a file
 * with compiled sites reaches no later plugin's `onLoad`.
 *
 * @module
 */
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { EsbuildPlugin as Plugin } from "unplugin";
import { ModuleCompiler } from "./_build/hosts/bundler.ts";
import { pathIn, withLanguage } from "./_build/hosts/files.ts";
import { chain, earlierMap, withInlineMap } from "./_build/hosts/maps.ts";
import { readIfPossible } from "./_build/hosts/module.ts";
import type { Options } from "./_build/hosts/options.ts";

export type { Files, Options } from "./_build/hosts/options.ts";

/** A plugin for esbuild, typed without importing esbuild. */
export interface EsbuildPlugin {
  /** Its name in messages. */
  name: string;
  /** Called by esbuild, with its build. */
  setup(build: unknown): void | Promise<void>;
}

type Build = Parameters<Plugin["setup"]>[0];
type Loaders = Build["initialOptions"]["loader"];
type Loader = NonNullable<Loaders>[string];

/** The loader that esbuild would choose. Among the configured extensions, the longest wins. */
function loaderOf(path: string, loaders: Loaders = {}): Loader | undefined {
  const [given] = Object.keys(loaders).filter((end) => path.endsWith(end))
    .sort((a, b) => b.length - a.length);
  return given
    ? loaders[given]!
    : path.match(/\.[cm]?([jt]sx?)$/)?.[1] as Loader | undefined;
}

/** The warnings about the files of a build that an earlier plugin loaded. */
function unseenWarnings(
  inputs: Record<string, { imports: unknown[] }>,
  folder: string,
  seen: ReadonlySet<string>,
  compiler: ModuleCompiler,
): string[] {
  return Object.entries(inputs).flatMap(([name, { imports }]) => {
    const id = resolve(folder, name), path = pathIn(id);
    if (imports.length === 0 || seen.has(path) || !compiler.wants(id)) {
      return [];
    }
    const reason = "an earlier plugin loads it";
    return compiler.compile(readIfPossible(path), id, reason).warnings;
  });
}

function register(build: Build, compiler: ModuleCompiler): void {
  // Any answer of `onLoad`, even a warning alone, keeps the file from later plugins.
  const postponed: string[] = [], seen = new Set<string>();
  // Only the metafile names the files that never reach this plugin.
  if (compiler.warn) build.initialOptions.metafile = true;
  build.onEnd(({ metafile, warnings }) => {
    if (!compiler.warn) return;
    const folder = build.initialOptions.absWorkingDir ?? ".";
    const unseen = unseenWarnings(
      metafile?.inputs ?? {},
      folder,
      seen,
      compiler,
    );
    seen.clear();
    // `esbuild.build` would not print the warnings that `onEnd` returns.
    const { logLevel } = build.initialOptions;
    const isQuiet = logLevel === "silent" || logLevel === "error";
    for (const text of [...postponed.splice(0), ...unseen]) {
      const blank = { id: "", location: null, notes: [], detail: undefined };
      warnings.push({ ...blank, pluginName: "tenon", text });
      if (!isQuiet) console.warn(`[tenon] ${text}`);
    }
  });
  build.onLoad({ filter: /./ }, async (args) => {
    const { path, namespace } = args;
    seen.add(path);
    const loader = loaderOf(path, build.initialOptions.loader);
    if (loader && !/^[jt]sx?$/.test(loader) || args.with?.type) {
      return undefined;
    }
    const written = path + args.suffix;
    const id = loader ? withLanguage(written, loader) : written;
    if (!compiler.wants(id)) return undefined;
    const reasonToSkip = namespace === "file"
      ? undefined
      : `another plugin loads it, in the namespace "${namespace}"`;
    if (reasonToSkip && !compiler.warn) return undefined;
    // If there is no such file, another plugin loads it or esbuild reports it.
    const text = await readFile(path, "utf8").catch(() => "");
    const { built, warnings } = compiler.compile(text, id, reasonToSkip);
    postponed.push(...warnings);
    if (!built || !loader) return undefined;
    const url = pathToFileURL(path).href;
    const map = chain({ ...built.map, sources: [url] }, earlierMap(text, url));
    return { contents: withInlineMap({ ...built, map }), loader };
  });
}

/**
 * Makes the plugin that compiles Tenon's matching in esbuild.
 *
 * @param options Which files to compile, how they import the library, and whether to warn.
 * @returns An entry for `plugins`.
 * @example
 * ```ts
 * import tenon from "@tenon/plugin/esbuild";
 *
 * const config = { entryPoints: ["src/main.ts"], bundle: true, plugins: [tenon()] };
 * ```
 */
export default function tenon(options: Options = {}): EsbuildPlugin {
  const compiler = new ModuleCompiler(options);
  return { name: "tenon", setup: (build: Build) => register(build, compiler) };
}
