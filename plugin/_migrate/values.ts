// What a name stands for, in its own file or another, and whether that can change.
import {
  initialOf,
  isAssigned,
  isImported,
  isWritten,
} from "../_shared/reading/source.ts";
import {
  keyOf,
  keywordOf,
  nameOf,
  parentOf,
  type Syntax,
  unwrap,
  wrapped,
} from "../_shared/syntax/ast.ts";
import { hasNode } from "../_shared/syntax/nesting.ts";
import type { Binding } from "../_shared/syntax/scopes.ts";
import type { File } from "./file.ts";
import { isExported, memoized } from "./nodes.ts";

/** An expression, and the file that holds it. */
export interface Origin {
  readonly file: File;
  readonly node: Syntax;
}

/** How many constants and imports are followed from a name. This also ends a cycle. */
const MAX_STEPS = 20;

/** The longest path of members that starts at a name: `a.b.c` for the `a` in it. */
function pathFrom(name: Syntax): Syntax {
  for (let path = name;; path = parentOf(wrapped(path))) {
    const parent = parentOf(wrapped(path));
    if (!("object" in parent) || parent.object !== wrapped(path)) return path;
  }
}

/** Whether the file assigns to a property of a variable, or deletes one. */
export const hasWrittenProperty: (binding: Binding) => boolean = memoized(
  ({ references }) =>
    references.some((name) =>
      pathFrom(name) !== name && isWritten(pathFrom(name))
    ),
);

/** Whether no code can change the properties of a constant, as none gets hold of it. */
const isSealed = memoized((binding: Binding): boolean =>
  !isExported(binding) && !hasWrittenProperty(binding) &&
  binding.references.every((name) => pathFrom(name) !== name) &&
  !hasNode([binding.declaration], ({ type }) => type === "ThisExpression")
);

/** The export `name` of the module that a statement of `importer` names. */
function exportOf(
  importer: File,
  statement: Syntax,
  name: string,
  visited: Set<string> = new Set(),
): Origin | undefined {
  const specifier = "source" in statement && statement.source;
  const file = specifier && importer.open(nameOf(specifier)!, importer);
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

/** The expression that a constant, an import or a member of one stands for. */
function stepFrom({ file, node }: Origin): Origin | undefined {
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
  const value = isMember
    ? isSealed(binding) ? file.constants.initialOf(node)?.initial : undefined
    : initialOf(binding);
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

/**
 * Whether an expression gives the same value if a callback evaluates it later. A
 * property may always change. So may a global, or an import whose module we cannot
 * see, unless the callback `runsAtOnce`.
 */
export function isStable(
  file: File,
  expression: Syntax,
  runsAtOnce: boolean,
): boolean {
  const node = unwrap(expression);
  if (node.type === "Literal") return !("regex" in node);
  if (node.type !== "Identifier") return false;
  const binding = file.source.bindingOf(node);
  if (!binding) return runsAtOnce;
  if (isImported(binding)) {
    const from = stepFrom({ file, node });
    if (!from) return runsAtOnce;
    if (from.node.type !== "Identifier") return true;
    // A name that is imported again is not followed, since that could be a cycle.
    return !isImported(from.file.source.bindingOf(from.node)) &&
      isStable(from.file, from.node, runsAtOnce);
  }
  // In a loop, the declaration of a `var` assigns it again.
  const { declaration } = binding;
  const isVar = declaration.type === "VariableDeclarator" &&
    keywordOf(declaration) === "var";
  return !isVar && !isAssigned(binding);
}
