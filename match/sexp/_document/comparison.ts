import { equal } from "../../equal.ts";
import { drop, isCompound, itemsOf, type List } from "../_data/pairs.ts";
import { Dotted } from "../dotted.ts";
import { Vector } from "../vector.ts";
import { DOT, ObjectAtom, type Tape } from "./tape.ts";

/** The elements of a list with any dot. With `count`, a dot follows that many. */
export function elementsOf(
  list: List | Vector,
  count?: number,
): readonly unknown[] {
  if (count === undefined && !(list instanceof Dotted)) return itemsOf(list);
  const front = itemsOf(list).slice(0, count);
  return [...front, DOT, drop(list as List, front.length)];
}

/** Says whether the text of a node reads as a value. */
export type ReadsAs = (node: number, value: unknown) => boolean;

/** How a comparison departs from plain equality. */
interface Rules {
  /** May refuse a list inside, which is not the very list that was read. */
  readonly refusesCopy?: (node: number) => boolean;
  /** By node, 1 for a list that is known to be as it was read. */
  readonly intact?: Uint8Array;
  /** May accept an atom that differs from the one that was read. */
  readonly acceptsAtom?: (node: number, value: unknown) => boolean;
}

/** A list that is being compared, from its last element to its first. */
interface Frame {
  node: number;
  start: number;
  value: unknown;
  elements: readonly unknown[];
  left: number;
}

/** Makes a comparison. It uses no call stack for nesting. */
export function comparison(
  tape: Tape,
  { refusesCopy, intact, acceptsAtom }: Rules,
): ReadsAs {
  const frames: Frame[] = [];
  /** The lists around each difference. Without it, a deep change takes quadratic time. */
  const unequal = new Map<number, unknown>();

  function isSameAtom(node: number, old: unknown, value: unknown): boolean {
    return old instanceof ObjectAtom && equal(old.value, value) ||
      acceptsAtom?.(node, value) === true;
  }

  function elementsAt(node: number, old: unknown, value: unknown) {
    if (tape.spliced.size > 0 && tape.spliced.has(node)) {
      if (!isCompound(value) || value instanceof Vector) return undefined;
      return elementsOf(value, tape.children(node).length - 2);
    }
    if (Array.isArray(old) && Array.isArray(value)) return value;
    const isAlike = isCompound(value) && Array.isArray(itemsOf(value)) &&
      old instanceof Vector === value instanceof Vector;
    return isAlike ? elementsOf(value) : undefined;
  }

  /** Gives how many lists are open at the first difference, or -1 if there is none. */
  function compare(node: number, value: unknown): number {
    for (let depth = 0;;) {
      const old = tape.value(node);
      if (
        typeof old !== "object" || old === null || old instanceof ObjectAtom
      ) {
        if (!Object.is(old, value) && !isSameAtom(node, old, value)) {
          return depth;
        }
      } else if (old === value && intact?.[node] === 1) node = tape.first(node);
      else {
        // The list after a dot is no list of its own in the data.
        const isCopy = depth > 0 && old !== value &&
          !tape.spliced.has(node + 1);
        if (isCopy && refusesCopy?.(node)) return depth;
        const elements = elementsAt(node, old, value);
        if (elements === undefined) return depth;
        const frame = frames[depth++] ??= {} as Frame;
        frame.node = node;
        frame.start = tape.start(node);
        frame.value = value;
        frame.elements = elements;
        frame.left = elements.length;
      }
      const start = --node < 0 ? -1 : tape.start(node);
      for (; depth > 0 && start < frames[depth - 1]!.start; depth--) {
        if (frames[depth - 1]!.left > 0) return depth;
      }
      if (depth === 0) return -1;
      const frame = frames[depth - 1]!;
      if (frame.left === 0) return depth;
      value = frame.elements[--frame.left];
    }
  }

  return (node, value) => {
    if (typeof value === "object" && value && unequal.get(node) === value) {
      return false;
    }
    const depth = compare(node, value);
    for (let at = 0; at < depth; at++) {
      unequal.set(frames[at]!.node, frames[at]!.value);
    }
    return depth < 0;
  };
}
