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
import { seemsToMatch, skippedUses } from "./skipped.ts";

/** Flow's mark, in a comment. With it, `f<T>(x)` is a call, and not two comparisons. */
const FLOW = /^[ \t]*(\/\/|\/?\*+)[ \t]*@(no)?flow(?![\w/-])/m;

/** Where a module comes from. */
export interface Origin {
  /** The name that tells its language, with any query that a bundler added. */
  readonly id: string;
  /** The URL against which its imports resolve. */
  readonly url: string;
  /** Its path or URL, for warnings. */
  readonly file: string;
}

/** A module that a host has handed to the plugin. */
export class Module {
  readonly #text: string;
  readonly #origin: Origin;
  readonly #imports: Imports;
  /** Why `compile` could not read the module, if it could not. */
  #obstacle: string | undefined;

  constructor(
    text: string,
    origin: Origin,
    from: readonly string[],
    resolveBare?: Resolver,
  ) {
    this.#text = text;
    this.#origin = origin;
    this.#imports = new Imports(origin.url, from, resolveBare);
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
      const transformed = transformWith(
        this.#text,
        this.#origin.id,
        from,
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
    const { url, file } = this.#origin;
    const reasons = this.#obstacle
      ? [this.#obstacle]
      : skippedUses(this.#text, url, this.#imports);
    const lines = reasons.map((reason) => `${file}: not compiled: ${reason}`);
    return [...this.#siteWarnings(sites), ...lines];
  }

  /** The lines that `warn` prints for a component, which the plugin cannot compile. */
  componentWarnings(): string[] {
    if (!seemsToMatch(this.#text, this.#imports)) return [];
    const reason = "it is not a JS, JSX, TS or TSX module";
    return [`${this.#origin.file}: not compiled: ${reason}`];
  }

  #specifiersIn(text: string): string[] {
    return importedBy(text).filter(this.#imports.canCompile);
  }

  #sitesIn(text: string, id: string): Site[] {
    try {
      const from = this.#specifiersIn(text);
      return transform(text, id, { from }).sites;
    } catch {
      // The text is in a language that only another tool can read.
      return [];
    }
  }

  /** The sites may be those of transpiled code, so their places come from the user's own file. */
  #siteWarnings(sites: readonly Site[]): string[] {
    if (sites.every(({ reason }) => !reason)) return [];
    const { file } = this.#origin;
    const own = this.#sitesIn(readIfPossible(file), file);
    return sites.flatMap(({ compiled, ...site }, index) => {
      if (!site.reason) return [];
      const { line, column, reason } = own.length === sites.length
        ? { ...site, ...own[index] }
        : site;
      const extent = compiled === "part" ? "compiled in part" : "not compiled";
      return `${file}:${line}:${column}: ${extent}: ${reason}`;
    });
  }
}
