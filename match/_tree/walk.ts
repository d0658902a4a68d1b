import type { Children } from "../_node.ts";
import { childrenOf } from "./children.ts";

/** Ancestors up to this depth are found by a scan, which beats a Set. */
const SCANNED_DEPTH = 40;

/** A node whose children are being visited. */
export interface Ancestor {
  readonly node: unknown;
  readonly values: readonly unknown[];
  /** The index in `values` of the child being visited. */
  index: number;
  readonly parent: Ancestor | undefined;
  /** The index of `node` among its parent's children. */
  readonly position: number;
  /** Whatever the walker wants to keep about this ancestor. */
  note: unknown;
}

/** A pre-order cursor over a tree. It uses no call stack, and skips cycles. */
export class Walk {
  /** The node at the cursor. */
  value: unknown;
  parent: Ancestor | undefined = undefined;
  /** How many ancestors the node has. */
  depth = 0;
  readonly #children: Children | undefined;
  readonly #near: unknown[] = [];
  #far: Set<unknown> | undefined;

  /** Starts at the root. */
  constructor(root: unknown, children: Children | undefined) {
    this.value = root;
    this.#children = children;
  }

  /** Whether the node at the cursor can have children. */
  get canDescend(): boolean {
    return (typeof this.value === "object" && this.value !== null) ||
      this.#children !== undefined;
  }

  /** Makes the children of the node at the cursor the next to visit. */
  descend(note?: unknown): void {
    const { value: node, parent } = this;
    const values = childrenOf(node, this.#children);
    const position = parent === undefined ? 0 : parent.index;
    this.parent = { node, values, index: -1, parent, position, note };
    if (this.depth < SCANNED_DEPTH) this.#near[this.depth] = node;
    else (this.#far ??= new Set()).add(node);
    this.depth++;
  }

  /** Moves to the next node, if there is one. */
  next(): boolean {
    for (let at = this.parent; at !== undefined; at = this.parent = at.parent) {
      while (++at.index < at.values.length) {
        this.value = at.values[at.index];
        if (!this.canDescend || !this.#isAncestor(this.value)) return true;
      }
      if (--this.depth >= SCANNED_DEPTH) this.#far!.delete(at.node);
    }
    return false;
  }

  /** What `read` makes of each ancestor's note, outermost first. */
  notes<Note>(read: (note: Note) => unknown): unknown[] {
    const notes = [];
    for (let at = this.parent; at; at = at.parent) {
      notes.push(read(at.note as Note));
    }
    return notes.reverse();
  }

  #isAncestor(value: unknown): boolean {
    const near = this.#near;
    for (let i = Math.min(this.depth, SCANNED_DEPTH) - 1; i >= 0; i--) {
      if (near[i] === value) return true;
    }
    return this.depth > SCANNED_DEPTH && this.#far!.has(value);
  }
}
