// Edits that nest, and that move pieces of the user's text into new code.
import MagicString from "magic-string";
import type { Span } from "../_syntax/ast.ts";

/** A piece of the source; with `text`, new code that the source map lays to it. */
interface Piece extends Span {
  readonly text?: string;
}

/** Output: plain text, a piece, or code that has marks of its own. */
type Part = string | Piece | { readonly code: string };

/** No emitted code holds this character: the writer escapes it in literals. */
const MARK = "\0";

/** The edits of one file. Each piece of it may be put in one place at most. */
export class Edits {
  readonly #source: string;
  readonly #parts: Part[] = [];
  readonly #edits: (Span & { readonly code: string })[] = [];

  constructor(source: string) {
    this.#source = source;
  }

  /** A mark that stands, in new code, for a piece of the source with its edits. */
  piece({ start, end }: Span): string {
    return this.#mark({ start, end });
  }

  /** A mark for a copy of a piece, as the user wrote it. */
  copy({ start, end }: Span): string {
    return this.#mark(this.#source.slice(start, end));
  }

  /** A mark for some text that a stack trace should find at a span. */
  at({ start, end }: Span, text: string): string {
    return this.#mark({ start, end, text });
  }

  /** A mark for code with marks, so that nested code is not copied at each level. */
  nest(code: string): string {
    return this.#mark({ code });
  }

  /** Replaces a span. Two edits must lie apart, or one in a piece of the other. */
  replace({ start, end }: Span, code: string): void {
    this.#edits.push({ start, end, code });
  }

  /** The edited text. */
  apply(): MagicString {
    const { length } = this.#source;
    this.#edits.sort((a, b) => a.start - b.start || b.end - a.end);
    const output: (string | Piece)[] = [];
    this.#addPiece({ start: 0, end: length }, output);
    // Each piece moves to the far side of a last character, which then goes.
    const text = new MagicString(`${this.#source} `);
    const pieces = output.filter((part) => typeof part !== "string");
    let kept = 0;
    for (const { start, end } of pieces.sort((a, b) => a.start - b.start)) {
      if (start > kept) text.remove(kept, start);
      // Splitting in the order of the source spares a search for each piece.
      text.appendLeft(kept = end, "");
    }
    text.remove(kept, length + 1);
    let before = "";
    for (const part of output) {
      if (typeof part === "string") before += part;
      else {
        if (part.text) text.update(part.start, part.end, part.text);
        text.prependRight(part.start, before);
        text.move(part.start, part.end, length + 1);
        before = "";
      }
    }
    return text.append(before);
  }

  #mark(part: Part): string {
    return `${MARK}${this.#parts.push(part) - 1}${MARK}`;
  }

  #addCode(code: string, output: (string | Piece)[]): void {
    code.split(MARK).forEach((text, i) => {
      const part = i % 2 === 0 ? text : this.#parts[Number(text)]!;
      if (typeof part === "string") output.push(part);
      else if ("code" in part) this.#addCode(part.code, output);
      else if (part.text) output.push(part);
      else this.#addPiece(part, output);
    });
  }

  #addPiece({ start, end }: Span, output: (string | Piece)[]): void {
    for (let edit; (edit = this.#firstEditIn(start, end)); start = edit.end) {
      if (edit.start > start) output.push({ start, end: edit.start });
      this.#addCode(edit.code, output);
    }
    if (end > start) output.push({ start, end });
  }

  #firstEditIn(
    start: number,
    end: number,
  ): (Span & { code: string }) | undefined {
    const edits = this.#edits;
    let low = 0;
    for (let high = edits.length; low < high;) {
      const middle = (low + high) >> 1;
      if (edits[middle]!.start < start) low = middle + 1;
      else high = middle;
    }
    // An edit that starts here and ends later is one that the piece lies in.
    while (edits[low]?.start === start && edits[low]!.end > end) low++;
    return edits[low] && edits[low]!.end <= end ? edits[low] : undefined;
  }
}
