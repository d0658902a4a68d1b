// The core patterns for lists, vectors and records, which the notations share.
import {
  ANY,
  image,
  isKind,
  NO_IMAGE,
  node,
  type Repeat,
} from "../../_core/node.ts";
import { type Keyed, reference } from "../../_values/objects.ts";
import { drop, isList, itemsImage, type List } from "../_data/pairs.ts";
import { elementPlaces, forPlace, isAtPlace, tailPlace } from "./places.ts";
import { Dotted } from "../dotted.ts";
import { Vector } from "../vector.ts";

/** A class whose instances a pattern takes apart. */
export type Class = abstract new (...args: never) => unknown;

/** The bounds of `p ...`. */
export const ANY_LENGTH: Repeat = { min: 0, max: Infinity, lazy: false };

const AS_ITEMS = { expected: "a list", likeProperty: true };

function instance(type: Class, ...patterns: unknown[]): unknown {
  return node("and", [node("type", type), ...patterns]);
}

/** An item of an array pattern, for an array of places. */
function itemForPlace(item: unknown): unknown {
  if (!isKind(item, "many")) return forPlace(item);
  return node("many", item.operand, forPlace(item.pattern));
}

function needsPlaces(items: readonly unknown[]): boolean {
  return items.some((item) =>
    isAtPlace(isKind(item, "many") ? item.pattern : item)
  );
}

function placesImage(value: unknown): unknown {
  return Array.isArray(value) ? elementPlaces(value) : NO_IMAGE;
}

function andMore(items: readonly unknown[]): unknown[] {
  return [...items, node("rest", undefined, ANY)];
}

/** A pattern for `(p ...)`: without places, the array pattern itself. */
export function listPattern(items: readonly unknown[]): unknown {
  if (!needsPlaces(items)) return items;
  return image(placesImage, items.map(itemForPlace), { expected: "a list" });
}

/** A pattern for `#(p ...)`. */
export function vectorPattern(items: readonly unknown[]): unknown {
  return instance(Vector, { items: listPattern(items) });
}

/**
 * A pattern for `(p ... . tail)`, on proper and dotted lists. Two views serve
 * both kinds: an `or` of the kinds would double the pattern at each level.
 */
export function pairPattern(items: readonly unknown[], tail: unknown): unknown {
  const front = needsPlaces(items)
    ? image(placesImage, andMore(items.map(forPlace)))
    : andMore(items);
  const head = image(itemsImage, front, AS_ITEMS);
  if (tail === ANY) return head;
  const count = items.length;
  const asTail = {
    locate: (path: unknown[], rest: unknown) => locateInTail(path, rest, count),
    likeProperty: true,
  };
  return node("and", [
    head,
    isAtPlace(tail)
      ? image((list) => tailPlace(list as List, count), tail.pattern)
      : image((list) => drop(list as List, count), tail, asTail),
  ]);
}

function locateInTail(
  path: unknown[],
  rest: unknown,
  count: number,
): unknown[] {
  if (!isList(rest)) return ["tail", ...path];
  const [index, ...inner] = path;
  return typeof index === "number" ? [index + count, ...inner] : path;
}

function fieldValues(record: unknown): unknown[] {
  return Object.values(record as Keyed);
}

function fieldPlaces(record: unknown): unknown[] {
  return Object.keys(record as Keyed).map((key) =>
    reference(record as Keyed, key)
  );
}

/** A pattern for an instance, by the order of its own fields. */
export function structPattern(
  type: Class,
  fields: readonly unknown[],
): unknown {
  if (fields.length === 0) return node("type", type);
  return instance(
    type,
    fields.some(isAtPlace)
      ? image(fieldPlaces, andMore(fields.map(forPlace)))
      : image(fieldValues, andMore(fields)),
  );
}

/** A pattern for an instance, by the names of its fields. */
export function objectPattern(
  type: Class,
  fields: readonly (readonly [name: string, pattern: unknown])[],
): unknown {
  // A shape for each field keeps their order, and lets a name repeat.
  const shapes = fields.flatMap(([name, pattern]): unknown[] =>
    isAtPlace(pattern)
      ? [
        { [name]: ANY },
        image((record) => reference(record as Keyed, name), pattern.pattern),
      ]
      : [{ [name]: pattern }]
  );
  return instance(type, ...shapes);
}

/** A pattern for what is `equal` to `datum`, whose parts are no patterns. */
export function atomPattern(datum: unknown): unknown {
  const isPrimitive = Object(datum) !== datum;
  return isPrimitive ? datum : node("literal", datum);
}

/** A pattern of the same shape as `datum`, with `lower` applied to each part. */
export function mirror(
  datum: unknown,
  lower: (part: unknown) => unknown,
): unknown {
  const lowerAll = (parts: readonly unknown[]) =>
    Array.from(parts, (part) => lower(part));
  if (Array.isArray(datum)) return listPattern(lowerAll(datum));
  if (datum instanceof Vector) return vectorPattern(lowerAll(datum.items));
  if (!(datum instanceof Dotted)) return atomPattern(datum);
  return pairPattern(lowerAll(datum.items), lower(datum.tail));
}
