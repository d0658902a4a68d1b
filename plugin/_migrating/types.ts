// ts-pattern's types.
import type { Syntax } from "../_syntax/ast.ts";
import type { File, Mention } from "./file.ts";
import { type Channel, UNTRACED } from "./moves.ts";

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

/**
 * Links each type to the patterns that it describes. The names in types are not
 * resolved, so `typeof p` stands for every variable `p`, and a type without
 * `typeof` for any pattern that is written outside a chain.
 */
export function linkTypes(file: File): void {
  const types = file.moves.filter(({ kind }) => kind === "type");
  if (types.length === 0) return;
  const byName = new Map<string, Set<Channel>>();
  for (const [node, { id }] of file.source.scopes.bindings) {
    if (node !== id) continue;
    const channels = byName.get(id.name) ?? new Set();
    for (const channel of file.channelsOf(id)) channels.add(channel);
    byName.set(id.name, channels);
  }
  for (const move of types) {
    const names = [...file.textOf(move.node).matchAll(/\btypeof\s+([\w$]+)/g)];
    if (names.length === 0) file.carry(move, UNTRACED);
    for (const [, name] of names) {
      for (const channel of byName.get(name!) ?? []) move.channels.add(channel);
    }
  }
  if (!types.some(({ channels }) => channels.has(UNTRACED))) return;
  for (const { kind, references, channels } of file.moves) {
    if (kind === "pattern" && references.length > 0) channels.add(UNTRACED);
  }
}
