// Repairing the links to ancestors, such as `parent`, after a graph is rewritten.
import { isObject } from "../_values/objects.ts";
import { type Ignored, valuesIn } from "./children.ts";
import { replaceChildren, shallowCopy } from "./copy.ts";

/**
 * Whether a rule's result contains `node`. The search does not enter a node that is a key of `old`.
 */
export function containsNode(
  result: unknown,
  node: unknown,
  old: ReadonlyMap<unknown, unknown>,
  ignore: Ignored,
): boolean {
  const reached = new Set([result]);
  for (const value of reached) {
    if (value === node) return true;
    if (old.has(value)) continue;
    for (const child of valuesIn(value, ignore)) {
      reached.add(child);
    }
  }
  return false;
}

/**
 * Closes the cycles of a rewritten graph. A link back to an ancestor still
 * points at the old ancestor, which `successors` maps to the new one. Every node
 * that can reach such a link is copied, and the copies link to each other. The
 * nodes in `unentered` stay as they are.
 */
export function relink(
  root: unknown,
  successors: ReadonlyMap<unknown, unknown>,
  unentered: ReadonlySet<unknown> | undefined,
  ignore: Ignored,
): unknown {
  const current = (node: unknown): unknown =>
    successors.has(node) ? successors.get(node) : node;
  const parents = new Map<unknown, object[]>([[root, []]]);
  const stale = new Set<object>();
  for (const node of parents.keys() as Iterable<object>) {
    if (unentered?.has(node)) continue;
    for (const child of valuesIn(node, ignore)) {
      if (successors.has(child)) stale.add(node);
      const target = current(child);
      if (!isObject(target)) continue;
      parents.get(target)?.push(node) ?? parents.set(target, [node]);
    }
  }
  const copies = new Map<unknown, object>();
  for (const node of stale) {
    copies.set(node, shallowCopy(node));
    for (const parent of parents.get(node)!) stale.add(parent);
  }
  const final = (node: unknown): unknown => copies.get(node) ?? node;
  for (const [node, copy] of copies) {
    const before = valuesIn(node, ignore);
    const after = Array.from(before, (child) => final(current(child)));
    replaceChildren(copy, before, after, ignore);
  }
  return final(root);
}
