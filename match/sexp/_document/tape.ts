import { isBytevector } from "../_data/atoms.ts";
import { isList } from "../_data/pairs.ts";
import { binarySearch } from "../_text/binary_search.ts";

/** The dot of a dotted list, which counts as one of its elements here. */
export const DOT: unique symbol = /* @__PURE__ */ Symbol(".");

/** Wraps an atom that is an object, such as a `Char`, to tell it from a list. */
export class ObjectAtom {
  /** The atom as it was read. A bytevector may since have changed. */
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = isBytevector(value) ? value.slice() : value;
  }
}

/** The offsets of a piece of the text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const CHUNK_BITS = 14, IN_CHUNK = 0x3fff;

/**
 * A flat record of every datum of a text, with its start and end. It lets us
 * compare a list with its text even after the user has changed the list in place.
 *
 * A node is an index into the tape. Nodes are in post-order: a list comes after
 * its elements, and the last node stands for the whole text.
 *
 * The tape is kept in chunks, as copying a growing array costs more than filling it.
 */
export class Tape {
  size = 0;
  /** The lists whose dot is followed by a list, as in `(a . (b))`. */
  readonly spliced: Set<number> = new Set();
  /** The nodes whose text has brackets that add nothing, as in `(. (a))`. */
  readonly widened: Set<number> = new Set();
  /** The comments and directives, in the order of the text. */
  readonly comments: Span[] = [];
  readonly #values: unknown[][] = [];
  readonly #spans: Int32Array[] = [];
  #lastValues: unknown[] = [];
  #lastSpans: Int32Array = new Int32Array(0);
  readonly #length: number;
  /** The node of the dot of each open list that has one. */
  readonly #dots: number[] = [];
  /** `start` as a callback. It is made once, so that a search allocates nothing. */
  readonly #startOf = (node: number): number => this.start(node);

  /** @param length The length of the text. At most two nodes start at a character. */
  constructor(length: number) {
    this.#length = Math.min(2 * length + 1, IN_CHUNK + 1);
  }

  atom(value: unknown, start: number, end: number): void {
    // `nil` is the one list that is read as an atom.
    const isObjectAtom = typeof value === "object" && value !== null &&
      !(Array.isArray(value) && value.length === 0);
    this.#add(isObjectAtom ? new ObjectAtom(value) : value, start, end);
  }

  compound(value: unknown, start: number, end: number): void {
    const dots = this.#dots;
    if (dots.length > 0 && this.start(dots[dots.length - 1]!) > start) {
      dots.pop();
      if (isList(this.value(this.size - 1))) this.spliced.add(this.size);
    }
    this.#add(value, start, end);
  }

  dot(at: number): void {
    this.#dots.push(this.size);
    this.#add(DOT, at, at + 1);
  }

  /** The dot of the list that is closing stays in the data, as `value`. */
  keepDot(value: unknown): void {
    const node = this.#dots.pop()!;
    this.#values[node >> CHUNK_BITS]![node & IN_CHUNK] = value;
  }

  /** The last datum stands in brackets that add nothing, as `a` does in `(. a)`. */
  widen(start: number, end: number): void {
    const node = this.size - 1;
    this.#spans[node >> CHUNK_BITS]!.set([start, end], 2 * (node & IN_CHUNK));
    this.widened.add(node);
  }

  comment(start: number, end: number): void {
    // A datum comment takes in the comments inside it.
    while ((this.comments.at(-1)?.start ?? -1) > start) this.comments.pop();
    this.comments.push({ start, end });
  }

  /** What was recorded from `start` on is no part of the data. */
  forget(start: number): void {
    while (this.size > 0 && this.start(this.size - 1) >= start) {
      this.spliced.delete(--this.size);
      this.widened.delete(this.size);
    }
    this.#selectChunk(this.size >> CHUNK_BITS);
  }

  #add(value: unknown, start: number, end: number): void {
    const at = this.size & IN_CHUNK;
    if (at === 0) this.#selectChunk(this.size >> CHUNK_BITS);
    this.#lastValues[at] = value;
    this.#lastSpans[2 * at] = start;
    this.#lastSpans[2 * at + 1] = end;
    this.size++;
  }

  #selectChunk(chunk: number): void {
    this.#lastValues = this.#values[chunk] ??= Array(this.#length).fill(null);
    this.#lastSpans = this.#spans[chunk] ??= new Int32Array(2 * this.#length);
  }

  /**
   * A primitive, an `ObjectAtom`, or a list or vector, which may since have
   * changed.
   */
  value(node: number): unknown {
    return this.#values[node >> CHUNK_BITS]![node & IN_CHUNK];
  }

  start(node: number): number {
    return this.#spans[node >> CHUNK_BITS]![2 * (node & IN_CHUNK)]!;
  }

  end(node: number): number {
    return this.#spans[node >> CHUNK_BITS]![2 * (node & IN_CHUNK) + 1]!;
  }

  /** Whether a node is a list or a vector. */
  isList(node: number): boolean {
    const value = this.value(node);
    return typeof value === "object" && value !== null &&
      !(value instanceof ObjectAtom);
  }

  /** The node of a list or a vector, or -1. It looks at each node from `from` on. */
  indexOf(compound: object, from: number): number {
    for (let chunk = from >> CHUNK_BITS; chunk < this.#values.length; chunk++) {
      const base = chunk << CHUNK_BITS;
      const at = this.#values[chunk]!.indexOf(
        compound,
        Math.max(0, from - base),
      );
      if (at >= 0) return base + at;
    }
    return -1;
  }

  /** The first node inside a list. For an atom or an empty list, the node itself. */
  first(node: number): number {
    const start = this.start(node);
    // Most lists are short, so we step back by doubling before we bisect.
    let step = 1;
    for (; node >= step && this.start(node - step) >= start; step *= 2) {
      node -= step;
    }
    const low = Math.max(0, node - step + 1);
    return binarySearch(low, node, this.#startOf, start);
  }

  /** The nodes of the elements as they are spelt, with any dot. */
  children(node: number): number[] {
    const children = [], first = this.first(node);
    for (let child = node - 1; child >= first; child = this.first(child) - 1) {
      children.push(child);
    }
    return children.reverse();
  }
}
