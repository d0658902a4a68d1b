// The module hook of Deno and Node.
import nodeModule, {
  type LoadFnOutput as Loaded,
  type LoadHookContext,
} from "node:module";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { checkVersion } from "../../_shared/syntax/versions.ts";
import { SCRIPT } from "./files.ts";
import { type Built, chain, earlierMap, withInlineMap } from "./maps.ts";
import { Module } from "./module.ts";
import { DEPENDENCIES, type Settings } from "./options.ts";

/** Tells Deno to load a module by itself. Only a built-in module may lack a source. */
const LEFT_TO_RUNTIME = {
  format: "builtin",
  source: null as never,
  shortCircuit: true,
} as const;

type HookSettings = Pick<Settings, "from" | "warn">;

function isOn(name: string): boolean {
  const value = process.env[name] ?? "";
  if (["", "0", "1"].includes(value)) return value === "1";
  throw new TypeError(
    `Cannot register the hook: ${name} must be 0 or 1, received "${value}"`,
  );
}

function readSettings(): HookSettings {
  const { TENON_FROM = "" } = process.env;
  const from = TENON_FROM.split(",").map((entry) => entry.trim())
    .filter(Boolean).flatMap((entry) => [entry, pathToFileURL(entry).href]);
  return { from, warn: isOn("TENON_WARN") };
}

/** A hook sees a module before its imports are resolved, so this looks ahead. */
function resolveBare(specifier: string): string {
  // The specifier is the user's, so `deno publish` must not try to rewrite it.
  const meta = import.meta;
  try {
    return meta.resolve(specifier);
  } catch {
    // The runtime reports the failure, if this is an import at all.
    return specifier;
  }
}

/** Transpiles as Node would under `--experimental-transform-types`, but keeps our source map. */
function transpile({ code, map }: Built, url: string): Built {
  const options = { mode: "transform", sourceMap: true } as const;
  const script = nodeModule.stripTypeScriptTypes(code, options);
  return { code: script, map: chain(earlierMap(script, url)!, map) };
}

function withSource(loaded: Loaded, built: Built, url: string): Loaded {
  const isTranspiled = loaded.format === "module-typescript" &&
    process.features.typescript === "transform";
  return isTranspiled
    ? {
      ...loaded,
      format: "module",
      source: withInlineMap(transpile(built, url)),
    }
    : { ...loaded, source: withInlineMap(built) };
}

/** Compiles what the runtime has loaded, and prints the warnings about it. */
function rebuild(
  loaded: Loaded,
  url: string,
  { from, warn }: HookSettings,
): Loaded {
  const text = typeof loaded.source === "string"
    ? loaded.source
    : new TextDecoder().decode(loaded.source ?? undefined);
  const origin = { id: url, url, file: url };
  const module = new Module(text, origin, from, resolveBare);
  const { code, map, sites } = module.compile();
  if (warn) module.warnings(sites).forEach((line) => console.warn(line));
  if (!map) return loaded;
  const built = { code, map: chain(map, earlierMap(text, url)) };
  return withSource(loaded, built, url);
}

/**
 * Whether Deno must load a module by itself. Deno treats whatever passes through a
 * hook as JavaScript, which breaks addons, Wasm, bytes and required JSON. For an
 * example under `deno test --doc`, it would hand over the whole file instead.
 */
function isForDeno(url: string, context: LoadHookContext): boolean {
  if (!process.versions.deno) return false;
  return [...context.conditions].includes("import")
    ? Boolean(context.importAttributes?.type) ||
      /\.wasm$|#\d+-\d+\.\w+$/.test(url)
    : !/\.c?js$/.test(url);
}

/** Has the runtime compile every module that it loads from now on. */
export function install(): void {
  if (process.versions.bun) {
    throw new Error(
      "Cannot register the hook: Bun has plugins instead, " +
        "so pass the plugin of @tenon/plugin/bun to Bun.plugin",
    );
  }
  if (typeof nodeModule.registerHooks !== "function") {
    throw new Error(
      "Cannot register the hook: it needs registerHooks of node:module, " +
        `from Node 22.15 or 23.5, and this is Node ${process.versions.node}`,
    );
  }
  checkVersion();
  const settings = readSettings();
  // Node reads no source map unless it is told to.
  process.setSourceMapsEnabled(true);
  nodeModule.registerHooks({
    load(url, context, nextLoad) {
      if (isForDeno(url, context)) return LEFT_TO_RUNTIME;
      const loaded = nextLoad(url, context);
      const isCode = SCRIPT.test(url) && !context.importAttributes?.type;
      if (!isCode || DEPENDENCIES.test(url)) return loaded;
      return rebuild(loaded, url, settings);
    },
  });
}
