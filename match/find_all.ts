import { checkFunction, checkOptions } from "./_errors.ts";
import { search } from "./_tree/search.ts";

/** How `findAll` descends. */
export interface FindAllOptions {
  /**
   * The children of a node; a path then holds their positions. By default they
   * are the elements of an array, the values of a Map or Set, and the own
   * enumerable string-keyed properties of other objects.
   */
  // deno-lint-ignore no-explicit-any
  readonly children?:
    | ((node: any) => Iterable<unknown> | null | undefined)
    | undefined;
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
export function findAll(
  tree: unknown,
  pattern: unknown,
  options: FindAllOptions = {},
): IterableIterator<
  { value: unknown; bindings: Record<string, unknown>; path: unknown[] }
> {
  checkOptions("find nodes", options, ["children"]);
  const { children } = options;
  if (children !== undefined) checkFunction("find nodes", "children", children);
  return search(tree, pattern, children) as never;
}
