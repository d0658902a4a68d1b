// Array patterns with several runs, or a `P.maybe`. They backtrack as a regex
// does, but each run remembers which elements it takes and which of its ends lead
// to failure. That makes the search linear, and holds while nothing reads what an
// earlier item bound.
import { ANY, type Name, type NodeOf } from "../_core/node.ts";
import {
  type Extent,
  extentOf,
  hasFewChoices,
  isElastic,
  variablesOf,
} from "../_core/syntax.ts";
import { interpretRest, type List } from "./arrays.ts";
import type { Context } from "./context.ts";
import { interpret, interpretOptional } from "./interpret.ts";
import { cellOf, extend, freeIn, lookUp, type Scope } from "./scope.ts";

/** For each settled position, a step towards one that is not; else 0. */
type Skips = Int32Array;

/** The first position from `start` on that is not settled. */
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

/** What a run has learnt, whichever position it started from. */
interface Memo {
  /** The scope after each element that was tried; `null` if it failed. */
  readonly rows: (Scope | null)[];
  readonly taken: Skips;
  readonly deadEnds: Skips;
}

function emptyMemo(length: number): Memo {
  return {
    rows: new Array(length),
    taken: new Int32Array(length + 1),
    deadEnds: new Int32Array(length + 1),
  };
}

/** Matches an array, of a length that fits, against items that backtrack. */
export function backtrack(
  items: readonly unknown[],
  array: List,
  outer: Scope,
  outerContext: Context,
  depth: number,
): Scope | undefined {
  const mentioned = items.flatMap((item) => variablesOf(item, true))
    .filter((name) => !cellOf(outer, name));
  let independent = new Set(mentioned).size === mentioned.length;
  const context: Context = mentioned.length === 0 ? outerContext : {
    ...outerContext,
    onRead() {
      independent = false;
      outerContext.onRead?.();
    },
  };
  const memos: Memo[] = [];
  /** The extent of the items after each one. */
  const afters: Extent[] = [];
  const after = (i: number): Extent =>
    afters[i] ??= extentOf(items.slice(i + 1));
  /** The first item with a choice is entered once, so it has nothing to remember. */
  let firstChoice: number | undefined;
  let isFew: boolean | undefined;
  const memoOf = (i: number): Memo | undefined =>
    (firstChoice ??= i) === i || !independent
      ? memos[i]
      : memos[i] ??= emptyMemo(array.length);

  function from(i: number, at: number, start: Scope): Scope | undefined {
    let scope: Scope | undefined = start;
    for (; scope !== undefined && i < items.length; i++) {
      const item = items[i];
      if (!isElastic(item)) {
        scope = interpret(item, array[at], scope, context, depth, array, at++);
      } else if (item.kind === "many") {
        return run(item, i, at, scope);
      } else if (item.kind === "maybe") {
        return maybe(item, i, at, scope);
      } else if (item.kind === "optional") {
        const present = at < array.length - after(i).min;
        const value = present ? array[at] : undefined;
        scope = interpretOptional(
          item,
          value,
          scope,
          context,
          depth,
          array,
          at,
        );
        if (present) at++;
      } else {
        return interpretRest(item.pattern, array, at, scope, context, depth);
      }
    }
    return scope;
  }

  function maybe(
    item: NodeOf<"maybe">,
    i: number,
    at: number,
    scope: Scope,
  ): Scope | undefined {
    isFew ??= hasFewChoices(items);
    const memo = isFew ? undefined : memoOf(i);
    for (const end of [at + 1, at]) {
      const left = array.length - end, { min, max } = after(i);
      if (left < min || left > max || memo?.deadEnds[end]) continue;
      const inner = end > at
        ? interpret(
          item.pattern,
          array[at],
          scope,
          context,
          depth + 1,
          array,
          at,
        )
        : interpretOptional(item, undefined, scope, context, depth, array, at);
      if (inner === undefined) continue;
      const found = from(i + 1, end, inner);
      if (found) return found;
      if (memo && independent) memo.deadEnds[end] = 1;
    }
  }

  function run(
    { pattern, operand: { min, max, lazy } }: NodeOf<"many">,
    i: number,
    start: number,
    scope: Scope,
  ): Scope | undefined {
    const first = Math.max(start + min, array.length - after(i).max);
    const last = Math.min(start + max, array.length - after(i).min);
    if (first > last) return undefined;
    const memo = memoOf(i);
    const names = freeIn(scope, pattern);
    const rows: Scope[] = [];

    /** How far from `at` the run can go, up to `limit`. */
    const reach = (at: number, limit: number): number => {
      if (pattern === ANY) return limit;
      for (; (at = skip(memo?.taken, at)) < limit; at++) {
        if (memo?.rows[at] === null) return at;
        const row = interpret(
          pattern,
          array[at],
          scope,
          context,
          depth + 1,
          array,
          at,
        );
        if (memo && independent) {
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

    const stride = lazy ? 1 : -1;
    let reached = lazy ? start : reach(start, last);
    for (let next = lazy ? first : reached;;) {
      const end = skip(memo?.deadEnds, next);
      if (end < first || end > last) return undefined;
      if (lazy && (reached = reach(reached, end)) < end) return undefined;
      let inner = scope;
      for (const name of names) {
        inner = extend(inner, name, undefined, () => column(name, end));
      }
      const found = from(i + 1, end, inner);
      if (found) return found;
      next = end + stride;
      if (memo && independent) memo.deadEnds[end] = stride;
    }
  }

  return from(0, 0, outer);
}
