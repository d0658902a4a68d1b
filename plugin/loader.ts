/**
 * A loader in webpack's style, for Turbopack, which takes no plugin. It has the
 * options of the plugins, though Turbopack passes only those that JSON can hold.
 *
 * @module
 */
import { pathToFileURL } from "node:url";
import { ModuleCompiler } from "./_build/hosts/bundler.ts";
import { manifestsFor } from "./_build/hosts/library.ts";
import { chain } from "./_build/hosts/maps.ts";
import type { Options } from "./_build/hosts/options.ts";
import type { SourceMap } from "./transform.ts";

export type { Files, Options } from "./_build/hosts/options.ts";

/** What the loader uses of the context that its host gives it. */
export interface LoaderContext {
  /** The path of the module. */
  readonly resourcePath: string;
  /** The query of the module, with its `?`. */
  readonly resourceQuery?: string;
  /** Gives the options of the rule. */
  getOptions(): Options;
  /** Has the host run the loader again when a file changes. */
  addDependency(path: string): void;
  /** Prints a warning. */
  emitWarning(warning: Error): void;
  /** Takes the result. */
  callback(error: null, code: string, map?: unknown): void;
}

/**
 * Compiles Tenon's matching in one module. The host calls this function.
 *
 * @param text The text of the module.
 * @param earlier The source map of the loader that ran before, if there is one.
 * @returns Nothing, because the result goes to `this.callback`.
 * @example
 * ```ts
 * const loaders = [{ loader: "@tenon/plugin/loader", options: { warn: true } }];
 * const config = { turbopack: { rules: { "*.{ts,tsx}": { loaders } } } };
 * ```
 */
export default function tenon(
  this: LoaderContext,
  text: string,
  earlier?: SourceMap | string,
): void {
  const { resourcePath: path, resourceQuery = "" } = this;
  // Turbopack's cache outlives an upgrade, unless it is told of these files.
  for (const manifest of manifestsFor(pathToFileURL(path).href)) {
    this.addDependency(manifest);
  }
  const compiler = new ModuleCompiler(this.getOptions());
  const id = path + resourceQuery;
  if (!compiler.wants(id)) return this.callback(null, text, earlier);
  const { built, warnings } = compiler.compile(text, id);
  for (const line of warnings) {
    // The host would print the stack, which lies within the plugin.
    this.emitWarning(Object.assign(new Error(line), { stack: "" }));
  }
  if (!built) return this.callback(null, text, earlier);
  const before = typeof earlier === "string" ? JSON.parse(earlier) : earlier;
  this.callback(null, built.code, chain(built.map, before));
}
