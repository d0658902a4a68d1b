import { childKeysOf } from "./children.ts";
import type { Ancestor } from "./walk.ts";

/** Deeper paths are made when read, or many deep hits would take quadratic time. */
export const EAGER_PATH = 128;

/**
 * The keys from the root to child `index` of `parent`. With `byIndex`, positions
 * stand for keys. An ancestor's keys are listed at its first hit, as its note.
 */
export function pathTo(
  parent: Ancestor | undefined,
  index: number,
  byIndex: boolean,
): unknown[] {
  const path = [];
  for (let at = parent; at; index = at.position, at = at.parent) {
    const keys = byIndex
      ? undefined
      : at.note ??= childKeysOf(at.node as object);
    path.push(keys ? (keys as unknown[])[index] : index);
  }
  return path.reverse();
}
