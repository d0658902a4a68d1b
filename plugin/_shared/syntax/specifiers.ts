// Decides which import specifiers name the library, and which of its entries.
//
// A "narrow" entry exports one function of match/. It is spelled as a subpath,
// `@tenon/tenon/match/is-match`, or as a file, `../tenon/match/is_match.ts`. The
// "root" of a specifier is what stands before the entry: `@tenon/tenon`, `../tenon`.
import { dirname, isAbsolute, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { checkOptions, type Requirement } from "./options.ts";

const NARROW_NAMES = [
  "compile",
  "configure",
  "define",
  "destructure",
  "equal",
  "equality",
  "explain",
  "find[-_]all",
  "is[-_]match",
  "loop",
  "match",
  "match[-_]error",
  "matcher",
  "matches",
  "next",
  "overload",
  "patterns(?:/mod)?",
  "rewrite",
  "variables",
  "where[-_]not",
];
/** The end of a narrow entry. It captures the name and the extension. */
const NARROW = new RegExp(`/match/(${NARROW_NAMES.join("|")})(\\.[jt]s)?$`);
/** The end of a file that exports all of match/. */
const MOD_FILE = /(\/match)?\/mod\.[jt]s$/;
const PACKAGE = /^((jsr|npm):\/?)?(@tenon\/tenon|@jsr\/tenon__tenon)(@[^/]+)?$/;
const ON_CDN = /^https?:.*\/@tenon\/tenon(@[^/]+)?(\/match)?$/;
const PATH = /^(\.\.?(\/|$)|\/|file:)/;
/** What a bundler or TypeScript lets an import leave out, or spell another way. */
const OPTIONAL_ENDING = /(\/index)?(\.[jt]sx?|\.m[jt]s)?$/;

/** Whether a specifier, which names the library, names one of its narrow entries. */
export function isNarrowEntry(specifier: string): boolean {
  return NARROW.test(specifier);
}

/** Whether a specifier, which names the library, names the module that is `P`. */
export function isPatternsEntry(specifier: string): boolean {
  return NARROW.exec(specifier)?.[1]?.startsWith("patterns") ?? false;
}

/**
 * The specifier from which built code imports its helpers, in a file that imports
 * the library by `specifier`. An alias, or a module of the user's, does not show
 * where the library is, so the name of the package stands in.
 */
export function builtEntryOf(specifier: string): string {
  const root = rootOf(specifier);
  if (root === specifier) {
    const isPackage = isPackageEntry(specifier) || ON_CDN.test(specifier);
    const name = isPackage ? specifier.replace(/\/match$/, "") : "@tenon/tenon";
    return `${name}/built`;
  }
  const extension = /\.[jt]s$/.exec(specifier)?.[0] ?? "";
  const isFile = extension !== "" || PATH.test(root) ||
    /_|\/mod$/.test(specifier.slice(root.length));
  return isFile ? `${root}/match/built${extension}` : `${root}/built`;
}

/** A specifier without the entry of match/ that ends it, if one does. */
export function rootOf(specifier: string): string {
  return specifier.replace(isNarrowEntry(specifier) ? NARROW : MOD_FILE, "");
}

/** Whether a specifier names an entry of match/ by the name of the package. */
export function isPackageEntry(specifier: string): boolean {
  return PACKAGE.test(rootOf(specifier).replace(/\/match$/, ""));
}

/** A specifier of ts-pattern, which the lint and the migration recognise. */
export const TS_PATTERN: RegExp =
  /^((npm|jsr):\/?|https:\/\/[^/]+\/(npm\/)?)?(@gabriel\/)?ts-pattern(@[^/]+)?(?<subpath>\/.*)?$/;

/** Whether a specifier is ts-pattern's main entry. */
export function isTsPattern(specifier: string): boolean {
  const found = TS_PATTERN.exec(specifier);
  return found !== null && !found.groups!.subpath;
}

/** The file that a path or a `file:` URL names. A malformed URL is left as it is. */
function pathOf(location: string): string {
  try {
    return location.startsWith("file:") ? fileURLToPath(location) : location;
  } catch {
    return location;
  }
}

/** An absolute path with `/` between its parts, on every system. */
function absolute(...paths: string[]): string {
  return resolve(...paths).replaceAll(sep, "/");
}

/**
 * Makes the test of whether a specifier in the file `filename` names the library.
 * An absolute path in `from` stands for every import that leads to that file. Each
 * member of `from` also stands for the narrow entries that have the same root.
 */
export function libraryTest(
  filename: string,
  from: readonly string[],
): (specifier: string) => boolean {
  const paths = from.map(pathOf).filter((path) => isAbsolute(path))
    .map((path) => absolute(path));
  const files = new Set(paths.map((path) => path.replace(OPTIONAL_ENDING, "")));
  const roots = new Set([...from, ...paths].map(rootOf));
  const isUnderRoot = (location: string): boolean =>
    isNarrowEntry(location) && roots.has(rootOf(location));
  return (specifier) => {
    if (isPackageEntry(specifier) || from.includes(specifier)) return true;
    if (isUnderRoot(specifier)) return true;
    if (paths.length === 0 || !PATH.test(specifier)) return false;
    const path = absolute(dirname(pathOf(filename)), pathOf(specifier));
    return files.has(path.replace(OPTIONAL_ENDING, "")) ||
      (isNarrowEntry(specifier) && isUnderRoot(path));
  };
}

/** The specifiers that follow a `from` in some text. Comments and strings may add false ones. */
export function importedBy(code: string): string[] {
  const imports = /\bfrom(?=(?:\s|\/\*[^*]*\*\/)*["']([^"'\n]+)["'])/g;
  return Array.from(code.matchAll(imports), ([, specifier]) => specifier!);
}

/** What the option `from` must be. */
export const SPECIFIERS: Requirement = {
  expected: "an array of specifiers",
  accepts: (from) =>
    Array.isArray(from) && from.every((one) => one && typeof one === "string"),
};

/** Checks an object whose only option is `from`, as `checkOptions` does, and returns `from`. */
export function specifiersIn(
  action: string,
  options: unknown,
  name: string = "options",
): string[] {
  checkOptions(action, options, { from: SPECIFIERS }, name);
  return [...(options as { from?: string[] }).from ?? []];
}
