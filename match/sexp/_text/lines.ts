import { binarySearch } from "./binary_search.ts";

/** Whether only blanks come before the index `at` on its line. */
export function isFirstOnLine(text: string, at: number): boolean {
  while (at > 0 && " \t\ufeff".includes(text[at - 1]!)) at--;
  return at === 0 || text[at - 1] === "\n" || text[at - 1] === "\r";
}

/** The lines of a text. LF, CRLF and CR each end one. */
export class Lines {
  readonly #starts: number[];

  constructor(text: string) {
    this.#starts = [text.startsWith("\ufeff") ? 1 : 0];
    for (const ending = /\r\n?|\n/g; ending.test(text);) {
      this.#starts.push(ending.lastIndex);
    }
  }

  /** The line and column of an index, from 1. A BOM does not count. */
  positionOf(offset: number): { line: number; column: number } {
    const starts = this.#starts;
    const line = binarySearch(
      1,
      starts.length,
      (at) => starts[at]!,
      offset + 1,
    );
    return { line, column: Math.max(offset - starts[line - 1]!, 0) + 1 };
  }
}
