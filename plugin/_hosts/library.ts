// Recognises the library by where an import leads, whatever its specifier is.
import { existsSync } from "node:fs";
import {
  isNarrowEntry,
  isPackageEntry,
  isPatternsEntry,
  libraryTest,
  rootOf,
} from "../_syntax/specifiers.ts";
import { checkVersion, isLibraryFolder } from "../_syntax/versions.ts";

const RELATIVE = /^\.{0,2}\//;
/** The name of a package in `node_modules`, at the start of a specifier. */
const PACKAGE_NAME = /^@[^/]+\/[^/]+/;

/** Gives the URL of a bare specifier, or the specifier itself if that is unknown. */
export type Resolver = (specifier: string) => string;

/** Whether a URL is that of a module from which programs import the matcher. */
export function isEntry(url: string): boolean {
  const root = rootOf(url);
  return isPackageEntry(url) || (root !== url && isLibraryFolder(`${root}/`));
}

/** The imports of one module, and which of them lead to the library. */
export class Imports {
  readonly #url: string;
  readonly #resolveBare: Resolver;
  /** Whether a specifier or a URL is the package's name, or is in `from`. */
  readonly isListed: (location: string) => boolean;

  constructor(
    url: string,
    from: readonly string[],
    resolveBare: Resolver = (specifier) => specifier,
  ) {
    this.#url = url;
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

  /** Throws if a specifier leads to another version of the library than the plugin's. */
  checkVersion(specifier: string): void {
    const folder = this.#installed(specifier) ??
      `${rootOf(this.#resolve(specifier)).replace(/\/match$/, "")}/`;
    checkVersion(folder);
  }

  #resolve(specifier: string): string {
    return RELATIVE.test(specifier) && URL.canParse(specifier, this.#url)
      ? new URL(specifier, this.#url).href
      : this.#resolveBare(specifier);
  }

  /** The nearest folder in a `node_modules` that has the specifier's package. */
  #installed(specifier: string): string | undefined {
    const name = PACKAGE_NAME.exec(specifier)?.[0];
    if (!name || !this.#url.startsWith("file:")) return undefined;
    let folder = new URL(".", this.#url);
    while (true) {
      const found = new URL(`node_modules/${name}/`, folder);
      if (existsSync(found)) return found.href;
      const parent = new URL("..", folder);
      if (parent.href === folder.href) return undefined;
      folder = parent;
    }
  }
}
