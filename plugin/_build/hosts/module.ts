// One module, as every host compiles it and reports on it.
import { isRefusal } from "../../_shared/syntax/parse.ts";
import { importedBy } from "../../_shared/syntax/specifiers.ts";
import {
  type Site,
  transform,
  type Transformed,
  transformWith,
} from "../../transform.ts";
import { readIfPossible } from "./files.ts";
import { Imports, type Resolver } from "./library.ts";
import type { Settings } from "./options.ts";
import { seemsToMatch, skippedUses } from "./skipped.ts";

const EXTENT = {
  whole: "brings the interpreter",
  part: "compiled in part",
  none: "not compiled",
};

/** The files that hold a script inside another language. */
export const COMPONENT: RegExp = /\.(vue|svelte|astro|mdx|marko)$/;

/** Flow's mark, in a comment. With it, `f<T>(x)` is a call, and not two comparisons. */
const FLOW = /^[ \t]*(\/\/|\/?\*+)[ \t]*@(no)?flow(?![\w/-])/m;

/** Where a module comes from. */
export interface Origin {
  /** The name that tells its language, with any query that a bundler added. */
  readonly id: string;
  /** The URL against which its imports resolve. */
  readonly url: string;
  /** The path or URL of the user's own file, for warnings. */
  readonly file: string;
  /** The text of that file, if an earlier tool's source map has it. */
  readonly source?: string | undefined;
}

/** A module that a host has handed to the plugin. */
export class Module {
  readonly #text: string;
  readonly #origin: Origin;
  readonly #imports: Imports;
  readonly #lean: boolean;
  /** Why `compile` could not read the module, if it could not. */
  #obstacle: string | undefined;

  constructor(
    text: string,
    origin: Origin,
    { from, lean }: Pick<Settings, "from" | "lean">,
    resolveBare?: Resolver,
  ) {
    this.#text = text;
    this.#origin = origin;
    this.#imports = new Imports(origin.url, from, resolveBare);
    this.#lean = lean;
  }

  /**
   * Compiles the module. It throws if the module imports another version of the
   * library. A module that cannot be parsed stays as it is, because the host may
   * know its language, and otherwise reports the fault itself.
   */
  compile(): Transformed {
    const from = this.#specifiersIn(this.#text);
    const unchanged = { code: this.#text, map: null, sites: [] };
    const isTypeScript = /\.[cm]?tsx?($|\?)/.test(this.#origin.id);
    if (from.length > 0 && !isTypeScript && FLOW.test(this.#text)) {
      this.#obstacle = "it is written in Flow";
      return unchanged;
    }
    try {
      const options = { from, lean: this.#lean };
      const transformed = transformWith(
        this.#text,
        this.#origin.id,
        options,
        this.#imports.builtEntryOf,
      );
      if (!transformed.map) return transformed;
      for (const specifier of from) this.#imports.checkVersion(specifier);
      return transformed;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      this.#obstacle = error.message;
      return unchanged;
    }
  }

  /** The lines that `warn` prints for a module that was compiled, and had these sites. */
  warnings(sites: readonly Site[]): string[] {
    if (this.#obstacle) {
      return [`${this.#origin.file}: ${EXTENT.none}: ${this.#obstacle}`];
    }
    return [...this.#siteWarnings(sites), ...this.#skippedUses()];
  }

  /** The lines that `warn` prints for a module that the host does not compile. */
  warningsIfSkipped(reason: string): string[] {
    const { id, file } = this.#origin;
    const isComponent = COMPONENT.test(file);
    const hasSites = isComponent
      ? seemsToMatch(this.#text, this.#imports)
      : this.#sitesIn(this.#text, id).length > 0;
    if (hasSites) return [`${file}: ${EXTENT.none}: ${reason}`];
    return isComponent ? [] : this.#skippedUses();
  }

  #specifiersIn(text: string): string[] {
    return importedBy(text).filter(this.#imports.canCompile);
  }

  #sitesIn(text: string, id: string): Site[] {
    try {
      const from = this.#specifiersIn(text);
      return transform(text, id, { from, lean: this.#lean }).sites;
    } catch {
      // The text is in a language that only another tool can read.
      return [];
    }
  }

  #skippedUses(): string[] {
    const { url, file } = this.#origin;
    return skippedUses(this.#text, url, this.#imports)
      .map((reason) => `${file}: ${EXTENT.none}: ${reason}`);
  }

  /** The sites may be those of transpiled code, so their places come from the user's own file. */
  #siteWarnings(sites: readonly Site[]): string[] {
    if (sites.every(({ reason }) => !reason)) return [];
    const { file, source = readIfPossible(file) } = this.#origin;
    const own = this.#sitesIn(source, file);
    return sites.flatMap(({ compiled, ...site }, index) => {
      if (!site.reason) return [];
      const { line, column, reason } = own.length === sites.length
        ? { ...site, ...own[index] }
        : site;
      return `${file}:${line}:${column}: ${EXTENT[compiled]}: ${reason}`;
    });
  }
}
