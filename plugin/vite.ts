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
  const plugin = { ...definePlugin(options), enforce: "pre" as const };
  return createVitePlugin<void, false>(() => plugin)();
}
