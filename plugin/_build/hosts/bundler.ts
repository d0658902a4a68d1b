// What the entries for bundlers, and for Babel, share.
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import type { UnpluginOptions } from "unplugin";
import {
  AS_DATA,
  fileFilter,
  pathIn,
  readIfPossible,
  SCRIPT,
  unwrapId,
  withLanguage,
} from "./files.ts";
import { digestOf, manifestsFor } from "./library.ts";
import type { Built } from "./maps.ts";
import { COMPONENT, Module } from "./module.ts";
import {
  DEPENDENCIES,
  type Options,
  type Settings,
  settingsOf,
} from "./options.ts";

/** What became of a module: its new text, if it has one, and the lines for `warn`. */
export interface Result {
  readonly built?: Built | undefined;
  readonly warnings: readonly string[];
}

/** The plugin's work on a bundler's modules, under one set of options. */
export class ModuleCompiler {
  readonly warn: boolean;
  /** Whether nothing in `node_modules` is compiled or reported. */
  readonly ignoresDependencies: boolean;
  readonly #settings: Settings;
  readonly #reasonToSkip: (id: string) => string | undefined;

  /** A wrong option is a `TypeError`. */
  constructor(options: Options) {
    const settings = settingsOf(options);
    this.warn = settings.warn;
    this.ignoresDependencies = !settings.warn &&
      settings.exclude.includes(DEPENDENCIES);
    this.#settings = settings;
    this.#reasonToSkip = fileFilter(settings);
  }

  /** Whether the plugin needs the text of a module, to compile it or to report on it. */
  readonly wants = (id: string): boolean => {
    if (AS_DATA.test(id)) return false;
    if (!this.warn) return this.#reasonToSkip(unwrapId(id)) === undefined;
    return id.startsWith("\0") || SCRIPT.test(id) || COMPONENT.test(pathIn(id));
  };

  /** Compiles a module, unless the options forbid it. */
  compile(text: string, wrappedId: string): Result {
    const id = unwrapId(wrappedId), file = pathIn(id).replaceAll("\0", "");
    const origin = { id, file, url: pathToFileURL(file).href };
    const module = new Module(text, origin, this.#settings);
    const reason = this.#reasonToSkip(id);
    if (reason) {
      return { warnings: this.warn ? module.warningsIfSkipped(reason) : [] };
    }
    const { code, map, sites } = module.compile();
    return {
      built: map ? { code, map } : undefined,
      warnings: this.warn ? module.warnings(sites) : [],
    };
  }
}

/** What Rolldown and Rollup pass to `transform` after a module's id. */
interface ModuleInfo {
  /** Rolldown's type, such as `ts` or `text`. */
  readonly moduleType?: string;
  /** Rollup's import attributes. */
  readonly attributes?: { readonly type?: string };
}

/** What webpack's loader context says of a module. */
interface WebpackContext {
  readonly loaderContext?: { readonly _module?: { readonly type: string } };
}

/** The types of module that are data. webpack may add a variant, as in `asset/source`. */
const DATA_TYPES = new Set([
  "asset",
  "base64",
  "binary",
  "bytes",
  "copy",
  "dataurl",
  "json",
  "text",
]);

/** Whether the bundler runs a module, rather than handing it over as text, bytes or an address. */
function isCode(info: ModuleInfo = {}, native: WebpackContext = {}): boolean {
  const type = native.loaderContext?._module?.type ?? info.attributes?.type ??
    info.moduleType ?? "";
  return !DATA_TYPES.has(type.split("/")[0]!);
}

/** The plugin in unplugin's terms. It leaves alone the modules that `isIgnored` accepts. */
export function definePlugin(
  options: Options,
  isIgnored: (text: string, id: string) => boolean = () => false,
): UnpluginOptions {
  const compiler = new ModuleCompiler(options);
  // The bundler applies this filter by itself, which spares a call for each module.
  const exclude = compiler.ignoresDependencies ? [DEPENDENCIES] : [];
  return {
    name: "tenon",
    transformInclude: compiler.wants,
    transform: {
      filter: { id: { exclude } },
      handler(text: string, id: string, info?: ModuleInfo) {
        const native = this.getNativeBuildContext?.() as WebpackContext;
        if (!isCode(info, native) || isIgnored(text, id)) return null;
        // Vite's server calls every module `js`, so only TypeScript is believed.
        const type = info?.moduleType;
        const isTyped = type === "ts" || type === "tsx";
        const named = isTyped ? withLanguage(id, type) : id;
        const { built, warnings } = compiler.compile(text, named);
        for (const line of warnings) this.warn(line);
        return built ?? null;
      },
    },
  };
}

/**
 * The plugin for webpack and Rspack. Its name becomes a part of each module's
 * identifier, so a cache misses after a change of an option or of a version.
 */
export function defineLoader(options: Options): UnpluginOptions {
  const plugin = definePlugin(options);
  const manifests = manifestsFor(`${pathToFileURL(".")}/`).map(readIfPossible);
  const key = digestOf([
    inspect(options, { maxArrayLength: null }),
    ...manifests,
  ]);
  return { ...plugin, name: `tenon-${key}`, enforce: "post" };
}
