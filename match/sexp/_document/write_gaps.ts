// Writes the white space and comments of a list where elements are added or removed.
import type { Alignment } from "./align.ts";
import { type Gap, lineBreaks } from "./gap.ts";
import type { Output } from "./output.ts";

/** A list that is being edited. */
export interface EditedList extends Alignment {
  /** The gap before an old element, or after the last. */
  gap(index: number): Gap;
  /** Whether the list is the top level, where each form gets its own line. */
  readonly isWhole: boolean;
  /** The line break to put before a new element when its line is too long. */
  readonly wrapSpace: string | undefined;
}

/**
 * Writes the gaps of one changed stretch, which lies between two elements that
 * stay or at an end of the list. It yields the index of each new element at the
 * moment when the caller must write that element.
 *
 * A new element takes the place of a removed one, or else copies the spacing of
 * its neighbours. A comment moves with its element, but is never removed with it.
 *
 * @param from The start and end of the stretch among the old elements.
 * @param to The start and end of the stretch among the new elements.
 */
export function* writeGaps(
  out: Output,
  list: EditedList,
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
  const trailing = (text: string): void => {
    if (text.trim() !== "") comment(text, true);
  };
  const detached = (gap: Gap): void =>
    comment(
      gap.detached,
      lineBreaks(gap.space) > 0 || list.isWhole && isLast && gap === next,
    );
  function* element(index: number, space: string): Generator<number> {
    const source = sources[index]!;
    out.separate(
      list.wrapSpace && out.isLineLong && !lineBreaks(space)
        ? list.wrapSpace
        : space,
    );
    if (source >= 0) out.writeGap(gap(source).leading);
    yield index;
    if (source >= 0) trailing(gap(source + 1).trailing);
  }

  const usual = usualSpace(list, oldEnd) ?? (list.isWhole ? out.newline : " "),
    before = gap(from).trailing;
  if (before.trim() === "" && lineBreaks(usual) > 0) out.writeGap(before);
  trailing(before);
  /** The space before a removed element, which the next element may take over. */
  let vacated: string | undefined;
  let isAtStart = from === 0 && before.trim() === "";
  const spaceOf = ({ detached, space }: Gap): string =>
    vacated !== undefined && detached === "" &&
      (isAtStart || lineBreaks(vacated) > lineBreaks(space))
      ? vacated
      : space;

  for (let index = from; index < oldEnd; index++) {
    const here = gap(index), isRemoved = targets[index]! < 0;
    let space = spaceOf(here);
    detached(here);
    if (isRemoved && here.leading !== "") {
      comment(space + here.leading.trimEnd(), true);
      space = here.leading.slice(here.leading.trimEnd().length);
      isAtStart = false;
    }
    const after = isRemoved ? gap(index + 1).trailing : "";
    vacated = space;
    if (to < newEnd) {
      yield* element(to++, space);
      trailing(after);
    } else if (after.trim() !== "") comment(space + after.trimStart(), true);
    else continue;
    vacated = undefined;
    isAtStart = false;
  }

  const comesFirst = oldEnd === 0 && to < newEnd;
  if (comesFirst) {
    detached(next);
    yield* element(to++, isLast && next.detached === "" ? "" : next.space);
  }
  while (to < newEnd) yield* element(to++, usual);
  if (!comesFirst) {
    if (next.detached !== "" && isAtStart && vacated !== undefined) {
      comment(vacated + next.detached.trimStart(), lineBreaks(next.space) > 0);
    } else detached(next);
  }
  out.separate(isLast ? next.space : comesFirst ? usual : spaceOf(next));
  out.writeGap(next.leading);
}

/** The space before a new element that comes after the old ones up to `end`. */
function usualSpace(list: EditedList, end: number): string | undefined {
  const spaceAt = (index: number): string | undefined => {
    if (index < 0 || index >= list.targets.length) return undefined;
    const { space } = list.gap(index);
    // The space after an opening bracket is no guide, unless it breaks the line.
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
