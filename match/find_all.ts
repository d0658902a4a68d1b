import { checkFunction, checkOptions } from "./_values/errors.ts";
import { namesOf } from "./_core/syntax.ts";
import { search } from "./_search/search.ts";
import type { Bindings } from "./types/clauses/clause.ts";
import type { Hinted, Slot } from "./types/patterns/hint.ts";
import type { Hit } from "./types/bindings/scope.ts";
import type { Descendants, Nodes } from "./types/inputs/tree.ts";

/** How `findAll` descends. */
export interface FindAllOptions<Node = unknown, Child = unknown> {
  /**
   * The children of a node; a path then holds their positions. By default they
   * are the elements of an array, the values of a Map or Set, and the own
   * enumerable string-keyed properties of other objects.
   */
  readonly children?:
    | ((node: Node) => Iterable<Child> | null | undefined)
    | undefined;
}

/** A node that `findAll` found. */
export interface Found<Value, Variables> {
  /** The node. */
  readonly value: Value;
  /** What the pattern bound in it. */
  readonly bindings: Variables;
  /** The keys that lead to it from the root. */
  readonly path: unknown[];
}

/**
 * Finds every node of a tree that matches, lazily and in pre-order. It does not
 * follow a cycle, and takes any depth.
 *
 * @param tree The root.
 * @param pattern What a node must match.
 * @param options How to descend.
 * @returns An iterator of each node, its bindings and the keys that lead to it.
 * @example
 * ```ts
 * import { $, findAll } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const tree = { pets: [{ name: "Rex" }, { name: "Tom" }] };
 * const [first] = findAll(tree, { name: $("name") });
 * assert.deepEqual(first?.bindings, { name: "Rex" });
 * assert.deepEqual(first?.path, ["pets", 0]);
 * ```
 */
export function findAll<
  T,
  const P extends Hinted<Descendants<T>>,
  Child = never,
>(
  tree: T,
  pattern: Slot<Descendants<T>, P>,
  options: FindAllOptions<T, Child> = {},
): Generator<
  Found<Hit<Nodes<T, Child>, P>, Bindings<Hit<Nodes<T, Child>, P>, P>>,
  undefined
> {
  checkOptions("find nodes", options, ["children"]);
  const { children } = options;
  if (children !== undefined) checkFunction("find nodes", "children", children);
  namesOf(pattern);
  return search(tree, pattern, children as never) as never;
}
