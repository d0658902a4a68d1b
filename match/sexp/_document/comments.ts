// Finds the comments between the tokens of a text, and says whose they are.
import { skipDirective } from "../_dialects/scheme_directives.ts";
import { Lexer } from "../_text/lexer.ts";
import { lineBreaks } from "./gap.ts";
import type { Source } from "./source.ts";

/** A comment of any kind, or a directive. */
export interface Comment {
  readonly start: number;
  readonly end: number;
}

/** The comments between two elements, or between an element and a bracket. */
export interface Owners {
  /** On the rest of the previous element's line. */
  readonly trailing: readonly Comment[];
  /** Belonging to neither element. */
  readonly detached: readonly Comment[];
  /** Directly above the next element. */
  readonly leading: readonly Comment[];
}

/** The comments between two offsets. No atom may stand there, but brackets may. */
export function commentsIn(
  { text, dialect, tape }: Source,
  from: number,
  to: number,
): Comment[] {
  const comments: Comment[] = [];
  for (let start = from; start < to; start++) {
    const first = text[start];
    if (first !== ";" && (first !== "#" || text[start + 1] === "(")) {
      if (first !== dialect.commentLine) continue;
    }
    const lexer = new Lexer(text, dialect, undefined);
    const end = first === ";" || dialect.commentLine
      ? lexer.skipLine(start)
      : text[start + 1] === "|"
      ? lexer.skipBlockComment(start)
      : tape.forgotten.get(start) ?? skipDirective(lexer, start);
    comments.push({ start, end });
    start = end - 1;
  }
  return comments;
}

/** Shares out the comments before an element of a list, or after its last. */
export function ownersOf(
  source: Source,
  [from, to]: readonly [number, number],
  { isFirst, isLast }: { isFirst: boolean; isLast: boolean },
): Owners {
  const comments = commentsIn(source, from, to);
  /** How many lines end between the comment at `index` and what precedes it. */
  const breaksBefore = (index: number): number =>
    lineBreaks(
      source.text.slice(
        comments[index - 1]?.end ?? from,
        comments[index]?.start ?? to,
      ),
    );
  let low = 0, high = comments.length;
  while (!isFirst && low < high && breaksBefore(low) === 0) low++;
  while (!isLast && low < high && breaksBefore(high) < 2) high--;
  return {
    trailing: comments.slice(0, low),
    detached: comments.slice(low, high),
    leading: comments.slice(high),
  };
}

/** The text between two offsets, which holds no atom, without its comments. */
export function withoutComments(
  source: Source,
  from: number,
  to: number,
): string {
  const { text } = source;
  let bare = "";
  for (const { start, end } of commentsIn(source, from, to)) {
    bare += text.slice(from, start).trimEnd() + (text[end]! > " " ? " " : "");
    from = end;
  }
  return bare + text.slice(from, to);
}
