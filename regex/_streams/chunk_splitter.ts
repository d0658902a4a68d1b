import { classOf, refuse } from "../_arguments/checks.ts";
import { PieceBuilder } from "../_pieces/piece_builder.ts";
import {
  type MarkError,
  newScanner,
  type QuoteScanner,
  readTo,
} from "../_quotes/quote_scanner.ts";
import { QuotedSeparator } from "../_quotes/quoted_separator.ts";
import { quotingOf } from "../_quotes/quoting.ts";
import { insidePair } from "../_regexes/search.ts";
import { type Separator, toSeparator } from "../_separators/separator.ts";
import type { SplitStreamOptions } from "../split_stream_options.ts";
import { PieceQueue } from "./piece_queue.ts";
import { type SearchWindow, windowOf } from "./search_window.ts";

export const ACTION = "split stream";

const MAX_FIELD_LENGTH = 67_108_864; // 2^26

/**
 * Each search reads the whole buffer again, so a search after every chunk could
 * take quadratic time. Instead, each chunk adds this many characters to a budget,
 * and the search is put off until the budget covers the buffer.
 */
function budgetFor(chunk: string): number {
  return 4096 + 2 * chunk.length;
}

function refuseChunk(chunk: unknown): never {
  const isBytes = ArrayBuffer.isView(chunk) || classOf(chunk) === "ArrayBuffer";
  const hint = isBytes ? " (pipe bytes through a TextDecoderStream first)" : "";
  refuse(ACTION, "a chunk", `a string${hint}`, chunk);
}

/**
 * Splits a text that arrives in chunks. Text is undecided while a later chunk
 * could still make it part of a separator, as a final `"\r"` is for `/\r?\n/`.
 * The undecided text waits in a buffer, and only the buffer is searched. Text
 * that surely belongs to the open piece moves to `head`.
 */
export class ChunkSplitter extends PieceBuilder {
  /** The finished pieces. They can still be read after an error. */
  readonly queue: PieceQueue = new PieceQueue();
  /** The length of the buffer if its search was put off, and otherwise 0. */
  backlog = 0;
  /** The decided text that a lookbehind may read, then the undecided text. */
  #buffer = "";
  /** The offset in the buffer at which the undecided text starts. */
  #decided = 0;
  /** How many more characters may be searched. */
  #budget = 0;
  /** How many pieces have entered the queue. */
  #released = 0;
  readonly #window: SearchWindow;
  /** A scanner that has read the quotes and brackets of all the decided text. */
  readonly #quotes: QuoteScanner | undefined;
  readonly #maxFieldLength: number;
  readonly #maxUndecided: number;
  readonly #maxBehind: number;

