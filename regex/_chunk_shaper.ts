import { type Reach, reachOf } from "./_reach.ts";
import { insidePair } from "./_search.ts";
import { type Separator, toSeparator } from "./_separator.ts";
import { Shaper } from "./_shaper.ts";
import type { SplitStreamOptions } from "./split_stream_options.ts";

/** Pieces in order. A number stands for that many empty ones. */
export type Batch = (string | number)[];

const MAX_FIELD_LENGTH = 67_108_864; // 2^26
const MAX_SEPARATOR_LENGTH = 256;
/** A buffer up to this long is searched again for every chunk. */
const SHORT_BUFFER = 4096;
/** A probe keeps a backtracking entry for each character that it takes. */
const MAX_PROBE = 65_536;

/**
 * Shapes a text that arrives in chunks. It searches only a buffer of the text
 * that is still undecided; what is surely part of a piece moves on to `head`.
 */
export class ChunkShaper extends Shaper {
  #batch: Batch = [];
  /** Some context for lookbehinds, then the undecided text, from `start` on. */
  #buffer = "";
  /** How long the last search left the buffer. */
  #searched = 0;
  readonly #separator: Separator;
  readonly #reach: Reach;
  readonly #readsPairs: boolean;
  /** Whether separators are runs that are dropped, however long they are. */
  readonly #dropsRuns: boolean;
  readonly #maxFieldLength: number;

  constructor(separator: string | RegExp, options: SplitStreamOptions) {
    const prepared = toSeparator(separator);
    super(prepared, options);
    const {
      keep = "none",
      maxFieldLength = MAX_FIELD_LENGTH,
      maxSeparatorLength = MAX_SEPARATOR_LENGTH,
    } = options;
    this.#separator = prepared;
    this.#reach = reachOf(separator, maxSeparatorLength);
    this.#readsPairs = typeof separator !== "string" || separator === "";
    this.#dropsRuns = keep === "none" && !!this.#reach.isRun;
    this.#maxFieldLength = maxFieldLength;
  }

  /** The pieces that have become certain since the last call. */
  take(): Batch {
    const batch = this.#batch;
    this.#batch = [];
    return batch;
  }

  /** Adds a chunk to the text. */
  write(chunk: string): void {
    const { length } = this.#buffer += chunk;
    // Waiting until a long buffer has grown by an eighth keeps the time linear.
    const isDue = this.#searched < SHORT_BUFFER ||
      length > this.#searched * 1.125;
    if (isDue && this.isOpen()) this.#search();
    const waiting = this.#buffer.length - this.start;
    this.#checkLength(this.head.length + (this.isOpen() ? 0 : waiting));
    // A separator that never ends must not take all the memory either.
    if (waiting > MAX_FIELD_LENGTH) this.#checkLength(waiting, "separator");
  }

  /** Ends the text. */
  end(): void {
    while (this.step(this.#buffer));
  }

  protected override release(empties: number, piece: string): void {
    if (empties) this.#batch.push(empties);
    this.#checkLength(piece.length);
    this.#batch.push(piece);
  }

  #checkLength(length: number, what = "piece"): void {
    if (length <= this.#maxFieldLength) return;
    throw new RangeError(
      `Cannot split stream: a ${what} is longer than maxFieldLength, ` +
        `which is ${this.#maxFieldLength}`,
    );
  }

  /** Makes the cuts that no later chunk can change. */
  #search(): void {
    const { after, partial, probe } = this.#reach;
    let text = this.#buffer;
    // Half a surrogate pair is not yet a character.
    const last = text.charCodeAt(text.length - 1);
    if (this.#readsPairs && last >= 0xd800 && last <= 0xdbff) {
      text = text.slice(0, -1);
    }
    const { length } = text;
    const resume = this.start;
    let horizon = length - partial;
    if (insidePair(text, horizon)) horizon--;

    let from = this.#cutAll(this.#separator, text, resume, length - after);
    from = Math.max(resume, this.field, Math.min(from, horizon));
    if (probe && length - from <= MAX_PROBE) {
      from = Math.min(length, this.#cutAll(probe, `${text} `, from, length));
    }
    if (this.isOpen()) this.#keepFrom(from, length);
  }

  /**
   * Cuts at each separator from `from` on that ends by `until`. Returns where
   * the next one starts, or the text's length.
   */
  #cutAll(
    finder: Separator,
    text: string,
    from: number,
    until: number,
  ): number {
    while (this.isOpen()) {
      const start = finder.find(text, from, this.field);
      if (start < 0) break;
      if (start >= until || finder.end > until) return start;
      from = finder.end;
      this.cut(text, start, from);
    }
    return text.length;
  }

  /** Shrinks the buffer to the undecided text, which was searched to `end`. */
  #keepFrom(from: number, end: number): void {
    const buffer = this.#buffer;
    const context = buffer.substring(from - this.#reach.behind, from);
    let undecided = buffer.slice(from);
    if (this.#dropsRuns && this.room > 0 && from < end) {
      // The last character of an unfinished run stands for all of it.
      const last = insidePair(buffer, end - 1) ? end - 2 : end - 1;
      undecided = buffer.slice(Math.max(from, last));
    }
    this.head += buffer.slice(this.start, from);
    this.field += context.length - from;
    this.start = context.length;
    this.#buffer = context + undecided;
    this.#searched = this.#buffer.length;
  }
}
