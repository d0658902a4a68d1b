// The state of one call of `rewrite`, shared by the recursive pass and the loop.
import type { Children } from "../_core/node.ts";
import { isThenable } from "../_values/checks.ts";
import { isObject, type Keyed } from "../_values/objects.ts";
import { show } from "../_values/show.ts";
import { equal } from "../equal.ts";
import { NEXT } from "../next.ts";
import { type Ignored, linksUp } from "./children.ts";
import { containsNode } from "./relink.ts";

/** The rule and the options of `rewrite`, after they have been checked. */
export interface RewriteSettings {
  readonly rule: (node: unknown) => unknown;
  readonly enter: ((node: unknown) => boolean) | undefined;
  readonly maxSteps: number;
  readonly children: Children | undefined;
  readonly ignore: Ignored;
  readonly once: boolean;
}

/**
 * A result that is `equal` to its node is final. After this many replacements at
 * one position, we test that only for the 128th, the 256th, and so on.
 */
const COMPARED_REPEATS = 64;

/** The default of `maxSteps`. */
export const MAX_STEPS = 1_000_000;

/** How many values the rule may make for each step that it is allowed. */
const VALUES_PER_STEP = 32;

/** Copying this many characters takes about as long as visiting one value. */
const CHARACTERS_PER_VALUE = 64;

/** Until the memo has this many entries, it is cheap enough to hold every object. */
const SMALL_MEMO = 256;

/** The memo's entry for a node whose children the loop is still rewriting. */
export const IN_PROGRESS: unique symbol = /* @__PURE__ */ Symbol("in progress");

/** Whether a rule's result asks for the node to be replaced. */
export function replaces(result: unknown, node: unknown): boolean {
  return result !== undefined && result !== NEXT && !Object.is(result, node);
}

/** One call of `rewrite`. A `depth` counts the ancestors in the recursive pass. */
export class RewriteState {
  readonly settings: RewriteSettings;
  /**
   * The memo: the result for each object. A rule's result consists mostly of
   * finished nodes, and skipping those is what keeps `rewrite` linear.
   */
  readonly results: Map<unknown, unknown> = new Map();
  /**
   * The ancestors in the recursive pass, by depth. The array starts with a dummy
   * object, because V8 scans an array fastest if it has only ever held objects.
   */
  readonly ancestors: object[] = [this];
  /** The ancestors that a descendant links to. */
  linkedAncestors: Set<unknown> | undefined = undefined;
  /** Each node that has replaced one of its ancestors, and that ancestor's `parent`. */
  hoisted: Map<unknown, unknown> | undefined = undefined;
  /** The nodes that `enter` has refused. */
  unentered: Set<unknown> | undefined = undefined;
  /** Whether small unchanged subtrees are left out of the memo, as no cycle has shown. */
  skipsMemo = true;
  /** How many values the recursive pass has seen, outside memoized subtrees. */
  valuesSeen = 0;
  /** Unchanged objects that enter the memo only if the rule changes something. */
  readonly #deferred: object[] = [];
  #steps = 0;
  #work = 0;
  #lastLargeSize = 0;

  constructor(settings: RewriteSettings) {
    this.settings = settings;
  }

  /** Whether to rewrite the children of a node. */
  enters(node: unknown): boolean {
    const { enter } = this.settings;
    if (enter === undefined || enter(node)) return true;
    (this.unentered ??= new Set()).add(node);
    return false;
  }

  /** Whether a node's `parent` is a link up, which is left for `relink` to repair. */
  skipsParent(node: unknown, parent: unknown): boolean {
    const linked = this.linkedAncestors ?? new Set();
    if (!linksUp(node, parent, linked)) return false;
    this.linkedAncestors = linked;
    this.skipsMemo = false;
    return true;
  }

  /** Counts a node's values as work, unless the rule is shrinking a large node. */
  countWork(size: number): void {
    const isLarge = size > VALUES_PER_STEP;
    if (!isLarge || size >= this.#lastLargeSize) this.#work += size;
    if (isLarge) this.#lastLargeSize = size;
  }

  /** Whether a node is one of the first `depth` ancestors. */
  isAncestor(node: unknown, depth: number): boolean {
    const { ancestors } = this;
    for (let i = 0; i < depth; i++) if (ancestors[i] === node) return true;
    return false;
  }

  /**
   * The result for an object that was met before, or else `undefined`. An
   * ancestor is its own result for now, and `relink` repairs the link later.
   */
  memoized(node: object, depth: number): unknown {
    const result = this.results.get(node);
    if (
      result === undefined
        ? !this.isAncestor(node, depth)
        : result !== IN_PROGRESS
    ) {
      return result;
    }
    (this.linkedAncestors ??= new Set()).add(node);
    // A subtree that links to an ancestor must not be visited a second time.
    this.skipsMemo = false;
    return node;
  }

  /**
   * Counts a replacement towards `maxSteps`, and says whether the result has to
   * be rewritten in turn.
   */
  countReplacement(node: unknown, result: unknown, repeats: number): boolean {
    const { maxSteps, ignore, once } = this.settings;
    if (once) {
      const { linkedAncestors: linked, results } = this;
      const isOld = (value: unknown): boolean =>
        results.has(value) || linked!.has(value);
      // If the rule only wrapped the node, the links to that node are still right.
      if (linked?.has(node) && containsNode(result, node, isOld, ignore)) {
        linked.delete(node);
      }
      if (this.#steps++ < maxSteps) return false;
      throw new RangeError(
        `Cannot rewrite tree: it needs more than ${maxSteps} steps (maxSteps)`,
      );
    }
    for (let old; (old = this.#deferred.pop());) this.results.set(old, old);
    // A rule may put a promise in the tree, but a rule that keeps answering its
    // own promise with another is async in all but name.
    if (
      repeats === COMPARED_REPEATS && isThenable(node) && isThenable(result)
    ) {
      throw new TypeError(
        "Cannot rewrite tree: the rule must not return a promise for a promise",
      );
    }
    if (typeof result === "string") {
      this.countWork(result.length / CHARACTERS_PER_VALUE);
    }
    const isSpent = this.#steps === maxSteps ||
      this.#work > Math.max(maxSteps, MAX_STEPS) * VALUES_PER_STEP;
    // A rule that moves along a list gives results that differ only far down, so
    // comparing every result would be quadratic. Noticing equality late is harmless.
    const shouldCompare = repeats < COMPARED_REPEATS ||
      (repeats & (repeats - 1)) === 0 || isSpent;
    if (shouldCompare && equal(node, result)) return false;
    if (isSpent) {
      throw new RangeError(
        `Cannot rewrite tree: the rule still changes ${show(node)} after ` +
          `${this.#steps} steps; pass once for a single pass, or raise maxSteps`,
      );
    }
    this.#steps++;
    return true;
  }

  /** Notes an unchanged object, so that a result which holds it is not walked again. */
  memoizeLater(node: object): void {
    const { length } = this.#deferred;
    if (this.results.size + length < SMALL_MEMO) this.#deferred.push(node);
  }

  /** Records the final result for the position at which `origin` stood. */
  memoize(origin: unknown, result: unknown): void {
    const { results, linkedAncestors: linked } = this;
    if (
      linked?.has(origin) && result !== origin &&
      linked.has((result as Keyed)?.parent)
    ) {
      (this.hoisted ??= new Map()).set(result, (origin as Keyed).parent);
    }
    if (isObject(origin)) results.set(origin, result);
    // With `once`, a result may be a node that has not been rewritten yet.
    if (result !== origin && isObject(result) && !this.settings.once) {
      if (!results.has(result)) results.set(result, result);
    }
  }
}
