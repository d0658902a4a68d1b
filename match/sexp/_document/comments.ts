// The comments of a document: whose they are, and which have been written.
//
//     (a) ; This trails (a), and goes where (a) goes.
//     ; This is detached, and stays in the list.
//
//     ; This leads (b), and goes where (b) goes.
//     (b)
import { binarySearch } from "../_text/binary_search.ts";
import { isFirstOnLine } from "../_text/lines.ts";
import { lineBreaks, type Output, type Shift, shifted } from "./output.ts";
import type { Source } from "./source.ts";
import type { Span } from "./tape.ts";

/** Writes old text with its comments, and each comment at most once. */
export class Comments {
  readonly #source: Source;
  readonly #all: readonly Span[];
  readonly #out: Output;
  readonly #written: Uint8Array;

  constructor(source: Source, out: Output) {
    this.#source = source;
    this.#all = source.tape.comments;
    this.#out = out;
    this.#written = new Uint8Array(this.#all.length);
  }

  /** The comments that have not been written. */
  missing(): Span[] {
    return this.#all.filter((_, at) => this.#written[at] === 0);
  }

  /** The index of the first comment that starts at `offset` or later. */
  #indexAt(offset: number): number {
    const all = this.#all;
    return binarySearch(0, all.length, (at) => all[at]!.start, offset);
  }

  /** Where the white space before `offset` starts. */
  #startOfSpace(offset: number, floor: number): number {
    const { text } = this.#source;
    while (offset > floor && text[offset - 1]! <= " ") offset--;
    return offset;
  }

  /** The white space that ends at `offset`, and starts no earlier than `floor`. */
  spaceBefore(offset: number, floor: number): string {
    floor = Math.max(floor, this.#all[this.#indexAt(offset) - 1]?.end ?? 0);
    return this.#source.text.slice(this.#startOfSpace(offset, floor), offset);
  }

  /** Where a node starts, with the comments that lead it. */
  startOf(node: number): number {
    const { text, tape } = this.#source;
    let start = tape.start(node);
    for (let at = this.#indexAt(start) - 1, next = start; at >= 0; at--) {
      const comment = this.#all[at]!;
      if (
        this.#startOfSpace(next, comment.end) > comment.end ||
        lineBreaks(text.slice(comment.end, next)) > 1 ||
        this.#isDirective(comment)
      ) break;
      next = comment.start;
      if (isFirstOnLine(text, next)) start = next;
    }
    return start;
  }

  /** Where a node ends, with the comments that trail it. */
  endOf(node: number): number {
    const { text, tape } = this.#source;
    let end = tape.end(node);
    for (let at = this.#indexAt(end); at < this.#all.length; at++) {
      const comment = this.#all[at]!;
      let next = end;
      while (text[next] === " " || text[next] === "\t") next++;
      if (next !== comment.start || this.#isDirective(comment)) break;
      end = comment.end;
    }
    return end;
  }

  #isDirective({ start }: Span): boolean {
    const { text, dialect } = this.#source;
    return !dialect.commentLine && text.startsWith("#!", start);
  }

  /** Writes a comment, unless that has been done. */
  write(comment: Span): void {
    const { text, dialect } = this.#source, { start, end } = comment;
    const at = this.#indexAt(start);
    if (this.#written[at] === 1) return;
    this.#written[at] = 1;
    const endsLine = text[start] === ";" || !!dialect.commentLine ||
      start <= 1 && text.startsWith("#!", start) && !(text[end]! >= " ");
    this.#out.comment(text.slice(start, end), endsLine);
  }

  /** Writes the comments between two offsets. `respace` gives the space before each. */
  writeAll(from: number, to: number, respace: (old: string) => string): void {
    for (let at = this.#indexAt(from); this.#all[at]?.start! < to; at++) {
      if (this.#written[at] === 1) continue;
      const comment = this.#all[at]!;
      this.#out.space = respace(this.spaceBefore(comment.start, from));
      this.write(comment);
    }
  }

  /** Writes the text of the nodes from `first` to `last`, which are neighbours. */
  copy(first: number, last: number, shift: Shift): void {
    const { text, tape } = this.#source;
    let from = tape.start(first);
    const to = tape.end(last);
    const written = this.#written.subarray(
      this.#indexAt(from),
      this.#indexAt(to),
    );
    let copy = "";
    if (shift !== undefined || written.includes(1)) {
      // A line break inside a string is part of its value.
      for (let node = tape.first(first); node <= last; node++) {
        if (tape.isList(node)) continue;
        copy += shifted(this.#unwritten(from, tape.start(node)), shift);
        copy += text.slice(tape.start(node), from = tape.end(node));
      }
      copy += shifted(this.#unwritten(from, to), shift);
    } else copy = text.slice(from, to);
    this.#out.token(copy);
    written.fill(1);
  }

  /** The text between two atoms, without the comments that have been written. */
  #unwritten(from: number, to: number): string {
    const { text } = this.#source;
    let gap = "";
    for (let at = this.#indexAt(from); this.#all[at]?.start! < to; at++) {
      const { start, end } = this.#all[at]!;
      if (this.#written[at] === 0) gap += text.slice(from, end);
      else {
        // A line comment that stays needs its line ending.
        const before = text.slice(from, start);
        gap += gap ? before : before.trimEnd() + (text[end]! > " " ? " " : "");
      }
      from = end;
    }
    return gap + text.slice(from, to);
  }
}
