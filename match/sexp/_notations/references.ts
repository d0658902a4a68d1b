// `(get! x)` and `(set! x)` bind a function that reads or writes an element, a
// field or a tail. `P.ref` binds neither functions nor tails, so we match a
// list that holds such a pattern as a list of references to its elements.
import type { Reference } from "../../_types/bindings/reference.ts";
import { wrong } from "../../_values/errors.ts";
import { type Keyed, reference } from "../../_values/objects.ts";
import { image } from "../../patterns/_callbacks.ts";
import { drop, isList, itemsOf, type List } from "../_data/pairs.ts";
import { Dotted } from "../dotted.ts";

/** A pattern that is matched against a reference to a value, not the value. */
export class ByReference {
  readonly pattern: unknown;

  constructor(pattern: unknown) {
    this.pattern = pattern;
  }
}

/** Whether a pattern needs a reference to its value. */
export function isByReference(pattern: unknown): pattern is ByReference {
  return pattern instanceof ByReference;
}

function contentOf(target: unknown): unknown {
  return (target as Reference).get();
}

/** A pattern for a reference to a value that `pattern` matches. */
export function forReference(pattern: unknown): unknown {
  return isByReference(pattern) ? pattern.pattern : image(contentOf, pattern);
}

/** Combines patterns for one value. The result needs a reference if a part does. */
export function combine(
  parts: unknown[],
  build: (parts: unknown[]) => unknown,
): unknown {
  return parts.some(isByReference)
    ? new ByReference(build(parts.map(forReference)))
    : build(parts);
}

/** A reference to each element of an array. */
export function elementReferences(array: readonly unknown[]): Reference[] {
  return Array.from(array, (_, i) => reference(array as unknown as Keyed, i));
}

/** A reference to what follows the first `count` elements of a list. */
export function tailReference(list: List, count: number): Reference {
  return {
    get: () => drop(list, count),
    set: (tail) => setTail(list, count, tail),
  };
}

function setTail(list: List, count: number, tail: unknown): void {
  // We change the list in place, so an array cannot become a Dotted, or the
  // reverse.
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
