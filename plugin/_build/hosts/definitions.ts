// Finds the module of the library that defines an export. Metro keeps all of every
// module that is imported, so a bundle is small only if it imports those modules alone.
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { nameOf, type Syntax } from "../../_shared/syntax/ast.ts";
import { parse } from "../../_shared/syntax/parse.ts";

/** An export of a module. The name `*` stands for the module's namespace. */
export interface Target {
  readonly file: string;
  readonly name: string;
}

/** What a module exports. */
interface Exports {
  /** Its own names. Each leads to another module, or to nothing if it is defined here. */
  readonly named: Map<string, Target | undefined>;
  /** The files of its `export *`. */
  readonly stars: string[];
}

const known = new Map<string, Exports>();

/** The names that a declaration binds. */
function declaredBy(declaration: Syntax | null): string[] {
  if (declaration?.type === "VariableDeclaration") {
    return declaration.declarations.map(({ id }) => nameOf(id)!);
  }
  const id = declaration && "id" in declaration && declaration.id;
  return id ? [nameOf(id)!] : [];
}

function read(file: string): Exports {
  const { body } = parse(readFileSync(file, "utf8"), file);
  const pathOf = ({ value }: { value: string }): string =>
    resolve(dirname(file), value);
  const imported = new Map<string, Target>();
  for (const node of body) {
    if (node.type !== "ImportDeclaration") continue;
    for (const part of node.specifiers) {
      const name = part.type === "ImportSpecifier"
        ? nameOf(part.imported)!
        : "*";
      imported.set(part.local.name, { file: pathOf(node.source), name });
    }
  }
  const named: Exports["named"] = new Map(), stars = [];
  for (const node of body) {
    if (node.type === "ExportAllDeclaration") stars.push(pathOf(node.source));
    if (node.type !== "ExportNamedDeclaration") continue;
    for (const name of declaredBy(node.declaration)) named.set(name, undefined);
    for (const { local, exported } of node.specifiers) {
      const name = nameOf(local)!;
      const target = node.source
        ? { file: pathOf(node.source), name }
        : imported.get(name);
      named.set(nameOf(exported)!, target);
    }
  }
  return { named, stars };
}

/** Follows an export through the modules that pass it on. A type leads to nothing. */
export function definitionOf(target: Target): Target | undefined {
  const { file, name } = target;
  if (name === "*") return target;
  if (!known.has(file)) known.set(file, read(file));
  const { named, stars } = known.get(file)!;
  if (named.has(name)) {
    const next = named.get(name);
    return next ? definitionOf(next) : target;
  }
  for (const star of stars) {
    const found = definitionOf({ file: star, name });
    if (found) return found;
  }
  return undefined;
}
