// The steps of array patterns.
import { ANY, isKind, type Name, type NodeOf } from "../_core/node.ts";
import { extentOf, hasFewChoices } from "../_core/syntax.ts";
import { lower, lowerOptional, siteIn } from "./lower.ts";
import { lowerBacktracking } from "./lower_backtracking.ts";
import type { Lowering } from "./lowering.ts";
import {
  bindingsSoFar,
  Hole,
  type Index,
  isReadable,
  member,
  orUndefined,
  type Place,
  plus,
} from "./places.ts";
import { ask, containsStep, type Run, type Step } from "./steps.ts";

/** An array, and the nesting of the items that are matched against it. */
export interface List {
  readonly array: Place;
  readonly depth: number;
}

/** Adds the steps of an array pattern. Here `depth` is that of its items. */
export function lowerArray(
  items: readonly unknown[],
  array: Place,
  depth: number,
  into: Lowering,
): void {
  const list = { array, depth };
  const backtracks = extentOf(items).backtracks && !hasFewChoices(items);
  into.steps.push(ask(array, "type", "array"));
  if (items.some((item) => item instanceof Hole)) {
    into.steps.push(ask(member(array, "length"), "read"));
  }
  lowerLength(items, 0, array, into);
  if (backtracks) return lowerBacktracking(items, list, into);
  lowerItems(items, 0, list, into);
}

/** Requires the length that lets `items` start at `at`. */
function lowerLength(
  items: readonly unknown[],
  at: number,
  array: Place,
  into: Lowering,
): void {
  const extent = extentOf(items), length = member(array, "length");
  const min = at + extent.min, max = at + extent.max;
  if (min === max) into.steps.push(ask(length, "oneOf", [min]));
  else {
    if (min > 0) into.steps.push(ask(length, "atLeast", min));
    if (max < Infinity) into.steps.push(ask(length, "atMost", max));
  }
}

/** Lowers a `P.maybe` both ways, each with the items that follow it. */
function lowerMaybe(
  { operand: fallback, pattern }: NodeOf<"maybe">,
  later: readonly unknown[],
  at: number,
  list: List,
  into: Lowering,
): void {
  const site = siteIn(list.array, at, list.depth + 1);
  into.either([at + 1, at].map((end) => {
    const way = into.fork();
    lowerLength(later, end, list.array, way);
    if (end > at) lower(pattern, site, way);
    else if (fallback) {
      const place = way.call(fallback, [bindingsSoFar(way.variables)], false);
      lower(pattern, { ...site, place }, way);
    }
    lowerItems(later, end, list, way);
    return way;
  }));
}

/** Lowers items that start at `at`, where only a run's own end is unknown. */
export function lowerItems(
  items: readonly unknown[],
  at: Index,
  list: List,
  into: Lowering,
): void {
  const length = member(list.array, "length");
  let mayOverlap = false;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (isKind(item, "many")) {
      const to = plus(length, i + 1 - items.length);
      const run = lowerRun(
        item.pattern,
        { from: at, to, mayOverlap },
        list,
        into,
      );
      if (run.steps.length > 0 || run.fill === "eager") into.steps.push(run);
      bindColumns(run, into);
      at = to;
    } else if (isKind(item, "maybe")) {
      return lowerMaybe(item, items.slice(i + 1), at as number, list, into);
    } else if (isKind(item, "rest")) {
      const place = copyOf(list.array, at, mayOverlap, into);
      lower(item.pattern, { place, depth: list.depth + 1 }, into);
    } else {
      const site = siteIn(list.array, at, list.depth);
      mayOverlap = isKind(item, "optional");
      if (mayOverlap) lowerOptional(item as NodeOf<"optional">, site, into);
      else lower(item, site, into);
      at = plus(at, 1);
    }
  }
}

/** The place of a copy of an array's elements from `from` on. */
function copyOf(
  array: Place,
  from: Index,
  mayOverlap: boolean,
  into: Lowering,
): Place {
  const bounds = { from, to: member(array, "length"), mayOverlap };
  const run = lowerRun(ANY, bounds, { array, depth: 0 }, into);
  run.columns.push({ kind: "column", run, cell: member(array, run.index) });
  return run.columns[0]!;
}

/** Whether a later loop over `run` can read a cell without running any step. */
function isInReach(cell: Place, run: Run): boolean {
  const reach = run.index.id + 1;
  switch (cell.kind) {
    case "column": {
      const { fill, array, from, to } = cell.run;
      return fill === "read" && isInReach(array, run) &&
        [from, to].every((i) => typeof i === "number" || isInReach(i, run));
    }
    case "member":
    case "reference":
      return isInReach(cell.holder, run) && isReadable(cell.key, reach);
    default:
      return isReadable(cell, reach);
  }
}

/** Whether running the steps twice is cheap, and changes nothing. */
function canReplay(steps: readonly Step[]): boolean {
  return !containsStep(steps, ({ kind }) => !/^(test|or|not)$/.test(kind));
}

/** A loop over the elements between some bounds, and the variables that it collects. */
export function lowerRun(
  pattern: unknown,
  bounds: Pick<Run, "from" | "to" | "mayOverlap">,
  { array, depth }: List,
  into: Lowering,
): Run & { readonly names: Name[] } {
  const index = into.slot();
  const body = into.fork();
  lower(pattern, siteIn(array, index, depth + 1), body);
  const names = into.newIn(body);
  const run: Run & { names: Name[] } = {
    kind: "run",
    array,
    index,
    ...bounds,
    steps: body.steps,
    columns: [],
    fill: "read",
    kept: [],
    names,
  };
  for (const name of names) {
    const cell = orUndefined(body.variables.get(name)!);
    run.columns.push({ kind: "column", run, cell });
    if (!isInReach(cell, run)) {
      run.fill = canReplay(run.steps) ? "replay" : "eager";
    }
  }
  if (run.fill === "eager") run.kept.push(...names.map(() => into.slot()));
  return run;
}

/** Binds what a run collects. */
export function bindColumns(
  run: ReturnType<typeof lowerRun>,
  into: Lowering,
): void {
  const before = new Map(into.variables);
  run.names.forEach((name, i) =>
    into.bindCollected(name, run.kept[i] ?? run.columns[i]!, before)
  );
}
