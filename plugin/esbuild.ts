/**
 * The plugin for esbuild. There one plugin alone loads a file, so a file with
 * compiled sites reaches no later plugin's `onLoad`.
 *
 * @module
 */
import { pathToFileURL } from "node:url";
import { createEsbuildPlugin, type EsbuildPlugin as Plugin } from "unplugin";
import { definePlugin, isScript } from "./_hosts/bundler.ts";
import { chain, earlierMap } from "./_hosts/maps.ts";
import type { Options } from "./_hosts/options.ts";

export type { Files, Options } from "./_hosts/options.ts";

/** A plugin for esbuild, in a type that needs none of esbuild's own. */
export interface EsbuildPlugin {
  /** Its name in messages. */
  name: string;
  /** Called by esbuild, with its build. */
  setup(build: unknown): void | Promise<void>;
}

type Build = Parameters<Plugin["setup"]>[0];
type Loaders = Build["initialOptions"]["loader"];
type Loader = NonNullable<Loaders>[string];

/** The loader that esbuild would choose: that of the longest extension it is given. */
function loaderOf(id: string, loaders: Loaders = {}): Loader {
  const path = id.replace(/\?.*/, "");
  const [given] = Object.keys(loaders).filter((end) => path.endsWith(end))
    .sort((a, b) => b.length - a.length);
  return given ? loaders[given]! : path.match(/[jt]sx?$/)?.[0] as Loader;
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
  const plugin = definePlugin(options, (map) => {
    const url = pathToFileURL(map.sources[0]!).href;
    return chain(map, earlierMap(map.sourcesContent[0]!, url));
  });
  return {
    name: plugin.name,
    setup(build: Build): void | Promise<void> {
      const loader = (path: string) =>
        loaderOf(path, build.initialOptions.loader);
      return createEsbuildPlugin(() => ({
        ...plugin,
        transformInclude: (id) => isScript(id) && /^[jt]sx?$/.test(loader(id)),
        esbuild: { loader: (_code, path) => loader(path) },
      }))().setup(build);
    },
  };
}
