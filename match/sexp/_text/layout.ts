// Where to break text that was printed on one line, so that its lists fit a width.
import type { Dialect } from "./dialect.ts";

// A mark is two numbers: an offset in the text, and a kind. The kind is SPACE or
// CLOSE or, where a list opens, the index of that list's CLOSE mark.
const SPACE = -1;
const CLOSE = -2;

/** Deeper lists are indented no further, which keeps the text linear in size. */
const MAX_INDENT = 60;

/** The lists and spaces of a printed text. */
export class Layout {
  #marks: Int32Array = new Int32Array(16);
  #size = 0;

  #mark(offset: number, kind: number): void {
    if (this.#size === this.#marks.length) {
      const marks = new Int32Array(4 * this.#size);
      marks.set(this.#marks);
      this.#marks = marks;
    }
    this.#marks[this.#size++] = offset;
    this.#marks[this.#size++] = kind;
  }

  /** Marks the start of a list, and gives what `close` needs. */
  open(offset: number): number {
    this.#mark(offset, 0);
    return this.#size - 1;
  }

  /** Marks a space between two elements. */
  space(offset: number): void {
    this.#mark(offset, SPACE);
  }

  /** Marks the end of a list. */
  close(offset: number, opened: number): void {
    this.#marks[opened] = this.#size;
    this.#mark(offset, CLOSE);
  }

  /**
   * Calls `visit` for each space that must become a new line. In a list that
   * does not fit, each list has a line of its own, and atoms fill theirs.
   */
  breaks(
    text: string,
    { commentLine }: Dialect,
    width: number,
    visit: (offset: number, indent: number) => void,
  ): void {
    const marks = this.#marks;
    const maxIndent = Math.max(2, Math.min(Math.floor(width / 2), MAX_INDENT));
    // For each open list that is broken: its indent, and its end including the
    // closing brackets that follow it.
    const indents: number[] = [], ends: number[] = [];
    let lineStart = 0;
    /** How far the line reaches if the element that ends at this mark stays on it. */
    const endAt = (mark: number): number =>
      marks[mark + 1] === CLOSE ? ends[ends.length - 1]! : marks[mark]!;
    for (let mark = 0; mark < this.#size; mark += 2) {
      const offset = marks[mark]!, kind = marks[mark + 1]!;
      if (kind === CLOSE) {
        indents.pop();
        ends.pop();
      } else if (kind === SPACE) {
        const isBesideList = marks[mark + 3]! >= 0 || marks[mark - 1] === CLOSE;
        if (!isBesideList && endAt(mark + 2) - lineStart <= width) continue;
        if (commentLine && text[offset + 1] === commentLine) continue;
        const indent = indents[indents.length - 1]!;
        visit(offset, indent);
        lineStart = offset + 1 - indent;
      } else {
        const end = ends.length > 0 ? endAt(kind + 2) : marks[kind]!;
        if (end - lineStart <= width) mark = kind;
        else {
          // If the first element is a list, the others line up with it. Else indent by two.
          const first = marks[mark + 3]! >= 0 ? marks[mark + 2]! : offset + 2;
          indents.push(Math.min(first - lineStart, maxIndent));
          ends.push(end);
        }
      }
    }
  }
}
