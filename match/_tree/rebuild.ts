// Copies of a node that have other children.
import { show } from "../_values/errors.ts";
import { isObject } from "../_values/objects.ts";
import type { Children } from "../_core/node.ts";
import { childrenOf, type Ignored } from "./children.ts";
import { refill, shallowCopy } from "./copy.ts";

/** A container under a node, or the node itself, and the way to it. */
interface Holder {
  readonly node: object;
  readonly values: readonly unknown[];
  readonly parent: Holder | undefined;
  readonly position: number;
}

/** A place in a holder, and the value to put there. */
type Edit = [holder: Holder, index: number, value: unknown];

/** The places under a node, nearest first. It does not look inside `children`. */
function* placesUnder(
  node: object,
  children: readonly unknown[],
  ignore: Ignored,
): Generator<[Holder, number]> {
  const closed = new Set([node, ...children]);
  const values = childrenOf(node, undefined, ignore);
  const holders: Holder[] = [{ node, values, parent: undefined, position: 0 }];
  for (const parent of holders) {
    for (const [position, node] of parent.values.entries()) {
      yield [parent, position];
      if (!isObject(node) || closed.has(node)) continue;
      closed.add(node);
      holders.push({
        node,
        values: childrenOf(node, undefined, ignore),
        parent,
        position,
      });
    }
  }
}

/** A copy of the holders' root, and of each container on the way to an edit. */
function edited(edits: readonly Edit[], ignore: Ignored): object | undefined {
  let root;
  for (let pending = edits; pending.length > 0;) {
    const changed = new Map<Holder, unknown[]>();
    // The deepest holders go first, so that each is copied once.
    const depths = pending.map(([holder]) => depthOf(holder));
    const deepest = depths.reduce((a, b) => Math.max(a, b));
    const later = pending.filter((_, i) => depths[i] !== deepest);
    for (
      const [holder, index, value] of pending.filter((_, i) =>
        depths[i] === deepest
      )
    ) {
      if (!changed.has(holder)) changed.set(holder, [...holder.values]);
      changed.get(holder)![index] = value;
    }
    for (const [{ node, values, parent, position }, after] of changed) {
      root = refill(shallowCopy(node), values, after, ignore);
      if (parent) later.push([parent, position, root]);
    }
    pending = later;
  }
  return root;
}

function depthOf({ parent }: Holder): number {
  return parent ? depthOf(parent) + 1 : 0;
}

/**
 * A `children` function says what a node's children are, not where. So this
 * finds the places that hold them, and asks `children` to confirm the copy.
 */
function withChosenChildren(
  node: object,
  before: readonly unknown[],
  after: readonly unknown[],
  children: Children,
  ignore: Ignored,
): object {
  const yields = (
    edits: Edit[],
    wanted: readonly unknown[],
  ): object | undefined => {
    try {
      const copy = edited(edits, ignore);
      const found = childrenOf(copy, children);
      const agrees = found.length === wanted.length &&
        wanted.every((value, i) => Object.is(value, found[i]));
      return agrees ? copy : undefined;
    } catch {
      // An edit in the wrong place may give a node that `children` refuses.
      return undefined;
    }
  };

  // Nearly always, the nearest places that hold the children are the right ones.
  const waiting = new Map<unknown, unknown[]>();
  for (let i = before.length - 1; i >= 0; i--) {
    waiting.get(before[i])?.push(after[i]) ??
      waiting.set(before[i], [after[i]]);
  }
  let edits: Edit[] = [];
  for (const [holder, index] of placesUnder(node, before, ignore)) {
    const values = waiting.get(holder.values[index]);
    if (values?.length) edits.push([holder, index, values.pop()]);
    if (edits.length === before.length) break;
  }
  let copy = yields(edits, after);
  if (copy) return copy;

  // Some other place holds an equal primitive: try the places one at a time.
  edits = [];
  const places = [...placesUnder(node, before, ignore)], wanted = [...before];
  for (const [i, value] of after.entries()) {
    if (Object.is(value, before[i])) continue;
    wanted[i] = value;
    const place = places.find(([holder, index]) =>
      Object.is(holder.values[index], before[i]) &&
      (copy = yields([...edits, [holder, index, value]], wanted))
    );
    if (!place) {
      throw new TypeError(
        `Cannot rewrite tree: children gave ${show(before[i])}, ` +
          `but it cannot be replaced in a copy of ${show(node)}`,
      );
    }
    edits.push([...place, value]);
  }
  return copy!;
}

/** A copy of `node` whose children are `after`, where they were `before`. */
export function withChildren(
  node: unknown,
  before: readonly unknown[],
  after: readonly unknown[],
  { children, ignore }: { children: Children | undefined; ignore: Ignored },
): object {
  return children && before !== node
    ? withChosenChildren(Object(node), before, after, children, ignore)
    : refill(shallowCopy(node as object), before, after, ignore);
}
