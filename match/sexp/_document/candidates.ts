import { isBytevector } from "../_data/atoms.ts";
import { isCompound, itemsOf } from "../_data/pairs.ts";
import { binarySearch } from "../_text/binary_search.ts";
import { Char } from "../char.ts";
import { Numeral } from "../numeral.ts";
import { ObjectAtom, type Tape } from "./tape.ts";

/** How many elements of two lists must be alike: all, the first two, or the head. */
export const WHOLE = Infinity, TITLE = 2, HEAD = 1;

const MAX_SKETCH = 100;

/** A rough text for the first `count` elements of a list, cut off if it grows long. */
export function sketchOf(value: unknown, count: number = WHOLE): string {
  let sketch = "";
  function add(part: unknown, count: number): void {
    if (isCompound(part) && Array.isArray(itemsOf(part))) {
      const items = itemsOf(part);
      sketch += "(";
      for (let at = 0; at < Math.min(items.length, count); at++) {
        if (sketch.length >= MAX_SKETCH) break;
        add(items[at], count === WHOLE ? WHOLE : HEAD);
      }
      sketch += ")";
    } else if (typeof part === "symbol") sketch += `${part.description} `;
    else if (part instanceof Char) sketch += `#\\${part.value} `;
    else if (
      Object(part) !== part || part instanceof Numeral || isBytevector(part)
    ) {
      sketch += `${String(part).slice(0, MAX_SKETCH)} `;
    }
  }
  add(value, count);
  return sketch;
}

function keyOf(value: unknown, count: number): unknown {
  const isPrimitive = typeof value !== "object";
  return isPrimitive ? value : sketchOf(value, count) || value;
}

/** The nodes with one key, and for each scope how many of them it has passed. */
interface Bucket {
  readonly nodes: number[];
  readonly cursors: Map<number, number>;
}

/** The old parts that have no heir, looked up by how they look. */
export class Candidates {
  readonly #tape: Tape;
  readonly #taken: Uint8Array;
  readonly #indexes = new Map<number, Map<unknown, Bucket>>();

  constructor(tape: Tape, taken: Uint8Array) {
    this.#tape = tape;
    this.#taken = taken;
  }

  /** The first free node within `scope` that is like a value, or -1. */
  find(value: unknown, count: number, scope: number): number {
    if (count !== WHOLE && !isCompound(value)) return -1;
    const bucket = this.#indexFor(count).get(keyOf(value, count));
    if (bucket === undefined) return -1;
    const { nodes, cursors } = bucket;
    let at = cursors.get(scope) ?? indexFrom(nodes, this.#tape.first(scope));
    while (nodes[at]! < scope && this.#taken[nodes[at]!]) at++;
    cursors.set(scope, at);
    return nodes[at]! < scope ? nodes[at]! : -1;
  }

  #indexFor(count: number): Map<unknown, Bucket> {
    let index = this.#indexes.get(count);
    if (index !== undefined) return index;
    this.#indexes.set(count, index = new Map());
    const tape = this.#tape, taken = this.#taken;
    for (let node = -1; (node = taken.indexOf(0, node + 1)) >= 0;) {
      if (count !== WHOLE && !tape.isList(node)) continue;
      const old = tape.value(node);
      const key = keyOf(old instanceof ObjectAtom ? old.value : old, count);
      const bucket = index.get(key);
      if (bucket) bucket.nodes.push(node);
      else index.set(key, { nodes: [node], cursors: new Map() });
    }
    return index;
  }
}

/** The index of the first of some sorted nodes that is `node` or comes after it. */
export function indexFrom(nodes: readonly number[], node: number): number {
  return binarySearch(0, nodes.length, (at) => nodes[at]!, node);
}
