/**
 * The plugin for Vite. Wherever it stands in `plugins`, it runs before Vite strips
 * types and JSX, so it sees the enums of a file. It also compiles Web Workers.
 *
 * @module
 */
import { createVitePlugin } from "unplugin";
import { definePlugin } from "./_build/hosts/bundler.ts";
import type { Options } from "./_build/hosts/options.ts";

export type { Files, Options } from "./_build/hosts/options.ts";

/** A plugin for Vite, typed without importing Vite. */
export interface VitePlugin {
  /** Its name in messages. */
  name: string;
}

/** What the plugin reads of Vite's configuration. */
interface Config {
  worker?: { plugins?: unknown[] | (() => unknown[]) };
}

/** `vite build` makes such a script a module of its own, which the plugin compiles. */
const VUE_TYPESCRIPT = /<script\b[^>]*\blang=["']?tsx?\b/;

/** `vite build` bundles a Web Worker with `worker.plugins` alone, so the plugin joins those. */
function addToWorkers(config: Config, options: Options): void {
  const given = config.worker?.plugins ?? [];
  const plugins = (): unknown[] => {
    const list = [typeof given === "function" ? given() : given].flat(Infinity);
    const isListed = list.some((one) => (one as VitePlugin)?.name === "tenon");
    return isListed ? list : [...list, tenon(options)];
  };
  config.worker = { ...config.worker, plugins };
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
  let isBuild = false;
  const plugin = definePlugin(
    options,
    (text, id) => isBuild && id.endsWith(".vue") && VUE_TYPESCRIPT.test(text),
  );
  const config = (config: Config, { command }: { command: string }): void => {
    isBuild = command === "build";
    addToWorkers(config, options);
  };
  const pre = { ...plugin, enforce: "pre" as const };
  return Object.assign(createVitePlugin<void, false>(() => pre)(), { config });
}
