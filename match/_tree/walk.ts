import type { Children, Only } from "../_core/node.ts";
import { isCollection } from "../_values/builtins.ts";
import { isObject, type Keyed } from "../_values/objects.ts";
import { childKeysOf, childrenOf, type Ignored } from "./children.ts";

/** Ancestors up to this depth are found by a scan, which beats a Set. */
const SCANNED_DEPTH = 40;

/** The `stride` of `P.deep`, at which the records cost a tree next to nothing. */
const DEEP_STRIDE = 256;

/** Which nodes a walk visits. */
export interface Route {
  readonly children: Children | undefined;
  readonly ignore: Ignored;
  readonly only: Only | undefined;
  /** Whether it skips primitives, which are leaves unless there is `children`. */
  readonly keyedOnly: boolean;
  /**
   * It records one node for this many values. Only so many records can be new:
   * once one comes up again, it records every node, and skips those on record.
   * So 0 visits each node once, and any stride takes linear time. With none, it
   * visits a node by each path.
   */
  readonly stride: number | undefined;
}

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
  { children, ignore, keyedOnly }: Route,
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
    if (ignore !== undefined && ignore.includes(key)) continue;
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
  readonly #route: Route;
  /** The key and the value of each child of each ancestor, outermost first. */
  readonly #list: unknown[] = [];
  /** The ancestors, while there are too many to scan. */
  #far: Set<unknown> | undefined;
  #recorded: Set<unknown> | undefined;
  #recordsAll: boolean;
  /** How many values may pass before the next record. */
  #credit: number;

  /** Starts at the root. */
  constructor(root: unknown, route: Route) {
    this.value = root;
    this.#route = route;
    this.#credit = route.stride ?? 0;
    this.#recordsAll = route.stride === 0;
  }

  /** Whether the node at the cursor can have children. */
  get canDescend(): boolean {
    return isObject(this.value) || this.#route.children !== undefined;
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
    const end = listChildren(node, this.#route, this.#list, next);
    if (this.#route.stride !== undefined) this.#count(node, (end - next) >> 1);
    if (end === next || this.closesCycle) return;
    this.parent = { node, key, parent, note, next, end };
    if (++this.depth > SCANNED_DEPTH && !this.#far) {
      this.#far = new Set(this.#ancestors().map((at) => at.node));
    }
    this.#far?.add(node);
  }

  /**
   * Whether `only` refuses the value at the cursor. If so, the value's children
   * become the next to visit, and the caller should move on.
   */
  skipsValue(): boolean {
    const { only } = this.#route;
    if (only === undefined || only(this.value)) return false;
    if (this.canDescend) this.descend();
    return true;
  }

  /** Moves to the next node, if there is one. */
  next(): boolean {
    for (let at = this.parent; at !== undefined; at = this.parent = at.parent) {
      while (at.next < at.end) {
        this.key = this.#list[at.next++];
        this.value = this.#list[at.next++];
        if (!this.#recordsAll || !this.#recorded!.has(this.value)) return true;
      }
      if (--this.depth < SCANNED_DEPTH / 2) this.#far = undefined;
      this.#far?.delete(at.node);
    }
    return false;
  }

  /** What `read` makes of each ancestor's note, outermost first. */
  notes<Note>(read: (note: Note) => unknown): unknown[] {
    return this.#ancestors().filter(({ note }) => note !== undefined)
      .map(({ note }) => read(note as Note));
  }

  /** Counts a node that has `width` children, and records it if that is due. */
  #count(node: unknown, width: number): void {
    // Equal primitives are one node only if they have children.
    if (width === 0 && !isObject(node)) return;
    if ((this.#credit -= width + 1) >= 0) return;
    const recorded = this.#recorded ??= new Set(), { size } = recorded;
    if (recorded.add(node).size === size) this.#recordsAll = true;
    this.#credit = this.#recordsAll ? 0 : this.#route.stride!;
  }

  #ancestors(): Ancestor[] {
    const ancestors = [];
    for (let at = this.parent; at; at = at.parent) ancestors.push(at);
    return ancestors.reverse();
  }
}

/**
 * The walk of `P.deep`, in every engine. What a second path to a node leads to
 * has failed already, so to skip it leaves the first match as it is.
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
    keyedOnly: false,
    stride: DEEP_STRIDE,
  });
}
