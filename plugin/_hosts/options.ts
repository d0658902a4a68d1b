// The options of the bundler plugins.
import { resolve } from "node:path";
import { inspect } from "node:util";

/** Files, by globs from the working directory, or by regexes on the whole path. */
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
  /** Which of those to leave alone. The default is all under `node_modules`. */
  readonly exclude?: Files | undefined;
  /** Whether to print each site that is not compiled whole, with its reason. */
  readonly warn?: boolean | undefined;
}

/** The options, with their defaults. */
export interface Settings {
  readonly from: readonly string[];
  readonly include: (string | RegExp)[];
  readonly exclude: (string | RegExp)[];
  readonly warn: boolean;
}

/** The folder of the packages that a project depends on. */
export const DEPENDENCIES: RegExp = /[\\/]node_modules[\\/]/;

function refuse(rule: string, value: unknown): never {
  throw new TypeError(
    `Cannot make the plugin: ${rule}, received ${inspect(value)}`,
  );
}

function isText(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}

function listOf(name: string, files: Files): (string | RegExp)[] {
  const list = [files].flat();
  return list.every((entry) => isText(entry) || entry instanceof RegExp)
    ? list
    : refuse(`${name} must be a glob, a regex or an array of them`, files);
}

/** Checks the options. A wrong one is a `TypeError`. */
export function settingsOf(options: Options): Settings {
  if (typeof options !== "object" || !options || Array.isArray(options)) {
    refuse("options must be an object", options);
  }
  const {
    from = [],
    include = [],
    exclude = DEPENDENCIES,
    warn = false,
    ...others
  } = options;
  for (const key in others) {
    refuse("the options are from, include, exclude and warn", key);
  }
  if (!Array.isArray(from) || !from.every(isText)) {
    refuse("from must be an array of specifiers", from);
  }
  if (typeof warn !== "boolean") refuse("warn must be a boolean", warn);
  return {
    from: from.flatMap((entry) => [entry, resolve(entry)]),
    include: listOf("include", include),
    exclude: listOf("exclude", exclude),
    warn,
  };
}
