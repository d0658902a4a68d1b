import { build, type Outcome } from "./_build/build.ts";
import { Output } from "./_build/output.ts";
import { Source } from "./_shared/reading/source.ts";
import { checkFile } from "./_shared/syntax/options.ts";
import { parse } from "./_shared/syntax/parse.ts";
import { locator, type Position } from "./_shared/syntax/positions.ts";
import {
  builtEntryOf,
  importedBy,
  libraryTest,
  specifiersIn,
} from "./_shared/syntax/specifiers.ts";
import { checkVersion } from "./_shared/syntax/versions.ts";

/** How `transform` finds the library. */
export interface TransformOptions {
  /**
   * Specifiers of the library besides its package name, such as a URL or a path.
   * An absolute path also stands for each relative import that leads to it.
   */
  readonly from?: readonly string[] | undefined;
}

/** A chain of clauses, or a call that takes a pattern. */
export interface Site {
  /** Where it starts, counted from 1. */
  readonly line: number;
  /** Where it starts in that line, counted from 1. */
  readonly column: number;
  /** How much of it is compiled. The rest is left to the run time. */
  readonly compiled: "whole" | "part" | "none";
  /** The first thing that was in the way. */
  readonly reason?: string;
}

/** A source map, in version 3 of the format. */
export interface SourceMap {
  /** The version of the format. */
  version: number;
  /** The name of the file. */
  sources: string[];
  /** Its text. */
  sourcesContent: string[];
  /** The original names, of which none changes. */
  names: string[];
  /** The encoded positions. */
  mappings: string;
}

/** What `transform` gives. */
export interface Transformed {
  /** The new text, in the language of the old. */
  readonly code: string;
  /** The way back to the old text, or `null` if nothing changed. */
  readonly map: SourceMap | null;
  /** Every site, in the order of the source. */
  readonly sites: Site[];
}

function siteOf(
  { node, compiled, obstacle }: Outcome,
  locate: (offset: number) => Position,
): Site {
  const site = { ...locate(node.start), compiled };
  if (!obstacle) return site;
  const { line } = locate(obstacle.node.start);
  return { ...site, reason: `${obstacle.reason} (line ${line})` };
}

/**
 * Compiles the matching in a module: chains of `match`, `matcher` and `overload`,
 * and calls of `isMatch`, `matches` and `destructure`. It changes only those and
 * the imports, and runs none of the code. A syntax error is a `SyntaxError`. A file
 * that nests over 500 levels, or chains over 25,000 operations, is a `RangeError`.
 *
 * @param code The text of a module in JS, JSX, TS or TSX.
 * @param filename Its name, whose extension tells the language.
 * @param options How to find the library.
 * @returns The new text, its source map, and what became of each site.
 * @example
 * ```ts
 * import { transform } from "@tenon/plugin";
 * import assert from "node:assert/strict";
 *
 * const { sites } = transform(
 *   `import { match } from "@tenon/tenon";
 *    export const size = (n) => match(n).with(0, () => "none").orUndefined();`,
 *   "size.js",
 * );
 * assert.deepEqual(sites, [{ line: 2, column: 31, compiled: "whole" }]);
 * ```
 */
export function transform(
  code: string,
  filename: string,
  options: TransformOptions = {},
): Transformed {
  checkFile("transform file", code, filename);
  const from = specifiersIn("transform file", options);
  return transformWith(code, filename, from, builtEntryOf);
}

/** `transform` for a host, which knows better where an import leads. */
export function transformWith(
  code: string,
  filename: string,
  from: readonly string[],
  builtEntryOf: (specifier: string) => string,
): Transformed {
  const isLibrary = libraryTest(filename, from);
  if (!importedBy(code).some(isLibrary)) return { code, map: null, sites: [] };
  checkVersion();
  const program = parse(code, filename);
  const source = new Source(program, isLibrary);
  const file = new Output(code, source, builtEntryOf);
  const locate = locator(code);
  const sites = build(program, file).map((outcome) => siteOf(outcome, locate));
  if (sites.every(({ compiled }) => compiled === "none")) {
    return { code, map: null, sites };
  }
  const text = file.edits.apply();
  const { mappings } = text.generateMap({ hires: "boundary" });
  const map = {
    version: 3,
    sources: [filename],
    sourcesContent: [code],
    names: [],
    mappings,
  };
  return { code: text.toString(), map, sites };
}
