/**
 * The white space and comments between two elements of a list, or at one of its
 * ends. The four parts are in the order of the text:
 *
 * ```scheme
 * (a) ; trailing
 * ; detached
 *
 * ; leading
 * (b)
 * ```
 */
export interface Gap {
  /** The rest of the previous element's line. It moves with that element. */
  readonly trailing: string;
  /** The comments that belong to neither element, with the space before them. */
  readonly detached: string;
  /** The white space before the next element, or before its leading comments. */
  readonly space: string;
  /** The line comments directly above the next element. They move with it. */
  readonly leading: string;
}

const TRAILING = /^(?:[ \t]*#\|[^\r\n|#]*\|#)*[ \t]*(?:;[^\r\n]*)?(?=[\r\n])/;

/** The number of line endings in a piece of white space. */
export function lineBreaks(space: string): number {
  return space.match(/\r\n?|\n/g)?.length ?? 0;
}

/**
 * Splits a gap. `isFirst` says that it starts the text, and `isLast` that no
 * element follows it.
 *
 * @param marker The character that starts a line comment: `;` or `#`.
 */
export function gapOf(
  text: string,
  marker: string,
  { isFirst, isLast }: { isFirst: boolean; isLast: boolean },
): Gap {
  // A comment on the last line of the text may have no line ending.
  const ending = isLast && text.includes(";") ? "\n" : "";
  const trailing = isFirst ? "" : TRAILING.exec(text + ending)?.[0] ?? "";
  const rest = text.slice(trailing.length);
  const leadingAt = isLast ? rest.length : startOfLeading(rest, marker);
  let spaceAt = leadingAt;
  // In `#;#\ `, the space is a character.
  while (
    spaceAt > 0 && rest[spaceAt - 1]! <= " " &&
    !rest.endsWith("#\\", spaceAt - 1)
  ) spaceAt--;
  return {
    trailing,
    detached: rest.slice(0, spaceAt),
    space: rest.slice(spaceAt, leadingAt),
    leading: rest.slice(leadingAt),
  };
}

function startOfLeading(text: string, marker: string): number {
  let start = text.length;
  for (const { 0: part, index } of text.matchAll(/[\t- ]+|[^\r\n]+/g)) {
    if (part[0] === marker) start = Math.min(start, index);
    // A marker that follows another kind of comment may be inside that comment.
    else if (part[0]! > " ") return text.length;
    else if (lineBreaks(part) > 1) start = text.length;
  }
  return start;
}
