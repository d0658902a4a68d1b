import type { NodeOf } from "../_core/node.ts";
import { childrenOf } from "../_tree/children.ts";
import { deepWalk } from "../_tree/walk.ts";
import type { Context } from "./context.ts";
import { bind, interpret } from "./interpret.ts";
import { callJournaled } from "./recursion.ts";
import { type Environment, freeIn, lookUp } from "./environment.ts";

/** Searches a tree for the first node that matches. */
export function interpretDeep(
  { pattern, operand: { through, children, ignore, only } }: NodeOf<"deep">,
  tree: unknown,
  env: Environment,
  context: Context,
  depth: number,
): Environment | undefined {
  const walk = deepWalk(
    tree,
    children && ((node) => callJournaled(context, childrenOf, node, children)),
    ignore,
    only && ((value) => callJournaled(context, only, value)),
  );
  let found;
  do {
    if (only && walk.skipsValue()) continue;
    found = interpret(pattern, walk.value, env, context, depth);
    if (found) break;
    const passed = walk.canDescend &&
      interpret(through, walk.value, env, context, depth);
    if (passed) walk.descend(passed);
  } while (walk.next());
  if (!found) return undefined;
  for (const name of freeIn(env, through)) {
    const column = walk.notes((passed: Environment) => lookUp(passed, name));
    found &&= bind(name, column, found, context);
  }
  return found;
}
