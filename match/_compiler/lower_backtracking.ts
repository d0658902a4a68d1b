// Lowers an array pattern that needs backtracking, because the array's length does
// not say which elements each item takes.
import type { NodeOf } from "../_core/node.ts";
import { isElastic, isKind, NO_IMAGE } from "../_core/syntax.ts";
import { areIndependent } from "../patterns/_choices.ts";
import { extentOf } from "../patterns/_items.ts";
import { interpretFor } from "./interpret_for.ts";
import {
  type ArrayPosition,
  bindColumns,
  lowerItems,
  lowerRun,
} from "./lower_array.ts";
import type { Lowering } from "./lowering.ts";
import { constant, type Index, member, type Place, plus } from "./places.ts";
import { callsBack, testStep } from "./steps.ts";

/**
 * Two runs become plain loops, if those loops take linear time and call the user's
 * callbacks in the interpreter's order. Any other such array goes to the interpreter.
 */
export function lowerBacktracking(
  items: readonly unknown[],
  list: ArrayPosition,
  into: Lowering,
): void {
  const fork = into.fork();
  const elastic = items.filter(isElastic);
  const isPair = elastic.length === 2 &&
    elastic.every(({ kind }) => kind === "many" || kind === "rest");
  if (isPair && lowerTwoRuns(items, list, fork)) {
    for (const step of fork.steps) into.steps.push(step);
    return into.adopt(fork);
  }
  // We lower the items only to find their faults and variables, and drop the steps.
  if (!isPair) { for (const item of items) lowerItems([item], 0, list, fork); }
  lowerByInterpreter(items, list.array, fork, into);
}

/** Hands a pattern to the interpreter. `fork` has lowered it, and so knows its variables. */
export function lowerByInterpreter(
  pattern: unknown,
  place: Place,
  fork: Lowering,
  into: Lowering,
): void {
  const names = into.newIn(fork);
  const bound = [...into.variables.values()].map(({ place }) => place);
  const values = into.call(
    interpretFor,
    [
      place,
      constant(pattern),
      { kind: "list", items: [...into.variables.keys()].map(constant) },
      { kind: "list", items: bound },
      { kind: "list", items: names.map(constant) },
      constant(into.equals),
      into.shared.recursion,
    ],
    !callsBack(fork.steps),
  );
  into.steps.push(testStep(values, "isNot", NO_IMAGE));
  names.forEach((name, i) => {
    const { maybeFree } = fork.variables.get(name)!;
    into.variables.set(name, { place: member(values, i), maybeFree });
  });
}

/** Lowers `[…before, first, …between, second, …after]`. Tells whether the steps can be used. */
function lowerTwoRuns(
  items: readonly unknown[],
  list: ArrayPosition,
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
  into.adopt(tail);

  const rest = extentOf(items.slice(i + 1));
  const lowerBounds: Index[] = [i + min];
  const upperBounds = [plus(length, -rest.min)];
  if (max < Infinity) upperBounds.push(i + max);
  if (rest.max < Infinity) lowerBounds.push(plus(length, -rest.max));

  let usable = run.fill !== "eager" && !callsBack(tail.steps) &&
    !(isKind(items[j], "rest") && tail.steps.length > 0) &&
    // A callback would get a fresh copy of the first run for every length that
    // the loop tries.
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
    kind: "seek",
    run,
    end,
    lazy,
    lowerBounds,
    upperBounds,
    then,
  });
  return usable;
}
