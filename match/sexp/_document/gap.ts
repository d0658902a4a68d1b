/** The text between two elements of a list, or at one of its ends, in four parts. */
export interface Gap {
  /** What is left of the line of the element before: it goes with that one. */
  readonly trail: string;
  /** The comments that go with neither element, with the space before them. */
  readonly notes: string;
  /** The white space before the element, or before its `heading`. */
  readonly space: string;
  /** The line comments directly above the element, up to where it starts. */
  readonly heading: string;
}

const TRAIL = /^(?:[ \t]*#\|[^\r\n|#]*\|#)*[ \t]*(?:;[^\r\n]*)?(?=[\r\n])/;

/** How many lines a piece of white space ends. */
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
  // The line break is for a comment that the end of the text ends.
  const ending = isLast && text.includes(";") ? "\n" : "";
  const trail = isFirst ? "" : TRAIL.exec(text + ending)?.[0] ?? "";
  const rest = text.slice(trail.length);
  const headingAt = isLast ? rest.length : startOfHeading(rest, marker);
  let spaceAt = headingAt;
  // In `#;#\ `, the space is a character.
  while (
    spaceAt > 0 && rest[spaceAt - 1]! <= " " &&
    !rest.endsWith("#\\", spaceAt - 1)
  ) spaceAt--;
  return {
    trail,
    notes: rest.slice(0, spaceAt),
    space: rest.slice(spaceAt, headingAt),
    heading: rest.slice(headingAt),
  };
}

function startOfHeading(text: string, marker: string): number {
  let start = text.length;
  for (const { 0: part, index } of text.matchAll(/[\t- ]+|[^\r\n]+/g)) {
    if (part[0] === marker) start = Math.min(start, index);
    // A marker that follows another kind of comment may be inside that comment.
    else if (part[0]! > " ") return text.length;
    else if (lineBreaks(part) > 1) start = text.length;
  }
  return start;
}
