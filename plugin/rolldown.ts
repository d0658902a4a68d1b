/**
 * The plugin for Rolldown and tsdown. It runs before Rolldown strips types and
 * JSX, so it sees the enums of a file.
 *
 * @module
 */
import { createRolldownPlugin } from "unplugin";
import { definePlugin } from "./_build/hosts/bundler.ts";
import type { Options } from "./_build/hosts/options.ts";

export type { Files, Options } from "./_build/hosts/options.ts";

/** A plugin for Rolldown, typed without importing Rolldown. */
export interface RolldownPlugin {
  /** Its name in messages. */
  name: string;
}

/**
 * Makes the plugin that compiles Tenon's matching in Rolldown.
 *
 * @param options Which files to compile, how they import the library, and whether to warn.
 * @returns An entry for `plugins`.
 * @example
 * ```ts
 * import tenon from "@tenon/plugin/rolldown";
 *
 * const config = { input: "src/main.js", plugins: [tenon()] };
 * ```
 */
export default function tenon(options: Options = {}): RolldownPlugin {
  return createRolldownPlugin<void, false>(() => definePlugin(options))();
}
