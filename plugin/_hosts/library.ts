// How the hook, which has no options, knows the library: by where an import leads.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import {
  importedBy,
  isNarrowEntry,
  isPackageEntry,
  isPatternsEntry,
  libraryTest,
  rootOf,
} from "../_syntax/specifiers.ts";

const NAME = "@tenon/tenon";
/** The end of the package's folder in `node_modules`, on JSR, or on a CDN. */
const NAMED_FOLDER = /\/(@tenon\/tenon|@jsr\/tenon__tenon)([@/]\d[^/]*)?\/$/;

// `deno publish` rewrites this specifier only while no call is chained to it.
const OWN_ENTRY = import.meta.resolve("@tenon/tenon/match");
/** The folder of the copy of the library that the plugin itself runs on. */
const OWN_LIBRARY = `${rootOf(OWN_ENTRY)}/`;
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
  if (isPackageEntry(url)) return true;
  if (rootOf(url) === url) return false;
  const folder = `${rootOf(url)}/`;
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
  const isListed = libraryTest(url, listed);
  return importedBy(code).filter((specifier) => {
    if (isListed(specifier)) return true;
    const target = resolve(specifier, url);
    // Later stages tell the entries apart by their specifiers alone.
    const showsEntry = isNarrowEntry(specifier) === isNarrowEntry(target) &&
      isPatternsEntry(specifier) === isPatternsEntry(target);
    return showsEntry && (isListed(target) || isEntry(target));
  });
}
