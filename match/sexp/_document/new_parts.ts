// The parts of a new form, before we know where each has come from.
import { isCompound, itemsOf } from "../_data/pairs.ts";
import { isFromRule, spellingsOf } from "../_data/spellings.ts";
import { unwritable, whyMalformed } from "../_text/print.ts";
import { Vector } from "../vector.ts";
import type { Comment } from "./comments.ts";
import { elementsOf } from "./comparison.ts";
import type { Editor } from "./editor.ts";
import type { OldPart } from "./old_parts.ts";
import { isBeforeList } from "./prefixes.ts";
import { openerOf } from "./source.ts";

/** One occurrence of an atom or a list in the new form. */
export class NewPart {
  readonly value: unknown;
  readonly parent: NewPart | undefined;
  readonly index: number;
  /** The elements of a new list, with any dot. */
  children: NewPart[] | undefined = undefined;
  /** For a list that was read and is kept whole, its node. Otherwise -1. */
  kept = -1;
  /** For a number in a template's own text, that text. */
  spelling: string | undefined = undefined;
  /** For a number that may be from a template, how templates spelt it. */
  rivals: readonly string[] = [];
  /** Whether a template is known to have made this list, or one around it. */
  isInTemplate = false;
  /** Whether `schemeRule` made this list. */
  isFromRule = false;
  /** The part whose spelling or layout it takes. */
  origin: OldPart | undefined = undefined;
  /** Whether it is its origin with each element in its place, changed or not. */
  isCopy = false;
  /** Whether it holds nothing from the old form, so that it can be printed. */
  isAllNew = true;
  /** Whether its text has been written, and took several lines. */
  isTall = false;
  /** The comments to write above it, and after it. */
  readonly above: Comment[] = [];
  after: readonly Comment[] = [];

  constructor(value: unknown, parent: NewPart | undefined, index: number) {
    this.value = value;
    this.parent = parent;
    this.index = index;
  }

  /** Whether it is a list that is written with the very gaps of its origin. */
  get keepsGaps(): boolean {
    return this.isCopy && this.origin!.heir === this;
  }

  /** Takes `old` as its origin. The first part to do so gets the comments. */
  inherit(old: OldPart | undefined): void {
    if (old === undefined) return;
    this.origin = old;
    old.heir ??= this;
  }
}

/**
 * The parts of `value` in the order of the text.
 *
 * @param kept The node of `value` if it is a list to keep whole, and else -1.
 */
export function newPartsOf(
  editor: Editor,
  value: unknown,
  kept: number,
): NewPart[] {
  const { macros } = editor.source.dialect;
  const parts: NewPart[] = [], waiting = [new NewPart(value, undefined, 0)];
  const path: NewPart[] = [], ancestors = new Set<unknown>();
  for (let part; (part = waiting.pop());) {
    parts.push(part);
    const { value, parent } = part;
    if (!isCompound(value) || whyMalformed(value)) continue;
    part.kept = parent ? editor.find(value) : kept;
    // After Common Lisp's `#3`, the old text will do only if it has parentheses.
    const isOperand = isBeforeList(parent?.children?.[part.index - 1]?.value);
    if (isOperand && part.kept >= 0 && !openerOf(editor.source, part.kept)) {
      part.kept = -1;
    }
    const isUnwritable = !Array.isArray(value) &&
      !macros.includes(value instanceof Vector ? "#" : ".");
    if (part.kept >= 0 || isUnwritable) continue;
    while (path.at(-1) !== parent) ancestors.delete(path.pop()!.value);
    if (ancestors.has(value)) throw unwritable(value, "contains itself");
    ancestors.add(value);
    path.push(part);

    const { length } = itemsOf(value), spellings = spellingsOf(value);
    part.isInTemplate = spellings !== undefined || !!parent?.isInTemplate;
    part.isFromRule = part.isInTemplate && isFromRule(value);
    const children = part.children = Array.from(
      elementsOf(value),
      (item, index) => new NewPart(item, part, index),
    );
    for (let at = children.length - 1; at >= 0; at--) {
      // The dot has no entry, and the tail has the one after the items.
      const child = children[at]!;
      const spelling = at === length
        ? undefined
        : spellings?.[Math.min(at, length)];
      if (typeof spelling === "string") child.spelling = spelling;
      else if (spelling) child.rivals = spelling;
      waiting.push(child);
    }
  }
  return parts;
}
