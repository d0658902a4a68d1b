// Patterns for data of any depth.
import type { View } from "../_core/node.ts";
import type { Enter, Entered } from "../_types/api/walks.ts";
import type { NodeTest, OnNodes } from "../_types/inputs/only.ts";
import type { Descendants } from "../_types/inputs/tree.ts";
import type { Hinted, Slot } from "../_types/patterns/hint.ts";
import { checkFunction, isYes } from "../_values/checks.ts";
import { checkOptions, ignoredKeys } from "../_values/errors.ts";
import { checkCallbacks } from "../_values/walk_callbacks.ts";
import { test } from "./_atoms.ts";
import { viewNode } from "./_callbacks.ts";
import { deepNode } from "./_deep.ts";
import { lazyNode } from "./_lazy.ts";
import { andNode } from "./_logic.ts";
import { ANY } from "./_variables.ts";
import type * as F from "../_types/patterns/form.ts";

/** How `P.deep` descends. */
export interface DeepOptions<
  Node = unknown,
  Child = unknown,
  Through = unknown,
  Only = unknown,
> {
  /**
   * Says which values are nodes. The pattern and `through` see only those, and
   * the search still goes through the others. A type guard gives the
   * nodes their type.
   */
  readonly only?: NodeTest<Only> | undefined;
  /**
   * Whether the search goes into a node's children. The node itself is still
   * tried. With `only`, it is asked only about the nodes that `only` accepts.
   */
  readonly enter?: Enter<Entered<Node, Child, Only>> | undefined;
  /** What each ancestor must match. Its variables bind arrays, outermost first. */
  readonly through?: Through;
  /**
   * The children of a node. By default they are the elements of an array, the
   * values of a Map or Set, and the own enumerable properties of other objects.
   */
  readonly children?:
    | ((node: Node) => Iterable<Child> | null | undefined)
    | undefined;
  /** Properties that are not children, such as a link to a sibling. */
  readonly ignore?: readonly PropertyKey[] | undefined;
}

/** The pattern for the nodes that `enter` accepts. */
function entered(enter: View["of"]): unknown {
  const yes = test(isYes, "a node to enter");
  return viewNode({ of: enter, pure: false }, yes);
}

/**
 * Matches a tree that contains a matching node. The first such node, in
 * pre-order, binds the variables. The search follows no cycle, nor a `parent`
 * that holds its node, and takes linear time in any graph.
 *
 * @param pattern What a node must match.
 * @param options What the node's ancestors must match, and how to descend.
 * @returns The pattern.
 * @example
 * ```ts
 * import { $, destructure, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const tree = { name: "/", items: [{ name: "a", size: 3 }] };
 * assert.deepEqual(destructure(tree, P.deep({ size: $("n") })), { n: 3 });
 * ```
 */
export function deep<
  T,
  const P extends Hinted<Descendants<T>>,
  Child = never,
  const Through = F.Wildcard,
  Only = never,
>(
  pattern: Slot<Descendants<T>, P>,
  options?: DeepOptions<T, Child, Through, Only>,
): F.Deep<OnNodes<Only, P>, OnNodes<Only, Through>, Child, T>;
/** @ignore */
export function deep(pattern: unknown, options: DeepOptions = {}): unknown {
  checkOptions("use P.deep", options, [
    "through",
    "only",
    "enter",
    "children",
    "ignore",
  ]);
  const { through: ancestor = ANY, only, enter, children } = options;
  checkCallbacks("use P.deep", only, enter, children);
  // The search enters only the nodes that match `through`, so `enter` joins that pattern.
  const through = enter
    ? andNode([entered(enter as View["of"]), ancestor])
    : ancestor;
  // A property whose key is a symbol is never a child, so such a key can be dropped.
  const ignore = ignoredKeys("use P.deep", options.ignore)
    ?.filter((key) => typeof key === "string");
  return deepNode({ through, children, ignore, only }, pattern);
}

/**
 * Matches a recursive pattern, up to 1,000 levels. Its variables stay inside it.
 *
 * @param pattern Gives the pattern. It is called once, when the pattern is first needed.
 * @returns The pattern.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const numbers: unknown = P.lazy(() => P.or(P.number, [P.many(numbers)]));
 * assert(isMatch([1, [2, [3]]] as unknown, numbers));
 * ```
 */
export function lazy<Get extends CallableFunction>(pattern: Get): F.Lazy<Get>;
/** @ignore */
export function lazy(pattern: () => unknown): unknown {
  checkFunction("use P.lazy", "the pattern", pattern);
  return lazyNode(pattern);
}
