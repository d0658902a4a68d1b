// `P.many` and `P.maybe`, and the search for arrays that backtrack. It works as a regex
// does: each elastic item offers the places where it can end, and the later items try
// each. A memo of the elements that a run takes, and of the ends that lead to failure,
// makes it linear. The memo is valid only while no item reads another's variables.
import { bindingsOnDemand, type Context } from "../_core/context.ts";
import {
  bindColumns,
  columnOf,
  Environment,
  insideRun,
} from "../_core/environment.ts";
import {
  type Core,
  type Fallback,
  Node,
  type NodeOf,
  type Repeat,
} from "../_core/node.ts";
import { isElastic } from "../_core/syntax.ts";
import { areIndependent, checkChoices, hasFewMaybes } from "./_choices.ts";
import {
  extentOf,
  type List,
  matchElastic,
  matchElement,
  matchMisplaced,
  type Stretch,
} from "./_items.ts";
import { matchOptional } from "./_optional.ts";
import { matchFromRest, matchFromRun } from "./_runs.ts";
import { ANY } from "./_variables.ts";

/**
 * What is known about an item, whichever position it starts from. In `taken` and
 * `deadEnds`, a position that can be jumped over holds a distance towards the next one
 * that has to be tried.
 */
interface Memo {
  /** The environment after each element tried, or `false` if it failed. */
  readonly rows: (Environment | false)[];
  /** The elements that a run is known to accept. */
  readonly taken: number[];
  /** The ends after which the later items are known to fail. */
  readonly deadEnds: number[];
}

/** One search for the way in which an array matches some items. */
interface Search extends List {
  /** For each item, the earliest and the latest end that the later items allow. */
  readonly earliest: number[];
  readonly latest: number[];
  /** The memo of each item, while memos are valid. */
  memos: Memo[] | undefined;
}

/** One way to match an item: the environment after it, the next item, and its position. */
type Way = [env: Environment, item: number, at: number];

/** The first position from `start` on that has to be tried. It shortens the jumps. */
function skip(jumps: number[] | undefined, start: number): number {
  let end = start;
  while (jumps?.[end]) end += jumps[end]!;
  for (let at = start; at !== end;) {
    const next = at + jumps![at]!;
    jumps![at] = end - at;
    at = next;
  }
  return end;
}

function memoOf({ memos }: Search, i: number): Memo | undefined {
  // The first item starts only once.
  if (i === 0) return undefined;
  return memos && (memos[i] ??= { rows: [], taken: [], deadEnds: [] });
}

/** The cell of a column that is made when it is first read, so that backtracking copies nothing. */
const Column = /* @__PURE__ */ (() => {
  return class extends Environment {
    declare make: () => unknown[];
    declare made: unknown[] | undefined;

    // @ts-expect-error: the base class only declares this property.
    get value(): unknown[] {
      return this.made ??= this.make();
    }

    override set value(_unknownYet: unknown) {}
  };
})();

function* waysOfRun(
  search: Search,
  i: number,
  start: number,
  env: Environment,
): Generator<Way, void> {
  const item = search.items[i] as NodeOf<"many">;
  const { pattern, operand: { min, max, lazy } } = item;
  const first = Math.max(start + min, search.earliest[i]!);
  const last = Math.min(start + max, search.latest[i]!);
  const memo = memoOf(search, i);
  const rows = memo?.rows ?? [];
  const inner = insideRun(pattern, env);

  /** How far from `at` the run can go, up to `limit`. */
  const reach = (at: number, limit: number): number => {
    if (pattern === ANY) return limit;
    for (; (at = skip(memo?.taken, at)) < limit; at++) {
      rows[at] ??= matchElement(pattern, search, at, inner, search.depth + 1) ??
        false;
      if (!rows[at]) return at;
      if (memo) memo.taken[at] = 1;
    }
    return limit;
  };

  /** The environment with the columns of the elements before `end`. */
  const upTo = (end: number): Environment | undefined =>
    bindColumns(pattern, inner, env, search.context, (outer, name, rank) => {
      const column = new Column(outer, name, undefined, rank);
      column.make = () =>
        columnOf(rows.slice(start, end) as Environment[], name);
      return column;
    });

  const step = lazy ? 1 : -1;
  let reached = lazy || first > last ? start : reach(start, last);
  for (let end = lazy ? first : reached;; end += step) {
    end = skip(memo?.deadEnds, end);
    if (end < first || end > last) return;
    if (lazy && (reached = reach(reached, end)) < end) return;
    const after = pattern === ANY ? env : upTo(end);
    if (!after) continue;
    yield [after, i + 1, end];
    if (memo) memo.deadEnds[end] = step;
  }
}

