// What the four bundler plugins share.
import type { UnpluginOptions } from "unplugin";
import { type SourceMap, transform } from "../transform.ts";
import { type Options, settingsOf } from "./options.ts";
import { warningsOf } from "./warnings.ts";

/** The extension ends the path, or else a query, as in `App.vue?vue&lang.ts`. */
const SCRIPT = /\.[cm]?[jt]sx?(?=$|[?#])/;
/** A virtual module, or a file that is imported as its text or its address. */
const NO_SOURCE = /^\0|[?&](raw|url)(?=$|&)/;

/** Whether a bundler's module is JS, JSX, TS or TSX. */
export function isScript(id: string): boolean {
  return SCRIPT.test(id) && !NO_SOURCE.test(id);
}

/**
 * The plugin, in unplugin's terms. `finishMap` is for a host that needs more than
 * the map of this one step.
 */
export function definePlugin(
  options: Options,
  finishMap: (map: SourceMap) => SourceMap = (map) => map,
): UnpluginOptions {
  const { from, include, exclude, warn } = settingsOf(options);
  return {
    name: "tenon",
    transformInclude: isScript,
    transform: {
      filter: { id: { include, exclude } },
      handler(text, id) {
        const { code, map, sites } = transform(text, id, { from });
        const file = id.replace(/\?.*/, "");
        for (const line of warn ? warningsOf(sites, file, from) : []) {
          this.warn(line);
        }
        return map && { code, map: finishMap(map) };
      },
    },
  };
}
