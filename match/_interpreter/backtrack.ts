// Array patterns with several runs, or with a `P.maybe`. They backtrack as a regex
// does, but each run remembers which elements it takes, and which of its ends lead
// to failure. That memo makes the search linear. It is valid only while no item
// reads a variable that an earlier item bound.
import { ANY, type Name, type NodeOf } from "../_core/node.ts";
import { hasFewMaybes, isElastic, variablesOf } from "../_core/syntax.ts";
import { interpretRest, type List } from "./arrays.ts";
import type { Context } from "./context.ts";
import { interpret, interpretOptional } from "./interpret.ts";
import {
  cellOf,
  type Environment,
  extend,
  freeIn,
  lookUp,
} from "./environment.ts";

/**
 * Positions that a search can jump over. Each such position holds a distance
 * towards the next one that has to be tried, and every other holds 0.
 */
type Skips = Int32Array;

/** The first position from `start` on that has to be tried. It shortens the jumps. */
function skip(skips: Skips | undefined, start: number): number {
  if (skips === undefined) return start;
  let end = start;
  while (skips[end]) end += skips[end]!;
  for (let at = start; at !== end;) {
    const next = at + skips[at]!;
    skips[at] = end - at;
    at = next;
  }
  return end;
}

/** What is known about a run or a `P.maybe`, whichever position it starts from. */
interface Memo {
  /** The environment after each element tried, or `null` if it failed. */
  readonly rows: (Environment | null)[];
  /** The elements that the run is known to accept. */
  readonly taken: Skips;
  /** The ends after which the later items are known to fail. */
  readonly deadEnds: Skips;
}

function emptyMemo(length: number): Memo {
  return {
    rows: new Array(length),
    taken: new Int32Array(length + 1),
    deadEnds: new Int32Array(length + 1),
  };
}

/**
 * A run or a `P.maybe` that the search has reached. It can take different
 * numbers of elements, which the search tries in turn.
 */
interface BacktrackPoint {
  /** The index of the run or the `P.maybe` among the items. */
  readonly item: number;
  /** Where the latest attempt ends in the array, or -1 before the first attempt. */
  end: number;
  /**
   * Tries the next length, and returns the environment after it. The search calls
   * this again only if the later items failed.
   */
  next(): Environment | undefined;
}

/** One search for the way in which an array matches some items. */
class Search {
  readonly #items: readonly unknown[];
  readonly #array: List;
  readonly #context: Context;
  readonly #depth: number;
  /** For each item, the earliest and the latest end that the later items allow. */
  readonly #earliestEnds: number[];
  readonly #latestEnds: number[];
  /** The backtrack points that are open, in a list so that they need no call stack. */
  readonly #points: BacktrackPoint[] = [];
  readonly #memos: Memo[] = [];
  #canMemoize: boolean;
  #hasFewMaybes: boolean | undefined;

