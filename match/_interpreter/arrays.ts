// Array patterns in which the array's length fixes the position of every item.
import { ANY, type Name, Node, type NodeOf } from "../_core/node.ts";
import { elements, type Keyed } from "../_values/objects.ts";
import { extentOf, isElastic, refuseTsPattern } from "../_core/syntax.ts";
import { backtrack } from "./backtrack.ts";
import { type Context, untraced } from "./context.ts";
import { interpret, interpretOptional } from "./interpret.ts";
import {
  type Environment,
  extend,
  freeIn,
  isLarge,
  lookUp,
} from "./environment.ts";

/** An array, typed so that it can be passed as the `holder` of its elements. */
export type List = unknown[] & Keyed;

/** Matches an array pattern. Here `depth` is that of its items. */
export function interpretArray(
  items: readonly unknown[],
  value: unknown,
  outer: Environment,
  context: Context,
  depth: number,
): Environment | undefined {
  if (!Array.isArray(value)) return context.trace?.fail(items, value);
  for (let i = 0; i < items.length; i++) {
    if (!isElastic(items[i])) continue;
    return interpretElastic(items, value, outer, context, depth);
  }
  if (value.length !== items.length) return wrongLength(items, value, context);
  let env: Environment | undefined = outer;
  for (let i = 0; i < items.length; i++) {
    env = interpret(items[i], value[i], env, context, depth, value as List, i);
    if (env === undefined) return context.trace?.under(i);
  }
  return env;
}

/**
 * Fails an array that has the wrong length. If an item is ts-pattern's
 * `...P.array()`, the user expects any length to match, so we throw instead.
 */
function wrongLength(
  items: readonly unknown[],
  value: unknown[],
  context: Context,
): undefined {
  for (let i = 0; i < items.length; i++) {
    if (!(items[i] instanceof Node)) refuseTsPattern(items[i]);
  }
  return context.trace?.fail(items, value);
}

function interpretElastic(
  items: readonly unknown[],
  value: unknown[],
  outer: Environment,
  context: Context,
  depth: number,
): Environment | undefined {
  const { min, max, backtracks } = extentOf(items);
  if (value.length < min || value.length > max) {
    return wrongLength(items, value, context);
  }
  const array = value as List;
  if (backtracks) {
    return backtrack(items, array, outer, untraced(context), depth) ??
      context.trace?.fail(items, array);
  }
  let env: Environment | undefined = outer;
  for (let i = 0, at = 0; env !== undefined && i < items.length; i++) {
    const item = items[i];
    if (!isElastic(item)) {
      env = interpret(item, array[at], env, context, depth, array, at) ??
        context.trace?.under(at);
      at++;
      continue;
    }
    switch (item.kind) {
      case "many": {
        const end = array.length - (items.length - 1 - i);
        env = interpretRun(item, array, at, end, env, context, depth);
        at = end;
        break;
      }
      case "optional":
        env = interpretOptional(
          item,
          array[at],
          env,
          context,
          depth,
          array,
          at,
        ) ??
          context.trace?.under(at);
        at++;
        break;
      default:
        // An array with a `P.maybe` backtracks, so this item is a `P.rest`.
        item satisfies NodeOf<"rest" | "maybe">;
        return interpretRest(item.pattern, array, at, env, context, depth);
    }
  }
  return env;
}

/** Matches the elements from `start` on against the pattern of a `P.rest`. */
export function interpretRest(
  pattern: unknown,
  array: List,
  start: number,
  env: Environment,
  context: Context,
  depth: number,
): Environment | undefined {
  if (pattern === ANY) return env;
  const rest = elements(array, start, array.length);
  return interpret(pattern, rest, env, context, depth + 1) ??
    context.trace?.shift(start);
}

function interpretRun(
  { pattern }: NodeOf<"many">,
  array: List,
  start: number,
  end: number,
  env: Environment,
  context: Context,
  depth: number,
): Environment | undefined {
  if (pattern === ANY) return env;
  const rows = new Array<Environment>(end > start ? end - start : 0);
  for (let at = start; at < end; at++) {
    const row = interpret(
      pattern,
      array[at],
      env,
      context,
      depth + 1,
      array,
      at,
    );
    if (row === undefined) return context.trace?.under(at);
    rows[at - start] = row;
  }
  return bindsAllVariables(rows[0], env) && !isLarge(rows[0])
    ? withColumns(rows[0], rows, env)
    : freeIn(env, pattern).reduce(
      (outer, name) => withColumn(name, rows, outer),
      env,
    );
}

/**
 * A row is the environment after one element of a run. This says whether the row bound
 * every new variable of the run, in which case the names can be read from it.
 */
function bindsAllVariables(
  row: Environment | undefined,
  base: Environment,
): row is Environment {
  while (row !== base && row?.name !== undefined) row = row.outer;
  return row === base;
}

function withColumn(
  name: Name,
  rows: readonly Environment[],
  outer: Environment,
): Environment {
  const column = new Array(rows.length);
  for (let i = 0; i < rows.length; i++) column[i] = lookUp(rows[i]!, name);
  return extend(outer, name, column);
}

function withColumns(
  cell: Environment,
  rows: readonly Environment[],
  base: Environment,
): Environment {
  return cell === base
    ? base
    : withColumn(cell.name!, rows, withColumns(cell.outer!, rows, base));
}
