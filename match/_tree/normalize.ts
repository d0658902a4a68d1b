// Rewriting a tree bottom-up. A recursive pass takes the arrays and objects near
// the root. A loop takes the rest: deep levels, Maps, Sets, chosen children, and
// what the rule gives.
import { isCollection } from "../_values/builtins.ts";
import { isObject, type Keyed } from "../_values/objects.ts";
import type { Children } from "../_core/node.ts";
import { equal } from "../equal.ts";
import { NEXT } from "../next.ts";
import { childrenOf, type Ignored } from "./children.ts";
import { setChild, shallowCopy } from "./copy.ts";
import { withChildren } from "./rebuild.ts";
import { holds, relink } from "./relink.ts";

/** The options of `rewrite`, checked. */
export interface Strategy {
  readonly maxSteps: number;
  readonly children: Children | undefined;
  readonly ignore: Ignored;
  readonly once: boolean;
}

/** The levels of the recursive pass, which finds an ancestor by a scan. */
const RECURSIVE_DEPTH = 48;

/**
 * To record every object would take as long as the walk. So once the table has
 * `FREE_RECORDS`, the recursive pass records an unchanged subtree only if it has
 * `RECORDED_WEIGHT` values outside other records. That bounds a second visit.
 */
const FREE_RECORDS = 256, RECORDED_WEIGHT = 128;

/** After this many results at one place, only the 128th, 256th… meet `equal`. */
const COMPARED_REPEATS = 64;

/** Marks a node that has a frame, and so is an ancestor. */
const OPEN: unique symbol = /* @__PURE__ */ Symbol("open");

/** A node whose children the loop is rewriting. */
interface Frame {
  readonly node: unknown;
  readonly before: readonly unknown[];
  /** The rewritten children, once one has changed. */
  after: unknown[] | undefined;
  index: number;
  /** The node that stood here at first, and how often the rule replaced it. */
  readonly origin: unknown;
  readonly repeats: number;
  readonly parent: Frame | undefined;
}

/** Whether what a rule gave is a replacement. */
function replaces(result: unknown, node: unknown): boolean {
  return result !== undefined && result !== NEXT && !Object.is(result, node);
}

/** What a node became, or `undefined` if that is the node itself. */
function change(node: unknown, result: unknown): unknown {
  return Object.is(result, node) ? undefined : result;
}

/** One call of `rewrite`. */
class Rewriting {
  readonly #rule: (node: unknown) => unknown;
  readonly #strategy: Strategy;
  /**
   * What objects became. A rule's result is mostly made of finished nodes, and
   * not to enter those again is what keeps the whole linear.
   */
  readonly #results = new Map<unknown, unknown>();
  /**
   * The nodes that the recursive pass is in, by depth. It starts with a filler,
   * as V8 scans an array best if it has always held objects.
   */
  readonly #ancestors: object[] = [this];
  /** The ancestors that a descendant links to. */
  #linkedBack: Set<unknown> | undefined;
  /** The values that the recursive pass has seen, outside recorded subtrees. */
  #weight = 0;
  /** The weight from which an unchanged subtree is recorded. */
  #leastWeight = 0;
  #steps = 0;

  constructor(rule: (node: unknown) => unknown, strategy: Strategy) {
    this.#rule = rule;
    this.#strategy = strategy;
  }

