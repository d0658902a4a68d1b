import type { Dialect } from "../_text/dialect.ts";
import { DELIMITER, tablesOf } from "../_text/tables.ts";

/** Past this column, a margin lines up with the start of its line instead. */
const MAX_MARGIN = 200;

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

/** The new text of a document. It keeps apart what must not run together. */
export class Output {
  /** The document's own line ending. */
  readonly newline: string;
  readonly #dialect: Dialect;
  readonly #pieces: string[] = [];
  /** The end of the text so far. */
  #recent = "";
  /** White space that waits to see what follows it. */
  #space = "";
  #seam: "none" | "prefix" | "tokens" = "none";
  #inComment = false;

  constructor(source: string, dialect: Dialect) {
    this.newline = /\r\n?|\n/.exec(source)?.[0] ?? "\n";
    this.#dialect = dialect;
  }

  /** The margin of what is written next. */
  get margin(): string {
    return marginOf(this.#recent + this.#spaceBefore("("));
  }

  /** Whether the line is too long for its column to be known. */
  get isFarOut(): boolean {
    return this.#recent.length >= MAX_MARGIN &&
      !/[\r\n]/.test(this.#recent.slice(-MAX_MARGIN));
  }

  /** Adds text that was not next to what is before it, after some white space. */
  separate(space: string): void {
    this.#space = space;
    if (this.#seam === "none") this.#seam = "tokens";
  }

  /** Says that a prefix such as `'` is last, which needs no space after it. */
  endPrefix(): void {
    this.#seam = "prefix";
  }

  /** Says that the line may end in a comment, so nothing more goes on it. */
  endLine(): void {
    this.#inComment = true;
  }

  write(text: string): void {
    if (text === "") return;
    const space = this.#spaceBefore(text);
    this.#pieces.push(space, text);
    this.#recent = text.length >= MAX_MARGIN
      ? text.slice(-MAX_MARGIN)
      : (this.#recent + space + text).slice(-MAX_MARGIN);
    this.#space = "";
    this.#seam = "none";
    this.#inComment = false;
  }

  #spaceBefore(text: string): string {
    const space = this.#space, breaks = /^[ \t]*[\r\n]/;
    if (this.#inComment) {
      if (breaks.test(space || text)) return space;
      const line = this.#recent.slice(startOfLastLine(this.#recent));
      return this.newline + /^[ \t]*/.exec(line)![0];
    }
    if (this.#seam === "none") return space;
    if (space !== "") {
      return text[0] === this.#dialect.neverFirst && /[\r\n]/.test(space)
        ? " "
        : space;
    }
    return this.#runsOn(text[0]!) ? " " : "";
  }

  /** Whether a character would become part of the token before it. */
  #runsOn(next: string): boolean {
    const last = this.#recent.at(-1) ?? "";
    if (this.#seam === "prefix") return last === "," && /[@.]/.test(next);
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
