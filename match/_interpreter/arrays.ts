// Array patterns whose length decides where every item falls.
import { ANY, type NodeOf } from "../_node.ts";
import { elements, type Keyed } from "../_objects.ts";
import { extentOf, isElastic } from "../_syntax.ts";
import { backtrack } from "./backtrack.ts";
import { type Context, untraced } from "./context.ts";
import { interpret, interpretOptional } from "./interpret.ts";
import { extend, freeIn, lookUp, type Scope } from "./scope.ts";

/** An array, as the holder of its elements. */
export type List = unknown[] & Keyed;

/** Matches an array pattern. Here `depth` is that of its items. */
export function interpretArray(
  items: readonly unknown[],
  value: unknown,
  outer: Scope,
  context: Context,
  depth: number,
): Scope | undefined {
  const { min, max, backtracks } = extentOf(items);
  if (!Array.isArray(value) || value.length < min || value.length > max) {
    return context.trace?.fail(items, value);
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
    } else if (item.kind === "many") {
      const end = array.length - (items.length - 1 - i);
      scope = interpretRun(item, array, at, end, scope, context, depth);
      at = end;
    } else if (item.kind === "optional") {
      scope =
        interpretOptional(item, array[at], scope, context, depth, array, at) ??
          context.trace?.under(at);
      at++;
    } else {scope = interpretRest(
        item.pattern,
        array,
        at,
        scope,
        context,
        depth,
      );}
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
  const names = freeIn(scope, pattern);
  const columns = names.map((): unknown[] => []);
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
    for (let i = 0; i < names.length; i++) {
      columns[i]!.push(lookUp(row, names[i]!));
    }
  }
  for (let i = 0; i < names.length; i++) {
    scope = extend(scope, names[i], columns[i]);
  }
  return scope;
}
