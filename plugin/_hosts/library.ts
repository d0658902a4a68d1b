// How the hook, which has no options, knows the library: by where an import leads.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { libraryTest, mayImport } from "../_syntax/specifiers.ts";

const NAME = "@tenon/tenon";
/** The end of the address of a module that exports `match`. */
const ENTRY = /(?<=\/)(match\/)?mod\.[jt]s$/;
/** The end of the package's folder in `node_modules`, on JSR, or on a CDN. */
const NAMED_FOLDER = /\/(@tenon\/tenon|@jsr\/tenon__tenon)([@/]\d[^/]*)?\/$/;
const isPackageName = libraryTest("", []);

/** The folder of the copy of the library that the plugin itself runs on. */
const OWN_LIBRARY = import.meta.resolve("@tenon/tenon/match")
  .replace(ENTRY, "");
const OWN_FOLDERS = [
  new URL("..", import.meta.url).href,
  `${OWN_LIBRARY}match/`,
  `${OWN_LIBRARY}regex/`,
];

/** Whether a module is part of the plugin, or of the library under it. */
export function isOwn(url: string): boolean {
  return OWN_FOLDERS.some((folder) => url.startsWith(folder));
}

function hasManifest(folder: string): boolean {
  return folder.startsWith("file:") &&
    ["deno.json", "package.json"].some((name) => {
      try {
        const text = readFileSync(new URL(name, folder), "utf8");
        return JSON.parse(text).name === NAME;
      } catch {
        return false;
      }
    });
}

function isEntry(url: string): boolean {
  if (!ENTRY.test(url)) return isPackageName(url);
  const folder = url.replace(ENTRY, "");
  return folder === OWN_LIBRARY || NAMED_FOLDER.test(folder) ||
    hasManifest(folder);
}

/** A hook sees a module before its imports are resolved, so this looks ahead. */
function resolve(specifier: string, parent: string): string {
  // The specifier is the user's, so `deno publish` is not to try to rewrite it.
  const meta = import.meta;
  try {
    return /^\.{0,2}\//.test(specifier)
      ? new URL(specifier, parent).href
      : meta.resolve(specifier);
  } catch {
    // The runtime reports it, if it is an import at all.
    return specifier;
  }
}

/**
 * The specifiers by which a module imports the library. `further` has more of
 * its URLs, specifiers, and paths from the working directory.
 */
export function librarySpecifiers(
  code: string,
  url: string,
  further: readonly string[],
): string[] {
  const listed = further.flatMap((entry) => [entry, pathToFileURL(entry).href]);
  const found: string[] = [];
  mayImport(code, (specifier) => {
    const target = resolve(specifier, url);
    const isListed = listed.includes(target) || listed.includes(specifier);
    if (isListed || isEntry(target)) found.push(specifier);
    return false;
  });
  return found;
}
