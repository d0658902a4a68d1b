// Arrays and dotted lists, seen as Lisp's chains of pairs.
import { NO_IMAGE } from "../../_core/syntax.ts";
import { elements } from "../../_values/objects.ts";
import { Dotted } from "../dotted.ts";
import { Vector } from "../vector.ts";

/** A proper or a dotted list. */
export type List = readonly unknown[] | Dotted;

/** Whether a value is a proper or a dotted list. */
export function isList(value: unknown): value is List {
  return Array.isArray(value) || value instanceof Dotted;
}

/** Whether a value is a list with a first element. */
export function isPair(value: unknown): value is List {
  return Array.isArray(value) ? value.length > 0 : value instanceof Dotted;
}

/** The elements of a list, without its tail, or of a vector. */
export function itemsOf(list: List | Vector): readonly unknown[] {
  return Array.isArray(list) ? list : (list as Dotted).items;
}

/** The elements of a list, or `NO_IMAGE` for a value that is no list. */
export function itemsImage(
  value: unknown,
): readonly unknown[] | typeof NO_IMAGE {
  if (Array.isArray(value)) return value;
  return value instanceof Dotted ? value.items : NO_IMAGE;
}

/** What follows the first `count` elements of a list that has that many. */
export function drop(list: List, count: number): unknown {
  if (Array.isArray(list)) return elements(list, count, list.length);
  const { items, tail } = list as Dotted;
  return count < items.length ? new Dotted(items.slice(count), tail) : tail;
}

/** Whether a value is a proper list, a dotted list or a vector. */
export function isCompound(value: unknown): value is List | Vector {
  return isList(value) || value instanceof Vector;
}
