import type { Children } from "../_core/node.ts";
import { NEXT } from "../next.ts";
import { childrenOf } from "./children.ts";
import { withChildren } from "./rebuild.ts";
import { relink } from "./relink.ts";

/** A node whose children are being rewritten. */
interface Frame {
  readonly node: unknown;
  readonly before: readonly unknown[];
  /** The rewritten children, once one has changed. */
  after: unknown[] | undefined;
  index: number;
  /** The node that stood here at first, before the rule replaced it. */
  readonly origin: unknown;
  readonly parent: Frame | undefined;
}

/** Marks a node that has a frame, and so is an ancestor. */
const OPEN: unique symbol = /* @__PURE__ */ Symbol("open");

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Rewrites a tree bottom-up, until the rule changes nothing. */
export function normalize(
  tree: unknown,
  rule: (node: unknown) => unknown,
  maxSteps: number,
  children: Children | undefined,
): unknown {
  // What each object became. A rule's result is mostly made of finished nodes,
  // and not to enter those again is what keeps the whole linear.
  const results = new Map<unknown, unknown>();
  const linkedBack: unknown[] = [];
  let parent: Frame | undefined;
  let node = tree, origin = tree, steps = 0;
  /** Whether the children of `node` are done. */
  let risen = false;
  for (;;) {
    let result = isObject(node) && !risen ? results.get(node) : undefined;
    if (result === OPEN) linkedBack.push(result = node);
    else if (result === undefined) {
      if (!risen && (children || isObject(node))) {
        const before = childrenOf(node, children);
        if (before.length > 0) {
          if (isObject(node)) results.set(node, OPEN);
          parent = { node, before, after: undefined, index: 0, origin, parent };
          node = origin = before[0];
          continue;
        }
      }
      risen = false;
      result = rule(node);
      if (result !== undefined && result !== NEXT && !Object.is(result, node)) {
        if (++steps > maxSteps) {
          throw new RangeError(
            `Cannot rewrite tree: the rule still changes it after ${maxSteps} steps (maxSteps)`,
          );
        }
        if (results.get(node) === OPEN) results.delete(node);
        node = result;
        continue;
      }
      if (isObject(result = node)) results.set(node, node);
    }
    if (origin !== result && isObject(origin)) results.set(origin, result);
    if (parent === undefined) {
      const moved = linkedBack.map((old) =>
        [old, results.get(old) ?? old] as const
      )
        .filter(([old, successor]) => old !== successor);
      return moved.length > 0 ? relink(result, new Map(moved)) : result;
    }
    const { before, index } = parent;
    if (!Object.is(result, before[index])) {
      (parent.after ??= [...before])[index] = result;
    }
    if (++parent.index < before.length) node = origin = before[index + 1];
    else {
      ({ node, origin } = parent);
      if (parent.after) {
        if (node !== origin) results.delete(node);
        node = withChildren(node, before, parent.after, children);
      }
      parent = parent.parent;
      risen = true;
    }
  }
}
