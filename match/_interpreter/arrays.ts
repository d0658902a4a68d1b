// Array patterns in which the array's length fixes the position of every item.
import { ANY, type Name, Node, type NodeOf } from "../_core/node.ts";
import { elements, type Keyed } from "../_values/objects.ts";
import { extentOf, isElastic, refuseTsPattern } from "../_core/syntax.ts";
import { backtrack } from "./backtrack.ts";
import { type Context, PLAIN, untraced } from "./context.ts";
import { interpret, interpretOptional } from "./interpret.ts";
import { extend, freeIn, isLarge, lookUp, type Scope } from "./scope.ts";

/** An array, typed so that it can be passed as the `holder` of its elements. */
export type List = unknown[] & Keyed;

/** Matches an array pattern. Here `depth` is that of its items. */
export function interpretArray(
  items: readonly unknown[],
  value: unknown,
  outer: Scope,
  context: Context,
  depth: number,
): Scope | undefined {
  if (!Array.isArray(value)) return context.trace?.fail(items, value);
  // Most clauses fail on a tag in the first element, so we test that before the
  // length.
  const head = items[0];
  if (typeof head === "string" && head !== value[0] && context === PLAIN) {
    return undefined;
  }
  for (let i = 0; i < items.length; i++) {
    if (!isElastic(items[i])) continue;
    return interpretElastic(items, value, outer, context, depth);
  }
  if (value.length !== items.length) return wrongLength(items, value, context);
  let scope: Scope | undefined = outer;
  for (let i = 0; i < items.length; i++) {
    const item = items[i], element = value[i];
    if (typeof item === "string" && item === element && context === PLAIN) {
      continue;
    }
    scope = interpret(item, element, scope, context, depth, value as List, i);
    if (scope === undefined) return context.trace?.under(i);
  }
  return scope;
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
  outer: Scope,
  context: Context,
  depth: number,
): Scope | undefined {
  const { min, max, backtracks } = extentOf(items);
  if (value.length < min || value.length > max) {
    return wrongLength(items, value, context);
  }
  const array = value as List;
  if (backtracks) {
    return backtrack(items, array, outer, untraced(context), depth) ??
      context.trace?.fail(items, array);
  }
  let scope: Scope | undefined = outer;
  for (let i = 0, at = 0; scope !== undefined && i < items.length; i++) {
    const item = items[i];
    if (!isElastic(item)) {
      scope = interpret(item, array[at], scope, context, depth, array, at) ??
        context.trace?.under(at);
      at++;
      continue;
    }
    switch (item.kind) {
      case "many": {
        const end = array.length - (items.length - 1 - i);
        scope = interpretRun(item, array, at, end, scope, context, depth);
        at = end;
        break;
      }
      case "optional":
        scope = interpretOptional(
          item,
          array[at],
          scope,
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
        return interpretRest(item.pattern, array, at, scope, context, depth);
    }
  }
  return scope;
}

/** Matches the elements from `start` on against the pattern of a `P.rest`. */
export function interpretRest(
  pattern: unknown,
  array: List,
  start: number,
  scope: Scope,
  context: Context,
  depth: number,
): Scope | undefined {
  if (pattern === ANY) return scope;
  const rest = elements(array, start, array.length);
  return interpret(pattern, rest, scope, context, depth + 1) ??
    context.trace?.shift(start);
}

function interpretRun(
  { pattern }: NodeOf<"many">,
  array: List,
  start: number,
  end: number,
  scope: Scope,
  context: Context,
  depth: number,
): Scope | undefined {
  if (pattern === ANY) return scope;
  const rows = new Array<Scope>(end > start ? end - start : 0);
  for (let at = start; at < end; at++) {
    const row = interpret(
      pattern,
      array[at],
      scope,
      context,
      depth + 1,
      array,
      at,
    );
    if (row === undefined) return context.trace?.under(at);
    rows[at - start] = row;
  }
  return bindsAllVariables(rows[0], scope) && !isLarge(rows[0])
    ? withColumns(rows[0], rows, scope)
    : freeIn(scope, pattern).reduce(
      (outer, name) => withColumn(name, rows, outer),
      scope,
    );
}

/**
 * A row is the scope after one element of a run. This says whether the row bound
 * every new variable of the run, in which case the names can be read from it.
 */
function bindsAllVariables(row: Scope | undefined, base: Scope): row is Scope {
  while (row !== base && row?.name !== undefined) row = row.outer;
  return row === base;
}

function withColumn(name: Name, rows: readonly Scope[], outer: Scope): Scope {
  const column = new Array(rows.length);
  for (let i = 0; i < rows.length; i++) column[i] = lookUp(rows[i]!, name);
  return extend(outer, name, column);
}

function withColumns(cell: Scope, rows: readonly Scope[], base: Scope): Scope {
  return cell === base
    ? base
    : withColumn(cell.name!, rows, withColumns(cell.outer!, rows, base));
}
