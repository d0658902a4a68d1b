// Questions about the nodes around a node, and the nodes inside it.
import {
  forEachChild,
  type FunctionSyntax,
  isFunction,
  type Syntax,
} from "./ast.ts";

/** The nearest function around a node. */
export function functionAround({ parent }: Syntax): FunctionSyntax | undefined {
  while (parent && !isFunction(parent)) parent = parent.parent;
  return parent ?? undefined;
}

/** Whether one node lies in another. */
export function isInside(node: Syntax, outer: Syntax): boolean {
  return outer.start <= node.start && node.end <= outer.end;
}

/**
 * Lists some nodes and all the nodes inside them. With `skipsFunctions`, a function
 * is listed but its parameters and its body are not.
 */
export function nodesIn(
  roots: readonly Syntax[],
  { skipsFunctions = false }: { skipsFunctions?: boolean } = {},
): Syntax[] {
  const nodes = [], pending = [...roots];
  for (let node; (node = pending.pop());) {
    nodes.push(node);
    if (skipsFunctions && isFunction(node)) continue;
    forEachChild(node, (child) => pending.push(child));
  }
  return nodes;
}

/** Whether a test holds for one of some nodes, or for a node inside them. */
export function hasNode(
  roots: readonly Syntax[],
  test: (node: Syntax) => boolean,
): boolean {
  // Stopping at the first find keeps the build linear where sites lie inside sites.
  const pending = [...roots], add = (child: Syntax) => pending.push(child);
  for (let node; (node = pending.pop());) {
    if (test(node)) return true;
    forEachChild(node, add);
  }
  return false;
}

/** The expressions that a function returns. */
export function resultsOf({ body }: FunctionSyntax): Syntax[] {
  if (!body) return [];
  if (body.type !== "BlockStatement") return [body];
  return nodesIn([body], { skipsFunctions: true }).flatMap((node) =>
    node.type === "ReturnStatement" && node.argument ? [node.argument] : []
  );
}
