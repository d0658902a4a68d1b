// What emitted code calls when a `P.deep` has found its node.
import type { Walk } from "../_tree/walk.ts";

/** The value that one variable of `through` took at each ancestor, outermost first. */
export function notedAt(walk: Walk, index: number): unknown[] {
  return walk.notes((note: unknown[]) => note[index]);
}
