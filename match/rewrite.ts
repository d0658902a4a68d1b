/**
 * Applies a rule to every node of a tree.
 * @module
 */
import type { Only } from "./_core/node.ts";
import { normalize } from "./_tree/normalize.ts";
import { MAX_STEPS } from "./_tree/rewrite_state.ts";
import type * as W from "./_types/api/walks.ts";
import type { Untyped } from "./_types/inputs/basics.ts";
import type { Rewritten } from "./_types/inputs/only.ts";
import type { Descendants } from "./_types/inputs/tree.ts";
import { isYes } from "./_values/checks.ts";
import { checkBoolean, checkCount } from "./_values/errors.ts";
import { checkRule, checkWalkOptions } from "./_values/walk_options.ts";
import type { NEXT } from "./next.ts";

/** How `rewrite` descends, and when it gives up. */
export interface RewriteOptions<Node = unknown> {
  /**
   * How many changes may be made before a `RangeError`. The default is
   * 1,000,000, or no limit with `once`. Work is bounded too: the rule's results
   * may hold 32 values for each step of this limit, or of the default if that is
   * higher. A large list that only shrinks does not count.
   */
  readonly maxSteps?: number | undefined;
  /**
   * Whether to rewrite a node's children. The rule still gets the node itself.
   * With `only`, it is asked only about the nodes that `only` accepts.
   */
  readonly enter?: W.Enter<Node> | undefined;
  /**
   * The children of a node, which the node must hold, directly or in containers
   * of its own. The default is that of `findAll`.
   */
  readonly children?:
    | ((node: Node) => Iterable<Node> | null | undefined)
    | undefined;
  /** Properties that are not entered. A copy keeps their values. */
  readonly ignore?: readonly PropertyKey[] | undefined;
  /** Whether to make a single pass, in which a rule's result is not rewritten. */
  readonly once?: boolean | undefined;
}

/** The options of `rewrite`, with a type guard for the tree's nodes. */
export interface RewriteOnlyOptions<Node>
  extends RewriteOptions<NoInfer<Node>> {
  /**
   * Says which values are nodes. The rule sees only those, and the walk still
   * goes through the others.
   */
  readonly only: (value: unknown) => value is Node;
}

/**
 * Applies a rule to each node that `only` accepts, bottom-up, until the rule
 * changes nothing. The tree itself stays as it is: unchanged subtrees are shared,
 * and a changed node is copied with its prototype and all its own properties.
 *
 * @param tree The root, which need not be a node itself.
 * @param rule Gives a node's replacement. The node itself, `undefined` or `NEXT`
 * leaves it as it is. A replacement that is `equal` to its node is final.
 * @param options Which values are nodes, how to descend, and when to give up.
 * @returns The rewritten tree.
 * @throws {RangeError} If the rule does not come to an end. See `maxSteps`.
 * @throws {TypeError} If a node with `#private` fields would have to be copied, or
 * a copy cannot hold its new child, as a `Uint8Array` cannot hold 300.
 * @example
 * ```ts
 * import { isMatch, P, rewrite } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * type Expr = { kind: "num"; value: number } | { kind: "neg"; of: Expr };
 * const isExpr = (value: unknown): value is Expr =>
 *   isMatch(value, { kind: P.string });
 *
 * const tree: Expr = { kind: "neg", of: { kind: "num", value: 2 } };
 * const folded = rewrite(
 *   tree,
 *   (node) =>
 *     node.kind === "neg" && node.of.kind === "num"
 *       ? { kind: "num", value: -node.of.value }
 *       : undefined,
 *   { only: isExpr },
 * );
 * assert.deepEqual(folded, { kind: "num", value: -2 });
 * ```
 */
export function rewrite<Tree, Node = Tree>(
  tree: Tree,
  rule: NoInfer<(node: Node) => Node | undefined | void | typeof NEXT>,
  options: RewriteOnlyOptions<Node>,
): Rewritten<Tree, Node>;
/**
 * Applies a rule to the root, and to each node that `children` gives.
 * @ignore
 */
export function rewrite<Node, F = unknown, Call = unknown>(
  tree: Node,
  rule: W.Rule<(node: Node) => unknown, F, Call>,
  options: W.WithChildren<RewriteOptions<Node>>,
): Node;
/**
 * Applies a `matcher` that ends in `.orUndefined()`, which takes any value.
 * @ignore
 */
export function rewrite<Tree, Result = unknown>(
  tree: Tree,
  rule: W.LenientRule<Result>,
  options?: W.WithoutNodes<RewriteOptions<W.Entered<Tree, never, never>>>,
): Tree;
/**
 * Applies a rule to every value in a tree, including strings, arrays and `null`.
 * It goes bottom-up, until the rule changes nothing.
 *
 * @param tree The root.
 * @param rule Gives a node's replacement. The node itself, `undefined` or `NEXT`
 * leaves it as it is. A replacement that is `equal` to its node is final.
 * @param options How to descend, and when to give up.
 * @returns The rewritten tree. It is `unknown` if the rule gives a type of value
 * that the tree's type does not hold.
 * @example
 * ```ts
 * import { $, matcher, rewrite } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const rule = matcher<unknown>()
 *   .with(["+", 0, $("x")], ({ x }) => x)
 *   .orUndefined();
 * assert.deepEqual(rewrite(["-", ["+", 0, ["+", 0, "a"]]], rule), ["-", "a"]);
 * ```
 */
export function rewrite<Tree, F = unknown, Call = unknown>(
  tree: Tree,
  rule: W.Rule<W.RuleFor<NoInfer<Descendants<Tree>>>, F, Call>,
  options?: W.WithoutNodes<RewriteOptions<W.Entered<Tree, never, never>>>,
): W.RewrittenBy<Tree, F, Call>;
export function rewrite(
  tree: unknown,
  rule: Untyped,
  options: RewriteOptions<Untyped> & { readonly only?: Only | undefined } = {},
): unknown {
  const action = "rewrite tree";
  checkRule(action, rule);
  const ignore = checkWalkOptions(action, options, "maxSteps", "once");
  const { only, enter, children, once = false } = options;
  const { maxSteps = once ? Infinity : MAX_STEPS } = options;
  checkCount(action, "maxSteps", maxSteps);
  checkBoolean(action, "once", once);
  const isNode = (value: unknown): boolean => !only || isYes(only(value));
  return normalize(tree, {
    rule: only ? (value) => isYes(only(value)) ? rule(value) : undefined : rule,
    enter: enter && ((value) => !isNode(value) || isYes(enter(value))),
    maxSteps,
    children,
    ignore,
    once,
  });
}
