// Rewriting without the call stack, and with a record of every object. It takes
// deep levels, Maps, Sets, chosen children, and what the rule gives.
import { isObject } from "../_values/objects.ts";
import { childrenOf } from "./children.ts";
import { withChildren } from "./rebuild.ts";
import { OPEN, replaces, type Rewriting } from "./rewriting.ts";

/** A node whose children the loop is rewriting. */
interface Frame {
  readonly node: unknown;
  readonly before: readonly unknown[];
  /** The rewritten children, once one has changed. */
  after: unknown[] | undefined;
  index: number;
  /** The node that stood here at first, and how often the rule replaced it. */
  readonly origin: unknown;
  readonly repeats: number;
  readonly parent: Frame | undefined;
}

/** Rewrites a tree, at a place that the rule has changed `repeats` times. */
export function rewriteInLoop(
  tree: unknown,
  repeats: number,
  depth: number,
  state: Rewriting,
): unknown {
  const { results, strategy } = state, { rule, children, ignore } = strategy;
  let parent: Frame | undefined;
  let node = tree, origin = tree;
  /** Whether the children of `node` are done. */
  let risen = false;
  for (;;) {
    let result = isObject(node) && !risen
      ? state.recall(node, depth)
      : undefined;
    if (result === undefined) {
      if (!risen && (children || isObject(node))) {
        const before = childrenOf(node, children, ignore);
        if (before.length > 0) {
          if (isObject(node)) results.set(node, OPEN);
          const after = undefined;
          parent = { node, before, after, index: 0, origin, repeats, parent };
          node = origin = before[0];
          repeats = 0;
          continue;
        }
      }
      risen = false;
      result = rule(node);
      if (!replaces(result, node)) result = node;
      else if (state.goesOn(node, result, repeats++)) {
        if (results.get(node) === OPEN) results.delete(node);
        node = result;
        continue;
      }
      if (node !== origin && results.get(node) === OPEN) {
        results.set(node, result);
      }
      state.finish(origin, result);
    } else if (origin !== node && isObject(origin)) {
      results.set(origin, result);
    }
    if (parent === undefined) return result;
    const { before, index } = parent;
    if (!Object.is(result, before[index])) {
      (parent.after ??= [...before])[index] = result;
    }
    repeats = 0;
    if (++parent.index < before.length) node = origin = before[index + 1];
    else {
      ({ node, origin, repeats } = parent);
      if (parent.after) {
        if (node !== origin) results.delete(node);
        node = withChildren(node, before, parent.after, strategy);
      }
      parent = parent.parent;
      risen = true;
    }
  }
}
