/**
 * The plugin for Rspack and Rsbuild. It runs after the loaders, because one of them
 * might otherwise type-check built code. The loaders must leave `import` as it is.
 *
 * @module
 */
import { createRspackPlugin } from "unplugin";
import { defineLoader } from "./_build/hosts/bundler.ts";
import type { Options } from "./_build/hosts/options.ts";

export type { Files, Options } from "./_build/hosts/options.ts";

/** A plugin for Rspack, typed without importing Rspack. */
export interface RspackPlugin {
  /** Called by Rspack, with its compiler. */
  apply(compiler: unknown): void;
}

/**
 * Makes the plugin that compiles Tenon's matching in Rspack.
 *
 * @param options Which files to compile, how they import the library, and whether to warn.
 * @returns An entry for `plugins`.
 * @example
 * ```ts
 * import tenon from "@tenon/plugin/rspack";
 *
 * const config = { entry: "./src/main.js", plugins: [tenon()] };
 * ```
 */
export default function tenon(options: Options = {}): RspackPlugin {
  const plugin = defineLoader(options);
  return createRspackPlugin<void, false>(() => ({ ...plugin }))();
}
