// Finds copies of the library, and checks that they have the plugin's version.
// Built code calls private helpers of the library, which any release may change.
import { COMPILER_URL } from "@tenon/tenon/compiler";
import { readFileSync } from "node:fs";

/** What the plugin reads in a `package.json` or a `deno.json`. */
interface Manifest {
  readonly name?: unknown;
  readonly version?: unknown;
}

/** The names of the library: its own, and the one that JSR gives it on npm. */
const NAME = /^(@tenon\/tenon|@jsr\/tenon__tenon)$/;
/** The end of a package's folder in `node_modules`, on JSR, or on a CDN. */
const FOLDER = /[/:](@tenon\/\w+|@jsr\/tenon__\w+)(?:[@/](\d[^/]*))?\/$/;

/** Reads the manifest in a folder, given as a URL. Failing that, it takes the name and version from the URL. */
function manifestOf(folder: string): Manifest {
  const files = folder.startsWith("file:") ? ["deno.json", "package.json"] : [];
  for (const file of files) {
    try {
      const manifest = JSON.parse(readFileSync(new URL(file, folder), "utf8"));
      if (manifest.name) return manifest;
    } catch {
      // The file is missing or unreadable, so the next one or the URL decides.
    }
  }
  const [, name, version = ""] = FOLDER.exec(folder) ?? [];
  return /^\d+\.\d+\.\d+/.test(version) ? { name, version } : { name };
}

/** Whether a folder holds a copy of the library. */
export function isLibraryFolder(folder: string): boolean {
  return NAME.test(String(manifestOf(folder).name));
}

/** The folder of the plugin. */
export const PLUGIN_FOLDER: string = new URL("../..", import.meta.url).href;

/** The folder of the copy of the library that the plugin itself runs on. */
export const OWN_LIBRARY: string = new URL("..", COMPILER_URL).href;

const checked = new Set<string>();

/** Throws if a folder holds another version of the library than the plugin's. */
export function checkVersion(folder: string = OWN_LIBRARY): void {
  if (checked.has(folder)) return;
  const { name, version } = manifestOf(folder);
  const wanted = manifestOf(PLUGIN_FOLDER).version;
  if (NAME.test(String(name)) && version && wanted && version !== wanted) {
    throw new Error(
      `Cannot compile: @tenon/plugin ${wanted} needs @tenon/tenon ${wanted}, ` +
        `but found ${version} in ${folder}. Install the same version of both.`,
    );
  }
  checked.add(folder);
}
