// The text that a document was read from, and copies of its parts.
import { isCompound } from "../_data/pairs.ts";
import type { Dialect } from "../_text/dialect.ts";
import { print } from "../_text/print.ts";
import { withoutComments } from "./comments.ts";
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
  /** Whether the text is a second copy, which leaves the comments to the first. */
  readonly isBare?: boolean | undefined;
}

/** The text of a node. */
export function textOf({ text, tape }: Source, node: number): string {
  return text.slice(tape.start(node), tape.end(node));
}

/** The opening bracket of a list or a vector. A form such as `'a` has none. */
export function openerOf({ text, tape }: Source, node: number): string {
  const start = tape.start(node);
  if (text.startsWith("#(", start)) return "#(";
  return "([".includes(text[start]!) ? text[start]! : "";
}

/** Whether printing a node afresh would lose no spelling and no comment. */
export function isSpeltAsUsual(source: Source, node: number): boolean {
  const value = source.tape.value(node), text = textOf(source, node);
  if (typeof value === "object") return !/[;#]/.test(text);
  return text === print(value, source.dialect, { unprintable: () => "" });
}

/** The text between two offsets, which holds the nodes from `first` to `last`. */
export function copyOf(
  source: Source,
  [start, end]: [number, number],
  [first, last]: [number, number],
  destination: Destination,
): string {
  const { text, tape } = source, { shift, isBare } = destination;
  const gap = (end: number): string =>
    shifted(
      isBare ? withoutComments(source, start, end) : text.slice(start, end),
      destination,
    );
  let copy = "";
  // A line break inside a string is part of its value.
  for (let node = first; (shift || isBare) && node <= last; node++) {
    if (isCompound(tape.value(node))) continue;
    copy += gap(tape.start(node)) + textOf(source, node);
    start = tape.end(node);
  }
  return copy + gap(end);
}

/** White space and comments, indented anew if they have moved. */
export function shifted(gap: string, { shift }: Destination): string {
  if (shift === undefined) return gap;
  const [from, to] = shift;
  return gap.replace(
    /([\r\n])([ \t]*)(?![ \t\r\n])/g,
    (line, ending: string, margin: string) => {
      // Beside spaces, a tab stands for as many as reach the next tab stop.
      const isMixed = margin.includes("\t") && (from + to).includes(" ");
      const [all, old] = isMixed
        ? [untab(margin), untab(from)]
        : [margin, from];
      return all.startsWith(old) ? ending + to + all.slice(old.length) : line;
    },
  );
}

function untab(margin: string): string {
  return margin.replace(/ {0,7}\t| {8}/g, " ".repeat(8));
}
