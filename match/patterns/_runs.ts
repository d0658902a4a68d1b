// The nodes that take any number of elements and need no search: the run that fills
// an array, and the rest of an array.
import {
  bindColumns,
  cellsOf,
  type Environment,
  insideRun,
} from "../_core/environment.ts";
import { interpret } from "../_core/interpret.ts";
import { type Core, Node, type NodeOf, type Repeat } from "../_core/node.ts";
import { isElastic } from "../_core/syntax.ts";
import { elements } from "../_values/objects.ts";
import {
  type List,
  matchElastic,
  matchElement,
  matchItems,
  matchMisplaced,
  type Stretch,
} from "./_items.ts";
import { ANY } from "./_variables.ts";

/** Any number of elements, and as many as possible. */
export const GREEDY: Repeat = { min: 0, max: Infinity, lazy: false };

/**
 * Goes on from a run, which takes all that the later items leave. If the list
 * backtracks, it has no search, as its runs were spread from `P.array`. The run then
 * gives its elements back one by one.
 */
export function matchFromRun(
  list: List,
  i: number,
  start: number,
  env: Environment,
): Environment | undefined {
  const { items, array, context, depth, backtracks } = list;
  const { pattern } = items[i] as NodeOf<"many">;
  let last = array.length;
  for (let k = i; k < items.length; k++) if (!isElastic(items[k])) last--;
  const inner = insideRun(pattern, env);
  const rows: Environment[] = [];
  let end = pattern === ANY && start < last ? last : start;
  for (let row; end < last; end++) {
    if (!(row = matchElement(pattern, list, end, inner, depth + 1))) break;
    rows.push(row);
  }
  for (; end >= (backtracks ? start : last); end--, rows.pop()) {
    // An element that added no cell shows that the run has nothing to collect.
    const after = rows[0] === env
      ? env
      : bindColumns(pattern, inner, env, context, cellsOf(rows));
    const found = matchItems(list, i + 1, end, after);
    if (found) return found;
  }
}

/** The elasticity of the run in `P.array`. */
export const RUN: Stretch = {
  matchArray: matchElastic,
  max: Infinity,
  matchFrom: matchFromRun,
};

/** The pattern for an array whose every element matches. */
export function arrayOf(pattern: unknown): Core[] {
  return [new Node("many", matchMisplaced, GREEDY, pattern, RUN)];
}

/** Goes on from a `P.rest`, which is the last item. */
export function matchFromRest(
  { items, array, context, depth }: List,
  i: number,
  start: number,
  env: Environment,
): Environment | undefined {
  const { pattern } = items[i] as NodeOf<"rest">;
  if (pattern === ANY) return env;
  const rest = elements(array, start, array.length);
  return interpret(pattern, rest, env, context, depth + 1) ??
    context.trace?.shift(start);
}

/** The elasticity of `P.rest`. */
export const REST: Stretch = {
  matchArray: matchElastic,
  max: Infinity,
  matchFrom: matchFromRest,
};

/** The node of `P.rest`. */
export function restNode(pattern: unknown): Core {
  return new Node("rest", matchMisplaced, undefined, pattern, REST);
}