/** Matches a `P.optional` or a `P.maybe` that takes no element. */
function matchAbsent(
  { items, array, context, depth }: Search,
  i: number,
  at: number,
  env: Environment,
): Environment | undefined {
  const item = items[i] as NodeOf<"optional" | "maybe">;
  return matchOptional.call(
    item,
    undefined,
    env,
    context,
    depth + 1,
    array,
    at,
  );
}

function* waysOfMaybe(
  search: Search,
  i: number,
  at: number,
  outer: Environment,
): Generator<Way, void> {
  const { pattern } = search.items[i] as NodeOf<"maybe">;
  const memo = memoOf(search, i);
  const first = Math.max(at, search.earliest[i]!);
  for (let end = Math.min(at + 1, search.latest[i]!); end >= first; end--) {
    if (memo?.deadEnds[end]) continue;
    const env = end > at
      ? matchElement(pattern, search, at, outer, search.depth + 1)
      : matchAbsent(search, i, at, outer);
    if (!env) continue;
    yield [env, i + 1, end];
    if (memo) memo.deadEnds[end] = 1;
  }
}

/**
 * Matches the items from a way on. It gives nothing if an item fails, or if it has
 * reached an item with several ways and added those to `open`.
 */
function advance(
  search: Search,
  [start, i, at]: Way,
  open: Iterator<Way, void>[],
): Environment | undefined {
  let env: Environment | undefined = start;
  for (; env && i < search.items.length; i++) {
    const item = search.items[i];
    const kind = isElastic(item) && item.kind;
    if (kind === "rest") return matchFromRest(search, i, at, env);
    if (kind === "many" || kind === "maybe") {
      const ways = kind === "many" ? waysOfRun : waysOfMaybe;
      return void open.push(ways(search, i, at, env));
    }
    env = kind === "optional" && at >= search.latest[i]!
      ? matchAbsent(search, i, at, env)
      : matchElement(item, search, at++, env, search.depth);
  }
  return env;
}

/** The search of a list, before its first step. */
function searchOf({ items, array, context: outer, depth }: List): Search {
  const earliest = new Array<number>(items.length).fill(array.length);
  const latest = earliest.slice();
  for (let i = items.length - 1; i > 0; i--) {
    const { min, max } = extentOf([items[i]]);
    earliest[i - 1] = Math.max(0, earliest[i]! - max);
    latest[i - 1] = latest[i]! - min;
  }
  const onRead = (): void => {
    search.memos = undefined;
    outer.onRead?.();
  };
  // No single attempt explains the failure of a search.
  const context: Context = {
    ...outer,
    trace: undefined,
    onRead,
    watched: bindingsOnDemand,
  };
  const memos = !hasFewMaybes(items) && areIndependent(items) ? [] : undefined;
  const search: Search = {
    items,
    array,
    context,
    depth,
    backtracks: true,
    earliest,
    latest,
    memos,
  };
  return search;
}

/** The environment after the first division of the array that matches, if there is one. */
function find(list: List, env: Environment): Environment | undefined {
  checkChoices(list.items);
  const search = searchOf(list);
  // The open items are in a list, so that they need no call stack.
  const open: Iterator<Way, void>[] = [];
  let found = advance(search, [env, 0, 0], open);
  while (!found && open.length > 0) {
    const way = open.at(-1)!.next().value;
    if (way) found = advance(search, way, open);
    else open.pop();
  }
  return found ?? list.context.trace?.fail(list.items, list.array);
}

/** The elasticity of `P.many`. */
export const MANY: Stretch = {
  matchArray: matchElastic,
  max: Infinity,
  matchFrom: matchFromRun,
  search: find,
};

/** The node of `P.many`. */
export function manyNode(repeat: Repeat, pattern: unknown): Core {
  return new Node("many", matchMisplaced, repeat, pattern, MANY);
}

/** The elasticity of `P.maybe`. */
export const MAYBE: Stretch = {
  matchArray: matchElastic,
  max: 1,
  search: find,
};

/** The node of `P.maybe`. */
export function maybeNode(fallback: Fallback, pattern: unknown): Core {
  return new Node("maybe", matchMisplaced, fallback, pattern, MAYBE);
}
