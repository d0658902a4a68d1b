// How a template spelt the numbers in a list that it made. The data hold the 2
// of `(/ x 2.0)` as a plain number, and the writers get "2.0" from here.
//
// The record is the array's note, so the copies that `rewrite` makes have it too.
import { addNote, noteOf } from "../../_values/notes.ts";
import type { Dotted } from "../dotted.ts";
import type { Vector } from "../vector.ts";
import { itemsOf, type List } from "./pairs.ts";

/**
 * The text of a number. An array says that a rule took the number from a form that
 * had it several times: it has one of these texts, or that of the document.
 */
export type Spelling = string | readonly string[];

/** By index, the spelling of each number that stood in a template's own text. */
export type Spellings = readonly (Spelling | undefined)[];

interface Note {
  /** The elements and the tail as they were made. */
  readonly made: readonly unknown[];
  readonly tail: unknown;
  readonly texts: Spellings;
  readonly isRule: boolean;
}

/** The records of lists that hold no spelling. All such lists can share them. */
const EMPTY: Note = { made: [], tail: undefined, texts: [], isRule: false };
const EMPTY_OF_RULE: Note = {
  made: [],
  tail: undefined,
  texts: [],
  isRule: true,
};

/** Whether a datum is a plain number, which does not know its spelling. */
export function isNumber(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

/**
 * Records the spellings of a new list, once it has all its elements. Even a plain
 * `1` needs a record, or a document could take it for a `1.0` that has moved.
 * An empty record tells a document that the list is a new form, and no copy.
 *
 * @param items The list, or the `items` of a vector or a dotted list.
 * @param texts It is kept, not copied, so the calls of one template can share it.
 * @param isRule Whether `schemeRule` made the list, rather than `sexp`.
 * @param tail The tail of a dotted list, whose index is `items.length`.
 */
export function recordSpellings(
  items: readonly unknown[],
  texts?: Spellings,
  isRule: boolean = false,
  tail?: unknown,
): void {
  const empty = isRule ? EMPTY_OF_RULE : EMPTY;
  addNote(items, texts ? { made: items.slice(), tail, texts, isRule } : empty);
}

/** Whether `schemeRule` made a list. Such a list is never an edited copy. */
export function isFromRule(list: List | Vector): boolean {
  return (noteOf(itemsOf(list)) as Note | undefined)?.isRule === true;
}

/**
 * The recorded spellings that still hold. A list may have had elements replaced,
 * or added at its end. After any other change, we cannot tell which number is which.
 */
export function spellingsOf(list: List | Vector): Spellings | undefined {
  const items = itemsOf(list), record = noteOf(items) as Note | undefined;
  if (!record?.texts.length) return record?.texts;
  const tail = list === items ? undefined : (list as Dotted).tail;
  const { made, texts } = record;
  const gone = made.filter((old, at) => !Object.is(old, items[at]));
  if (!Object.is(record.tail, tail)) gone.push(record.tail);
  if (items.length !== made.length && (gone.length > 0 || tail !== undefined)) {
    return undefined;
  }
  if (gone.length === 0) return texts;
  // If one 2 has left its place, the 2 in another place may be that one.
  const doubtful = new Set(gone);
  return texts.map((text, at) =>
    doubtful.has(at < made.length ? made[at] : record.tail) ? undefined : text
  );
}
