// Rewriting a tree bottom-up. This recursive pass handles the arrays and objects
// near the root, because recursion is faster. It hands the rest to
// rewrite_loop.ts.
//
// Remembering every visited object is slower than the walk itself. We
// therefore remember only changed nodes and large subtrees, and we check
// for a cycle only when a node is about to change or the recursion is at its
// deepest.
import { isCollection } from "../_values/builtins.ts";
import { isObject, type Keyed } from "../_values/objects.ts";
import { setChild, shallowCopy } from "./copy.ts";
import { isMarkedWith, itemsIn } from "./marked.ts";
import { relink } from "./relink.ts";
import { rewriteInLoop } from "./rewrite_loop.ts";
import {
  replaces,
  type RewriteSettings,
  RewriteState,
} from "./rewrite_state.ts";

const RECURSIVE_DEPTH = 48;

/**
 * A subtree with this many values is always memoized. That limits the cost of
 * visiting a shared subtree a second time.
 */
const LARGE_SUBTREE = 128;

/**
 * What a visit returns when it finds that it has gone round a cycle. The callers
 * pass it up to the node at which the cycle first closed.
 */
const CYCLE: unique symbol = /* @__PURE__ */ Symbol("cycle");

/** Whether the parent of the current value also occurs among its own ancestors. */
function isInsideCycle(depth: number, state: RewriteState): boolean {
  return depth > 1 && state.isAncestor(state.ancestors[depth - 1], depth - 1);
}

/** The result, or `undefined` if it is the node itself. */
function ifChanged(node: unknown, result: unknown): unknown {
  return Object.is(result, node) ? undefined : result;
}

/** Rewrites a rule's result in turn, unless that result is final. */
function rewriteResult(
  node: unknown,
  result: unknown,
  depth: number,
  state: RewriteState,
): unknown {
  return state.countReplacement(node, result, 0)
    ? rewriteInLoop(result, 1, depth, state)
    : result;
}

/**
 * Rewrites a value. It gives `undefined` for no change, which is cheapest to
 * test.
 */
function visit(value: unknown, depth: number, state: RewriteState): unknown {
  if (isObject(value)) return visitObject(value, depth, state);
  const { rule } = state.settings, result = rule(value);
  // Most results are `undefined`, and testing for that here saves a call.
  if (result === undefined || !replaces(result, value)) return undefined;
  // Primitives are not memoized, so a cycle could change one twice.
  if (isInsideCycle(depth, state)) return CYCLE;
  return ifChanged(value, rewriteResult(value, result, depth, state));
}

function visitObject(
  origin: object,
  depth: number,
  state: RewriteState,
): unknown {
  const known = state.memoized(origin, state.skipsMemo ? 0 : depth);
  if (known !== undefined) return ifChanged(origin, known);
  const isArray = Array.isArray(origin);
  if (depth === RECURSIVE_DEPTH || (!isArray && isCollection(origin))) {
    if (isInsideCycle(depth, state)) return CYCLE;
    return ifChanged(origin, rewriteInLoop(origin, 0, depth, state));
  }
  state.ancestors[depth] = origin;
  const { valuesSeen, settings: { rule, enter } } = state;
  const copy = enter !== undefined && !state.enters(origin)
    ? undefined
    : isArray
    ? visitElements(origin, depth + 1, state)
    : visitProperties(origin as Keyed, depth + 1, state);
  if (copy === CYCLE) {
    // This node closed the cycle, so it counts as a link back to an ancestor.
    if (isInsideCycle(depth, state)) return CYCLE;
    return ifChanged(origin, state.memoized(origin, depth));
  }
  const node = copy ?? origin;
  let result = rule(node);
  if (result !== undefined && replaces(result, node)) {
    // The result may link to the original of a copy, which is still an ancestor.
    result = rewriteResult(node, result, copy ? depth + 1 : depth, state);
  } else if (
    node === origin && state.skipsMemo &&
    state.valuesSeen - valuesSeen < LARGE_SUBTREE
  ) {
    state.memoizeLater(origin);
    return undefined;
  } else result = node;
  state.valuesSeen = valuesSeen;
  state.memoize(origin, result);
  return ifChanged(origin, result);
}

/** A copy with the rewritten elements, if one has changed. */
function visitElements(
  array: unknown[],
  depth: number,
  state: RewriteState,
): object | undefined | typeof CYCLE {
  let copy: object | undefined;
  state.valuesSeen += array.length;
  for (let i = 0; i < array.length; i++) {
    const result = visit(array[i], depth, state);
    if (result === undefined) continue;
    if (result === CYCLE) return CYCLE;
    setChild(copy ??= shallowCopy(array), i, result);
  }
  return copy;
}

/** A copy with the rewritten properties, if one has changed. */
function visitProperties(
  object: Keyed,
  depth: number,
  state: RewriteState,
): object | undefined | typeof CYCLE {
  const { ignore } = state.settings;
  let copy: object | undefined, count = 0;
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    if (ignore !== undefined && ignore.includes(key)) continue;
    if (key === "parent" && state.skipsParent(object, object[key])) continue;
    let result;
    if (count++ === 0 && isMarkedWith(object, key)) {
      const items = itemsIn(object);
      if (items === undefined) return undefined;
      result = visitElements(items, depth, state);
    } else result = visit(object[key], depth, state);
    if (result === undefined) continue;
    if (result === CYCLE) return CYCLE;
    setChild(copy ??= shallowCopy(object), key, result);
  }
  state.valuesSeen += count;
  return copy;
}

/** Rewrites a tree bottom-up: once, or until the rule changes nothing. */
export function normalize(tree: unknown, settings: RewriteSettings): unknown {
  const state = new RewriteState(settings);
  const result = settings.children
    ? rewriteInLoop(tree, 0, 0, state)
    : visit(tree, 0, state);
  if (result === undefined) return tree;
  return state.linkedAncestors ? relink(result, state) : result;
}
