import type { Separator } from "../_separators/separator.ts";
import { QuoteScanner, type Quoting } from "./quote_scanner.ts";

/**
 * Wraps any separator, and passes over the matches that start in quotes or
 * after an escape. It remembers how far it has read, so it serves one text.
 */
export class QuotedSeparator implements Separator {
  end = 0;
  readonly matchesEmpty: boolean;
  readonly #inner: Separator;
  readonly #origin: QuoteScanner;
  readonly #received: number;
  #scanner: QuoteScanner;
  /** A search from before this offset has to read the quotes again. */
  #reached = 0;

  /**
   * @param inner The separator to wrap.
   * @param origin A scanner at or before the first offset that is searched.
   * @param received For a stream that has not ended, the length of its text so
   * far. A quote that is open there may yet be closed.
   */
  constructor(inner: Separator, origin: QuoteScanner, received = Infinity) {
    this.matchesEmpty = inner.matchesEmpty ?? false;
    this.#inner = inner;
    this.#origin = origin;
    this.#received = received;
    this.#scanner = origin.copy();
  }

  find(text: string, from: number, fieldStart: number): number {
    if (from < this.#reached) this.#scanner = this.#origin.copy();
    const inner = this.#inner;
    const scanner = this.#scanner;
    for (let start; (start = inner.find(text, from, fieldStart)) >= 0;) {
      const { end } = inner;
      // A partial match runs past the text so far, and may turn out empty.
      const mayBeEmpty = end === start || end > this.#received;
      if (!scanner.protects(text, start, mayBeEmpty)) {
        this.end = end;
        this.#reached = mayBeEmpty ? start : start + 1;
        return start;
      }
      from = this.#nextCandidate(text, scanner.skipProtected(text), end);
      if (from >= text.length) break;
    }
    this.#reached = Infinity;
    if (this.#received < Infinity) return -1;
    scanner.readTo(text, text.length);
    const error = scanner.unclosed();
    if (error) throw error;
    return -1;
  }

  /**
   * Where to search on after a rejected match that ended at `end`. A match of
   * `/#.+/` runs far beyond its quotes, and to find such a match in each pair
   * of quotes would be quadratic. So up to `end` we try only unprotected offsets.
   */
  #nextCandidate(text: string, from: number, end: number): number {
    const inner = this.#inner;
    if (!inner.startsAt) return from;
    while (
      from < end &&
      (this.#scanner.protects(text, from, !inner.isNeverEmpty) ||
        !inner.startsAt(text, from))
    ) from++;
    return from;
  }
}

/** The separator to use on one whole text. */
export function withQuoting(
  separator: Separator,
  quoting: Quoting | undefined,
): Separator {
  if (!quoting) return separator;
  return new QuotedSeparator(separator, new QuoteScanner(quoting));
}
