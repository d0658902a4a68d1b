/**
 * A Lisp vector.
 * @module
 */
import { wrong } from "../_values/errors.ts";
import { marked } from "./_data/marked.ts";

/** @internal `deno doc` takes this tag from a type, but not from a constant. */
type Data = object;
const Data: new () => Data = /* @__PURE__ */ marked("Vector");

/**
 * A Scheme vector, such as `#(a b)`. A plain array stands for a list.
 *
 * @typeParam Item The type of the elements.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert/strict";
 * import { readSexp, Vector } from "@tenon/tenon";
 *
 * deepStrictEqual(readSexp("#(1 2)"), new Vector([1, 2]));
 * ```
 */
export class Vector<Item = unknown> extends Data {
  // Without this, the type checker would take a Dotted for a Vector.
  declare private readonly nominal: unknown;

  // Walks recognise the class by this first property; see _tree/marked.ts.
  /** The elements. */
  readonly items: readonly Item[];

  /**
   * Makes a vector.
   *
   * @param items The elements. The array is kept, not copied.
   */
  constructor(items: readonly Item[]) {
    super();
    if (!Array.isArray(items)) {
      throw wrong("make a Vector", "items", "an array", items);
    }
    this.items = items;
  }
}
