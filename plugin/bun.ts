/**
 * The plugin for Bun: for `Bun.build`, and through `Bun.plugin` for `bun run` and
 * `bun test`. Bun reads no source map from a plugin, so built code keeps the line
 * numbers of its source.
 *
 * @module
 */
import { createRequire } from "node:module";
import process from "node:process";
import { ModuleCompiler } from "./_build/hosts/bundler.ts";
import {
  pathIn,
  readIfPossible,
  SCRIPT,
  withLanguage,
} from "./_build/hosts/files.ts";
import { keepingLines } from "./_build/hosts/lines.ts";
import type { Options } from "./_build/hosts/options.ts";

export type { Files, Options } from "./_build/hosts/options.ts";

/** A plugin for Bun, typed without importing Bun. */
export interface BunPlugin {
  /** Its name in messages. */
  name: string;
  /** Called by Bun, with its builder. */
  setup(build: unknown): void;
}

/** What Bun tells of a file. Outside `Bun.build`, it gives only the path, with any query. */
interface Request {
  readonly path: string;
  readonly suffix?: string;
  readonly loader?: string;
  readonly with?: { readonly type?: string };
}

interface Builder {
  /** Only `Bun.build` has it. */
  readonly config?: object;
  onLoad(files: { filter: RegExp }, load: (request: Request) => unknown): void;
}

function load(request: Request, compiler: ModuleCompiler): object | undefined {
  const path = pathIn(request.path);
  const { loader = /tsx?$/.exec(path)?.[0] ?? "jsx", suffix = "" } = request;
  if (!/^[jt]sx?$/.test(loader) || request.with?.type) return undefined;
  const id = withLanguage(request.path + suffix, loader);
  if (!compiler.wants(id)) return undefined;
  // `require` refuses a module that a plugin loads asynchronously.
  const contents = keepingLines(readIfPossible(path), id, (text) => {
    const { built, warnings } = compiler.compile(text, id);
    for (const line of warnings) console.warn(line);
    return built;
  });
  return contents === undefined ? undefined : { contents, loader };
}

/** Before version 1.5, the runtime does not let a plugin pass a file on. */
function checkRuntime(): void {
  const version = process.versions.bun ?? "";
  if (!/^1\.[0-4]\./.test(version)) return;
  throw new Error(
    `Cannot register the plugin: Bun.plugin needs Bun 1.5, and this is Bun ${version}. ` +
      "Upgrade Bun, or remove the preload: the program means the same without it",
  );
}

/**
 * Makes the plugin that compiles Tenon's matching in Bun.
 *
 * @param options Which files to compile, how they import the library, and whether to warn.
 * @returns An entry for `plugins`, or the argument of `Bun.plugin`.
 * @example
 * ```ts
 * import tenon from "@tenon/plugin/bun";
 *
 * const config = { entrypoints: ["src/main.ts"], plugins: [tenon()] };
 * ```
 */
export default function tenon(options: Options = {}): BunPlugin {
  const compiler = new ModuleCompiler(options);
  return {
    name: "tenon",
    setup(build: Builder): void {
      const isRuntime = !build.config;
      if (isRuntime) checkRuntime();
      build.onLoad({ filter: SCRIPT }, (request) => {
        const loaded = load(request, compiler), path = pathIn(request.path);
        // `--watch` and `--hot` see only the files that Bun itself has read.
        if (loaded && isRuntime) createRequire(path)(`${path}?raw`);
        return loaded;
      });
    },
  };
}
