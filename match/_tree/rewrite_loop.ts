// Rewriting with an explicit stack, and with every object memoized. This loop
// handles deep levels, Maps, Sets, the option `children`, and the results of the
// rule.
import { isObject, type Keyed } from "../_values/objects.ts";
import { childrenOf } from "./children.ts";
import { withChildren } from "./rebuild.ts";
import { IN_PROGRESS, replaces, type RewriteState } from "./rewrite_state.ts";

/** A node whose children the loop is rewriting. */
interface OpenNode {
  readonly node: unknown;
  readonly before: readonly unknown[];
  /** The rewritten children, once one has changed. */
  after: unknown[] | undefined;
  index: number;
  /**
   * The node that was first at this position, and how often it has been replaced.
   */
  readonly origin: unknown;
  readonly repeats: number;
  readonly parent: OpenNode | undefined;
}

/** Rewrites a subtree, at a position that the rule has changed `repeats` times. */
export function rewriteInLoop(
  tree: unknown,
  repeats: number,
  depth: number,
  state: RewriteState,
): unknown {
  const { results, settings } = state, { rule, children, ignore } = settings;
  let parent: OpenNode | undefined;
  let node = tree, origin = tree;
  /** Whether the children of `node` have been rewritten. */
  let hasDoneChildren = false;
  for (;;) {
    let result: unknown;
    if (isObject(node) && !hasDoneChildren) {
      const holder = children ? undefined : parent?.node as Keyed | undefined;
      const isLink = node === holder?.parent && state.skipsParent(holder, node);
      result = isLink ? node : state.memoized(node, depth);
    }
    if (result === undefined) {
      if (
        !hasDoneChildren && (children || isObject(node)) && state.enters(node)
      ) {
        const before = childrenOf(node, children, ignore);
        if (before.length > 0) {
          state.countWork(before.length);
          if (isObject(node)) results.set(node, IN_PROGRESS);
          const after = undefined;
          parent = { node, before, after, index: 0, origin, repeats, parent };
          node = origin = before[0];
          repeats = 0;
          continue;
        }
      }
      hasDoneChildren = false;
      result = rule(node);
      if (!replaces(result, node)) result = node;
      else if (state.countReplacement(node, result, repeats++)) {
        if (results.get(node) === IN_PROGRESS) results.delete(node);
        node = result;
        continue;
      }
      if (node !== origin && results.get(node) === IN_PROGRESS) {
        results.set(node, result);
      }
      state.memoize(origin, result);
    } else if (origin !== node) state.memoize(origin, result);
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
        node = withChildren(node, before, parent.after, settings);
      }
      parent = parent.parent;
      hasDoneChildren = true;
    }
  }
}
