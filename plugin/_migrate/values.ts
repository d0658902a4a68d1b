// What a name stands for, in its own file or another, and whether that can change.
import { initialOf, isImported, isWritten } from "../_shared/reading/source.ts";
import {
  keyOf,
  nameOf,
  parentOf,
  type Syntax,
  unwrap,
} from "../_shared/syntax/ast.ts";
import { memberAfter } from "../_shared/syntax/calls.ts";
import type { Binding } from "../_shared/syntax/scopes.ts";
import type { File } from "./file.ts";

/** An expression, and the file that holds it. */
export interface Origin {
  readonly file: File;
  readonly node: Syntax;
}

/** How many constants and imports are followed from a name. This also ends a cycle. */
const MAX_STEPS = 20;

const written = new WeakMap<Binding, boolean>();

/** Whether the file assigns to a property of a variable, or deletes one. */
export function hasWrittenProperty(binding: Binding): boolean {
  if (!written.has(binding)) {
    const members = binding.references.flatMap((id) => memberAfter(id) ?? []);
    written.set(binding, members.some(isWritten));
  }
  return written.get(binding)!;
}

/** The export `name` of the module that a statement of `importer` names. */
function exportOf(
  importer: File,
  statement: Syntax,
  name: string,
  visited: Set<string> = new Set(),
): Origin | undefined {
  const specifier = "source" in statement && statement.source;
  const file = specifier && importer.project.open(nameOf(specifier)!, importer);
  if (!file || visited.has(`${name} ${file.filename}`)) return undefined;
  visited.add(`${name} ${file.filename}`);
  const node = file.survey.exports.get(name);
  if (node?.type === "ExportSpecifier") {
    const list = parentOf(node);
    return "source" in list && list.source
      ? exportOf(file, list, nameOf(node.local)!, visited)
      : { file, node: node.local };
  }
  if (node) return { file, node };
  for (const star of file.survey.stars) {
    const found = exportOf(file, star, name, visited);
    if (found) return found;
  }
}

/** The expression that a constant, an import or a member of a module stands for. */
export function stepFrom({ file, node }: Origin): Origin | undefined {
  const isMember = node.type === "MemberExpression";
  const binding = file.source.bindingOf(isMember ? node.object : node);
  const key = isMember ? keyOf(node) : "default";
  if (!binding || key === undefined) return undefined;
  const { declaration } = binding;
  if (isImported(binding)) {
    const isWhole = declaration.type === "ImportNamespaceSpecifier";
    if (isWhole !== isMember) return undefined;
    const name = "imported" in declaration
      ? nameOf(declaration.imported)!
      : key;
    return exportOf(file, parentOf(declaration), name);
  }
  const value = isMember ? undefined : initialOf(binding);
  return value && { file, node: value };
}

/** The expression that gave a name its value, as far as the project's files show. */
export function originOf(file: File, expression: Syntax): Origin {
  let origin = { file, node: unwrap(expression) };
  for (let i = 0, next; i < MAX_STEPS && (next = stepFrom(origin)); i++) {
    origin = { file: next.file, node: unwrap(next.node) };
  }
  return origin;
}

/** Whether an expression is a name that is sure to keep its value. */
export function isFixed(from: File, name: Syntax): boolean {
  if (name.type !== "Identifier") return false;
  if (initialOf(from.source.bindingOf(name))) return true;
  const { file, node } = originOf(from, name);
  return node.type !== "Identifier" || !!file.source.definitionOf(node);
}
