// The module hook of Deno and Node.
import module, {
  type LoadFnOutput as Loaded,
  type LoadHookContext as Context,
} from "node:module";
import process from "node:process";
import { transform } from "../transform.ts";
import { isOwn, librarySpecifiers } from "./library.ts";
import { type Built, chain, earlierMap, withInlineMap } from "./maps.ts";
import { DEPENDENCIES, type Settings } from "./options.ts";
import { warningsOf } from "./warnings.ts";

/** The one answer that may have no source. */
const LEFT_TO_RUNTIME = {
  format: "builtin",
  source: null as never,
  shortCircuit: true,
} as const;

type HookSettings = Pick<Settings, "from" | "warn">;

function readSettings(): HookSettings {
  const { TENON_FROM = "", TENON_WARN = "" } = process.env;
  if (!["", "0", "1"].includes(TENON_WARN)) {
    throw new TypeError(
      `Cannot register the hook: TENON_WARN must be 0 or 1, received "${TENON_WARN}"`,
    );
  }
  const from = TENON_FROM.split(",").map((entry) => entry.trim());
  return { from: from.filter(Boolean), warn: TENON_WARN === "1" };
}

/** The new text of a module, if it has one, and the way back to the user's own. */
function compile(
  text: string,
  url: string,
  settings: HookSettings,
): Built | undefined {
  const from = librarySpecifiers(text, url, settings.from);
  const { code, map, sites } = transform(text, url, { from });
  if (sites.length === 0) return undefined;
  const earlier = earlierMap(text, url);
  if (settings.warn) {
    const own = earlier?.sources.length === 1 ? earlier : undefined;
    const file = own?.sources[0] ?? url;
    for (const line of warningsOf(sites, file, from, own?.sourcesContent[0])) {
      console.warn(line);
    }
  }
  return map ? { code, map: chain(map, earlier) } : undefined;
}

/** What Node would do next under `--experimental-transform-types`, but with our map. */
function transpile({ code, map }: Built, url: string): Built {
  const options = { mode: "transform", sourceMap: true } as const;
  const script = module.stripTypeScriptTypes(code, options);
  return { code: script, map: chain(earlierMap(script, url)!, map) };
}

function rebuild(loaded: Loaded, url: string, settings: HookSettings): Loaded {
  const { format, source } = loaded;
  const text = typeof source === "string"
    ? source
    : new TextDecoder().decode(source ?? undefined);
  const built = compile(text, url, settings);
  if (!built) return loaded;
  const isTranspiled = format === "module-typescript" &&
    process.features.typescript === "transform";
  return isTranspiled
    ? {
      ...loaded,
      format: "module",
      source: withInlineMap(transpile(built, url)),
    }
    : { ...loaded, source: withInlineMap(built) };
}

/** Whether something that was loaded is an ES module of the user's own. */
function isProgram(url: string, context: Context, { format }: Loaded): boolean {
  if (isOwn(url) || DEPENDENCIES.test(url)) return false;
  // Deno names no format.
  return format
    ? format.startsWith("module")
    : context.conditions.includes("import") && !/\.c[jt]s$/.test(url);
}

/**
 * Deno takes whatever passes through a hook for JavaScript, which breaks addons,
 * Wasm, bytes and required JSON. For an example under `deno test --doc`, it hands
 * over the whole file that holds it. So it must load those by itself.
 */
function isForDeno(url: string, context: Context): boolean {
  if (!process.versions.deno) return false;
  return context.conditions.includes("import")
    ? Boolean(context.importAttributes?.type) ||
      /\.wasm$|#\d+-\d+\.\w+$/.test(url)
    : !/\.c?js$/.test(url);
}

/** Has the runtime compile every module that it loads from now on. */
export function install(): void {
  if (typeof module.registerHooks !== "function") {
    throw new Error(
      "Cannot register the hook: it needs registerHooks of node:module, " +
        `from Node 22.15 or 23.5, and this is Node ${process.versions.node}`,
    );
  }
  const settings = readSettings();
  // Node reads no source map unless it is told to.
  process.setSourceMapsEnabled(true);
  module.registerHooks({
    load(url, context, nextLoad) {
      if (isForDeno(url, context)) return LEFT_TO_RUNTIME;
      const loaded = nextLoad(url, context);
      return isProgram(url, context, loaded)
        ? rebuild(loaded, url, settings)
        : loaded;
    },
  });
}
