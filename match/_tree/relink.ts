// Repairing the links to ancestors, such as `parent`, after a graph is rewritten.
import { isObject } from "../_values/objects.ts";
import { type Ignored, valuesIn } from "./children.ts";
import { replaceChildren, setChild, shallowCopy } from "./copy.ts";
import type { RewriteState } from "./rewrite_state.ts";

/** Whether a rule's result contains `node`. The search enters no old value. */
export function containsNode(
  result: unknown,
  node: unknown,
  isOld: (value: unknown) => boolean,
  ignore: Ignored,
): boolean {
  const reached = new Set([result]);
  for (const value of reached) {
    if (value === node) return true;
    if (isOld(value)) continue;
    for (const child of valuesIn(value, ignore)) reached.add(child);
  }
  return false;
}

/**
 * Closes the cycles of a rewritten graph. A link back to an ancestor still
 * points at the old ancestor. Every node that can reach such a link is copied,
 * and the copies link to each other.
 */
export function relink(root: unknown, state: RewriteState): unknown {
  const { results, linkedAncestors, unentered, settings: { ignore } } = state;
  const current = (node: unknown): unknown =>
    linkedAncestors!.has(node) && results.has(node) ? results.get(node) : node;
  const parents = new Map<unknown, object[]>([[root, []]]);
  const stale = new Set<object>();
  for (const node of parents.keys() as Iterable<object>) {
    const isAboveRoot = linkedAncestors!.has(node) && !results.has(node);
    if (isAboveRoot || unentered?.has(node)) continue;
    for (const child of valuesIn(node, ignore)) {
      const target = current(child);
      if (!Object.is(target, child)) stale.add(node);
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
    if (!state.hoisted?.has(node)) continue;
    setChild(copy, "parent", final(current(state.hoisted.get(node))));
  }
  return final(root);
}
