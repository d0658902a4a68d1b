// Rewriting a tree bottom-up. This recursive pass takes the arrays and objects
// near the root, and leaves the rest to the loop.
//
// To record every object, and to look for it among its ancestors, would take
// longer than the walk. So in haste it records only what changed and heavy
// subtrees, and notices a cycle only when a second lap would have an effect.
import { isCollection } from "../_values/builtins.ts";
import { isObject, type Keyed } from "../_values/objects.ts";
import { setChild, shallowCopy } from "./copy.ts";
import { relink } from "./relink.ts";
import { rewriteInLoop } from "./rewrite_loop.ts";
import { replaces, Rewriting, type Strategy } from "./rewriting.ts";

const RECURSIVE_DEPTH = 48;

/** The weight from which a subtree is recorded. It bounds a second visit. */
const HEAVY = 128;

/** What a visit gives in place of a result, to leave the later laps of a cycle. */
const LAPPED: unique symbol = /* @__PURE__ */ Symbol("lapped");

/** Whether the innermost of `depth` ancestors is there for a second time. */
function isLapping(depth: number, state: Rewriting): boolean {
  return depth > 1 && state.isAncestor(state.ancestors[depth - 1], depth - 1);
}

/** What a node became, or `undefined` if that is the node itself. */
function change(node: unknown, result: unknown): unknown {
  return Object.is(result, node) ? undefined : result;
}

/** What becomes of a rule's result. */
function follow(
  node: unknown,
  result: unknown,
  depth: number,
  state: Rewriting,
): unknown {
  return state.goesOn(node, result, 0)
    ? rewriteInLoop(result, 1, depth, state)
    : result;
}

/** Rewrites a value. No change is `undefined`, the cheapest thing to test for. */
function visit(value: unknown, depth: number, state: Rewriting): unknown {
  if (isObject(value)) return visitObject(value, depth, state);
  const { rule } = state.strategy, result = rule(value);
  if (!replaces(result, value)) return undefined;
  // A second lap finds each changed object on record, but not a primitive.
  if (isLapping(depth, state)) return LAPPED;
  return change(value, follow(value, result, depth, state));
}

function visitObject(origin: object, depth: number, state: Rewriting): unknown {
  const known = state.recall(origin, state.isHasty ? 0 : depth);
  if (known !== undefined) return change(origin, known);
  const isArray = Array.isArray(origin);
  if (depth === RECURSIVE_DEPTH || (!isArray && isCollection(origin))) {
    if (isLapping(depth, state)) return LAPPED;
    return change(origin, rewriteInLoop(origin, 0, depth, state));
  }
  state.ancestors[depth] = origin;
  const { weight, strategy: { rule } } = state;
  const copy = isArray
    ? visitElements(origin, depth + 1, state)
    : visitProperties(origin as Keyed, depth + 1, state);
  if (copy === LAPPED) {
    // The node that began the second lap is the link back.
    if (isLapping(depth, state)) return LAPPED;
    return change(origin, state.recall(origin, depth));
  }
  const node = copy ?? origin;
  let result = rule(node);
  if (replaces(result, node)) {
    // A result may link back to a node that was copied, which is still open.
    result = follow(node, result, copy ? depth + 1 : depth, state);
  } else if (
    node === origin && state.isHasty && state.weight - weight < HEAVY
  ) {
    return undefined;
  } else result = node;
  state.weight = weight;
  state.finish(origin, result);
  return change(origin, result);
}

/** A copy with the rewritten elements, if one has changed. */
function visitElements(
  array: unknown[],
  depth: number,
  state: Rewriting,
): object | undefined | typeof LAPPED {
  let copy: object | undefined;
  state.weight += array.length;
  for (let i = 0; i < array.length; i++) {
    const result = visit(array[i], depth, state);
    if (result === undefined) continue;
    if (result === LAPPED) return LAPPED;
    setChild(copy ??= shallowCopy(array), i, result);
  }
  return copy;
}

/** A copy with the rewritten properties, if one has changed. */
function visitProperties(
  object: Keyed,
  depth: number,
  state: Rewriting,
): object | undefined | typeof LAPPED {
  const { ignore } = state.strategy;
  let copy: object | undefined, count = 0;
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    if (ignore !== undefined && ignore.includes(key)) continue;
    count++;
    const result = visit(object[key], depth, state);
    if (result === undefined) continue;
    if (result === LAPPED) return LAPPED;
    setChild(copy ??= shallowCopy(object), key, result);
  }
  state.weight += count;
  return copy;
}

/** Rewrites a tree bottom-up: once, or until the rule changes nothing. */
export function normalize(tree: unknown, strategy: Strategy): unknown {
  const state = new Rewriting(strategy);
  const result = strategy.children
    ? rewriteInLoop(tree, 0, 0, state)
    : visit(tree, 0, state);
  if (result === undefined) return tree;
  if (state.linkedBack === undefined) return result;
  const successors = new Map();
  for (const old of state.linkedBack) {
    const successor = state.results.get(old);
    if (replaces(successor, old)) successors.set(old, successor);
  }
  return successors.size > 0
    ? relink(result, successors, strategy.ignore)
    : result;
}
