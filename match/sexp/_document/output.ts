import type { Dialect } from "../_text/dialect.ts";
import { isFirstOnLine } from "../_text/lines.ts";
import { startsComment } from "../_text/print.ts";
import { DELIMITER, tablesOf } from "../_text/tables.ts";

/** Columns are tracked only this far. Text that starts further right has no margin. */
const MAX_MARGIN = 200;

const LINE_END = /[\r\n]/;

function startOfLastLine(text: string): number {
  let at = text.length;
  for (; at > 0; at--) {
    const code = text.charCodeAt(at - 1);
    if (code === 0x0a || code === 0x0d) break;
  }
  return at;
}

/** The white space that reaches the column at which `before` ends. */
export function marginOf(before: string): string {
  const near = before.slice(-MAX_MARGIN), start = startOfLastLine(near);
  if (start === 0 && near.length === MAX_MARGIN) return "";
  return near.slice(start).replace(/^\ufeff/, "").replace(/[^\t]/g, " ");
}

/** The new text of a document. It adds a space where two tokens would otherwise join. */
export class Output {
  /** The document's own line ending. */
  readonly newline: string;
  /** Grows whenever a line ends. */
  lines = 0;
  readonly #dialect: Dialect;
  readonly #pieces: string[] = [];
  /** The end of the text so far. */
  #recent = "";
  /** White space that is not yet written, as what follows may change it. */
  #space = "";
  /** What the next text meets: its old neighbour, a prefix, or any other token. */
  #boundary: "none" | "prefix" | "tokens" = "none";
  #inComment = false;
  /** How many pieces there are up to the last token or bracket. */
  #dataEnd = 0;

  constructor(source: string, dialect: Dialect) {
    this.newline = /\r\n?|\n/.exec(source)?.[0] ?? "\n";
    this.#dialect = dialect;
  }

  /** The margin of what is written next. */
  get margin(): string {
    return marginOf(this.#recent + this.#spaceBefore("("));
  }

  /** Whether what is written next is first on its line. */
  get startsLine(): boolean {
    return this.#startsLine(this.#spaceBefore("("));
  }

  /** Whether the line is too long for its column to be known. */
  get isLineLong(): boolean {
    return this.#recent.length >= MAX_MARGIN &&
      !/[\r\n]/.test(this.#recent.slice(-MAX_MARGIN));
  }

  /** Says that the next text has a new neighbour, and should follow `space`. */
  separate(space: string): void {
    this.#space = space;
    if (this.#boundary === "none") this.#boundary = "tokens";
  }

  /** Says that a prefix such as `'` is last, which needs no space after it. */
  endPrefix(): void {
    this.#boundary = "prefix";
  }

  /** Says that the line may end in a comment, so nothing more goes on it. */
  endLine(): void {
    this.#inComment = true;
  }

  /** Adds text that was just printed, with the document's line ending. */
  writeNew(text: string): void {
    this.write(text.replaceAll("\n", this.newline));
  }

  /** Adds text that ends in a token or a bracket, or else ends the document. */
  write(text: string): void {
    const startsDocument = this.#pieces.length === 0 &&
      this.#boundary === "none";
    if (!startsDocument) text = this.#keepOffLineStart(text);
    if (text === "") return;
    this.#append(this.#spaceBefore(text), text);
    if (text !== "\ufeff") this.#dataEnd = this.#pieces.length;
  }

  /** Adds white space and comments. */
  writeGap(text: string): void {
    if (text === "") return;
    const space = this.#spaceBefore(text), { commentLine } = this.#dialect;
    const needsLine = text[0] === commentLine &&
      !/[\r\n]/.test(space) && (this.isLineLong || !this.#startsLine(space));
    this.#append(needsLine ? this.#lineBreak() : space, text);
    this.#inComment = commentLine !== undefined &&
      text.includes(commentLine, startOfLastLine(text));
  }

  /**
   * In KiCad, a token such as `#PWR` would be a comment at the start of a line.
   * It goes on the line of the token before it, above any comments between them.
   *
   * @returns What is left to write.
   */
  #keepOffLineStart(text: string): string {
    const { commentLine } = this.#dialect;
    while (commentLine !== undefined) {
      const token = /^[ \t]*([^\0- ()]*)[ \t]*/.exec(text)!;
      const name = token[1]!;
      if (name[0] !== commentLine) break;
      if (!this.#startsLine(this.#spaceBefore(text))) break;
      if (this.#dataEnd === 0) throw startsComment(name, this.#dialect);
      if (this.#dataEnd === this.#pieces.length) {
        this.#space = " ";
        break;
      }
      this.#pieces.splice(this.#dataEnd++, 0, ` ${name}`);
      text = text.slice(token[0].length);
    }
    return text;
  }

  /** Whether what comes after `space` would be first on its line. */
  #startsLine(space: string): boolean {
    const before = this.#recent + space;
    return isFirstOnLine(before, before.length);
  }

  /** A line ending, and the indentation of the line that it ends. */
  #lineBreak(): string {
    const line = this.#recent.slice(startOfLastLine(this.#recent));
    return this.newline + /^[ \t]*/.exec(line)![0];
  }

  #append(space: string, text: string): void {
    this.#pieces.push(space, text);
    if (LINE_END.test(space)) this.lines++;
    if (LINE_END.test(text)) this.lines++;
    this.#recent = text.length >= MAX_MARGIN
      ? text.slice(-MAX_MARGIN)
      : (this.#recent + space + text).slice(-MAX_MARGIN);
    this.#space = "";
    this.#boundary = "none";
    this.#inComment = false;
  }

  #spaceBefore(text: string): string {
    const space = this.#space, breaks = /^[ \t]*[\r\n]/;
    if (this.#inComment) {
      return breaks.test(space || text) ? space : this.#lineBreak();
    }
    if (this.#boundary === "none" || space !== "") return space;
    return this.#wouldJoin(text[0]!) ? " " : "";
  }

  /** Whether a character would become part of the token before it. */
  #wouldJoin(next: string): boolean {
    const last = this.#recent.at(-1) ?? "";
    if (this.#boundary === "prefix") {
      const { quotes } = this.#dialect;
      return last + next in quotes || `#${last}${next}` in quotes;
    }
    if (last === "" || this.#recent === "\ufeff") return false;
    const { classes } = tablesOf(this.#dialect);
    const delimits = (character: string): boolean =>
      character !== "|" && !!(classes[character.charCodeAt(0)]! & DELIMITER);
    return !delimits(next) && (!delimits(last) || this.#recent.at(-2) === "\\");
  }

  finish(): string {
    return this.#pieces.join("") + this.#space;
  }
}
