/**
 * The plugin for webpack. It runs after the loaders, because `ts-loader` would
 * otherwise type-check built code. The loaders must leave `import` as it is.
 *
 * @module
 */
import { createWebpackPlugin } from "unplugin";
import { defineLoader } from "./_build/hosts/bundler.ts";
import type { Options } from "./_build/hosts/options.ts";

export type { Files, Options } from "./_build/hosts/options.ts";

/** A plugin for webpack, typed without importing webpack. */
export interface WebpackPlugin {
  /** Called by webpack, with its compiler. */
  apply(compiler: unknown): void;
}

/**
 * JSR's package for npm cannot say that the library has no side effects. Without
 * that, the webpack of Next.js keeps each module that has an object at its top level.
 */
const PURE_LIBRARY = {
  test: /[\\/](@tenon[\\/]|tenon__)tenon[\\/]/,
  sideEffects: false,
};

/**
 * Makes the plugin that compiles Tenon's matching in webpack.
 *
 * @param options Which files to compile, how they import the library, and whether to warn.
 * @returns An entry for `plugins`.
 * @example
 * ```ts
 * import tenon from "@tenon/plugin/webpack";
 *
 * const config = { entry: "./src/main.js", plugins: [tenon()] };
 * ```
 */
export default function tenon(options: Options = {}): WebpackPlugin {
  const plugin = defineLoader(options);
  return createWebpackPlugin<void, false>(() => ({
    ...plugin,
    webpack: (compiler) => compiler.options.module.rules.push(PURE_LIBRARY),
  }))();
}
