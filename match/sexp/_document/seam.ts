// The gaps and comments of a list, where elements come and go.
import type { Alignment } from "./align.ts";
import { type Gap, lineBreaks } from "./gap.ts";
import type { Output } from "./output.ts";

/** A list that is being edited. */
export interface Edited extends Alignment {
  /** The gap before an old element, or after the last. */
  gap(index: number): Gap;
  /** Whether it is the whole text, where each form has a line by default. */
  readonly isWhole: boolean;
  /** What replaces the space before a new element, on a line that is too long. */
  readonly relief: string | undefined;
}

/**
 * Writes the gaps between two elements that stay, or an end of the list. It
 * yields the index of each new element at the moment to write it.
 *
 * A new element takes the place of one that is gone, or else the spacing of its
 * neighbours. A comment moves with its element, and stays if that is removed.
 *
 * @param from The first old element that goes, and the one after the last.
 * @param to The first new element that comes, and the one after the last.
 */
export function* seam(
  out: Output,
  list: Edited,
  [from, oldEnd]: [number, number],
  [to, newEnd]: [number, number],
): Generator<number> {
  const { gap, sources, targets } = list;
  const isLast = oldEnd === targets.length, next = gap(oldEnd);
  const comment = (text: string, endsLine: boolean): void => {
    if (text === "") return;
    const space = /^[\t- ]*/.exec(text)![0];
    out.separate(space);
    out.writeGap(text.slice(space.length));
    if (endsLine) out.endLine();
  };
  const trail = (text: string): void => {
    if (text.trim() !== "") comment(text, true);
  };
  const notes = (gap: Gap): void =>
    comment(
      gap.notes,
      lineBreaks(gap.space) > 0 || list.isWhole && isLast && gap === next,
    );
  function* element(index: number, space: string): Generator<number> {
    const source = sources[index]!;
    out.separate(
      list.relief && out.isFarOut && !lineBreaks(space) ? list.relief : space,
    );
    if (source >= 0) out.writeGap(gap(source).heading);
    yield index;
    if (source >= 0) trail(gap(source + 1).trail);
  }

  const usual = usualSpace(list, oldEnd) ?? (list.isWhole ? out.newline : " "),
    before = gap(from).trail;
  if (before.trim() === "" && lineBreaks(usual) > 0) out.writeGap(before);
  trail(before);
  /** The space of elements that are gone, which the next one may take over. */
  let vacated: string | undefined;
  let isAtStart = from === 0 && before.trim() === "";
  const spaceOf = ({ notes, space }: Gap): string =>
    vacated !== undefined && notes === "" &&
      (isAtStart || lineBreaks(vacated) > lineBreaks(space))
      ? vacated
      : space;

  for (let index = from; index < oldEnd; index++) {
    const here = gap(index), isRemoved = targets[index]! < 0;
    let space = spaceOf(here);
    notes(here);
    if (isRemoved && here.heading !== "") {
      comment(space + here.heading.trimEnd(), true);
      space = here.heading.slice(here.heading.trimEnd().length);
      isAtStart = false;
    }
    const after = isRemoved ? gap(index + 1).trail : "";
    vacated = space;
    if (to < newEnd) {
      yield* element(to++, space);
      trail(after);
    } else if (after.trim() !== "") comment(space + after.trimStart(), true);
    else continue;
    vacated = undefined;
    isAtStart = false;
  }

  const leads = oldEnd === 0 && to < newEnd;
  if (leads) {
    notes(next);
    yield* element(to++, isLast && next.notes === "" ? "" : next.space);
  }
  while (to < newEnd) yield* element(to++, usual);
  if (!leads) {
    if (next.notes !== "" && isAtStart && vacated !== undefined) {
      comment(vacated + next.notes.trimStart(), lineBreaks(next.space) > 0);
    } else notes(next);
  }
  out.separate(isLast ? next.space : leads ? usual : spaceOf(next));
  out.writeGap(next.heading);
}

/** The space before a new element that comes after the old ones up to `end`. */
function usualSpace(list: Edited, end: number): string | undefined {
  const spaceAt = (index: number): string | undefined => {
    if (index < 0 || index >= list.targets.length) return undefined;
    const { space } = list.gap(index);
    // The first element follows its bracket, which says nothing of the others.
    return index > 0 || lineBreaks(space) > 0 ? space : undefined;
  };
  const before = spaceAt(end - 1),
    after = spaceAt(end === 0 ? 1 : end) ?? spaceAt(0);
  if (before === undefined || end === list.targets.length) {
    return before ?? after;
  }
  // A blank line on one side only is the end of a group.
  return lineBreaks(before) > 0 && lineBreaks(before) < lineBreaks(after!)
    ? before
    : after!;
}
