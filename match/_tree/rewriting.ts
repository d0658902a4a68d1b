// What one call of `rewrite` knows, for its recursive pass and its loop.
import { isObject } from "../_values/objects.ts";
import type { Children } from "../_core/node.ts";
import { equal } from "../equal.ts";
import { NEXT } from "../next.ts";
import type { Ignored } from "./children.ts";
import { holds } from "./relink.ts";

/** The rule and the options of `rewrite`, checked. */
export interface Strategy {
  readonly rule: (node: unknown) => unknown;
  readonly maxSteps: number;
  readonly children: Children | undefined;
  readonly ignore: Ignored;
  readonly once: boolean;
}

/** After this many results at one place, only the 128th, 256th… meet `equal`. */
const COMPARED_REPEATS = 64;

/** So many records cost too little to be worth any haste. */
const FREE_RECORDS = 256;

/** Marks a node that the loop is in, and so is an ancestor. */
export const OPEN: unique symbol = /* @__PURE__ */ Symbol("open");

/** Whether what a rule gave is a replacement. */
export function replaces(result: unknown, node: unknown): boolean {
  return result !== undefined && result !== NEXT && !Object.is(result, node);
}

/** One call of `rewrite`. A `depth` counts the ancestors in the recursive pass. */
export class Rewriting {
  readonly strategy: Strategy;
  /**
   * What objects became. A rule's result is mostly made of finished nodes, and
   * not to enter those again is what keeps the whole linear.
   */
  readonly results: Map<unknown, unknown> = new Map();
  /**
   * The nodes that the recursive pass is in, by depth. It starts with a filler,
   * as V8 scans an array best if it has always held objects.
   */
  readonly ancestors: object[] = [this];
  /** The ancestors that a descendant links to. */
  linkedBack: Set<unknown> | undefined = undefined;
  /** Whether the data is large, and has shown no cycle so far. */
  isHasty = false;
  /** The values that the recursive pass has seen, outside recorded subtrees. */
  weight = 0;
  #steps = 0;

  constructor(strategy: Strategy) {
    this.strategy = strategy;
  }

  /** Whether a node is one of the first `depth` ancestors. */
  isAncestor(node: unknown, depth: number): boolean {
    const { ancestors } = this;
    for (let i = 0; i < depth; i++) if (ancestors[i] === node) return true;
    return false;
  }

  /** What an object has become, if it was met before. An ancestor stays. */
  recall(node: object, depth: number): unknown {
    const result = this.results.get(node);
    if (
      result === undefined ? !this.isAncestor(node, depth) : result !== OPEN
    ) {
      return result;
    }
    (this.linkedBack ??= new Set()).add(node);
    // What links back would look different at a second visit.
    this.isHasty = false;
    return node;
  }

  /** Counts a replacement, and says whether it is to be rewritten in turn. */
  goesOn(node: unknown, result: unknown, repeats: number): boolean {
    const { maxSteps, ignore, once } = this.strategy;
    if (once) {
      // Where a rule wraps a node, the links to that node are still right.
      if (
        this.linkedBack?.has(node) && holds(result, node, this.results, ignore)
      ) {
        this.linkedBack.delete(node);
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
  finish(origin: unknown, result: unknown): void {
    const { results } = this;
    if (isObject(origin)) results.set(origin, result);
    // After a single pass, a result may be a node that has yet to be rewritten.
    if (result !== origin && isObject(result) && !this.strategy.once) {
      if (!results.has(result)) results.set(result, result);
    }
    this.isHasty = results.size >= FREE_RECORDS && !this.linkedBack;
  }
}
