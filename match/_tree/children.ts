// The children of a node in a tree, and the keys that lead to them.
import { wrong } from "../_values/errors.ts";
import type { Children } from "../_core/node.ts";

/** The values under a node. The caller must not change the result. */
export function childrenOf(
  node: unknown,
  children: Children | undefined,
): readonly unknown[] {
  if (children === undefined) {
    if (typeof node !== "object" || node === null) return [];
    if (Array.isArray(node)) return node;
    return node instanceof Map || node instanceof Set
      ? [...node.values()]
      : Object.values(node);
  }
  const given = children(node) ?? [];
  if (Array.isArray(given)) return given;
  if (typeof given === "object" && Symbol.iterator in given) return [...given];
  throw wrong("walk tree", "the result of children", "an iterable", given);
}

/** The keys of a node's default children, or nothing where they are indexes. */
export function childKeysOf(node: object): readonly unknown[] | undefined {
  if (Array.isArray(node) || node instanceof Set) return undefined;
  return node instanceof Map ? [...node.keys()] : Object.keys(node);
}