  constructor(separator: string | RegExp, options: SplitStreamOptions) {
    super(options);
    const { maxFieldLength = MAX_FIELD_LENGTH, maxSeparatorLength } = options;
    const quoting = quotingOf(ACTION, options);
    this.#window = windowOf(
      toSeparator(separator, ACTION),
      maxSeparatorLength ?? Infinity,
      quoting?.marks,
    );
    this.#quotes = quoting && newScanner(quoting);
    this.#maxFieldLength = maxFieldLength;
    this.#maxUndecided = Math.max(MAX_FIELD_LENGTH, maxFieldLength);
    this.#maxBehind = maxSeparatorLength ? Infinity : this.#maxUndecided;
  }

  /** Adds a chunk to the text, and searches it if the budget allows. */
  write(chunk: string): void {
    if (typeof chunk !== "string") {
      this.search();
      refuseChunk(chunk);
    }
    this.#budget += budgetFor(chunk);
    this.#buffer += chunk;
    this.backlog = this.#buffer.length;
    const isDue = this.backlog <= this.#budget;
    if (isDue || !this.wantsSeparator() || this.#holdsTooMuch()) this.search();
  }

  /** Makes the cuts that no later chunk can change, and checks the bounds. */
  search(): void {
    this.backlog = 0;
    this.#budget = Math.max(0, this.#budget - this.#buffer.length);
    this.#numberingErrors(() => {
      // Partial matching is slow, so the plain regex first cuts all that it can.
      if (this.wantsSeparator()) this.#cutSettled();
      if (this.wantsSeparator()) this.#cutNearEnd();
    });
    this.#checkOpenPiece();
    if (!this.#holdsTooMuch()) return;
    throw new RangeError(
      `Cannot ${ACTION}: a separator is longer than ${this.#maxUndecided} ` +
        "code units, or needs more text than that to be decided. Raise " +
        "maxFieldLength, set maxSeparatorLength to how far the regex must " +
        "read, or use the option quotes in place of a lookaround",
    );
  }

  /** Cuts the rest of the buffer, now that no chunk will follow. */
  end(): void {
    const text = this.#buffer;
    const separator = this.#outsideQuotes(this.#window.whole, Infinity);
    this.backlog = 0;
    this.#numberingErrors(() => {
      this.cutAll(separator, text, this.pieceStart, text.length);
      this.#checkOpenPiece();
      this.finish(text, separator);
    });
  }

  protected override release(empties: number, piece: string): void {
    if (empties) this.queue.push(empties);
    if (piece.length > this.#maxFieldLength) {
      throw new RangeError(
        `Cannot ${ACTION}: a piece is longer than maxFieldLength, ` +
          `which is ${this.#maxFieldLength}` +
          (this.#quotes
            ? " (look for a bracket or a quote that is never closed)"
            : ""),
      );
    }
    this.queue.push(piece);
    this.#released += empties + 1;
  }

  /** Applies the quoting to a separator, for one search of the buffer. */
  #outsideQuotes(separator: Separator, settled: number): Separator {
    const quotes = this.#quotes;
    return quotes ? new QuotedSeparator(separator, quotes, settled) : separator;
  }

  /**
   * The part of the buffer that may be searched. A regex or a quote may need a
   * whole character, so half a surrogate pair at the end waits for its other half.
   */
  #searchableText(): string {
    const buffer = this.#buffer;
    const endsInHalf =
      (buffer.charCodeAt(buffer.length - 1) & 0xfc00) === 0xd800;
    const waits = endsInHalf && (this.#window.partial || this.#quotes);
    return waits ? buffer.slice(0, -1) : buffer;
  }

  /** Cuts at the separators that are too far from the end to change. */
  #cutSettled(): void {
    const text = this.#searchableText();
    let settled = this.#window.settledEnd(text);
    if (insidePair(text, settled)) settled--;
    // More text cannot change a match of a literal, even at the very end.
    const until = this.#window.partial ? settled : text.length;
    if (until <= this.pieceStart) return;
    const separator = this.#outsideQuotes(this.#window.whole, until);
    const next = this.cutAll(separator, text, this.pieceStart, until);
    this.#dropBefore(
      Math.max(this.pieceStart, this.fieldStart, Math.min(next, settled)),
    );
  }

  /** Cuts at the separators that partial matching finds to be final. */
  #cutNearEnd(): void {
    const { partial } = this.#window;
    if (!partial) return;
    const text = this.#searchableText();
    const { length } = text;
    const separator = this.#outsideQuotes(partial, length);
    // Partial matching needs one extra character, the sentinel. Any would do.
    const next = this.cutAll(separator, `${text} `, this.pieceStart, length);
    this.#dropBefore(Math.min(next, length));
  }

  /** Moves the text before offset `decided` from the buffer to `head`. */
  #dropBefore(decided: number): void {
    // Once `limit` is reached, the text stays in the buffer for `finish` to trim.
    if (!this.wantsSeparator()) return;
    const buffer = this.#buffer;
    const dropped = this.#window.lookbehindStart(
      buffer,
      decided,
      this.#decided,
    );
    const quotes = this.#quotes;
    if (quotes) {
      readTo(quotes, buffer, decided);
      if (quotes.mismatch) throw quotes.mismatch;
      quotes.at -= dropped;
      quotes.protectedEnd -= dropped;
      quotes.dropped += dropped;
    }
    this.head += buffer.slice(this.pieceStart, decided);
    this.#buffer = buffer.slice(dropped);
    this.pieceStart = this.#decided = decided - dropped;
    this.fieldStart -= dropped;
  }

  /** Adds the piece's number to an error, as an offset is hard to find in a stream. */
  #numberingErrors(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof SyntaxError && "offset" in error)) throw error;
      const { message, offset } = error as MarkError;
      const piece = this.#released + this.pendingEmpties + 1;
      const numbered = new SyntaxError(`${message}, in piece ${piece}`);
      throw Object.assign(numbered, { offset });
    }
  }

  /** Throws if the open piece is already too long: `release` refuses to take it. */
  #checkOpenPiece(): void {
    // Once `limit` is reached, all the text that follows is in the open piece.
    const rest = this.wantsSeparator() ? "" : this.#buffer;
    const { head, pieceStart } = this;
    const length = head.length + Math.max(0, rest.length - pieceStart);
    if (length > this.#maxFieldLength) this.add(head + rest.slice(pieceStart));
  }

  #holdsTooMuch(): boolean {
    return this.#buffer.length - this.pieceStart > this.#maxUndecided ||
      this.#decided > this.#maxBehind;
  }
}
