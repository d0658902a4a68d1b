import { childrenOf } from "./children.ts";
import { refill, shallowCopy } from "./rebuild.ts";

/**
 * Closes the cycles of a rewritten graph. A link back to an ancestor still
 * points at the old ancestor, which `successors` maps to the new one. Every node
 * that can reach such a link is copied, and the copies link to each other.
 */
export function relink(
  root: unknown,
  successors: ReadonlyMap<unknown, unknown>,
): unknown {
  const current = (node: unknown): unknown =>
    successors.has(node) ? successors.get(node) : node;
  const holders = new Map<unknown, object[]>([[root, []]]);
  const stale = new Set<object>();
  for (const node of holders.keys() as Iterable<object>) {
    for (const child of childrenOf(node, undefined)) {
      if (successors.has(child)) stale.add(node);
      const target = current(child);
      if (typeof target !== "object" || target === null) continue;
      holders.get(target)?.push(node) ?? holders.set(target, [node]);
    }
  }
  const copies = new Map<unknown, object>();
  for (const node of stale) {
    copies.set(node, shallowCopy(node));
    for (const holder of holders.get(node)!) stale.add(holder);
  }
  const final = (node: unknown): unknown => copies.get(node) ?? node;
  for (const [node, copy] of copies) {
    const before = childrenOf(node, undefined);
    refill(copy, before, Array.from(before, (child) => final(current(child))));
  }
  return final(root);
}
