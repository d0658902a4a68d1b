// While a template is filled, a number whose spelling is known is a `Spelt`. The
// list that it joins takes the plain number, and records the spelling.
import { isCompound, itemsOf, type List } from "../_data/pairs.ts";
import {
  isNumber,
  recordSpellings,
  type Spelling,
  spellingsOf,
} from "../_data/spellings.ts";
import { Dotted } from "../dotted.ts";
import type { Vector } from "../vector.ts";

/** A number with its spelling. */
export class Spelt {
  readonly value: unknown;
  readonly spelling: Spelling;

  constructor(value: unknown, spelling: Spelling) {
    this.value = value;
    this.spelling = spelling;
  }
}

/** `instanceof` is slow, so we first rule out the commonest data. */
export function isSpelt(value: unknown): value is Spelt {
  return typeof value === "object" && !Array.isArray(value) &&
    value instanceof Spelt;
}

/** A datum without its spelling. */
export function plain(value: unknown): unknown {
  return isSpelt(value) ? value.value : value;
}

/** The elements of a list and then any tail, with the spellings that it has. */
function speltItems(list: List | Vector): readonly unknown[] {
  const items = list instanceof Dotted
    ? [...list.items, list.tail]
    : itemsOf(list);
  const spellings = spellingsOf(list);
  if (spellings === undefined) return items;
  return items.map((item, at) =>
    spellings[at] ? new Spelt(item, spellings[at]) : item
  );
}

/**
 * The values of a rule's variables, with the spellings that earlier templates
 * gave to the numbers among them.
 *
 * @param depths How many ellipses stand over each variable.
 */
export function withSpellings(
  values: unknown[],
  depths: readonly number[],
  form: unknown,
): unknown[] {
  const data = values.flatMap((value, at) => [value].flat(depths[at]));
  if (!data.some(isNumber)) return values;
  /** The spellings of each number. One that no template spelt has `undefined`. */
  const found = new Map<unknown, Set<string | undefined>>();
  /** The lists that move whole, and those that have been searched. */
  const passed = new Set(data);
  const parts = [form];
  for (const part of parts) {
    const value = plain(part);
    if (isNumber(value)) {
      const texts = found.get(value) ?? new Set();
      const spelling = isSpelt(part) ? part.spelling : undefined;
      if (typeof spelling !== "string") texts.add(undefined);
      for (const text of [spelling].flat()) texts.add(text);
      found.set(value, texts);
    } else if (isCompound(value) && !passed.has(value)) {
      passed.add(value);
      for (const item of speltItems(value)) parts.push(item);
    }
  }
  function respell(value: unknown, depth: number): unknown {
    if (depth > 0) {
      return (value as unknown[]).map((it) => respell(it, depth - 1));
    }
    const all = [...found.get(value) ?? []];
    const texts = all.filter((text) => text !== undefined);
    if (texts.length === 0) return value;
    return new Spelt(value, all.length === 1 ? texts[0]! : texts);
  }
  return values.map((value, at) => respell(value, depths[at]!));
}

/**
 * Whether two holes have the same list or number, or one has a number from another's
 * array. Most holes have symbols, so we pass over those first.
 */
export function hasTwins(values: readonly unknown[]): boolean {
  for (let at = 1; at < values.length; at++) {
    const a = values[at];
    if (typeof a === "symbol") continue;
    for (let other = 0; other < at; other++) {
      const b = values[other];
      if (typeof b !== "symbol" && areTwins(a, b)) return true;
    }
  }
  return false;
}

function areTwins(a: unknown, b: unknown): boolean {
  if (typeof a === "object") {
    return typeof b === "object" ? a === b : holdsNumber(a, b);
  }
  return typeof b === "object" ? holdsNumber(b, a) : isNumber(a) && a === b;
}

function holdsNumber(list: unknown, atom: unknown): boolean {
  return isNumber(atom) && Array.isArray(list) && list.includes(atom);
}

/** Gives a list a record, if it has none and is not simply the value of a hole. */
export function mark(datum: unknown, values: readonly unknown[]): void {
  if (isCompound(datum) && !values.includes(datum) && !spellingsOf(datum)) {
    recordSpellings(itemsOf(datum));
  }
}
