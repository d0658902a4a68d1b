// The module hook of Deno and Node.
import module from "node:module";
import process from "node:process";
import { transform } from "../transform.ts";
import { isOwn, librarySpecifiers } from "./library.ts";
import { chain, earlierMap, withInlineMap } from "./maps.ts";
import { DEPENDENCIES, type Settings } from "./options.ts";
import { warningsOf } from "./warnings.ts";

/** Deno names no format. */
const FORMATS = [undefined, null, "module", "module-typescript"];
const DOC_TEST = /#\d+-\d+\.[cm]?[jt]sx?$/;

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

/** The new text of a module, if it has one. */
function compile(
  text: string,
  url: string,
  settings: HookSettings,
): string | undefined {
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
  return map ? withInlineMap(code, chain(map, earlier)) : undefined;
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
      // For an example, Deno hands any hook the whole file that holds it.
      if (DOC_TEST.test(url)) {
        throw new Error(
          `Cannot load ${url}: deno test --doc does not work with a module hook`,
        );
      }
      const loaded = nextLoad(url, context), { format, source } = loaded;
      if (!source || !FORMATS.includes(format)) return loaded;
      if (isOwn(url) || DEPENDENCIES.test(url)) return loaded;
      const text = typeof source === "string"
        ? source
        : new TextDecoder().decode(source);
      return { ...loaded, source: compile(text, url, settings) ?? source };
    },
  });
}
