// How a new or changed list is spelt: its brackets or its prefix, and any dot.
import { isCompound, itemsOf, type List } from "../_data/pairs.ts";
import { nameOf } from "../_data/symbols.ts";
import { abbreviating } from "../_text/abbreviations.ts";
import type { Dialect } from "../_text/dialect.ts";
import { whyMalformed } from "../_text/print.ts";
import { Vector } from "../vector.ts";
import { elementsOf, type ReadsAs } from "./comparison.ts";
import type { Part } from "./plan.ts";
import { openerOf, type Source, textOf } from "./source.ts";

/** The spelling of a list, apart from its elements and the gaps between them. */
export interface Form {
  readonly opener: string;
  /** The text of the first element, if that is a prefix such as `'`. */
  readonly prefix?: string;
  /** The elements, with any dot. */
  readonly elements: readonly unknown[];
  /** Whether the gaps of the old list suit this form. */
  readonly keepsGaps: boolean;
}

/** Whether a value is a list or a vector that the dialect can spell. */
export function isWritableList(
  value: unknown,
  { macros }: Dialect,
): value is List | Vector {
  if (typeof value !== "object") return false;
  if (Array.isArray(value)) return true;
  return isCompound(value) && !whyMalformed(value) &&
    macros.includes(value instanceof Vector ? "#" : ".");
}

/** The form that is nearest to that of the old list. */
export function formOf(source: Source, list: Part, readsAs: ReadsAs): Form {
  const { tape, text, dialect } = source, { node, slots } = list;
  const value = list.value as List | Vector, items = itemsOf(value);
  const isUsable = node >= 0 && tape.isList(node) && !tape.widened.has(node);
  const old = isUsable ? openerOf(source, node) : undefined;
  const keepsGaps = !!old;
  if (value instanceof Vector || list.isItems) {
    return { opener: list.isItems ? "(" : "#(", elements: items, keepsGaps };
  }
  const keepsHead = slots.length > 0 && readsAs(slots[0]!, items[0]);
  if (Array.isArray(value) && !(keepsHead && old)) {
    const spelling = keepsHead && old === "" && textOf(source, slots[0]!);
    const name = spelling
      ? dialect.quotes[spelling] ?? spelling.toLowerCase()
      : nameOf(items[0]);
    const prefix = name && abbreviating(dialect).prefixOf!(name);
    // Not every Scheme reads `#'` or `#~`, so only a text that has them gets more.
    if (
      prefix && prefix.fits(items, 0) &&
      (dialect.prefixOf || prefix.text[0] !== "#" || text.includes(prefix.text))
    ) {
      const keepsGaps = old === "" && slots.length === items.length;
      const head = spelling || prefix.text;
      return { opener: "", prefix: head, elements: items, keepsGaps };
    }
  }
  const count = countBeforeDot(source, list, readsAs);
  const opener = old === "[" ? old : "(";
  return { opener, elements: elementsOf(value, count), keepsGaps };
}

/** Where to split a list in two, as in `(a . (b c))` and `(a . ,b)`, if anywhere. */
function countBeforeDot(
  source: Source,
  { value, node, slots }: Part,
  readsAs: ReadsAs,
): number | undefined {
  const { tape, dialect } = source, items = itemsOf(value as List);
  // The dot of Common Lisp's `(a . #+b c #-b d)` is one of the elements.
  const ownDot = dialect.conditionals ? items.indexOf(Symbol.for(".")) : -1;
  let count: number | undefined;
  if (node >= 0 && tape.spliced.has(node)) {
    // The dot of `(a . 'b)` stays before the prefix, and any other keeps its index.
    const tail = slots.at(-1)!, quoted = items.length - 2;
    const isQuoted = quoted > 0 && openerOf(source, tail) === "" &&
      readsAs(tape.first(tail), items[quoted]);
    if (isQuoted) count = quoted;
    else if (items.length >= slots.length - 2) count = slots.length - 2;
    if (ownDot >= 0 && ownDot <= count!) count = undefined;
  }
  // In Common Lisp, only a prefix spells the rest of `(a . ,b)`.
  const end = Array.isArray(value) && ownDot < 0 ? count ?? items.length : 0;
  for (let at = Math.max(1, items.length - 3); at < end; at++) {
    if (dialect.prefixOf?.(nameOf(items[at]) ?? "")?.fits(items, at)) return at;
  }
  return count;
}
