import type { Children, Only } from "../_core/node.ts";
import { isCollection } from "../_values/builtins.ts";
import { isYes } from "../_values/checks.ts";
import { isKeyed, isObject, type Keyed } from "../_values/objects.ts";
import { childKeysOf, childrenOf, type Ignored, linksUp } from "./children.ts";
import { isMarkedWith, itemsIn } from "./marked.ts";

/** Up to this depth, scanning the ancestors is faster than keeping them in a Set. */
const SCANNED_DEPTH = 40;

/** The `memoInterval` of `P.deep`. At this value, the memo costs almost nothing. */
const DEEP_MEMO_INTERVAL = 256;

/** Stands in a walk's list for the key of a marked object's array of items. */
const ITEMS_KEY: unique symbol = /* @__PURE__ */ Symbol("items");

/** Which nodes a walk visits. */
export interface WalkOptions {
  readonly children: Children | undefined;
  readonly ignore: Ignored;
  readonly only: Only | undefined;
  /** Whether to skip primitives. They are leaves, unless `children` is given. */
  readonly skipsPrimitives: boolean;
  /**
   * How many values pass between two nodes that the walk remembers. Once a
   * remembered node comes up again, the data has sharing, and from then on the
   * walk remembers every node and skips those that it has seen. Any interval thus
   * gives linear time, and 0 visits each node once. With `undefined`, the walk
   * remembers nothing, and visits a shared node by each of its paths.
   */
  readonly memoInterval: number | undefined;
}

/**
 * An ancestor of the cursor. Its unvisited children are in the walk's list, from
 * `next` up to `end`.
 */
export interface Ancestor {
  readonly node: unknown;
  /** The ancestor's key in its own parent. */
  readonly key: unknown;
  readonly parent: Ancestor | undefined;
  /** What the caller passed to `descend`, such as the variables of `through`. */
  readonly note: unknown;
  next: number;
  readonly end: number;
}

/**
 * Writes the key and the value of each child into `list`, from `end` on, and
 * returns the new end. It reads arrays and ordinary objects directly, because
 * `childrenOf` would allocate an array for each.
 */
function listChildren(
  node: unknown,
  { children, ignore, skipsPrimitives }: WalkOptions,
  list: unknown[],
  end: number,
): number {
  const isArray = !children && Array.isArray(node);
  if (isArray || children || isCollection(node as object)) {
    const values = isArray ? node : childrenOf(node, children);
    const keys = isArray || children
      ? undefined
      : childKeysOf(node as object, undefined);
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (skipsPrimitives && !isKeyed(value)) continue;
      list[end++] = keys ? keys[i] : i;
      list[end++] = value;
    }
    return end;
  }
  let isFirst = true;
  for (const key in node as Keyed) {
    if (!Object.prototype.hasOwnProperty.call(node, key)) continue;
    const isContent = isFirst && isMarkedWith(node as object, key);
    // The content of an atom is not a child.
    if (isContent && !itemsIn(node as Keyed)) break;
    isFirst = false;
    const value = (node as Keyed)[key];
    if (skipsPrimitives && !isKeyed(value)) continue;
    if (ignore !== undefined && ignore.includes(key)) continue;
    list[end++] = isContent ? ITEMS_KEY : key;
    list[end++] = value;
  }
  return end;
}

/** A pre-order cursor over a tree. It uses no call stack, and follows no cycle or link up. */
export class Walk {
  /** The node at the cursor, and its key in its parent. */
  value: unknown;
  key: unknown = undefined;
  parent: Ancestor | undefined = undefined;
  /** How many ancestors the node has. */
  depth = 0;
  readonly #options: WalkOptions;
  /** The key and the value of each child of each ancestor, outermost first. */
  readonly #list: unknown[] = [];
  /** The ancestors as a Set, kept only while there are too many to scan. */
  #ancestorSet: Set<unknown> | undefined;
  /** The values that `parent` links have led to. */
  #linked: Set<unknown> | undefined;
  #memo: Set<unknown> | undefined;
  #memoizesAll: boolean;
  /** How many more values may pass before the next node is remembered. */
  #untilNextMemo: number;

  /** Starts at the root. */
  constructor(root: unknown, options: WalkOptions) {
    this.value = root;
    this.#options = options;
    this.#untilNextMemo = options.memoInterval ?? 0;
    this.#memoizesAll = options.memoInterval === 0;
  }

