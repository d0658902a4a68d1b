/**
 * The plugin for Rollup. Put it before the plugin that strips types, so that it
 * sees the enums of a file, but after any plugin that type-checks the code.
 *
 * @module
 */
import { createRollupPlugin } from "unplugin";
import { definePlugin } from "./_build/hosts/bundler.ts";
import type { Options } from "./_build/hosts/options.ts";

export type { Files, Options } from "./_build/hosts/options.ts";

/** A plugin for Rollup, typed without importing Rollup. */
export interface RollupPlugin {
  /** Its name in messages. */
  name: string;
}

/**
 * Makes the plugin that compiles Tenon's matching in Rollup.
 *
 * @param options Which files to compile, how they import the library, and whether to warn.
 * @returns An entry for `plugins`.
 * @example
 * ```ts
 * import tenon from "@tenon/plugin/rollup";
 *
 * const config = { input: "src/main.js", plugins: [tenon()] };
 * ```
 */
export default function tenon(options: Options = {}): RollupPlugin {
  return createRollupPlugin<void, false>(() => definePlugin(options))();
}
