// The results of `findAll`.
import type { Bindings } from "../_core/node.ts";
import type { Ancestor, Walk } from "./walk.ts";

/** A node that `findAll` found. */
export interface Found<Value, Variables> {
  /** The node. */
  readonly value: Value;
  /** What the pattern bound in it. */
  readonly bindings: Variables;
  /** The keys that lead to it from the root. */
  readonly path: unknown[];
}

/**
 * For a hit deeper than this, a path is built only when it is read. Otherwise many deep
 * hits would take quadratic time.
 */
const MAX_EAGER_DEPTH = 128;

function pathTo(
  key: unknown,
  parent: Ancestor | undefined,
  depth: number,
): unknown[] {
  const path = new Array(depth);
  for (let at = parent; at; key = at.key, at = at.parent) path[--depth] = key;
  return path;
}

/** The hit for the node at a walk's cursor. */
export function hitAt(
  { value, key, parent, depth }: Walk,
  bindings: Bindings,
): Found<unknown, Bindings> {
  if (depth <= MAX_EAGER_DEPTH) {
    return { value, bindings, path: pathTo(key, parent, depth) };
  }
  let path: unknown[] | undefined;
  return {
    value,
    bindings,
    get path(): unknown[] {
      return path ??= pathTo(key, parent, depth);
    },
  };
}
