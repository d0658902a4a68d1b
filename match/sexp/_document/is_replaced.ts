// Tells a list that was edited from a form that was replaced. `write` gets only the
// new data, so it goes by their shape. In an edit, elements are changed, added,
// removed or reordered, and nothing passes from one element into another.
import { isCompound } from "../_data/pairs.ts";
import { isNumber, spellingsOf } from "../_data/spellings.ts";
import type { Alignment } from "./align.ts";
import { ownersOf } from "./comments.ts";
import { elementsOf } from "./comparison.ts";
import { keyOf } from "./old_parts.ts";
import { isSpeltAsUsual, type Source, textOf } from "./source.ts";

/** How deep in an element we look for what has moved. */
const REACH = 4;

/** A changed copy of a list that was read. */
export interface Change extends Alignment {
  readonly items: readonly unknown[];
  /** The nodes of the old elements. */
  readonly children: readonly number[];
  /** The offsets of the gap before an old element, or after the last. */
  span(index: number): [number, number];
  areSame(to: number, from: number): boolean;
}

/** What has happened to the elements of a list, in sum. */
interface Summary {
  readonly hasNewHead: boolean;
  /** The old indexes of the elements that have changed places. */
  readonly moved: readonly number[];
  /** How many elements differ from the old ones that they are paired with. */
  readonly changed: number;
  readonly added: number;
  readonly removed: number;
  readonly hasChangedAtom: boolean;
  readonly traffic: Traffic;
}

/** Whether the new list is a new form, rather than an edit of the old one. */
export function isReplaced(source: Source, change: Change): boolean {
  const summary = summarize(source, change);
  return isRearranged(source, change, summary) ||
    summary.moved.some((from) => hasBlockComment(source, change, from)) ||
    mayLoseSpelling(source, change, summary);
}

function summarize({ tape }: Source, change: Change): Summary {
  const { items, children, sources, targets, stays } = change;
  const oldAt = (index: number): unknown => tape.value(children[index]!);
  const hasNewHead = typeof items[0] === "symbol" && items[0] !== oldAt(0);
  const traffic = new Traffic(hasNewHead), moved: number[] = [];
  let changed = 0, added = 0, removed = 0, hasChangedAtom = false;
  for (let to = 0; to < items.length; to++) {
    const from = sources[to]!;
    if (from >= 0 && !stays[to]) moved.push(from);
    if (from >= 0 && change.areSame(to, from)) continue;
    if (from < 0) added++;
    else changed++;
    hasChangedAtom ||= from >= 0 && !isCompound(oldAt(from));
    traffic.add(items[to], from < 0 ? undefined : oldAt(from), to === 0);
  }
  for (let from = 0; from < children.length; from++) {
    if (targets[from]! >= 0) continue;
    removed++;
    traffic.add(undefined, oldAt(from), from === 0);
  }
  return {
    hasNewHead,
    moved,
    changed,
    added,
    removed,
    hasChangedAtom,
    traffic,
  };
}

/** Whether parts seem to have passed from one element into another. */
function isRearranged(
  { tape }: Source,
  { items, children }: Change,
  summary: Summary,
): boolean {
  const { hasNewHead, moved, changed, added, removed, traffic } = summary;
  const isResized = added + removed > 0;
  if (traffic.hasCrossed()) return true;
  if (moved.length > 0 && (changed > 0 || added > 0 && removed > 0)) {
    return true;
  }
  // The dot of `(a . (b))` hides what has passed into the tail, or out of it.
  const isSpliced = tape.spliced.has(children.at(-1)! + 1);
  const isReshaped = isResized || summary.hasChangedAtom;
  if (isSpliced && isReshaped && changed + added + removed > 1) return true;
  if (changed === 0) return false;
  if (hasNewHead && isResized) return true;
  // A rule may copy one of the form's parts, which another rule has changed.
  const isCopy = (item: unknown): boolean =>
    isCompound(item) && traffic.repeated.has(item);
  // It may also give such a part as its whole result.
  const isUnwrapped = (old: unknown): boolean =>
    isCompound(old) && elementsOf(old).length === items.length &&
    elementsOf(old)[0] === items[0];
  return items.some(isCopy) ||
    (hasNewHead || isResized) && [...traffic.lost].some(isUnwrapped);
}

