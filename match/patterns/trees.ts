// Patterns for data of any depth.
import type { View } from "../_core/node.ts";
import type { FindAllOptions } from "../_types/api/walks.ts";
import type { OnNodes } from "../_types/inputs/only.ts";
import type { Descendants } from "../_types/inputs/tree.ts";
import type { Hinted, Slot } from "../_types/patterns/hint.ts";
import { checkFunction, isYes } from "../_values/checks.ts";
import { checkWalkOptions } from "../_values/walk_options.ts";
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
> extends Omit<FindAllOptions<Node, Child, Only>, "distinct"> {
  /**
   * What each ancestor must match. Its variables bind arrays, outermost first. With
   * `only`, it sees only the nodes that `only` accepts.
   */
  readonly through?: Through;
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
  // A property whose key is a symbol is never a child, so such a key can be dropped.
  const ignore = checkWalkOptions("use P.deep", options, "through")
    ?.filter((key) => typeof key === "string");
  const { through: ancestor = ANY, only, enter, children } = options;
  // The search enters only the nodes that match `through`, so `enter` joins that pattern.
  const through = enter
    ? andNode([entered(enter as View["of"]), ancestor])
    : ancestor;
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
