import type { Dialect } from "../_text/dialect.ts";
import { startsComment } from "../_text/print.ts";
import { DELIMITER, tablesOf } from "../_text/tables.ts";

/** Columns are tracked only this far. Text that starts further right has no margin. */
export const MAX_MARGIN = 200;

/** For text that has moved: its old margin, and its new one. */
export type Shift = readonly [from: string, to: string] | undefined;

/** The number of line endings in a text. */
export function lineBreaks(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}

/** The last line of a text, or its end if it is long. */
function lastLineOf(text: string): string {
  const near = text.slice(-MAX_MARGIN);
  return near.slice(
    Math.max(near.lastIndexOf("\n"), near.lastIndexOf("\r")) + 1,
  );
}

/** The white space that reaches the column at which a text ends. */
export function marginOf(text: string): string {
  const line = lastLineOf(text).replace(/^\ufeff/, "");
  return line.length === MAX_MARGIN ? "" : line.replace(/[^\t]/g, " ");
}

/** Text outside any atom, indented anew if it has moved. */
export function shifted(gap: string, shift: Shift): string {
  if (shift === undefined) return gap;
  const [from, to] = shift;
  return gap.replace(/(?<=[\r\n])[ \t]*(?![ \t\r\n])/g, (margin) => {
    // Beside spaces, a tab stands for as many as reach the next tab stop.
    const isMixed = margin.includes("\t") && (from + to).includes(" ");
    const [all, old] = isMixed ? [untab(margin), untab(from)] : [margin, from];
    return all.startsWith(old) ? to + all.slice(old.length) : margin;
  });
}

function untab(margin: string): string {
  return margin.replace(/ {0,7}\t| {8}/g, " ".repeat(8));
}

/**
 * The new text of a document. It keeps tokens from running together, or into a
 * comment. Comments and white space wait for the next token, which may go first.
 */
export class Output {
  /** The document's own line ending. */
  readonly newline: string;
  /** Whether a comment has taken the rest of the line. */
  isInComment = false;
  /** The white space that comes before the next token or comment. */
  space = "";
  readonly #dialect: Dialect;
  #text = "";
  #line = "";
  #comments = "";
  /** The last token, if it is a prefix such as `'`. */
  #prefix = "";

  constructor(source: string, dialect: Dialect) {
    this.newline = /\r\n?|\n/.exec(source)?.[0] ?? "\n";
    this.#dialect = dialect;
  }

  /** What stands on the line before the next token. */
  get line(): string {
    return lastLineOf(this.#line + this.#comments + this.#nextSpace());
  }

  comment(text: string, endsLine: boolean): void {
    if (this.#dialect.commentLine && /\S/.test(this.line)) {
      this.isInComment = true;
    }
    this.#comments += (this.#nextSpace() || this.#separator(text)) + text;
    this.space = "";
    this.isInComment = endsLine;
  }

  /** Adds text that starts and ends with a token or a bracket. */
  token(text: string): void {
    if (/^#\d+$/.test(this.#prefix)) return this.#append(text);
    // In KiCad, a token such as `#PWR` would be a comment at the start of a line.
    if (text[0] === this.#dialect.commentLine && !/\S/.test(this.line)) {
      if (this.#text === "") throw startsComment(text, this.#dialect);
      return this.#append(` ${text}`);
    }
    const space = this.#nextSpace() || this.#separator(text);
    this.#append(this.#comments + space + text);
    this.#comments = this.space = "";
    this.isInComment = false;
  }

  /** Adds a prefix. One with no operand, such as `#*01`, is a token like any other. */
  prefix(text: string, hasOperand: boolean): void {
    this.token(text);
    if (hasOperand) this.#prefix = text;
  }

  /** Adds a closing bracket, before any comment that waits on the same line. */
  close(text: string): void {
    if (lineBreaks(this.#comments + this.space) > 0) this.token(text);
    else this.#append(text);
  }

  finish(): string {
    return this.#text + this.#comments + this.space;
  }

  #append(text: string): void {
    this.#text += text;
    this.#line = lastLineOf(this.#line + text.slice(-MAX_MARGIN));
    this.#prefix = "";
  }

  #nextSpace(): string {
    if (!this.isInComment || lineBreaks(this.space) > 0) return this.space;
    const line = lastLineOf(this.#line + this.#comments);
    return this.newline + /^[ \t]*/.exec(line)![0];
  }

  /** A space, if a text would otherwise become part of the token before it. */
  #separator(next: string): string {
    const before = this.#comments || this.#line;
    if (this.#prefix && !this.#comments) {
      return this.#prefix + next[0] in this.#dialect.quotes ? " " : "";
    }
    const { classes } = tablesOf(this.#dialect);
    const delimits = (character: string): boolean =>
      character !== "|" && !!(classes[character.charCodeAt(0)]! & DELIMITER);
    const isApart = delimits(next[0]!) || this.#text + this.#comments === "" ||
      before !== "" && delimits(before.at(-1)!) && before.at(-2) !== "\\";
    return isApart ? "" : " ";
  }
}
