// Runs whose options are holes, as in `P.many(p, { min: n })` in built code.
import { isKind, node, type NodeOf } from "../_core/node.ts";
import { isAtLeast, isAtMost } from "../_core/tests.ts";
import type { Lowering } from "./lowering.ts";
import { Hole, member, type Place, plus } from "./places.ts";
import { ask } from "./steps.ts";

function isHole(option: unknown): boolean {
  return option instanceof Hole;
}

/** Whether an item of an array is such a run. */
export function isOpenRun(item: unknown): item is NodeOf<"many"> {
  return isKind(item, "many") && Object.values(item.operand).some(isHole);
}

/** An item with the loosest bound in place of each that is a hole. */
export function withKnownBounds(item: unknown): unknown {
  if (!isOpenRun(item)) return item;
  const { min, max } = item.operand;
  return node("many", {
    min: isHole(min) ? 0 : min,
    max: isHole(max) ? Infinity : max,
    lazy: false,
  }, item.pattern);
}

/** Tests the other bounds of a run that takes all but `others` elements. */
export function lowerOpenBounds(
  { operand: { min, max } }: NodeOf<"many">,
  others: number,
  array: Place,
  into: Lowering,
): void {
  const size = plus(member(array, "length"), -others) as Place;
  for (const [accepts, given] of [[isAtLeast, min], [isAtMost, max]] as const) {
    if (!isHole(given)) continue;
    into.steps.push(ask(size, "accepts", { accepts, given }));
  }
}
