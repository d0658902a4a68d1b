// The files around the one that is being migrated, and which of them an import means.
import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** The fields that we read in a `package.json`, `deno.json` or `tsconfig.json`. */
interface Config {
  readonly imports?: Record<string, unknown>;
  readonly compilerOptions?: {
    readonly baseUrl?: string;
    readonly paths?: Record<string, unknown>;
  };
}

/** The names of the files that list a package's dependencies. */
export const MANIFESTS: readonly string[] = [
  "deno.json",
  "deno.jsonc",
  "package.json",
];

const CONFIGS = ["tsconfig.json", "jsconfig.json", ...MANIFESTS];

const ENDINGS = ["", "/index"].flatMap((index) =>
  ["ts", "tsx", "mts", "js", "jsx", "mjs"].map((end) => `${index}.${end}`)
);

/** The folder of a file, and each folder above it. */
export function* foldersAbove(path: string): Generator<string> {
  for (let at = resolve(path); at !== dirname(at);) yield at = dirname(at);
}

/** The text of a file, or `undefined` if it cannot be read. */
export function textAt(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? readFileSync(path, "utf8") : undefined;
  } catch {
    return undefined;
  }
}

/** Reads JSON that may have comments and trailing commas. A broken file says nothing. */
function configAt(path: string): Config {
  const json = (textAt(path) ?? "{}").trim()
    .replace(/("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g, "$1")
    .replace(/("(?:\\.|[^"\\])*")|,(?=\s*[}\]])/g, "$1");
  try {
    return JSON.parse(json) ?? {};
  } catch {
    return {};
  }
}

/** The path that a config gives a specifier, by an alias such as `"@/*": ["src/*"]`. */
function aliasIn(path: string, specifier: string): string | undefined {
  const { imports, compilerOptions: options } = configAt(path);
  const aliases = options?.paths ?? imports ?? {};
  // In an import map, `"@/"` means what `"@/*"` means elsewhere.
  const prefixOf = (key: string): string => key.replace(/\*$/, "");
  const [key] = Object.keys(aliases).filter((key) =>
    /[*/]$/.test(key) ? specifier.startsWith(prefixOf(key)) : key === specifier
  ).sort((a, b) => b.length - a.length);
  const [target] = key ? [aliases[key]].flat() : [];
  if (typeof target !== "string") return undefined;
  const rest = specifier.slice(prefixOf(key!).length);
  const filled = target.replace(/\*|$/, () => rest);
  return resolve(dirname(path), `${options?.baseUrl ?? "."}`, filled);
}

/** The script at a path that may lack its extension, or have `.js` for `.ts`. */
function scriptAt(path: string): string | undefined {
  const sources = ["ts", "tsx"].map((end) => path.replace(/jsx?$/, end));
  const found = [path, ...sources, ...ENDINGS.map((end) => path + end)]
    .find((candidate) => textAt(candidate) !== undefined);
  return found && realpathSync(found);
}

/**
 * The real path of the file that `importer` imports as `specifier`. It follows
 * relative paths, the aliases of the configs above `importer`, and paths into
 * `node_modules`, which hold a workspace's own packages too.
 */
export function moduleOf(
  specifier: string,
  importer: string,
): string | undefined {
  if (/^\.\.?(\/|$)/.test(specifier)) {
    return scriptAt(resolve(dirname(importer), specifier));
  }
  for (const folder of foldersAbove(importer)) {
    for (const name of CONFIGS) {
      const path = aliasIn(join(folder, name), specifier);
      if (path) return scriptAt(path);
    }
    const installed = scriptAt(join(folder, "node_modules", specifier));
    if (installed) return installed;
  }
}