  constructor(
    items: readonly unknown[],
    array: List,
    outer: Environment,
    context: Context,
    depth: number,
  ) {
    this.#items = items;
    this.#array = array;
    this.#depth = depth;
    const mentioned = [];
    for (const item of items) {
      for (const name of variablesOf(item, true)) {
        if (!cellOf(outer, name)) mentioned.push(name);
      }
    }
    this.#canMemoize = new Set(mentioned).size === mentioned.length;
    this.#context = mentioned.length === 0 ? context : {
      ...context,
      onRead: (): void => {
        this.#canMemoize = false;
        context.onRead?.();
      },
    };
    this.#earliestEnds = new Array(items.length);
    this.#latestEnds = new Array(items.length);
    let earliest = array.length, latest = array.length;
    for (let i = items.length - 1; i >= 0; i--) {
      this.#earliestEnds[i] = earliest;
      this.#latestEnds[i] = latest;
      const item = items[i];
      if (!isElastic(item)) {
        earliest--, latest--;
        continue;
      }
      switch (item.kind) {
        case "many":
          earliest = Math.max(0, earliest - item.operand.max);
          latest -= item.operand.min;
          break;
        case "rest":
          earliest = 0;
          break;
        default:
          item satisfies NodeOf<"optional" | "maybe">;
          earliest--;
      }
    }
  }

  /**
   * The environment after the first division of the array that matches, if there is
   * one.
   */
  find(outer: Environment): Environment | undefined {
    const points = this.#points;
    let found = this.#advance(0, 0, outer);
    while (found === undefined && points.length > 0) {
      const point = points[points.length - 1]!, env = point.next();
      if (env === undefined) points.pop();
      else found = this.#advance(point.item + 1, point.end, env);
    }
    return found;
  }

  /**
   * Matches the items from `i` on, against the elements from `at` on. It gives
   * nothing if an item fails, or if it has reached a backtrack point and opened it.
   */
  #advance(i: number, at: number, start: Environment): Environment | undefined {
    const items = this.#items, array = this.#array;
    const context = this.#context, depth = this.#depth;
    let env: Environment | undefined = start;
    for (; env !== undefined && i < items.length; i++) {
      const item = items[i];
      if (!isElastic(item)) {
        env = interpret(item, array[at], env, context, depth, array, at++);
        continue;
      }
      switch (item.kind) {
        case "many":
          return void this.#points.push(this.#run(item, i, at, env));
        case "maybe":
          return void this.#points.push(this.#maybe(item, i, at, env));
        case "optional": {
          const isPresent = at < this.#latestEnds[i]!;
          const value = isPresent ? array[at] : undefined;
          env = interpretOptional(
            item,
            value,
            env,
            context,
            depth,
            array,
            at,
          );
          if (isPresent) at++;
          break;
        }
        case "rest":
          return interpretRest(item.pattern, array, at, env, context, depth);
        default:
          item satisfies never;
      }
    }
    return env;
  }

  /**
   * The memo for item `i`. The first backtrack point needs none, since the
   * search enters it only once.
   */
  #memoOf(i: number): Memo | undefined {
    return this.#points.length > 0 && this.#canMemoize
      ? this.#memos[i] ??= emptyMemo(this.#array.length)
      : this.#memos[i];
  }

  /** Matches one element against the pattern inside a run or a `P.maybe`. */
  #element(
    pattern: unknown,
    at: number,
    env: Environment,
  ): Environment | undefined {
    const array = this.#array, depth = this.#depth + 1;
    return interpret(
      pattern,
      array[at],
      env,
      this.#context,
      depth,
      array,
      at,
    );
  }

  #maybe(
    item: NodeOf<"maybe">,
    i: number,
    at: number,
    env: Environment,
  ): BacktrackPoint {
    this.#hasFewMaybes ??= hasFewMaybes(this.#items);
    const memo = this.#hasFewMaybes ? undefined : this.#memoOf(i);
    const array = this.#array, context = this.#context, depth = this.#depth;
    const first = Math.max(at, this.#earliestEnds[i]!);
    let end = Math.min(at + 1, this.#latestEnds[i]!);

    const next = (): Environment | undefined => {
      if (point.end >= 0) {
        if (memo && this.#canMemoize) memo.deadEnds[end] = 1;
        end--;
      }
      for (; end >= first; end--) {
        if (memo?.deadEnds[end]) continue;
        const inner = end > at
          ? this.#element(item.pattern, at, env)
          : interpretOptional(
            item,
            undefined,
            env,
            context,
            depth,
            array,
            at,
          );
        if (inner === undefined) continue;
        point.end = end;
        return inner;
      }
    };
    const point: BacktrackPoint = { item: i, end: -1, next };
    return point;
  }

  #run(
    { pattern, operand: { min, max, lazy } }: NodeOf<"many">,
    i: number,
    start: number,
    env: Environment,
  ): BacktrackPoint {
    const first = Math.max(start + min, this.#earliestEnds[i]!);
    const last = Math.min(start + max, this.#latestEnds[i]!);
    const memo = this.#memoOf(i);
    const names = freeIn(env, pattern);
    const rows: Environment[] = [];

    /** How far from `at` the run can go, up to `limit`. */
    const reach = (at: number, limit: number): number => {
      if (pattern === ANY) return limit;
      for (; (at = skip(memo?.taken, at)) < limit; at++) {
        if (memo?.rows[at] === null) return at;
        const row = this.#element(pattern, at, env);
        if (memo && this.#canMemoize) {
          memo.rows[at] = row ?? null;
          if (row) memo.taken[at] = 1;
        } else if (row && names.length > 0) rows[at - start] = row;
        if (!row) return at;
      }
      return limit;
    };
    const column = (name: Name, end: number): unknown[] =>
      Array.from(
        { length: end - start },
        (_, k) => lookUp(rows[k] ?? memo!.rows[start + k]!, name),
      );

    const step = lazy ? 1 : -1;
    let reached = lazy || first > last ? start : reach(start, last);
    const next = (): Environment | undefined => {
      let from = lazy ? first : reached;
      if (point.end >= 0) {
        if (memo && this.#canMemoize) memo.deadEnds[point.end] = step;
        from = point.end + step;
      }
      const end = point.end = skip(memo?.deadEnds, from);
      if (end < first || end > last) return undefined;
      if (lazy && (reached = reach(reached, end)) < end) return undefined;
      let inner = env;
      for (const name of names) {
        inner = extend(inner, name, undefined, () => column(name, end));
      }
      return inner;
    };
    const point: BacktrackPoint = { item: i, end: -1, next };
    return point;
  }
}

/** Matches an array, of a length that fits, against items that backtrack. */
export function backtrack(
  items: readonly unknown[],
  array: List,
  outer: Environment,
  context: Context,
  depth: number,
): Environment | undefined {
  return new Search(items, array, outer, context, depth).find(outer);
}
