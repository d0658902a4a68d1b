// The parts of a form that is being replaced, each with its comments.
import { isCompound } from "../_data/pairs.ts";
import { type Comment, ownersOf } from "./comments.ts";
import type { NewPart } from "./new_parts.ts";
import { openerOf, type Source, textOf } from "./source.ts";
import { ObjectAtom } from "./tape.ts";

const MINUS_ZERO = /* @__PURE__ */ Symbol("-0");

/** A key for a `Map`, which a datum shares with its entry in the tape. */
export function keyOf(value: unknown): unknown {
  if (value instanceof ObjectAtom) return value.original;
  return Object.is(value, -0) ? MINUS_ZERO : value;
}

/** An atom or a list of the old form. */
export class OldPart {
  readonly node: number;
  readonly parent: OldPart | undefined;
  readonly index: number;
  /** The elements, with any dot. A list that is kept whole is not taken apart. */
  children: OldPart[] | undefined = undefined;
  /** Its own comments, above it and on the rest of its line. */
  leading: readonly Comment[] = [];
  trailing: readonly Comment[] = [];
  /** The comments in a list that belong to none of its elements. */
  readonly detached: Comment[] = [];
  /** The new part that takes its comments. */
  heir: NewPart | undefined = undefined;

  constructor(node: number, parent: OldPart | undefined, index: number) {
    this.node = node;
    this.parent = parent;
    this.index = index;
  }
}

/** The parts of the form at `root`. Each comes after its parent. */
export function oldPartsOf(
  source: Source,
  root: number,
  isKept: (node: number) => boolean,
): OldPart[] {
  const { tape } = source, parts = [new OldPart(root, undefined, 0)];
  for (const part of parts) {
    if (!isCompound(tape.value(part.node)) || isKept(part.node)) continue;
    // Common Lisp's `nil` is a list with no inside.
    if (tape.first(part.node) === part.node && !openerOf(source, part.node)) {
      continue;
    }
    const children = part.children = tape.children(part.node)
      .map((node, index) => new OldPart(node, part, index));
    for (let at = 0; at <= children.length; at++) {
      const previous = children[at - 1], next = children[at];
      const { trailing, detached, leading } = ownersOf(
        source,
        spanOfGap(source, part, at),
        { isFirst: !previous, isLast: !next },
      );
      if (previous) previous.trailing = trailing;
      for (const comment of detached) part.detached.push(comment);
      if (next === undefined) break;
      next.leading = leading;
      parts.push(next);
    }
  }
  return parts;
}

/** The offsets of the gap before an element of a list, or after the last. */
export function spanOfGap(
  source: Source,
  { node, children }: OldPart,
  index: number,
): [number, number] {
  const { tape } = source, { length } = openerOf(source, node);
  const previous = children![index - 1], next = children![index];
  return [
    previous ? tape.end(previous.node) : tape.start(node) + length,
    next ? tape.start(next.node) : tape.end(node) - Math.sign(length),
  ];
}

/** Whether a part is an atom whose text means the same anywhere, as `'` does not. */
export function isFreeAtom(source: Source, part: OldPart): boolean {
  const { node, parent, index } = part, value = source.tape.value(node);
  if (isCompound(value) || value === Symbol.for(".")) return false;
  if (parent === undefined) return true;
  // `(. 'a)` has both a bracket and a prefix.
  const head = textOf(source, parent.children![0]!.node);
  if (
    openerOf(source, parent.node) && !Object.hasOwn(source.dialect.quotes, head)
  ) return true;
  // The parts of Guix's `#$gcc:lib` are no tokens.
  return index > 0 &&
    (parent.children!.length === 2 || !source.dialect.needsBrackets);
}
