// The children of a node in a tree, and the keys that lead to them.
import { isBuiltin, isCollection } from "../_values/builtins.ts";
import { wrong } from "../_values/errors.ts";
import { isObject, type Keyed } from "../_values/objects.ts";
import type { Children } from "../_core/node.ts";
import { isMarked, itemsIn, type Marked } from "./marked.ts";

/** The properties that a walk does not enter. */
export type Ignored = readonly PropertyKey[] | undefined;

function enteredKeys(node: object, ignore: Ignored): string[] {
  const keys = Object.keys(node);
  return ignore ? keys.filter((key) => !ignore.includes(key)) : keys;
}

/**
 * The values that a node holds directly. They are its default children, unless the
 * node is marked. The result may be the node itself, so do not change it.
 */
export function valuesIn(node: unknown, ignore: Ignored): readonly unknown[] {
  if (!isObject(node)) return [];
  if (Array.isArray(node)) return node;
  if (isCollection(node)) return [...node.values()];
  return ignore
    ? enteredKeys(node, ignore).map((key) => (node as Keyed)[key])
    : Object.values(node);
}

/** The elements of a marked object, and the keys of its other children. */
export function partsOfMarked(
  node: Marked,
  ignore: Ignored,
): [items: readonly unknown[], keys: string[]] {
  const items = itemsIn(node), keys = items ? enteredKeys(node, ignore) : [];
  return keys[0] === "items" ? [items!, keys.slice(1)] : [[], keys];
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
    if (!isMarked(node)) return valuesIn(node, ignore);
    const [items, keys] = partsOfMarked(node, ignore);
    return [...items, ...keys.map((key) => node[key])];
  }
  const given = children(node) ?? [];
  if (Array.isArray(given)) return given;
  if (typeof given === "object" && Symbol.iterator in given) return [...given];
  throw wrong("walk tree", "the result of children", "an iterable", given);
}

/** The keys of the values in a node, or `undefined` if they are indexes. */
export function childKeysOf(
  node: object,
  ignore: Ignored,
): readonly unknown[] | undefined {
  if (Array.isArray(node)) return undefined;
  if (!isCollection(node)) return enteredKeys(node, ignore);
  return isBuiltin(node, "Map") ? [...node.keys()] : undefined;
}

/**
 * Whether a node's `parent` is a link up, and so no child: it holds the node,
 * directly or in an array. `known` spares a wide parent a search for each child.
 */
export function linksUp(
  node: unknown,
  parent: unknown,
  known: Set<unknown>,
): boolean {
  const isLink = known.has(parent) ||
    valuesIn(parent, undefined).some((held) =>
      held === node || (Array.isArray(held) && held.includes(node))
    );
  if (isLink) known.add(parent);
  return isLink;
}
