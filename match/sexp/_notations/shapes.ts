// The core patterns for lists, vectors and records, which the notations share.
import type { Repeat } from "../../_core/node.ts";
import { isKind, NO_IMAGE } from "../../_core/syntax.ts";
import { type Keyed, reference } from "../../_values/objects.ts";
import { literalNode, typeNode } from "../../patterns/_atoms.ts";
import { image } from "../../patterns/_callbacks.ts";
import { andNode } from "../../patterns/_logic.ts";
import { restNode } from "../../patterns/_runs.ts";
import { manyNode } from "../../patterns/_search.ts";
import { ANY } from "../../patterns/_variables.ts";
import { isNumber } from "../_data/atoms.ts";
import { drop, isList, itemsImage, type List } from "../_data/pairs.ts";
import { Dotted } from "../dotted.ts";
import { Numeral } from "../numeral.ts";
import { Vector } from "../vector.ts";
import { numberPattern } from "./numbers.ts";
import {
  elementReferences,
  forReference,
  isByReference,
  tailReference,
} from "./references.ts";

/** A class whose instances a pattern takes apart. */
export type Class = abstract new (...args: never) => unknown;

/** The bounds of `p ...`. */
export const ANY_LENGTH: Repeat = { min: 0, max: Infinity, lazy: false };

const AS_ITEMS = { expected: "a list", likeProperty: true };

function instance(type: Class, ...patterns: unknown[]): unknown {
  return andNode([typeNode(type), ...patterns]);
}

/** Adapts an item of an array pattern to an array of references. */
function itemForReference(item: unknown): unknown {
  if (!isKind(item, "many")) return forReference(item);
  return manyNode(item.operand, forReference(item.pattern));
}

function needsReferences(items: readonly unknown[]): boolean {
  return items.some((item) =>
    isByReference(isKind(item, "many") ? item.pattern : item)
  );
}

function referencesImage(value: unknown): unknown {
  return Array.isArray(value) ? elementReferences(value) : NO_IMAGE;
}

function withAnyRest(items: readonly unknown[]): unknown[] {
  return [...items, restNode(ANY)];
}

/** A pattern for `(p ...)`. Unless it needs references, it is a plain array. */
export function listPattern(items: readonly unknown[]): unknown {
  if (!needsReferences(items)) return items;
  return image(referencesImage, items.map(itemForReference), {
    expected: "a list",
  });
}

/** A pattern for `#(p ...)`. */
export function vectorPattern(items: readonly unknown[]): unknown {
  return instance(Vector, { items: listPattern(items) });
}

/**
 * A pattern for `(p ... . tail)`, on proper and dotted lists. One view gives the
 * items of either kind of list, and another its tail. An `or` of the two kinds
 * would double the size of the pattern at each level of nesting.
 */
export function pairPattern(items: readonly unknown[], tail: unknown): unknown {
  const front = needsReferences(items)
    ? image(referencesImage, withAnyRest(items.map(forReference)))
    : withAnyRest(items);
  const head = image(itemsImage, front, AS_ITEMS);
  if (tail === ANY) return head;
  const count = items.length;
  const asTail = {
    locate: (path: unknown[], rest: unknown) => locateInTail(path, rest, count),
    likeProperty: true,
  };
  return andNode([
    head,
    isByReference(tail)
      ? image((list) => tailReference(list as List, count), tail.pattern)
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

function fieldReferences(record: unknown): unknown[] {
  return Object.keys(record as Keyed).map((key) =>
    reference(record as Keyed, key)
  );
}

/** A pattern for an instance, by the order of its own fields. */
export function structPattern(
  type: Class,
  fields: readonly unknown[],
): unknown {
  if (fields.length === 0) return typeNode(type);
  return instance(
    type,
    fields.some(isByReference)
      ? image(fieldReferences, withAnyRest(fields.map(forReference)))
      : image(fieldValues, withAnyRest(fields)),
  );
}

/** A pattern for an instance, by the names of its fields. */
export function objectPattern(
  type: Class,
  fields: readonly (readonly [name: string, pattern: unknown])[],
): unknown {
  // Each field gets its own object pattern, so that the fields keep their order
  // and a name may repeat.
  const shapes = fields.flatMap(([name, pattern]): unknown[] =>
    isByReference(pattern)
      ? [
        { [name]: ANY },
        image((record) => reference(record as Keyed, name), pattern.pattern),
      ]
      : [{ [name]: pattern }]
  );
  return instance(type, ...shapes);
}

/** A pattern for an atom, taken literally. */
export function atomPattern(datum: unknown): unknown {
  if (isNumber(datum) || datum instanceof Numeral) return numberPattern(datum);
  return Object(datum) === datum ? literalNode(datum) : datum;
}

/** A pattern of the same shape as `datum`, with `lower` applied to each part. */
export function sameShapePattern(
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
