/**
 * The plugin for esbuild. In esbuild only one plugin loads each file, so a file
 * with compiled sites reaches no later plugin's `onLoad`.
 *
 * @module
 */
import { pathToFileURL } from "node:url";
import type { EsbuildPlugin as Plugin } from "unplugin";
import { ModuleCompiler } from "./_build/hosts/bundler.ts";
import { readIfPossible, withLanguage } from "./_build/hosts/files.ts";
import { chain, earlierMap, withInlineMap } from "./_build/hosts/maps.ts";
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

function register(build: Build, compiler: ModuleCompiler): void {
  build.onLoad({ filter: /./, namespace: "file" }, (args) => {
    const { path } = args;
    const loader = loaderOf(path, build.initialOptions.loader);
    if (loader && !/^[jt]sx?$/.test(loader) || args.with?.type) {
      return undefined;
    }
    const written = path + args.suffix;
    const id = loader ? withLanguage(written, loader) : written;
    if (!compiler.wants(id)) return undefined;
    // If there is no such file, another plugin loads it or esbuild reports it.
    const text = readIfPossible(path);
    const { built, warnings } = compiler.compile(text, id);
    // Any answer, even a warning alone, would keep the file from later plugins.
    for (const line of warnings) console.warn(line);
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
