import { parse } from "acorn";
import source from "acorn" with { type: "text" };

/** A node of an ESTree syntax tree. */
// deno-lint-ignore no-explicit-any
export type SyntaxNode = Record<string, any>;

/** Parses acorn's own source. */
export function parseSource(): SyntaxNode {
  return parse(source, { ecmaVersion: "latest", sourceType: "module" });
}

/** The syntax tree of acorn's own source. */
export const syntaxTree: SyntaxNode = parseSource();

/** Every node under `value`, in pre-order. */
export function nodesOf(
  value: unknown,
  nodes: SyntaxNode[] = [],
): SyntaxNode[] {
  if (typeof value !== "object" || value === null) return nodes;
  if ("type" in value) nodes.push(value);
  for (const child of Object.values(value)) nodesOf(child, nodes);
  return nodes;
}
