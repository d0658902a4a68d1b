// Questions about the nodes around a node, and the nodes inside it.
import { forEachChild, isFunction, type Syntax } from "./ast.ts";

/** The nearest function around a node. */
export function functionAround({ parent }: Syntax): Syntax | undefined {
  while (parent && !isFunction(parent)) parent = parent.parent;
  return parent;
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

/** The expressions that a function returns. */
export function resultsOf({ body }: Syntax): Syntax[] {
  if (body.type !== "BlockStatement") return [body];
  return nodesIn([body], { skipsFunctions: true })
    .filter(({ type, argument }) => type === "ReturnStatement" && argument)
    .map(({ argument }) => argument);
}
