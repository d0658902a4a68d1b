// The node that searches a tree.
import { callBack } from "../_core/context.ts";
import {
  bindColumns,
  cellsOf,
  type Environment,
  insideRun,
} from "../_core/environment.ts";
import { interpret } from "../_core/interpret.ts";
import {
  type Core,
  type DeepOperand,
  type Match,
  Node,
  type NodeOf,
} from "../_core/node.ts";
import { childrenOf } from "../_tree/children.ts";
import { deepWalk } from "../_tree/walk.ts";

/** Matches `P.deep`: the first node of the tree that matches binds the variables. */
export const matchDeep: Match<NodeOf<"deep">> = function (
  tree,
  env,
  outer,
  depth,
) {
  const { pattern, operand: { through, children, ignore, only } } = this;
  // No single attempt explains the failure of a search.
  const context = outer.trace ? { ...outer, trace: undefined } : outer;
  const walk = deepWalk(
    tree,
    children && ((node) => callBack(context, childrenOf, node, children) as []),
    ignore,
    only && ((value) => callBack(context, only, value)),
  );
  const inner = insideRun(through, env);
  let found;
  do {
    if (only && walk.skipsValue()) continue;
    found = interpret(pattern, walk.value, env, context, depth);
    if (found) break;
    const row = walk.canDescend &&
      interpret(through, walk.value, inner, context, depth);
    if (row) walk.descend(row);
  } while (walk.next());
  const rows = walk.notes((row) => row) as Environment[];
  return bindColumns(through, inner, found, context, cellsOf(rows)) ??
    outer.trace?.fail(this, tree);
};

/** The node of `P.deep`. */
export function deepNode(
  options: Omit<DeepOperand, "walkOf">,
  pattern: unknown,
): Core {
  return new Node("deep", matchDeep, { walkOf: deepWalk, ...options }, pattern);
}
