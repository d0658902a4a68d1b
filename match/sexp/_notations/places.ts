// `(get! x)` and `(set! x)` bind functions, which `P.ref` cannot do, and stand
// for tails too. So a list that has one is viewed as a list of its places.
import { wrong } from "../../_values/errors.ts";
import { image } from "../../_core/node.ts";
import { type Keyed, reference } from "../../_values/objects.ts";
import { drop, isList, itemsOf, type List } from "../_data/pairs.ts";
import { Dotted } from "../dotted.ts";

/** An element, a field or a tail. */
export interface Place {
  readonly get: () => unknown;
  readonly set: (value: unknown) => void;
}

/** A pattern that matches the `Place` of a value, and not the value. */
export class AtPlace {
  readonly pattern: unknown;

  constructor(pattern: unknown) {
    this.pattern = pattern;
  }
}

/** Whether a pattern needs the place of its value. */
export function isAtPlace(pattern: unknown): pattern is AtPlace {
  return pattern instanceof AtPlace;
}

function contentOf(place: unknown): unknown {
  return (place as Place).get();
}

/** A pattern for the place of a value that `pattern` matches. */
export function forPlace(pattern: unknown): unknown {
  return isAtPlace(pattern) ? pattern.pattern : image(contentOf, pattern);
}

/** Combines patterns for one value. The whole needs a place if a part does. */
export function combine(
  parts: unknown[],
  build: (parts: unknown[]) => unknown,
): unknown {
  return parts.some(isAtPlace)
    ? new AtPlace(build(parts.map(forPlace)))
    : build(parts);
}

/** The place of each element of an array. */
export function elementPlaces(array: readonly unknown[]): Place[] {
  return Array.from(array, (_, i) => reference(array as unknown as Keyed, i));
}

/** The place of what follows the first `count` elements of a list. */
export function tailPlace(list: List, count: number): Place {
  return {
    get: () => drop(list, count),
    set: (tail) => setTail(list, count, tail),
  };
}

function setTail(list: List, count: number, tail: unknown): void {
  // An array cannot turn into a Dotted where it stands, nor the reverse.
  if (Array.isArray(list) !== Array.isArray(tail)) {
    const [name, expected] = Array.isArray(list)
      ? ["the tail of a proper list", "an array"]
      : ["the tail of a dotted list", "no array"];
    throw wrong("set a tail", name, expected, tail);
  }
  const added = isList(tail) ? [...itemsOf(tail)] : [];
  const items = itemsOf(list) as unknown[];
  items.length = count;
  for (const item of added) items.push(item);
  if (list instanceof Dotted) {
    Object.assign(list, { tail: tail instanceof Dotted ? tail.tail : tail });
  }
}
