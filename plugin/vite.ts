/**
 * The plugin for Vite. Wherever it stands in `plugins`, it runs before Vite strips
 * types and JSX, so it sees the enums of a file.
 *
 * @module
 */
import { createVitePlugin } from "unplugin";
import { definePlugin } from "./_hosts/bundler.ts";
import type { Options } from "./_hosts/options.ts";

export type { Files, Options } from "./_hosts/options.ts";

/** A plugin for Vite, in a type that needs none of Vite's own. */
export interface VitePlugin {
  /** Its name in messages. */
  name: string;
}

/** What the plugin reads of Vite's configuration. */
interface ResolvedConfig {
  readonly command: string;
  readonly plugins: readonly VitePlugin[];
}

/** `vite build` makes such a script a module of its own, which the plugin compiles. */
const VUE_TYPESCRIPT = /<script\b[^>]*\blang=["']?tsx?\b/;

/** The plugin for one of Vite's pipelines: that of the application, or that of a worker. */
function pipelinePlugin(options: Options, name: string): VitePlugin {
  let isBuild = false, isDuplicate = false;
  const isIgnored = (text: string, id: string): boolean =>
    isDuplicate ||
    (isBuild && id.endsWith(".vue") && VUE_TYPESCRIPT.test(text));
  const plugin = definePlugin(options, isIgnored);
  return createVitePlugin<void, false>(() => ({
    ...plugin,
    name,
    enforce: "pre",
    vite: {
      configResolved({ command, plugins }: ResolvedConfig): void {
        isBuild = command === "build";
        // The user may have listed the plugin in `worker.plugins` too.
        isDuplicate = name !== plugin.name &&
          plugins.some((other) => other.name === plugin.name);
      },
    },
  }))();
}

/**
 * Makes the plugin that compiles Tenon's matching in Vite.
 *
 * @param options Which files to compile, how they import the library, and whether to warn.
 * @returns An entry for `plugins`.
 * @example
 * ```ts
 * import tenon from "@tenon/plugin/vite";
 *
 * const config = { plugins: [tenon({ warn: true })] };
 * ```
 */
export default function tenon(options: Options = {}): VitePlugin {
  // `vite build` bundles a Web Worker with the plugins of `worker.plugins` alone.
  const plugins = () => [pipelinePlugin(options, "tenon:worker")];
  return Object.assign(pipelinePlugin(options, "tenon"), {
    // Vite 4, which alone passes `ssrBuild`, takes an array instead of a function.
    config: (_config: unknown, environment: object) => ({
      worker: { plugins: "ssrBuild" in environment ? plugins() : plugins },
    }),
  });
}
