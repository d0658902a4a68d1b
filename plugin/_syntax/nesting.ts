// Questions about the nodes that enclose a node.
import { isFunction, type Syntax } from "./ast.ts";

/** The nearest function around a node. */
export function functionAround({ parent }: Syntax): Syntax | undefined {
  while (parent && !isFunction(parent)) parent = parent.parent;
  return parent;
}

/** Whether one node lies in another. */
export function isInside(node: Syntax, outer: Syntax): boolean {
  return outer.start <= node.start && node.end <= outer.end;
}
