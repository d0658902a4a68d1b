// The children of a node in a tree, and the keys that lead to them.
import { isBuiltin, isCollection } from "../_values/builtins.ts";
import { wrong } from "../_values/errors.ts";
import { isObject, type Keyed } from "../_values/objects.ts";
import type { Children } from "../_core/node.ts";

/** The properties that a walk does not enter. */
export type Ignored = readonly PropertyKey[] | undefined;

function enteredKeys(node: object, ignore: Ignored): string[] {
  const keys = Object.keys(node);
  return ignore ? keys.filter((key) => !ignore.includes(key)) : keys;
}

/**
 * The children of a node. The result may be the node itself, so do not change it.
 */
export function childrenOf(
  node: unknown,
  children: Children | undefined,
  ignore?: Ignored,
): readonly unknown[] {
  if (children === undefined) {
    if (!isObject(node)) return [];
    if (Array.isArray(node)) return node;
    if (isCollection(node)) return [...node.values()];
    return ignore
      ? enteredKeys(node, ignore).map((key) => (node as Keyed)[key])
      : Object.values(node);
  }
  const given = children(node) ?? [];
  if (Array.isArray(given)) return given;
  if (typeof given === "object" && Symbol.iterator in given) return [...given];
  throw wrong("walk tree", "the result of children", "an iterable", given);
}

/** The keys of a node's default children, or `undefined` if they are indexes. */
export function childKeysOf(
  node: object,
  ignore: Ignored,
): readonly unknown[] | undefined {
  if (Array.isArray(node)) return undefined;
  if (!isCollection(node)) return enteredKeys(node, ignore);
  return isBuiltin(node, "Map") ? [...node.keys()] : undefined;
}
