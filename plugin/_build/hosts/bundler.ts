// What the entries for bundlers, and for Babel, share.
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import type { UnpluginOptions } from "unplugin";
import {
  COMPONENT,
  fileFilter,
  pathIn,
  readIfPossible,
  SCRIPT,
  unwrapId,
  withLanguage,
} from "./files.ts";
import { digestOf, manifestsFor } from "./library.ts";
import type { Built } from "./maps.ts";
import { Module } from "./module.ts";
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
  readonly settings: Settings;
  readonly #isChosen: (id: string) => boolean;

  /** A wrong option is a `TypeError`. */
  constructor(options: Options) {
    this.settings = settingsOf(options);
    this.#isChosen = fileFilter(this.settings);
  }

  /** Whether the plugin needs the text of a module, to compile it or to report on it. */
  readonly wants = (id: string): boolean =>
    (SCRIPT.test(id) || (this.settings.warn && COMPONENT.test(id))) &&
    this.#isChosen(unwrapId(id));

  /** Compiles a module that the plugin `wants`. */
  compile(text: string, wrappedId: string): Result {
    const id = unwrapId(wrappedId), file = pathIn(id);
    const origin = { id, file, url: pathToFileURL(file).href };
    const module = new Module(text, origin, this.settings.from);
    if (!SCRIPT.test(id)) return { warnings: module.componentWarnings() };
    const { code, map, sites } = module.compile();
    return {
      built: map ? { code, map } : undefined,
      warnings: this.settings.warn ? module.warnings(sites) : [],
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
const DATA_TYPE = /^(asset|base64|binary|bytes|copy|dataurl|json|text)\b/;

/** Whether the bundler runs a module, rather than handing it over as text, bytes or an address. */
function isCode(info: ModuleInfo = {}, native: WebpackContext = {}): boolean {
  const type = native.loaderContext?._module?.type ?? info.attributes?.type ??
    info.moduleType ?? "";
  return !DATA_TYPE.test(type);
}

/** The plugin in unplugin's terms. It leaves alone the modules that `isIgnored` accepts. */
export function definePlugin(
  options: Options,
  isIgnored: (text: string, id: string) => boolean = () => false,
): UnpluginOptions {
  const compiler = new ModuleCompiler(options);
  // The bundler applies this filter by itself, which spares a call for each module.
  const exclude = compiler.settings.exclude.filter((one) =>
    one === DEPENDENCIES
  );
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
