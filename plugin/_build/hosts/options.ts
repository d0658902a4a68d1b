// The options of the bundler plugins.
import { resolve } from "node:path";
import {
  BOOLEAN,
  checkOptions,
  type Requirement,
} from "../../_shared/syntax/options.ts";
import { SPECIFIERS } from "../../_shared/syntax/specifiers.ts";

/** A choice of files: globs from the working directory, or regexes for the absolute path. */
export type Files = string | RegExp | readonly (string | RegExp)[];

/** The options of a bundler plugin. */
export interface Options {
  /**
   * Specifiers of the library besides its package name, such as an alias or a URL.
   * A path from the working directory also stands for each import that leads to it.
   */
  readonly from?: readonly string[] | undefined;
  /** Which of the JS, JSX, TS and TSX files to compile. The default is all. */
  readonly include?: Files | undefined;
  /** Which of those files to leave alone. The default is all in `node_modules`. */
  readonly exclude?: Files | undefined;
  /** Whether to print each use of the library that is not compiled whole, with the reason. */
  readonly warn?: boolean | undefined;
}

/** The options, checked and with their defaults filled in. */
export interface Settings {
  readonly from: readonly string[];
  readonly include: (string | RegExp)[];
  readonly exclude: (string | RegExp)[];
  readonly warn: boolean;
}

/** Matches a path inside `node_modules`. */
export const DEPENDENCIES: RegExp = /[\\/]node_modules[\\/]/;

const FILES: Requirement = {
  expected: "a glob, a regex or an array of them",
  accepts: (files) =>
    [files].flat().every((entry) =>
      entry instanceof RegExp || (typeof entry === "string" && entry !== "")
    ),
};

/** Checks the options and fills in their defaults. A wrong option is a `TypeError`. */
export function settingsOf(options: Options): Settings {
  checkOptions("make the plugin", options, {
    from: SPECIFIERS,
    include: FILES,
    exclude: FILES,
    warn: BOOLEAN,
  });
  const { from = [], include = [], exclude = DEPENDENCIES, warn = false } =
    options;
  return {
    from: from.flatMap((entry) => [entry, resolve(entry)]),
    include: [include].flat(),
    exclude: [exclude].flat(),
    warn,
  };
}
