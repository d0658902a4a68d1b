// Recognises the library by where an import leads, whatever its specifier is.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import {
  builtEntryOf,
  importedBy,
  isNarrowEntry,
  isPackageEntry,
  isPatternsEntry,
  libraryTest,
  rootOf,
} from "../../_shared/syntax/specifiers.ts";
import {
  checkVersion,
  isLibraryFolder,
  OWN_LIBRARY,
  PLUGIN_FOLDER,
} from "../../_shared/syntax/versions.ts";
import { readIfPossible } from "./files.ts";

const RELATIVE = /^\.{0,2}\//;
/** The name of a package in `node_modules`, at the start of a specifier. */
const PACKAGE_NAME = /^@[^/]+\/[^/]+/;
/** A specifier whose last named part is the library's name, such as `~/tenon`. */
const NAMED_AFTER_LIBRARY =
  /(^|[/#@~])tenon(\.\w+$|$|([@/].*)?\/(mod\.[jt]s|match(\/[\w.-]+)?)$)/i;

/** Gives the URL of a bare specifier, or the specifier itself if that is unknown. */
export type Resolver = (specifier: string) => string;

/** Whether a URL is that of a module from which programs import the matcher. */
export function isEntry(url: string): boolean {
  const root = rootOf(url);
  return isPackageEntry(url) || (root !== url && isLibraryFolder(`${root}/`));
}

/** The folder of a specifier's package, in the `node_modules` that is nearest to a URL. */
function installed(specifier: string, url: string): string | undefined {
  const name = PACKAGE_NAME.exec(specifier)?.[0];
  if (!name || !url.startsWith("file:")) return undefined;
  let folder = new URL(".", url);
  while (true) {
    const found = new URL(`node_modules/${name}/`, folder);
    if (existsSync(found)) return found.href;
    const parent = new URL("..", folder);
    if (parent.href === folder.href) return undefined;
    folder = parent;
  }
}

/**
 * The paths of the `package.json` of the plugin, of the library that it runs on, and
 * of the library that a module imports. Built code is stale once one of them changes.
 */
export function manifestsFor(url: string): string[] {
  return [PLUGIN_FOLDER, OWN_LIBRARY, installed("@tenon/tenon", url)]
    .filter((folder) => folder?.startsWith("file:"))
    .map((folder) => fileURLToPath(new URL("package.json", folder)))
    .filter((path) => existsSync(path));
}

/** A key for a cache, which changes if one of the texts does. */
export function digestOf(texts: readonly string[]): string {
  return createHash("sha256").update(JSON.stringify(texts)).digest("hex").slice(
    0,
    16,
  );
}

/** The imports of one module, and which of them lead to the library. */
export class Imports {
  readonly #url: string;
  readonly #from: readonly string[];
  readonly #resolveBare: Resolver;
  /** Whether a specifier or a URL is the package's name, or is in `from`. */
  readonly isListed: (location: string) => boolean;

  constructor(
    url: string,
    from: readonly string[],
    resolveBare: Resolver = (specifier) => specifier,
  ) {
    this.#url = url;
    this.#from = from;
    this.#resolveBare = resolveBare;
    this.isListed = libraryTest(url, from);
  }

  /** Whether a specifier leads to the library. */
  readonly leadsToLibrary = (specifier: string): boolean => {
    if (this.isListed(specifier)) return true;
    const target = this.#resolve(specifier);
    const isWithinLibrary = isNarrowEntry(target) &&
      this.#url.startsWith(`${rootOf(target)}/match/`);
    return !isWithinLibrary && (this.isListed(target) || isEntry(target));
  };

  /**
   * Whether the plugin can compile what is imported by a specifier. Later stages
   * tell the entries apart by specifier, so an alias of a narrow entry is of no use.
   */
  readonly canCompile = (specifier: string): boolean => {
    if (!this.leadsToLibrary(specifier)) return false;
    const target = this.#resolve(specifier);
    return isNarrowEntry(specifier) === isNarrowEntry(target) &&
      isPatternsEntry(specifier) === isPatternsEntry(target);
  };

  /** Whether a specifier leads to the library, or its name suggests so. */
  readonly suggestsLibrary = (specifier: string): boolean =>
    this.leadsToLibrary(specifier) || NAMED_AFTER_LIBRARY.test(specifier);

  /**
   * The specifier of the helpers in the very copy to which a specifier leads. Another
   * copy would throw another class of `MatchError`.
   */
  readonly builtEntryOf = (written: string): string => {
    const specifier = this.#passedOnBy(written) ?? written;
    const entry = builtEntryOf(specifier), target = this.#resolve(specifier);
    // An import map may name `mod.ts` and nothing else.
    const isUnmapped = !isPackageEntry(specifier) ||
      this.#resolve(entry) === entry;
    const useTarget = !RELATIVE.test(specifier) && isUnmapped &&
      URL.canParse(target);
    return useTarget ? builtEntryOf(target) : entry;
  };

  /** The import of the library in a module of the user's, as this module would write it. */
  #passedOnBy(specifier: string): string | undefined {
    const url = this.#resolve(specifier);
    if (!url.startsWith("file:") || isEntry(url)) return undefined;
    const inner = importedBy(readIfPossible(url))
      .find(new Imports(url, this.#from, this.#resolveBare).suggestsLibrary);
    if (!inner?.startsWith(".")) return inner;
    return (RELATIVE.test(specifier) ? specifier : url).replace(
      /[^/]*$/,
      inner,
    );
  }

  /** Throws if a specifier leads to another version of the library than the plugin's. */
  checkVersion(specifier: string): void {
    const folder = installed(specifier, this.#url) ??
      `${rootOf(this.#resolve(specifier)).replace(/\/match$/, "")}/`;
    checkVersion(folder);
  }

  #resolve(specifier: string): string {
    return RELATIVE.test(specifier) && URL.canParse(specifier, this.#url)
      ? new URL(specifier, this.#url).href
      : this.#resolveBare(specifier);
  }
}
