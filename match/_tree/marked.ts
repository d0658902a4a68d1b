// How a walk sees an instance of a class that is marked as `STRUCTURAL`. The first
// property of such a class says what it is:
//
// - `items` holds an array, which is not a node. The elements of that array and the
//   object's other properties are its children.
// - `value` or `text` makes it an atom, which has no children.
//
// This rule names no class. It therefore holds for the data of every copy
// of the library, and a bundle that walks a tree needs none of those classes.
import { isObject, type Keyed, STRUCTURAL } from "../_values/objects.ts";

/** An instance of a marked class. */
export type Marked = Keyed & { readonly [STRUCTURAL]: string };

/** Whether a value is an instance of a marked class. */
export function isMarked(value: unknown): value is Marked {
  return isObject(value) && !Array.isArray(value) && STRUCTURAL in value;
}

/**
 * `isMarked`, for a loop that has an object's first key at hand. Looking for the
 * mark on every object would slow a walk by a fifth.
 */
export function isMarkedWith(object: object, firstKey: string): boolean {
  return (firstKey === "items" || firstKey === "value" ||
    firstKey === "text") &&
    isMarked(object);
}

/** The elements of a marked object, or `undefined` if it is an atom. */
export function itemsIn({ items }: Keyed): unknown[] | undefined {
  return Array.isArray(items) ? items : undefined;
}
