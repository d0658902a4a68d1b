// Works out which part of a replaced form each part of the new form has come from.
// A list that was read is known by its identity. A new list is traced by its
// anchors: the elements that can have come from only one place. A wrong guess may
// misplace a comment or a line break, but for a number we never guess.
import { isNumber } from "../_data/spellings.ts";
import { Vector } from "../vector.ts";
import { atomsByKey, traceAtoms } from "./atoms.ts";
import type { NewPart } from "./new_parts.ts";
import { keyOf, type OldPart } from "./old_parts.ts";
import { isBeforeList } from "./prefixes.ts";
import type { Source } from "./source.ts";

/** How many lists up from an anchor we look for the original of a copy. */
const REACH = 4;

/** Sets `origin` and `isCopy` in the new parts, and `heir` in the old ones. */
export function trace(
  source: Source,
  news: readonly NewPart[],
  olds: readonly OldPart[],
): void {
  const atoms = atomsByKey(source, olds);
  const kept = new Map(olds.map((old) => [old.node, old]));
  for (const part of news) part.inherit(kept.get(part.kept));

  /** For a new part, the smallest old part that has all its anchors. */
  const anchors = new Map<NewPart, OldPart | undefined>();
  for (const part of news.toReversed()) {
    if (part.children) {
      const found = part.children.flatMap((child) => anchors.get(child) ?? []);
      // With no other anchor, an operator that the old form has only once will do.
      const heads = atoms.get(part.children[0]?.value);
      const head = heads?.length === 1 && heads[0]!.index === 0 ? heads : [];
      part.inherit(lookalike(source, part, found.length > 0 ? found : head));
      anchors.set(part, part.origin ?? enclosing(source, found));
    } else if (part.origin) anchors.set(part, part.origin);
    else if (part.spelling === undefined && !isOperator(part)) {
      const same = atoms.get(keyOf(part.value));
      if (same?.length === 1) anchors.set(part, same[0]);
    }
  }

  for (const part of news) {
    if (part.children === undefined) continue;
    const { parent, index } = part;
    if (part.origin === undefined) {
      const old = parent === undefined
        ? olds[0]
        : parent.isCopy
        ? parent.origin!.children![index]
        : anchors.get(part);
      const list = old?.children || parent?.isCopy ? old : old?.parent;
      if (list?.children && (!list.heir || parent?.isCopy)) part.inherit(list);
    }
    part.isCopy = isCopy(source, part, anchors);
  }
  traceAtoms(source, news, olds, atoms);
}

/** A symbol at the head of a list says little, as a template may have its own. */
function isOperator({ index, value }: NewPart): boolean {
  return index === 0 && typeof value === "symbol";
}

/** Whether a new list has the kind, the length and the head of an old one. */
export function isAlike(
  { tape }: Source,
  { value, children }: NewPart,
  old: OldPart | undefined,
): old is OldPart {
  if (old?.children?.length !== children!.length) return false;
  const isOtherKind = value instanceof Vector !==
    tape.value(old.node) instanceof Vector;
  if (isOtherKind || tape.widened.has(old.node) || tape.spliced.has(old.node)) {
    return false;
  }
  // The old gaps would put a space into the `#2(b)` of `(a . #2(b))`.
  if (children!.length > 2 && isBeforeList(children!.at(-2)!.value)) {
    return false;
  }
  const head = children![0]?.value;
  const oldHead = old.children[0] && tape.value(old.children[0].node);
  return typeof head !== "symbol" && typeof oldHead !== "symbol" ||
    head === oldHead;
}

/** The nearest old list around an anchor that is like a new list, and has no heir. */
function lookalike(
  source: Source,
  part: NewPart,
  anchors: readonly OldPart[],
): OldPart | undefined {
  for (const anchor of anchors) {
    let old = anchor.parent;
    for (let steps = 0; old && steps < REACH; steps++, old = old.parent) {
      if (old.heir === undefined && isAlike(source, part, old)) return old;
    }
  }
  return undefined;
}

/** The smallest old part that contains all of `parts`. */
function enclosing(
  source: Source,
  parts: readonly OldPart[],
): OldPart | undefined {
  let old: OldPart | undefined = parts[0];
  for (const part of parts) {
    while (!contains(source, old!, part)) old = old!.parent;
  }
  return old;
}

function contains({ tape }: Source, outer: OldPart, inner: OldPart): boolean {
  return inner.node <= outer.node &&
    tape.start(inner.node) >= tape.start(outer.node);
}

function isCopy(
  source: Source,
  part: NewPart,
  anchors: Map<NewPart, OldPart | undefined>,
): boolean {
  const { origin } = part;
  if (part.isFromRule || !isAlike(source, part, origin)) return false;
  return part.children!.every((child, at) => {
    const old = origin.children![at]!;
    if (child.spelling !== undefined) {
      return isNumber(source.tape.value(old.node));
    }
    // A rule that computes may give the number of another element by chance.
    const anchor = isNumber(child.value) ? undefined : anchors.get(child);
    return !anchor || contains(source, old, anchor);
  });
}
