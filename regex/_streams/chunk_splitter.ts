import { classOf, refuse } from "../_arguments/checks.ts";
import { PieceBuilder } from "../_pieces/piece_builder.ts";
import {
  type MarkError,
  markError,
  QuoteScanner,
} from "../_quotes/quote_scanner.ts";
import { forQuoting, QuotedSeparator } from "../_quotes/quoted_separator.ts";
import { quotingOf } from "../_quotes/quoting.ts";
import { insidePair } from "../_regexes/search.ts";
import { type Separator, toSeparator } from "../_separators/separator.ts";
import type { SplitStreamOptions } from "../split_stream_options.ts";
import { PieceQueue } from "./piece_queue.ts";
import { type SearchWindow, windowOf } from "./search_window.ts";

export const ACTION = "split stream";

const MAX_FIELD_LENGTH = 67_108_864; // 2^26
/** How much of the open piece an error shows. */
const EXCERPT_LENGTH = 60;

/**
 * Each search reads the whole buffer again, so a search after every chunk could
 * take quadratic time. Instead, each chunk adds this many characters to a budget,
 * and the search is put off until the budget covers the buffer.
 */
function budgetFor(chunk: string): number {
  return 4096 + 2 * chunk.length;
}

/** Whether a text ends in what may be the first half of a surrogate pair. */
function endsInHalfPair(text: string): boolean {
  return (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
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
  /** Whether the text ends in a match of a run, such as `/\s+/`, that may grow. */
  #inRun = false;
  readonly #separator: Separator;
  readonly #window: SearchWindow;
  /** A scanner that has read the quotes and brackets of all the decided text. */
  readonly #quotes: QuoteScanner | undefined;
  readonly #keeps: boolean;
  readonly #maxFieldLength: number;
  readonly #maxUndecided: number;
  readonly #maxBehind: number;

  constructor(separator: string | RegExp, options: SplitStreamOptions) {
    super(options);
    const {
      keep = "none",
      maxFieldLength = MAX_FIELD_LENGTH,
      maxSeparatorLength,
    } = options;
    const quoting = quotingOf(ACTION, options);
    const plain = toSeparator(separator, ACTION);
    this.#separator = quoting ? forQuoting(plain, quoting) : plain;
    this.#window = windowOf(
      separator,
      maxSeparatorLength ?? Infinity,
      quoting?.marks,
    );
    this.#quotes = quoting && new QuoteScanner(quoting);
    this.#keeps = keep !== "none";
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
    this.#inRun &&= this.#isAllRun(chunk);
    // This chunk only lengthens a separator that will be dropped, so we skip it.
    if (this.#inRun && !this.#keeps && this.cutsLeft > 0) return;
    this.#buffer += chunk;
    const { length } = this.#buffer;
    this.backlog = this.#inRun ? 0 : length;
    const isDue = !this.#inRun && length <= this.#budget;
    if (isDue || !this.wantsSeparator() || this.#holdsTooMuch()) this.search();
  }

  /** Makes the cuts that no later chunk can change, and checks the bounds. */
  search(): void {
    this.backlog = 0;
    this.#budget = Math.max(0, this.#budget - this.#buffer.length);
    // Partial matching is slow, so the plain regex first cuts all that it can.
    if (this.wantsSeparator()) this.#cutSettled();
    if (this.wantsSeparator()) this.#cutNearEnd();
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
    const separator = this.#outsideQuotes(this.#separator, Infinity);
    this.backlog = 0;
    try {
      this.cutAll(separator, text, this.pieceStart, text.length);
      this.#checkOpenPiece();
      this.finish(text, separator);
    } catch (error) {
      const isMarkError = error instanceof SyntaxError && "offset" in error;
      throw isMarkError ? this.#withOpenPiece(error as MarkError) : error;
    }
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
  }

  /** Applies the quoting to a separator, for one search of the buffer. */
  #outsideQuotes(separator: Separator, received: number): Separator {
    const quotes = this.#quotes;
    return quotes
      ? new QuotedSeparator(separator, quotes, received)
      : separator;
  }

  #isAllRun(chunk: string): boolean {
    const run = this.#separator;
    if (endsInHalfPair(chunk) || run.find(chunk, 0, 0) !== 0) return false;
    return run.end === chunk.length;
  }

  /**
   * The part of the buffer that may be searched. A regex or a quote may need a
   * whole character, so half a surrogate pair at the end waits for its other half.
   */
  #searchableText(): string {
    const buffer = this.#buffer;
    return (this.#window.partial || this.#quotes) && endsInHalfPair(buffer)
      ? buffer.slice(0, -1)
      : buffer;
  }

  /** Cuts at the separators that are too far from the end to change. */
  #cutSettled(): void {
    const text = this.#searchableText();
    let settled = this.#window.settledEnd(text);
    if (insidePair(text, settled)) settled--;
    // More text cannot change a match of a literal, even at the very end.
    const until = this.#window.partial ? settled : text.length;
    if (until <= this.pieceStart) return;
    const separator = this.#outsideQuotes(this.#separator, text.length);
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
    this.#quotes?.readTo(buffer, decided);
    this.#quotes?.shift(dropped);
    this.head += buffer.slice(this.pieceStart, decided);
    this.#buffer = buffer.slice(dropped);
    this.pieceStart = this.#decided = decided - dropped;
    this.fieldStart -= dropped;
    // `write` may skip the chunks of a run, but quotes need every character.
    this.#inRun = this.#window.isRun === true && !this.#quotes &&
      decided < buffer.length && !endsInHalfPair(buffer);
    if (this.#quotes?.mismatch) {
      throw this.#withOpenPiece(this.#quotes.mismatch);
    }
  }

  /** Adds the start of the open piece, as an offset is hard to find in a stream. */
  #withOpenPiece({ message, offset }: MarkError): MarkError {
    const piece = this.head + this.#buffer.slice(this.pieceStart);
    const end = EXCERPT_LENGTH + (insidePair(piece, EXCERPT_LENGTH) ? 1 : 0);
    const start = JSON.stringify(piece.slice(0, end));
    return markError(`${message}, in the piece that starts ${start}`, offset);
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
