// Finds the module of the library that defines an export. Metro keeps all of every
// module that is imported, so a bundle is small only if it imports those modules alone.
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parseSync, type StaticExportEntry } from "oxc-parser";

/** An export of a module. The name `*` stands for the module's namespace. */
export interface Target {
  readonly file: string;
  readonly name: string;
}

const known = new Map<string, StaticExportEntry[]>();

/** The exports of a module, without its types. */
function exportsOf(file: string): StaticExportEntry[] {
  if (!known.has(file)) {
    const { module } = parseSync(file, readFileSync(file, "utf8"));
    const all = module.staticExports.flatMap(({ entries }) => entries);
    known.set(file, all.filter(({ isType }) => !isType));
  }
  return known.get(file)!;
}

/** Follows an export through the modules that pass it on. A type leads to nothing. */
export function definitionOf(target: Target): Target | undefined {
  const { file, name } = target;
  if (name === "*") return target;
  const entries = exportsOf(file);
  const own = entries.find(({ exportName }) => exportName.name === name);
  if (own && !own.moduleRequest) return target;
  // An `export *` has no name of its own.
  const stars = entries.filter(({ exportName }) => exportName.kind === "None");
  for (const { moduleRequest, importName } of own ? [own] : stars) {
    const found = definitionOf({
      file: resolve(dirname(file), moduleRequest!.value),
      name: own ? importName.name ?? "*" : name,
    });
    if (found) return found;
  }
  return undefined;
}
