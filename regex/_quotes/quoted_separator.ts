import type { Separator } from "../_separators/separator.ts";
import {
  markError,
  newScanner,
  type QuoteScanner,
  readRest,
  readTo,
  skipProtected,
} from "./quote_scanner.ts";
import type { Quoting } from "./quoting.ts";

/**
 * Wraps any separator, and passes over the matches that start in protected text.
 * It remembers how far it has read, so it serves one text.
 */
export class QuotedSeparator implements Separator {
  end = 0;
  readonly matchesEmpty: boolean | undefined;
  readonly #inner: Separator;
  readonly #origin: QuoteScanner;
  readonly #settled: number;
  #scanner: QuoteScanner;
  /** A search from before this offset has to read the marks again. */
  #reached = 0;

  /**
   * @param inner The separator to wrap.
   * @param origin A scanner at or before the first offset that is searched.
   * @param settled For a stream that has not ended, the offset up to which a
   * match is final. A quote or a bracket that is open may yet be closed.
   */
  constructor(inner: Separator, origin: QuoteScanner, settled = Infinity) {
    this.matchesEmpty = inner.matchesEmpty;
    this.#inner = inner;
    this.#origin = origin;
    this.#settled = settled;
    this.#scanner = { ...origin };
  }

  find(text: string, from: number, fieldStart: number): number {
    if (from < this.#reached) this.#scanner = { ...this.#origin };
    const inner = this.#inner;
    const scanner = this.#scanner;
    // A regex must not start in protected text, where it would not stop at a mark.
    if (inner.regex) {
      from = skipProtected(scanner, text, from, from > fieldStart);
    }
    while (from < text.length) {
      const start = inner.find(text, from, fieldStart);
      if (start < 0) break;
      const { end } = inner;
      // A match that is not final may turn out empty.
      const isFinal = end <= this.#settled;
      from = skipProtected(scanner, text, start, end === start || !isFinal);
      if (from === start) {
        if (isFinal) checkUnprotected(scanner, text, start, end);
        this.#reached = this.end = end;
        return start;
      }
    }
    this.#reached = Infinity;
    if (this.#settled === Infinity) readRest(scanner, text);
    return -1;
  }
}

/**
 * Throws if a separator runs into protected text, which would be lost with it.
 * We cannot guess: `/\W+/` should stop at a quote, and `/#.+/` should ignore it.
 */
function checkUnprotected(
  scanner: QuoteScanner,
  text: string,
  start: number,
  end: number,
): void {
  readTo(scanner, text, end);
  if (scanner.protectedEnd <= start) return;
  const offset = scanner.dropped + start;
  throw markError(
    `the separator at offset ${offset} runs into protected text: ` +
      `it must not match any of ${scanner.quoting.marks}`,
    offset,
  );
}

/** The separator to use on one whole text. */
export function withQuoting(
  separator: Separator,
  quoting: Quoting | undefined,
): Separator {
  if (!quoting) return separator;
  return new QuotedSeparator(separator, newScanner(quoting));
}