/** Whether an edit could respell a copy of an element, or a number with a twin. */
function mayLoseSpelling(
  source: Source,
  { children }: Change,
  { hasNewHead, moved, added, removed, hasChangedAtom, traffic }: Summary,
): boolean {
  const isShifted = moved.length + added + removed > 0;
  if (traffic.isArithmetic && !isShifted) return false;
  // Otherwise, a rule for an element has more likely brought its own number.
  const mayCopyNumbers = hasNewHead || isShifted || hasChangedAtom;
  const spellings = new Map<unknown, string>();
  return children.some((child) => {
    const old = source.tape.value(child);
    const isCopied = traffic.gained.has(keyOf(old)) &&
      (mayCopyNumbers || !isNumber(old));
    if (
      isCopied && (hasNewHead || removed > 0 || !isSpeltAsUsual(source, child))
    ) return true;
    if (!isNumber(old) || !isShifted) return false;
    if (moved.length === 0 && !traffic.lost.has(keyOf(old))) return false;
    const text = textOf(source, child), other = spellings.get(old) ?? text;
    spellings.set(old, text);
    return other !== text;
  });
}

/** Whether an element has a comment that only a new form would take along. */
function hasBlockComment(source: Source, change: Change, at: number): boolean {
  const around = (index: number) =>
    ownersOf(source, change.span(index), {
      isFirst: index === 0,
      isLast: index === change.children.length,
    });
  return [...around(at).leading, ...around(at + 1).trailing].some(({ start }) =>
    source.text[start] !== (source.dialect.commentLine ?? ";")
  );
}

/** The atoms and lists that the elements of one list have gained and lost. */
class Traffic {
  readonly gained = new Set<unknown>();
  readonly lost = new Set<unknown>();
  /** What several elements have gained. */
  readonly repeated = new Set<unknown>();
  /** Whether numbers gave way to numbers, and nothing else happened. */
  isArithmetic = true;
  readonly #hasNewHead: boolean;

  constructor(hasNewHead: boolean) {
    this.#hasNewHead = hasNewHead;
  }

  /** Takes one element, as it is and as it was. Either may be missing. */
  add(value: unknown, old: unknown, isHead: boolean): void {
    const news = new Set(), olds = new Set();
    this.#compare(value, old, isHead, REACH, [news, olds]);
    for (const key of news) {
      if (!olds.has(key)) {
        (this.gained.has(key) ? this.repeated : this.gained).add(key);
      }
    }
    // Under a new head, a part that was copied to another element counts as well.
    for (const key of olds) {
      if (this.#hasNewHead || !news.has(key)) this.lost.add(key);
    }
  }

  #compare(
    value: unknown,
    old: unknown,
    isHead: boolean,
    reach: number,
    found: [news: Set<unknown>, olds: Set<unknown>],
  ): void {
    if (keyOf(value) === keyOf(old)) return;
    const news = isCompound(value) ? elementsOf(value) : [];
    const olds = isCompound(old) ? elementsOf(old) : [];
    const isParallel = news.length === olds.length && news.length > 0;
    if (!isParallel && !(isNumber(value) && isNumber(old))) {
      this.isArithmetic = false;
    }
    [value, old].forEach((part, side) => {
      // Two rules may well add and remove the same operator.
      const isOperator = isHead && typeof part === "symbol";
      if (part !== undefined && !isOperator) found[side]!.add(keyOf(part));
    });
    if (reach === 0) return;
    const spellings = isCompound(value) ? spellingsOf(value) : undefined;
    for (let at = 0; at < Math.max(news.length, olds.length); at++) {
      // A template's own number has come from nowhere.
      const part = spellings?.[at] ? undefined : news[at];
      this.#compare(part, olds[at], at === 0, reach - 1, found);
    }
  }

  /** Whether one element has gained what another has lost. */
  hasCrossed(): boolean {
    const gained = [...this.gained], numbers = gained.filter(isNumber);
    const isLost = (key: unknown): boolean => this.lost.has(key);
    if (gained.some((key) => !isNumber(key) && isLost(key))) return true;
    // Arithmetic gives one of the old numbers by chance, but seldom only those.
    return numbers.length > 0 && numbers.every(isLost);
  }
}
