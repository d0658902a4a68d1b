// ts-pattern's types.
import { nameOf, parentOf, type Syntax } from "../_shared/syntax/ast.ts";
import type { File, Mention } from "./file.ts";
import { UNTRACED } from "./moves.ts";
import { isParameter } from "./nodes.ts";

/** Reads a type such as `P.infer<typeof p>`. `path` is its name. */
export function readType(file: File, path: Syntax, mention: Mention): void {
  const move = file.add("type", parentOf(path)), { name } = mention;
  file.claim(move, mention);
  if (name !== "P.infer" && name !== "P.Pattern") {
    return move.block({ node: path, reason: `${name} has no counterpart` });
  }
  move.edits.push(() =>
    file.edits.replace(
      path,
      name === "P.infer"
        ? `${file.imports.use("P", true)}.infer`
        : file.imports.use("PatternFor", true),
    )
  );
}

/** Whether a node only stands between a declared name and the block around it. */
function isDeclaring({ type }: Syntax): boolean {
  return type === "VariableDeclarator" || type === "VariableDeclaration" ||
    type === "ImportDeclaration" || type === "ExportNamedDeclaration" ||
    type === "ExportDefaultDeclaration";
}

/**
 * Makes the function that finds the variable which `typeof a.b` starts with. The
 * analysis of scopes does not enter types, so it has no binding for that `a`.
 */
function variableFinder(
  file: File,
): (query: Syntax<"TSTypeQuery">) => Syntax | undefined {
  const scopes = new Map<Syntax, Map<string, Syntax>>();
  for (const [node, binding] of file.source.scopes.bindings) {
    const { id, declaration } = binding;
    if (node !== id) continue;
    let scope = isParameter(binding) ? declaration : parentOf(declaration);
    while (isDeclaring(scope)) scope = parentOf(scope);
    scopes.set(scope, (scopes.get(scope) ?? new Map()).set(nameOf(id), id));
  }
  return (query) => {
    let root: Syntax = query.exprName;
    while (root.type === "TSQualifiedName") root = root.left;
    if (root.type !== "Identifier") return undefined;
    for (let scope: Syntax = query; scope.parent; scope = scope.parent) {
      const id = scopes.get(scope.parent)?.get(root.name);
      if (id) return id;
    }
  };
}

/**
 * Links each type to the patterns that it describes: those that it names with
 * `typeof`, or else any pattern that is written outside a chain.
 */
export function linkTypes(file: File): void {
  const types = file.moves.filter(({ kind }) => kind === "type");
  if (types.length === 0) return;
  const variableOf = variableFinder(file);
  const byNode = new Map(types.map((move) => [move.node, move]));
  const withoutQuery = new Set(types);
  for (const query of file.survey.typeQueries) {
    const id = variableOf(query), channels = id ? file.channelsOf(id) : [];
    for (let node: Syntax = query; node.parent; node = node.parent) {
      const move = byNode.get(node);
      if (!move) continue;
      withoutQuery.delete(move);
      for (const channel of channels) move.channels.add(channel);
    }
  }
  if (withoutQuery.size === 0) return;
  for (const move of withoutQuery) file.carry(move, UNTRACED);
  for (const { kind, references, channels } of file.moves) {
    if (kind === "pattern" && references.length > 0) channels.add(UNTRACED);
  }
}
