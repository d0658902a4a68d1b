// The text that a document was read from, and copies of its parts.
import { isCompound } from "../_data/pairs.ts";
import type { Dialect } from "../_text/dialect.ts";
import type { Finder } from "./finder.ts";
import type { Tape } from "./tape.ts";

/** A text, and what was read from it. */
export interface Source {
  readonly text: string;
  readonly dialect: Dialect;
  readonly tape: Tape;
  readonly finder: Finder;
}

/** Where in the output a node is written. */
export interface Destination {
  /** How many backquotes are open around the node. */
  readonly backquotes: number;
  /** For text that has moved: its old indentation, and its new one. */
  readonly shift?: readonly [from: string, to: string] | undefined;
}

/** The text between two offsets, which holds the nodes from `first` to `last`. */
export function copyOf(
  { text, tape }: Source,
  [start, end]: [number, number],
  [first, last]: [number, number],
  destination: Destination,
): string {
  let copy = "";
  // A line break inside a string is part of its value.
  for (let node = first; destination.shift && node <= last; node++) {
    if (isCompound(tape.value(node))) continue;
    copy += shifted(text.slice(start, tape.start(node)), destination) +
      text.slice(tape.start(node), tape.end(node));
    start = tape.end(node);
  }
  return copy + shifted(text.slice(start, end), destination);
}

/** White space and comments, indented anew if they have moved. */
export function shifted(gap: string, { shift }: Destination): string {
  if (shift === undefined) return gap;
  const [from, to] = shift;
  return gap.replace(
    /([\r\n])([ \t]*)(?![ \t\r\n])/g,
    (line, ending: string, margin: string) =>
      margin.startsWith(from) ? ending + to + margin.slice(from.length) : line,
  );
}
