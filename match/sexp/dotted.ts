/**
 * A Lisp list with a dotted tail.
 * @module
 */
import { wrong } from "../_values/errors.ts";
import { marked } from "./_data/marked.ts";

/** @internal `deno doc` takes this tag from a type, but not from a constant. */
type Data = object;
const Data: new () => Data = /* @__PURE__ */ marked("Dotted");

/**
 * A list that ends in something other than the empty list, such as `(a b . c)`.
 *
 * Each list has one form, so that lists that Scheme finds equal are `equal`:
 * `(a . (b))` is the array for `(a b)`, and `(a . (b . c))` is `(a b . c)`.
 *
 * @typeParam Item The type of the elements.
 * @typeParam Tail The type of the tail.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert/strict";
 * import { Dotted, readSexp } from "@tenon/tenon";
 *
 * deepStrictEqual(readSexp("(1 2 . 3)"), new Dotted([1, 2], 3));
 * ```
 */
export class Dotted<Item = unknown, Tail = Item> extends Data {
  // Walks recognise the class by this first property; see _tree/marked.ts.
  /** The elements before the dot: at least one. */
  readonly items: readonly Item[];

  /** What follows the dot: never a list. */
  readonly tail: Tail;

  /**
   * Makes a dotted list.
   *
   * @param items The elements before the dot, at least one. The array is kept,
   * not copied.
   * @param tail What follows the dot. Another `Dotted` is joined on; an array
   * is a `TypeError`, as the whole would be a proper list.
   */
  constructor(items: readonly Item[], tail: Tail | Dotted<Item, Tail>) {
    super();
    if (!Array.isArray(items) || items.length === 0) {
      throw wrong("make a Dotted", "items", "a non-empty array", items);
    }
    if (Array.isArray(tail)) {
      const expected = "no array (a proper list is [...items, ...tail])";
      throw wrong("make a Dotted", "tail", expected, tail);
    }
    this.items = tail instanceof Dotted ? items.concat(tail.items) : items;
    this.tail = tail instanceof Dotted ? tail.tail : tail;
  }
}
