// What the option `only` tells the checker about the nodes of a tree.
import type { View } from "../patterns/form.ts";
import type { Nodes } from "./tree.ts";

/** @internal A type guard for `Only`, or a test that says nothing of types. */
export type NodeTest<Only> =
  | ((value: unknown) => value is Only)
  | ((value: unknown) => boolean);

/** @internal The values that a search tries. `Only` is `never` without a type guard. */
export type Searched<Root, Child, Only> = [Only] extends [never]
  ? Nodes<Root, Child>
  : Only;

/** @internal The pattern `P`, tried on values of the type `Only` if there is one. */
export type OnNodes<Only, P> = [Only] extends [never] ? P
  : View<["fixed", Only], P>;

/** @internal The result of `rewrite`. A root that is a node may become any node. */
export type Rewritten<Tree, Node> = Tree extends Node ? Node : Tree;
