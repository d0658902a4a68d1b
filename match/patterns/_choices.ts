// What both engines ask about an array pattern that backtracks, before they match it.
import type { Name } from "../_core/node.ts";
import {
  checkLimit,
  isElastic,
  isKind,
  visitVariables,
} from "../_core/syntax.ts";

/** How many runs and `P.maybe`s one array pattern may hold. */
const MAX_CHOICES = 2500;

/** Throws if an array pattern has too many runs and `P.maybe`s. */
export function checkChoices(items: readonly unknown[]): void {
  if (items.length <= MAX_CHOICES) return;
  const { length } = items.filter((one) =>
    isKind(one, "many") || isKind(one, "maybe")
  );
  checkLimit(length, MAX_CHOICES, "of P.many and P.maybe in one array");
}

/** Whether no item mentions a variable that another may bind. */
export function areIndependent(items: readonly unknown[]): boolean {
  const lastItemOf = new Map<Name, number>();
  let shares = false;
  for (let i = 0; i < items.length && !shares; i++) {
    visitVariables(items[i], (name) => {
      shares ||= (lastItemOf.get(name) ?? i) !== i;
      lastItemOf.set(name, i);
    }, true);
  }
  return !shares;
}

/**
 * Whether the elastic items of an array pattern start with one to three
 * `P.maybe`s, and nothing after those needs a search. Both engines then try each
 * combination in turn, with no memo.
 */
export function hasFewMaybes(items: readonly unknown[]): boolean {
  let maybes = 0;
  let afterOther = false;
  for (const item of items) {
    if (!isElastic(item)) continue;
    if (item.kind === "many" || (item.kind === "maybe" && afterOther)) {
      return false;
    }
    if (item.kind === "maybe") maybes++;
    else afterOther = true;
  }
  return maybes > 0 && maybes <= 3;
}