  /** Whether the node at the cursor can have children. */
  get canDescend(): boolean {
    return isObject(this.value) || this.#options.children !== undefined;
  }

  /** Whether the node at the cursor is its own ancestor. */
  get closesCycle(): boolean {
    const { value } = this;
    if (this.#ancestorSet !== undefined) return this.#ancestorSet.has(value);
    let at = this.parent;
    while (at !== undefined && at.node !== value) at = at.parent;
    return at !== undefined;
  }

  /** Makes the children of the node at the cursor the next to visit. */
  descend(note?: unknown): void {
    const { value: node, key, parent } = this;
    const next = parent === undefined ? 0 : parent.end;
    const end = listChildren(node, this.#options, this.#list, next);
    if (this.#options.memoInterval !== undefined) {
      this.#count(node, (end - next) >> 1);
    }
    if (end === next || this.closesCycle) return;
    const ancestor = { node, key, parent, note, next, end };
    this.#push(ancestor);
    if (this.#list[next] === ITEMS_KEY) this.#descendIntoItems(ancestor);
  }

  /** Leaves out the children of the node at the cursor, which still counts as seen. */
  passOver(): void {
    if (this.#options.memoInterval !== undefined) this.#count(this.value, 0);
  }

  /**
   * Whether `only` refuses the value at the cursor. If so, the value's children
   * become the next to visit, and the caller should move on.
   */
  skipsValue(): boolean {
    const { only } = this.#options;
    if (only === undefined || isYes(only(this.value))) return false;
    if (this.canDescend) this.descend();
    return true;
  }

  /** Moves to the next node, if there is one. */
  next(): boolean {
    for (let at = this.parent; at !== undefined; at = this.parent = at.parent) {
      while (at.next < at.end) {
        this.key = this.#list[at.next++];
        this.value = this.#list[at.next++];
        if (
          this.key === "parent" &&
          linksUp(at.node, this.value, this.#linked ??= new Set())
        ) continue;
        if (!this.#memoizesAll || !this.#memo!.has(this.value)) return true;
      }
      if (--this.depth < SCANNED_DEPTH / 2) this.#ancestorSet = undefined;
      this.#ancestorSet?.delete(at.node);
    }
    return false;
  }

  /** Maps `read` over the notes of the ancestors that have one, outermost first. */
  notes<Note>(read: (note: Note) => unknown): unknown[] {
    return this.#ancestors().filter(({ note }) => note !== undefined)
      .map(({ note }) => read(note as Note));
  }

  /** Makes a marked object's array an ancestor without a visit, so paths show it. */
  #descendIntoItems(parent: Ancestor): void {
    const items = this.#list[parent.next + 1], next = parent.end;
    parent.next += 2;
    const end = listChildren(items, this.#options, this.#list, next);
    this.#untilNextMemo -= (end - next) >> 1;
    // The same array may be a node elsewhere, so a new object stands in for it.
    this.#push({ node: {}, key: "items", parent, note: undefined, next, end });
  }

  #push(ancestor: Ancestor): void {
    this.parent = ancestor;
    if (++this.depth > SCANNED_DEPTH && !this.#ancestorSet) {
      this.#ancestorSet = new Set(this.#ancestors().map((at) => at.node));
    }
    this.#ancestorSet?.add(ancestor.node);
  }

  /** Counts a node that has `width` children, and remembers it if it is time to. */
  #count(node: unknown, width: number): void {
    // A primitive with no children needs no memo, and may be visited many times.
    if (width === 0 && !isObject(node)) return;
    if ((this.#untilNextMemo -= width + 1) >= 0) return;
    const memo = this.#memo ??= new Set(), { size } = memo;
    if (memo.add(node).size === size) this.#memoizesAll = true;
    this.#untilNextMemo = this.#memoizesAll ? 0 : this.#options.memoInterval!;
  }

  #ancestors(): Ancestor[] {
    const ancestors = [];
    for (let at = this.parent; at; at = at.parent) ancestors.push(at);
    return ancestors.reverse();
  }
}

/**
 * The walk of `P.deep`, in every engine. It may skip a shared node on a second
 * visit, because everything under that node has already failed to match.
 */
export function deepWalk(
  root: unknown,
  children: Children | undefined,
  ignore: Ignored,
  only?: Only,
): Walk {
  return new Walk(root, {
    children,
    ignore,
    only,
    skipsPrimitives: false,
    memoInterval: DEEP_MEMO_INTERVAL,
  });
}
