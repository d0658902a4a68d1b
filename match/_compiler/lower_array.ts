// The steps of array patterns.
import { ANY, isKind, type Name, node, type NodeOf } from "../_core/node.ts";
import {
  extentOf,
  hasFewChoices,
  isElastic,
  variablesOf,
} from "../_core/syntax.ts";
import { interpretArrayFor } from "./interpret_array.ts";
import { lower, lowerOptional, siteIn } from "./lower.ts";
import type { Lowering } from "./lowering.ts";
import {
  bindingsSoFar,
  constant,
  Hole,
  type Index,
  isReadable,
  member,
  type Place,
  plus,
  settled,
} from "./places.ts";
import { ask, callsBack, contains, type Run, type Step } from "./steps.ts";

/** An array, and the nesting of the items that are matched against it. */
interface List {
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
  const { backtracks } = extentOf(items);
  into.steps.push(ask(array, "type", "array"));
  if (items.some((item) => item instanceof Hole)) {
    into.steps.push(ask(member(array, "length"), "read"));
  }
  lowerLength(items, 0, array, into);
  if (backtracks && !hasFewChoices(items)) {
    lowerBacktracking(items, { array, depth }, into);
  } else lowerItems(items, 0, { array, depth }, into);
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
function lowerItems(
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
  return !contains(steps, ({ kind }) => !/^(test|or|not)$/.test(kind));
}

function lowerRun(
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
    const cell = settled(body.variables.get(name)!);
    run.columns.push({ kind: "column", run, cell });
    if (!isInReach(cell, run)) {
      run.fill = canReplay(run.steps) ? "replay" : "eager";
    }
  }
  if (run.fill === "eager") run.kept.push(...names.map(() => into.slot()));
  return run;
}

function bindColumns(run: ReturnType<typeof lowerRun>, into: Lowering): void {
  const before = new Map(into.variables);
  run.names.forEach((name, i) =>
    into.bindCollected(name, run.kept[i] ?? run.columns[i]!, before)
  );
}

/**
 * Two runs become plain loops where those are linear, and call back in the
 * interpreter's order. Any other array that backtracks goes to the interpreter.
 */
function lowerBacktracking(
  items: readonly unknown[],
  list: List,
  into: Lowering,
): void {
  const fork = into.fork();
  const elastic = items.filter(isElastic);
  const isPair = elastic.length === 2 &&
    elastic.every(({ kind }) => kind === "many" || kind === "rest");
  if (isPair && lowerTwoRuns(items, list, fork)) {
    for (const step of fork.steps) into.steps.push(step);
    for (const [name, variable] of fork.variables) {
      into.variables.set(name, variable);
    }
    return;
  }
  // These steps are dropped: lowering finds the faults and the variables.
  if (!isPair) {
    const asOptional = (item: unknown): unknown =>
      isKind(item, "maybe")
        ? node("optional", item.operand, item.pattern)
        : item;
    lowerItems(items.map(asOptional), 0, list, fork);
  }
  const names = into.newIn(fork);
  const bound = [...into.variables.values()].map(({ place }) => place);
  const values = into.call(
    interpretArrayFor,
    [
      list.array,
      constant(items),
      { kind: "list", items: [...into.variables.keys()].map(constant) },
      { kind: "list", items: bound },
      { kind: "list", items: names.map(constant) },
      constant(into.equals),
      into.shared.recursion,
    ],
    !callsBack(fork.steps),
  );
  into.steps.push(ask(values, "truthy"));
  names.forEach((name, i) => {
    const { maybeFree } = fork.variables.get(name)!;
    into.variables.set(name, { place: member(values, i), maybeFree });
  });
}

/** Whether no item mentions a variable that another may bind. */
function areIndependent(items: readonly unknown[]): boolean {
  const names = items.flatMap((item) => variablesOf(item, true));
  return new Set(names).size === names.length;
}

/** Lowers `[…before, first, …between, second, …after]`. Tells if it is usable. */
function lowerTwoRuns(
  items: readonly unknown[],
  list: List,
  into: Lowering,
): boolean {
  const i = items.findIndex(isElastic), j = items.findLastIndex(isElastic);
  const { pattern, operand: { min, max, lazy } } = items[i] as NodeOf<"many">;
  const length = member(list.array, "length");
  lowerItems(items.slice(0, i), 0, list, into);

  const end = into.slot();
  const run = lowerRun(
    pattern,
    { from: i, to: end, mayOverlap: false },
    list,
    into,
  );
  const middle = into.fork();
  bindColumns(run, middle);
  lowerItems(items.slice(i + 1, j), end, list, middle);
  const tail = middle.fork();
  const gap = j - i - 1;
  lowerItems(items.slice(j), plus(end, gap), list, tail);
  for (const [name, variable] of tail.variables) {
    into.variables.set(name, variable);
  }

  const rest = extentOf(items.slice(i + 1));
  const lowerBounds: Index[] = [i + min];
  const upperBounds = [plus(length, -rest.min)];
  if (max < Infinity) upperBounds.push(i + max);
  if (rest.max < Infinity) lowerBounds.push(plus(length, -rest.max));

  let usable = run.fill !== "eager" && !callsBack(tail.steps) &&
    !(isKind(items[j], "rest") && tail.steps.length > 0) &&
    // A callback would get a fresh copy of the first run for every attempt.
    !(run.columns.length > 0 && callsBack(middle.steps));
  const [second] = tail.steps;
  if (second?.kind === "run" && second.array === list.array) {
    // Scanning the second run for each end would be quadratic: scan it once.
    usable &&= second.fill !== "eager" && areIndependent(items) &&
      !callsBack([run, ...middle.steps]);
    const start = into.slot();
    into.steps.push({ kind: "suffix", run: second, floor: j - 1, start });
    lowerBounds.push(plus(start, -gap));
    tail.steps.shift();
  }
  const then = [...middle.steps, ...tail.steps];
  into.steps.push({
    kind: "choice",
    run,
    end,
    lazy,
    lowerBounds,
    upperBounds,
    then,
  });
  return usable;
}
