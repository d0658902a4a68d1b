// Copying a node with some of its children replaced.
import type { Children } from "../_core/node.ts";
import { isObject } from "../_values/objects.ts";
import { show } from "../_values/show.ts";
import {
  childrenOf,
  type Ignored,
  partsOfMarked,
  valuesIn,
} from "./children.ts";
import { replaceChildren, setChild, shallowCopy } from "./copy.ts";
import { isMarked, type Marked } from "./marked.ts";

/** The node, or an array or object inside it that may hold its children. */
interface Container {
  readonly node: object;
  readonly values: readonly unknown[];
  /** Where the container stands, unless it is the node. */
  readonly place?: [parent: Container, position: number];
}

/** A position in a container, and the value to put there. */
type Edit = [container: Container, index: number, value: unknown];

/** Each position inside a node, nearest first. It does not enter `children`. */
function* positionsIn(
  node: object,
  children: readonly unknown[],
  ignore: Ignored,
): Generator<[Container, number]> {
  const closed = new Set([node, ...children]);
  const containers: Container[] = [{ node, values: valuesIn(node, ignore) }];
  for (const parent of containers) {
    for (const [position, node] of parent.values.entries()) {
      yield [parent, position];
      if (!isObject(node) || closed.has(node)) continue;
      closed.add(node);
      const values = valuesIn(node, ignore);
      containers.push({ node, values, place: [parent, position] });
    }
  }
}

/** Applies edits to copies of their containers, and gives the copy of the node. */
function applyEdits(
  edits: readonly Edit[],
  ignore: Ignored,
): object | undefined {
  const copies = new Map<Container, { copy: object; after: unknown[] }>();
  const pending = [...edits];
  let root;
  for (const [container, index, value] of pending) {
    if (!copies.has(container)) {
      const copy = shallowCopy(container.node);
      copies.set(container, { copy, after: [...container.values] });
      if (container.place) pending.push([...container.place, copy]);
      else root = copy;
    }
    copies.get(container)!.after[index] = value;
  }
  for (const [{ values }, { copy, after }] of copies) {
    replaceChildren(copy, values, after, ignore);
  }
  return root;
}

/**
 * A `children` function says what a node's children are, but not where the node
 * keeps them. We therefore search the node for them, replace them in a copy, and
 * call `children` on the copy to confirm that we chose the right positions.
 */
function withCustomChildren(
  node: object,
  before: readonly unknown[],
  after: readonly unknown[],
  children: Children,
  ignore: Ignored,
): object {
  const tryEdits = (
    edits: Edit[],
    wanted: readonly unknown[],
  ): object | undefined => {
    try {
      const copy = applyEdits(edits, ignore);
      const found = childrenOf(copy, children);
      const agrees = found.length === wanted.length &&
        wanted.every((value, i) => Object.is(value, found[i]));
      return agrees ? copy : undefined;
    } catch {
      // An edit at the wrong position may give a node on which `children` throws.
      return undefined;
    }
  };

  // The nearest positions that hold the children are nearly always right.
  const waiting = new Map<unknown, unknown[]>();
  for (let i = before.length - 1; i >= 0; i--) {
    waiting.get(before[i])?.push(after[i]) ??
      waiting.set(before[i], [after[i]]);
  }
  let edits: Edit[] = [];
  for (const [container, index] of positionsIn(node, before, ignore)) {
    const values = waiting.get(container.values[index]);
    if (values?.length) edits.push([container, index, values.pop()]);
    if (edits.length === before.length) break;
  }
  let copy = tryEdits(edits, after);
  if (copy) return copy;

  // Another position holds an equal primitive, so we try each position in turn.
  edits = [];
  const positions = [...positionsIn(node, before, ignore)];
  const wanted = [...before];
  for (const [i, value] of after.entries()) {
    if (Object.is(value, before[i])) continue;
    wanted[i] = value;
    const position = positions.find(([container, index]) =>
      Object.is(container.values[index], before[i]) &&
      (copy = tryEdits([...edits, [container, index, value]], wanted))
    );
    if (!position) {
      throw new TypeError(
        `Cannot rewrite tree: children gave ${show(before[i])}, ` +
          `but it cannot be replaced in a copy of ${show(node)}`,
      );
    }
    edits.push([...position, value]);
  }
  return copy!;
}

/** The children of a marked object are its elements, and then its other values. */
function withMarkedChildren(
  node: Marked,
  before: readonly unknown[],
  after: readonly unknown[],
  ignore: Ignored,
): object {
  const [items, keys] = partsOfMarked(node, ignore), copy = shallowCopy(node);
  let elements: object | undefined;
  for (const [i, child] of after.entries()) {
    if (Object.is(child, before[i])) continue;
    if (i < items.length) setChild(elements ??= shallowCopy(items), i, child);
    else setChild(copy, keys[i - items.length]!, child);
  }
  if (elements) setChild(copy, "items", elements);
  return copy;
}

/** A copy of `node` in which the children `before` are replaced by `after`. */
export function withChildren(
  node: unknown,
  before: readonly unknown[],
  after: readonly unknown[],
  { children, ignore }: { children: Children | undefined; ignore: Ignored },
): object {
  if (children && before !== node) {
    return withCustomChildren(Object(node), before, after, children, ignore);
  }
  return isMarked(node)
    ? withMarkedChildren(node, before, after, ignore)
    : replaceChildren(shallowCopy(node as object), before, after, ignore);
}
