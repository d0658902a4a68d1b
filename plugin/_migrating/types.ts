// ts-pattern's types.
import type { Syntax } from "../_syntax/ast.ts";
import type { File, Mention } from "./file.ts";
import { UNTRACED } from "./moves.ts";

/** Reads a type such as `P.infer<typeof p>`. `path` is its name. */
export function readType(file: File, path: Syntax, mention: Mention): void {
  const move = file.add("type", path.parent), { name } = mention;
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

/** The variables of a file, by the node that encloses their scope and by name. */
function variablesOf(file: File): Map<Syntax, Map<string, Syntax>> {
  const scopes = new Map<Syntax, Map<string, Syntax>>();
  for (const [node, { id, declaration }] of file.source.scopes.bindings) {
    if (node !== id) continue;
    const isParameter = declaration.params && declaration.id !== id;
    let scope = isParameter ? declaration : declaration.parent;
    while (/^(Variable|Import|Export)/.test(scope.type)) scope = scope.parent;
    scopes.set(scope, (scopes.get(scope) ?? new Map()).set(id.name, id));
  }
  return scopes;
}

/**
 * Links each type to the patterns that it describes: those that it names with
 * `typeof`, or else any pattern that is written outside a chain.
 */
export function linkTypes(file: File): void {
  const types = file.moves.filter(({ kind }) => kind === "type");
  if (types.length === 0) return;
  const variables = variablesOf(file);
  for (const move of types) {
    const names = [...file.textOf(move.node).matchAll(/\btypeof\s+([\w$]+)/g)];
    if (names.length === 0) file.carry(move, UNTRACED);
    for (const [, name] of names) {
      let id: Syntax | undefined;
      for (let scope = move.node; scope && !id; scope = scope.parent) {
        id = variables.get(scope)?.get(name!);
      }
      for (const channel of id ? file.channelsOf(id) : []) {
        move.channels.add(channel);
      }
    }
  }
  if (!types.some(({ channels }) => channels.has(UNTRACED))) return;
  for (const { kind, references, channels } of file.moves) {
    if (kind === "pattern" && references.length > 0) channels.add(UNTRACED);
  }
}
