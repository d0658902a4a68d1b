import {
  checkBoolean,
  checkCount,
  checkFunction,
  checkOptions,
  ignoredKeys,
} from "./_values/errors.ts";
import { normalize } from "./_tree/normalize.ts";

/** How `rewrite` descends, and when it gives up. */
export interface RewriteOptions<Node = unknown> {
  /**
   * How many changes may be made before a `RangeError`. The default is
   * 1,000,000, or no limit with `once`.
   */
  readonly maxSteps?: number | undefined;
  /**
   * The children of a node, which the node must hold, directly or in containers
   * of its own. The default is that of `findAll`.
   */
  readonly children?:
    | ((node: Node) => Iterable<Node> | null | undefined)
    | undefined;
  /** Properties that are not entered, such as `parent`. A copy keeps their values. */
  readonly ignore?: readonly PropertyKey[] | undefined;
  /** Whether to make a single pass, in which a rule's result is not rewritten. */
  readonly once?: boolean | undefined;
}

/**
 * Applies a rule to every node of a tree, bottom-up, until it changes nothing.
 * The tree itself stays as it is: unchanged subtrees are shared, and a changed
 * node is copied with its prototype and its own properties.
 *
 * @param tree The root.
 * @param rule Gives a node's replacement. The node itself, `undefined` or `NEXT`
 * leaves it as it is. A replacement that is `equal` to its node is final.
 * @param options How to descend, and when to give up.
 * @returns The rewritten tree.
 * @example
 * ```ts
 * import { $, matcher, rewrite } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const rule = matcher<unknown>()
 *   .with(["+", 0, $("x")], ({ x }) => x)
 *   .otherwise((node) => node);
 * assert.deepEqual(rewrite(["-", ["+", 0, ["+", 0, "a"]]], rule), ["-", "a"]);
 * ```
 */
export function rewrite<Node>(
  tree: Node,
  rule: (node: Node) => unknown,
  options: RewriteOptions<Node> = {},
): Node {
  const action = "rewrite tree";
  checkFunction(action, "the rule", rule);
  checkOptions(action, options, ["maxSteps", "children", "ignore", "once"]);
  const { children, once = false } = options;
  const { maxSteps = once ? Infinity : 1_000_000 } = options;
  checkCount(action, "maxSteps", maxSteps);
  if (children !== undefined) checkFunction(action, "children", children);
  checkBoolean(action, "once", once);
  return normalize(tree, {
    rule: rule as never,
    maxSteps,
    children: children as never,
    ignore: ignoredKeys(action, options.ignore),
    once,
  }) as Node;
}
