// Array patterns with elastic items. In most, the array's length fixes the position of
// every item. The others need the search that `P.many` and `P.maybe` bring.
import type { Context } from "../_core/context.ts";
import type { Environment } from "../_core/environment.ts";
import { interpret } from "../_core/interpret.ts";
import type { Elasticity } from "../_core/node.ts";
import { type Elastic, isElastic, malformed } from "../_core/syntax.ts";
import type { Keyed } from "../_values/objects.ts";

/** An array that is being matched against some items, which nest `depth` deep. */
export interface List {
  readonly items: readonly unknown[];
  readonly array: unknown[] & Keyed;
  readonly context: Context;
  readonly depth: number;
  /** Whether the array's length leaves open where an item stands. */
  readonly backtracks: boolean;
}

/** Matches the items from `i` on, against the elements from `at` on. */
export type MatchFrom = (
  list: List,
  i: number,
  at: number,
  env: Environment,
) => Environment | undefined;

/** The elasticity of one kind of node. */
export interface Stretch extends Elasticity {
  /** The most elements that the node takes, unless its operand says. */
  readonly max: number;
  /** Goes on from such a node. Without it, the node matches one element or its absence. */
  readonly matchFrom?: MatchFrom;
  /** Matches a whole list that backtracks, in linear time. */
  readonly search?: (list: List, env: Environment) => Environment | undefined;
}

/** The error for an elastic node in a position where it is not allowed. */
export function misplaced(kind: string): TypeError {
  const place = kind === "rest" ? "last" : "directly";
  return malformed(`P.${kind} must stand ${place} in an array`);
}

/** Matches an elastic node that is no item of an array, which is a mistake. */
export function matchMisplaced(this: Elastic): never {
  throw misplaced(this.kind);
}

/** The lengths that some items of an array pattern allow. */
export interface Extent extends Pick<List, "backtracks"> {
  readonly min: number;
  readonly max: number;
  /** The search of one of the items, if any has one. */
  readonly search: Stretch["search"];
}

/** Measures an array pattern, and checks the order of its items. */
export function extentOf(items: readonly unknown[]): Extent {
  let min = 0;
  let max = 0;
  let backtracks = false;
  let search: Stretch["search"];
  let afterRun = false;
  let afterOptional = false;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (!isElastic(item)) {
      if (afterOptional) {
        throw malformed("a required element follows P.optional");
      }
      min++;
      max++;
      continue;
    }
    const { kind } = item;
    if (kind === "rest" && i < items.length - 1) throw misplaced(kind);
    const stretch = item.elasticity as Stretch;
    const fewest = kind === "many" ? item.operand.min : 0;
    min += fewest;
    max += kind === "many" ? item.operand.max : stretch.max;
    search ??= stretch.search;
    backtracks ||= afterRun || kind === "maybe" ||
      (afterOptional && fewest > 0);
    afterRun ||= kind === "many";
    afterOptional ||= kind === "optional";
  }
  return { min, max, backtracks, search };
}

/** Matches the element at position `at`, against a pattern that nests `depth` deep. */
export function matchElement(
  pattern: unknown,
  { array, context }: List,
  at: number,
  env: Environment,
  depth: number,
): Environment | undefined {
  return interpret(pattern, array[at], env, context, depth, array, at) ??
    context.trace?.under(at);
}

/** The `MatchFrom` of any items. */
export function matchItems(
  list: List,
  i: number,
  at: number,
  env: Environment | undefined,
): Environment | undefined {
  const { items, array, context, depth } = list;
  for (; env && i < items.length; i++) {
    const item = items[i];
    const own = isElastic(item) && (item.elasticity as Stretch).matchFrom;
    if (own) return own(list, i, at, env);
    env = matchElement(item, list, at++, env, depth);
  }
  return env && (at < array.length ? context.trace?.fail(items, array) : env);
}

/** Matches an array pattern that has an elastic item. */
export function matchElastic(
  items: readonly unknown[],
  array: unknown[],
  env: Environment,
  context: Context,
  depth: number,
): Environment | undefined {
  const { min, max, backtracks, search } = extentOf(items);
  if (array.length < min || array.length > max) {
    return context.trace?.fail(items, array);
  }
  const list = { items, array, context, depth, backtracks } as List;
  return backtracks && search ? search(list, env) : matchItems(list, 0, 0, env);
}
