import { refuse } from "../_arguments/checks.ts";
import type { SplitOptions } from "../split_options.ts";

/** Stands for no code point. */
const NONE = -1;

/** The options `quotes` and `escape`, as code points. */
export interface Quoting {
  readonly quotes: readonly number[];
  readonly escape: number;
  /** The quote, if there is just one, of one code unit, and no escape. */
  readonly onlyQuote: string | undefined;
}

/** The last result of `quotingOf`, which a loop over lines asks for again. */
let recent: [quotes: string, escape: string | undefined, Quoting] | undefined;

/** Reads `quotes` and `escape`. Gives `undefined` if they ask for nothing. */
export function quotingOf(
  action: string,
  { quotes = "", escape }: SplitOptions,
): Quoting | undefined {
  if (!quotes && escape === undefined) return undefined;
  if (recent?.[0] === quotes && recent[1] === escape) return recent[2];
  if (/\p{Cs}/u.test(quotes)) {
    refuse(action, "quotes", "whole characters", quotes, RangeError);
  }
  if (escape !== undefined && !/^\P{Cs}$/u.test(escape)) {
    refuse(action, "escape", "one character", escape, RangeError);
  }
  if (escape && quotes.includes(escape)) {
    const expected = "other than a quote (a doubled quote needs no escape)";
    refuse(action, "escape", expected, escape, RangeError);
  }
  const quoting = {
    quotes: Array.from(quotes, (quote) => quote.codePointAt(0)!),
    escape: escape?.codePointAt(0) ?? NONE,
    onlyQuote: quotes.length === 1 && !escape ? quotes : undefined,
  };
  recent = [quotes, escape, quoting];
  return quoting;
}

/** The error for a quote that nothing closes. */
export function unclosedQuote(quote: string, offset: number): SyntaxError {
  const message = `Cannot split text: the quote ${quote} at offset ${offset} ` +
    "is never closed";
  return Object.assign(new SyntaxError(message), { offset });
}

/**
 * Reads a text from left to right, and tells which characters are protected:
 * quotes, the text between them, escapes and the character after each escape.
 * It knows nothing of separators, so every separator sees the same quotes.
 */
export class QuoteScanner {
  readonly #quoting: Quoting;
  /** The offset of the next character to read. */
  #at = 0;
  /** The offset after the last protected character that was read. */
  #protectedEnd = 0;
  /** Whether the last character read was an escape that waits for the next. */
  #isEscaping = false;
  #openQuote = NONE;
  /** Where the open quote is, counted from the start of the whole stream. */
  #openedAt = 0;
  /** How much text a stream has dropped before offset 0. */
  #dropped = 0;

  constructor(quoting: Quoting) {
    this.#quoting = quoting;
  }

  /** A scanner that goes on from the same place, and leaves this one there. */
  copy(): QuoteScanner {
    const copy = new QuoteScanner(this.#quoting);
    copy.#at = this.#at;
    copy.#protectedEnd = this.#protectedEnd;
    copy.#isEscaping = this.#isEscaping;
    copy.#openQuote = this.#openQuote;
    copy.#openedAt = this.#openedAt;
    copy.#dropped = this.#dropped;
    return copy;
  }

  /** Reads each character that starts before offset `end`. */
  readTo(text: string, end: number): void {
    const { quotes, escape } = this.#quoting;
    let at = this.#at;
    while (at < end) {
      const start = at;
      const code = text.codePointAt(at)!;
      at += code > 0xffff ? 2 : 1;
      if (this.#isEscaping) this.#isEscaping = false;
      else if (code === escape) this.#isEscaping = true;
      else if (code === this.#openQuote) this.#openQuote = NONE;
      else if (this.#openQuote === NONE) {
        let index = quotes.length;
        while (index > 0 && quotes[index - 1] !== code) index--;
        if (index === 0) continue;
        this.#openQuote = code;
        this.#openedAt = this.#dropped + start;
      }
      this.#protectedEnd = at;
    }
    this.#at = at;
  }

  /**
   * Whether a separator that starts at `start` starts in protected text. An
   * empty separator just before a quote or an escape does not.
   */
  protects(text: string, start: number, isEmpty: boolean): boolean {
    this.readTo(text, isEmpty ? start : start + 1);
    return this.#isInside() || this.#protectedEnd > start;
  }

  /** Reads past the open quote or escape, and returns the offset after it. */
  skipProtected(text: string): number {
    while (this.#isInside() && this.#at < text.length) {
      // A quote cannot close before its character comes again.
      const next = this.#isEscaping
        ? this.#at
        : text.indexOf(String.fromCodePoint(this.#openQuote), this.#at);
      this.readTo(text, next < 0 ? text.length : next + 1);
    }
    return this.#at;
  }

  /** The error to report if the text ends here, with a quote still open. */
  unclosed(): SyntaxError | undefined {
    if (this.#openQuote === NONE) return undefined;
    return unclosedQuote(String.fromCodePoint(this.#openQuote), this.#openedAt);
  }

  /** Follows a stream that has dropped `count` code units from its buffer. */
  shift(count: number): void {
    this.#at -= count;
    this.#protectedEnd -= count;
    this.#dropped += count;
  }

  #isInside(): boolean {
    return this.#isEscaping || this.#openQuote !== NONE;
  }
}
