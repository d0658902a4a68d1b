import { shapeOf } from "../_separators/analysis.ts";
import { paddedSeparator } from "../_separators/padded.ts";
import { regexSeparator, type Separator } from "../_separators/separator.ts";
import { QuoteScanner } from "./quote_scanner.ts";
import type { Quoting } from "./quoting.ts";
import { stopAtMarks } from "./stop_at_marks.ts";

/**
 * Wraps any separator, and passes over the matches that start in protected text.
 * It remembers how far it has read, so it serves one text.
 */
export class QuotedSeparator implements Separator {
  end = 0;
  readonly matchesEmpty: boolean;
  readonly #inner: Separator;
  readonly #origin: QuoteScanner;
  readonly #received: number;
  #scanner: QuoteScanner;
  /** A search from before this offset has to read the marks again. */
  #reached = 0;

  /**
   * @param inner The separator to wrap.
   * @param origin A scanner at or before the first offset that is searched.
   * @param received For a stream that has not ended, the length of its text so
   * far. A quote or a bracket that is open there may yet be closed.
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
    // A regex must not start in protected text, where it would not stop at a mark.
    if (inner.regex) {
      from = scanner.skipProtected(text, from, from > fieldStart);
    }
    while (from < text.length) {
      const start = inner.find(text, from, fieldStart);
      if (start < 0) break;
      const { end } = inner;
      // A partial match runs past the text so far, and may turn out empty.
      const mayBeEmpty = end === start || end > this.#received;
      from = scanner.skipProtected(text, start, mayBeEmpty);
      if (from === start) {
        this.end = end;
        this.#reached = mayBeEmpty ? start : start + 1;
        return start;
      }
    }
    this.#reached = Infinity;
    if (this.#received === Infinity) scanner.finish(text);
    return -1;
  }
}

/** The results of `forQuoting`, which a loop over lines asks for again. */
const prepared = /* @__PURE__ */ new WeakMap<
  Quoting,
  WeakMap<Separator, Separator>
>();

/** The separator that a `QuotedSeparator` should wrap, to take linear time. */
export function forQuoting(separator: Separator, quoting: Quoting): Separator {
  const { regex } = separator;
  if (!regex) return separator;
  let known = prepared.get(quoting);
  if (!known) prepared.set(quoting, known = new WeakMap());
  let result = known.get(separator);
  if (!result) {
    const shape = shapeOf(regex, quoting.marks);
    result = shape && paddedSeparator(shape) ||
      regexSeparator(stopAtMarks(regex, quoting.marks));
    result.shape = shape;
    known.set(separator, result);
  }
  return result;
}

/** The separator to use on one whole text. */
export function withQuoting(
  separator: Separator,
  quoting: Quoting | undefined,
): Separator {
  if (!quoting) return separator;
  const inner = forQuoting(separator, quoting);
  return new QuotedSeparator(inner, new QuoteScanner(quoting));
}
