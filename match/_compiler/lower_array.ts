// The steps of array patterns.
import type { Name, NodeOf } from "../_core/node.ts";
import { isElastic } from "../_core/syntax.ts";
import { checkChoices, hasFewMaybes } from "../patterns/_choices.ts";
import { extentOf } from "../patterns/_items.ts";
import { ANY } from "../patterns/_variables.ts";
import { lower, lowerOptional, positionIn } from "./lower.ts";
import { lowerBacktracking } from "./lower_backtracking.ts";
import type { Lowering } from "./lowering.ts";
import {
  Hole,
  type Index,
  isReadable,
  member,
  orUndefined,
  type Place,
  plus,
} from "./places.ts";
import { containsStep, type Run, type Step, testStep } from "./steps.ts";

/** An array, and the nesting of the items that are matched against it. */
export interface ArrayPosition {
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
  checkChoices(items);
  const backtracks = extentOf(items).backtracks && !hasFewMaybes(items);
  into.steps.push(testStep(array, "type", "array"));
  if (items.some((item) => item instanceof Hole)) {
    into.steps.push(testStep(member(array, "length"), "read"));
  }
  lowerLength(items, 0, array, into);
  if (backtracks) return lowerBacktracking(items, list, into);
  lowerItems(items, 0, list, into);
}

/** Adds the tests of the array's length, for `items` that start at index `at`. */
function lowerLength(
  items: readonly unknown[],
  at: number,
  array: Place,
  into: Lowering,
): void {
  const extent = extentOf(items), length = member(array, "length");
  const min = at + extent.min, max = at + extent.max;
  if (min === max) into.steps.push(testStep(length, "oneOf", [min]));
  else {
    if (min > 0) into.steps.push(testStep(length, "atLeast", min));
    if (max < Infinity) into.steps.push(testStep(length, "atMost", max));
  }
}

/** Lowers a `P.maybe` twice, as present and as absent, each time with the later items. */
function lowerMaybe(
  { operand: fallback, pattern }: NodeOf<"maybe">,
  later: readonly unknown[],
  at: number,
  list: ArrayPosition,
  into: Lowering,
): void {
  const position = positionIn(list.array, at, list.depth + 1);
  into.either([at + 1, at].map((end) => {
    const branch = into.fork();
    lowerLength(later, end, list.array, branch);
    if (end > at) lower(pattern, position, branch);
    else if (fallback) {
      const place = branch.call(fallback, [branch.bindingsSoFar()], false);
      lower(pattern, { ...position, place }, branch);
    }
    lowerItems(later, end, list, branch);
    return branch;
  }));
}

/** Lowers items that start at index `at`, in an array that needs no backtracking. */
export function lowerItems(
  items: readonly unknown[],
  at: Index,
  list: ArrayPosition,
  into: Lowering,
): void {
  const length = member(list.array, "length");
  let mayOverlap = false;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (!isElastic(item)) {
      lower(item, positionIn(list.array, at, list.depth), into);
      mayOverlap = false;
      at = plus(at, 1);
      continue;
    }
    switch (item.kind) {
      case "many": {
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
        break;
      }
      case "maybe":
        return lowerMaybe(item, items.slice(i + 1), at as number, list, into);
      case "rest": {
        const place = copyOf(list.array, at, mayOverlap, into);
        lower(item.pattern, { place, depth: list.depth + 1 }, into);
        break;
      }
      case "optional":
        lowerOptional(item, positionIn(list.array, at, list.depth), into);
        mayOverlap = true;
        at = plus(at, 1);
        break;
      default:
        item satisfies never;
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
function isReadableInLoop(cell: Place, run: Run): boolean {
  const reach = run.index.id + 1;
  switch (cell.kind) {
    case "column": {
      const { fill, array, from, to } = cell.run;
      return fill === "read" && isReadableInLoop(array, run) &&
        [from, to].every((i) =>
          typeof i === "number" || isReadableInLoop(i, run)
        );
    }
    case "member":
    case "reference":
      return isReadableInLoop(cell.holder, run) && isReadable(cell.key, reach);
    default:
      return isReadable(cell, reach);
  }
}

/** Whether a step calls a function or loops, so that it must not run twice. */
function isCostly({ kind }: Step): boolean {
  return kind !== "test" && kind !== "or" && kind !== "not";
}

/** A loop over the elements between some bounds, and the variables that it collects. */
export function lowerRun(
  pattern: unknown,
  bounds: Pick<Run, "from" | "to" | "mayOverlap">,
  { array, depth }: ArrayPosition,
  into: Lowering,
): Run & { readonly names: Name[] } {
  const index = into.slot();
  const body = into.forkForRun(pattern);
  lower(pattern, positionIn(array, index, depth + 1), body);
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
    if (!isReadableInLoop(cell, run)) {
      run.fill = containsStep(run.steps, isCostly) ? "eager" : "replay";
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
