import { equal } from "../../equal.ts";
import { drop, isList, itemsOf, type List } from "../_data/pairs.ts";
import { spellingsOf } from "../_data/spellings.ts";
import { Dotted } from "../dotted.ts";
import { Vector } from "../vector.ts";
import type { Finder } from "./finder.ts";
import type { Source } from "./source.ts";
import { DOT, ObjectAtom, type Tape } from "./tape.ts";

/** A list that is being compared, from its last element to its first. */
interface OpenList {
  value: unknown;
  node: number;
  start: number;
  items: readonly unknown[];
  /** The index of the element that was taken last. */
  at: number;
}

/** Compares new data with what a text holds, for one `write`. */
export class Comparison {
  readonly #tape: Tape;
  readonly #finder: Finder;
  readonly #open: OpenList[] = [];
  /** The lists known to contain a difference, so that no level searches for it twice. */
  readonly #differing = new Map<number, OpenList>();
  /** Splitting at a dot copies the tail. `#differing` needs the same copy each time. */
  readonly #splits = new Map<number, [List, unknown[]]>();

  constructor({ tape, finder }: Source) {
    this.#finder = finder;
    this.#tape = tape;
  }

  /** How many elements at the end of a list are known to equal those of a node. */
  sameAtEnd(items: readonly unknown[], node: number): number {
    const open = this.#differing.get(node);
    return open?.items === items ? items.length - open.at - 1 : 0;
  }

  /** Whether the text of a node reads as `value`. */
  isSame(value: unknown, node: number): boolean {
    const tape = this.#tape, stack = this.#open;
    const isPlain = tape.spliced.size === 0;
    if (value && this.#differing.get(node)?.value === value) return false;
    let depth = 0;
    compare: for (;;) {
      const old = tape.value(node);
      if (typeof old !== "object" || old === null) {
        // Only 0 and NaN need `Object.is`, which is slower.
        if ((old !== value || old === 0) && !Object.is(old, value)) break;
      } else if (!Array.isArray(old) && old instanceof ObjectAtom) {
        if (!equal(old.value, value)) break;
      } else {
        const items = isPlain && Array.isArray(old) && Array.isArray(value)
          ? value
          : this.elementsOf(value, node);
        if (items === undefined) break;
        if (value !== old && this.#hasOwnText(value as List)) break;
        const open = stack[depth++] ??= { value, node, start: 0, items, at: 0 };
        open.value = value;
        open.node = node;
        open.start = tape.start(node);
        open.items = items;
        open.at = items.length;
      }
      const start = --node < 0 ? -1 : tape.start(node);
      for (; depth > 0; depth--) {
        const open = stack[depth - 1]!;
        const isInside = start >= open.start;
        if (isInside !== open.at > 0) break compare;
        if (!isInside) continue;
        value = open.items[--open.at];
        continue compare;
      }
      return true;
    }
    for (const open of stack.slice(0, depth)) {
      this.#differing.set(open.node, { ...open });
    }
    return false;
  }

  /**
   * Whether a list must not pass for an equal one. A template's `2.0` is not the `2`
   * of the text, and a list that was read elsewhere brings its own text.
   */
  #hasOwnText(list: List): boolean {
    return spellingsOf(list) !== undefined || this.#finder.find(list) >= 0;
  }

  /**
   * The elements of `value` as the brackets of a node would hold them, with any
   * dot. The result is `undefined` if only one of the value and the node is a vector.
   */
  elementsOf(value: unknown, node: number): readonly unknown[] | undefined {
    const { spliced } = this.#tape, old = this.#tape.value(node);
    if (!Array.isArray(old) && old instanceof Vector) {
      return value instanceof Vector ? value.items : undefined;
    }
    if (spliced.size > 0 && spliced.has(node) && isList(value)) {
      const known = this.#splits.get(node);
      if (known?.[0] === value) return known[1];
      const count = this.#countBeforeDot(itemsOf(value), node);
      if (count > 0) {
        const items = splitAt(value, count);
        this.#splits.set(node, [value, items]);
        return items;
      }
    }
    return isList(value) ? elementsOf(value) : undefined;
  }

  /** Where the dot of `(a . (b))` goes among new items: before what it preceded. */
  #countBeforeDot(items: readonly unknown[], node: number): number {
    const tape = this.#tape;
    const tail = tape.children(node - 1),
      count = tape.children(node).length - 2;
    if (tail.length === 0) return items.length;
    if (items.length === count + tail.length) return count;
    const first = tape.value(tail[0]!);
    const moved = items[count] === first ? count : items.lastIndexOf(first);
    return moved > 0 ? moved : count < items.length ? count : 0;
  }
}

/** The elements of a list or a vector, with any dot and tail. */
export function elementsOf(list: List | Vector): readonly unknown[] {
  if (Array.isArray(list)) return list;
  return list instanceof Dotted
    ? splitAt(list, list.items.length)
    : itemsOf(list);
}

/** The elements of a list, with a dot after the first `count`. */
export function splitAt(list: List, count: number): unknown[] {
  return [...itemsOf(list).slice(0, count), DOT, drop(list, count)];
}
