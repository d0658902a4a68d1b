import type { Children } from "../_core/node.ts";
import type { Keyed } from "../_values/objects.ts";
import { childKeysOf, childrenOf } from "./children.ts";

/** Ancestors up to this depth are found by a scan, which beats a Set. */
const SCANNED_DEPTH = 40;

/** An ancestor of the cursor. Its children lie in the walk's list, up to `end`. */
export interface Ancestor {
  readonly node: unknown;
  /** Its own key in its parent. */
  readonly key: unknown;
  readonly parent: Ancestor | undefined;
  /** Whatever the walker wants to keep about it. */
  readonly note: unknown;
  next: number;
  readonly end: number;
}

/**
 * Writes the key and the value of each child into `list`, from `end` on, and
 * gives the new end. The usual nodes get no list of their own from `childrenOf`.
 */
function listChildren(
  node: unknown,
  children: Children | undefined,
  keyedOnly: boolean,
  list: unknown[],
  end: number,
): number {
  const isArray = !children && Array.isArray(node);
  if (isArray || children || node instanceof Map || node instanceof Set) {
    const values = isArray ? node : childrenOf(node, children);
    const keys = isArray || children ? undefined : childKeysOf(node as object);
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (
        keyedOnly && typeof value !== "object" && typeof value !== "function"
      ) continue;
      list[end++] = keys ? keys[i] : i;
      list[end++] = value;
    }
    return end;
  }
  for (const key in node as Keyed) {
    if (!Object.prototype.hasOwnProperty.call(node, key)) continue;
    const value = (node as Keyed)[key];
    if (keyedOnly && typeof value !== "object" && typeof value !== "function") {
      continue;
    }
    list[end++] = key;
    list[end++] = value;
  }
  return end;
}

/** A pre-order cursor over a tree. It uses no call stack, and follows no cycle. */
export class Walk {
  /** The node at the cursor, and its key in its parent. */
  value: unknown;
  key: unknown = undefined;
  parent: Ancestor | undefined = undefined;
  /** How many ancestors the node has. */
  depth = 0;
  readonly #children: Children | undefined;
  readonly #skipsLeaves: boolean;
  /** The key and the value of each child of each ancestor, outermost first. */
  readonly #list: unknown[] = [];
  /** The ancestors, while there are too many to scan. */
  #far: Set<unknown> | undefined;

  /** Starts at the root. With `keyedOnly`, it skips the primitive leaves. */
  constructor(
    root: unknown,
    children: Children | undefined,
    keyedOnly: boolean = false,
  ) {
    this.value = root;
    this.#children = children;
    this.#skipsLeaves = keyedOnly && !children;
  }

  /** Whether the node at the cursor can have children. */
  get canDescend(): boolean {
    return (typeof this.value === "object" && this.value !== null) ||
      this.#children !== undefined;
  }

  /** Whether the node at the cursor is its own ancestor. */
  get closesCycle(): boolean {
    const { value } = this;
    if (this.#far !== undefined) return this.#far.has(value);
    let at = this.parent;
    while (at !== undefined && at.node !== value) at = at.parent;
    return at !== undefined;
  }

  /** Makes the children of the node at the cursor the next to visit. */
  descend(note?: unknown): void {
    const { value: node, key, parent } = this;
    const next = parent === undefined ? 0 : parent.end;
    const end = listChildren(
      node,
      this.#children,
      this.#skipsLeaves,
      this.#list,
      next,
    );
    if (end === next || this.closesCycle) return;
    this.parent = { node, key, parent, note, next, end };
    if (++this.depth > SCANNED_DEPTH && !this.#far) {
      this.#far = new Set(this.#ancestors().map((at) => at.node));
    }
    this.#far?.add(node);
  }

  /** Moves to the next node, if there is one. */
  next(): boolean {
    for (let at = this.parent; at !== undefined; at = this.parent = at.parent) {
      if (at.next < at.end) {
        this.key = this.#list[at.next++];
        this.value = this.#list[at.next++];
        return true;
      }
      if (--this.depth < SCANNED_DEPTH / 2) this.#far = undefined;
      this.#far?.delete(at.node);
    }
    return false;
  }

  /** What `read` makes of each ancestor's note, outermost first. */
  notes<Note>(read: (note: Note) => unknown): unknown[] {
    return this.#ancestors().map(({ note }) => read(note as Note));
  }

  #ancestors(): Ancestor[] {
    const ancestors = [];
    for (let at = this.parent; at; at = at.parent) ancestors.push(at);
    return ancestors.reverse();
  }
}

/** The walk of `P.deep`, in every engine. */
export function deepWalk(
  root: unknown,
  children: Children | undefined,
  _ignore: readonly string[] | undefined,
): Walk {
  return new Walk(root, children);
}