  run(tree: unknown): unknown {
    const { children, ignore } = this.#strategy;
    const result = children ? this.#loop(tree, 0, 0) : this.#visit(tree, 0);
    if (result === undefined) return tree;
    if (this.#linkedBack === undefined) return result;
    const successors = new Map();
    for (const old of this.#linkedBack) {
      const successor = this.#results.get(old);
      if (replaces(successor, old)) successors.set(old, successor);
    }
    return successors.size > 0 ? relink(result, successors, ignore) : result;
  }

  /** What an object has become, if it was met before. An ancestor stays. */
  #recall(node: object, depth: number): unknown {
    const result = this.#results.get(node);
    if (result === undefined) {
      const ancestors = this.#ancestors;
      let level = 0;
      while (level < depth && ancestors[level] !== node) level++;
      if (level === depth) return undefined;
    } else if (result !== OPEN) return result;
    (this.#linkedBack ??= new Set()).add(node);
    // What links back would look different at a second visit.
    this.#leastWeight = 0;
    return node;
  }

  /** Counts a replacement, and says whether it is to be rewritten in turn. */
  #goesOn(node: unknown, result: unknown, repeats: number): boolean {
    const { maxSteps, ignore, once } = this.#strategy;
    if (once) {
      // Where a rule wraps a node, the links to that node are still right.
      if (
        this.#linkedBack?.has(node) &&
        holds(result, node, this.#results, ignore)
      ) {
        this.#linkedBack.delete(node);
      }
      if (this.#steps++ < maxSteps) return false;
    } else {
      // A rule that moves along a list gives results that differ only far down.
      // To compare each would be quadratic, and to be late costs only time.
      const isDue = repeats < COMPARED_REPEATS ||
        (repeats & (repeats - 1)) === 0 || this.#steps === maxSteps;
      if (isDue && equal(node, result)) return false;
      if (this.#steps++ < maxSteps) return true;
    }
    throw new RangeError(
      `Cannot rewrite tree: the rule still changes it after ${maxSteps} steps (maxSteps)`,
    );
  }

  /** Records what stands in the place of `origin` for good. */
  #finish(origin: unknown, result: unknown): unknown {
    if (isObject(origin)) this.#results.set(origin, result);
    if (this.#results.size >= FREE_RECORDS && !this.#linkedBack) {
      this.#leastWeight = RECORDED_WEIGHT;
    }
    // After a single pass, a result may be a node that has yet to be rewritten.
    if (result !== origin && isObject(result) && !this.#strategy.once) {
      if (!this.#results.has(result)) this.#results.set(result, result);
    }
    return result;
  }

  /**
   * Rewrites a value that has `depth` ancestors, all in the recursive pass. It
   * gives `undefined` for no change, which is the cheapest thing to test for.
   */
  #visit(value: unknown, depth: number): unknown {
    if (isObject(value)) return this.#visitObject(value, depth);
    const rule = this.#rule, result = rule(value);
    return replaces(result, value)
      ? change(value, this.#replace(value, result, depth))
      : undefined;
  }

  #visitObject(origin: object, depth: number): unknown {
    const known = this.#recall(origin, depth);
    if (known !== undefined) return change(origin, known);
    const isArray = Array.isArray(origin);
    if (depth === RECURSIVE_DEPTH || (!isArray && isCollection(origin))) {
      return change(origin, this.#loop(origin, 0, depth));
    }
    this.#ancestors[depth] = origin;
    const weight = this.#weight;
    const copy = isArray
      ? this.#visitElements(origin, depth + 1)
      : this.#visitProperties(origin as Keyed, depth + 1);
    const rule = this.#rule, node = copy ?? origin;
    let result = rule(node);
    if (replaces(result, node)) {
      // A result may link back to a node that was copied, which is still open.
      result = this.#replace(node, result, copy ? depth + 1 : depth);
    } else if (
      copy === undefined && this.#weight - weight < this.#leastWeight
    ) {
      return undefined;
    } else result = node;
    this.#weight = weight;
    return change(origin, this.#finish(origin, result));
  }

  /** A copy with the rewritten elements, if one has changed. */
  #visitElements(array: unknown[], depth: number): object | undefined {
    let copy: object | undefined;
    this.#weight += array.length;
    for (let i = 0; i < array.length; i++) {
      const result = this.#visit(array[i], depth);
      if (result === undefined) continue;
      setChild(copy ??= shallowCopy(array), i, result);
    }
    return copy;
  }

  /** A copy with the rewritten properties, if one has changed. */
  #visitProperties(object: Keyed, depth: number): object | undefined {
    const { ignore } = this.#strategy;
    let copy: object | undefined, count = 0;
    for (const key in object) {
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
      if (ignore !== undefined && ignore.includes(key)) continue;
      count++;
      const result = this.#visit(object[key], depth);
      if (result === undefined) continue;
      setChild(copy ??= shallowCopy(object), key, result);
    }
    this.#weight += count;
    return copy;
  }

  #replace(node: unknown, result: unknown, depth: number): unknown {
    return this.#goesOn(node, result, 0)
      ? this.#loop(result, 1, depth)
      : result;
  }

  /** Rewrites without the call stack, below `depth` levels of the recursive pass. */
  #loop(tree: unknown, repeats: number, depth: number): unknown {
    const rule = this.#rule, results = this.#results;
    const { children, ignore } = this.#strategy;
    let parent: Frame | undefined;
    let node = tree, origin = tree;
    /** Whether the children of `node` are done. */
    let risen = false;
    for (;;) {
      let result = isObject(node) && !risen
        ? this.#recall(node, depth)
        : undefined;
      if (result === undefined) {
        if (!risen && (children || isObject(node))) {
          const before = childrenOf(node, children, ignore);
          if (before.length > 0) {
            if (isObject(node)) results.set(node, OPEN);
            const after = undefined;
            parent = { node, before, after, index: 0, origin, repeats, parent };
            node = origin = before[0];
            repeats = 0;
            continue;
          }
        }
        risen = false;
        result = rule(node);
        if (!replaces(result, node)) result = node;
        else if (this.#goesOn(node, result, repeats++)) {
          if (results.get(node) === OPEN) results.delete(node);
          node = result;
          continue;
        }
        if (node !== origin && results.get(node) === OPEN) {
          results.set(node, result);
        }
        this.#finish(origin, result);
      } else if (origin !== node && isObject(origin)) {
        results.set(origin, result);
      }
      if (parent === undefined) return result;
      const { before, index } = parent;
      if (!Object.is(result, before[index])) {
        (parent.after ??= [...before])[index] = result;
      }
      repeats = 0;
      if (++parent.index < before.length) node = origin = before[index + 1];
      else {
        ({ node, origin, repeats } = parent);
        if (parent.after) {
          if (node !== origin) results.delete(node);
          node = withChildren(node, before, parent.after, this.#strategy);
        }
        parent = parent.parent;
        risen = true;
      }
    }
  }
}

/** Rewrites a tree bottom-up: once, or until the rule changes nothing. */
export function normalize(
  tree: unknown,
  rule: (node: unknown) => unknown,
  strategy: Strategy,
): unknown {
  return new Rewriting(rule, strategy).run(tree);
}
