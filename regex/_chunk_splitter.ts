import { classOf, refuse } from "./_arguments.ts";
import { PieceQueue } from "./_piece_queue.ts";
import { type Reach, reachOf } from "./_search_window.ts";
import { insidePair } from "./_search.ts";
import { type Separator, toSeparator } from "./_separator.ts";
import { PieceBuilder } from "./_piece_builder.ts";
import type { SplitStreamOptions } from "./split_stream_options.ts";

export const ACTION = "split stream";

const MAX_FIELD_LENGTH = 67_108_864; // 2^26
const MAX_SEPARATOR_LENGTH = 256;

/** How much searching a chunk pays for. Being linear, it keeps the time so. */
function budgetFor(chunk: string): number {
  return 4096 + 2 * chunk.length;
}

/** Whether a text ends in what may be the first half of a surrogate pair. */
function endsInHalf(text: string): boolean {
  return (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
}

function refuseChunk(chunk: unknown): never {
  const isBytes = ArrayBuffer.isView(chunk) || classOf(chunk) === "ArrayBuffer";
  const hint = isBytes ? " (pipe bytes through a TextDecoderStream first)" : "";
  refuse(ACTION, "a chunk", `a string${hint}`, chunk);
}

/**
 * Shapes a text that arrives in chunks. It searches only a buffer of the text
 * that is still undecided; what is surely part of a piece moves on to `head`.
 */
export class ChunkSplitter extends PieceBuilder {
  /** The pieces that are certain. Those before an error stay in it. */
  readonly queue: PieceQueue = new PieceQueue();
  /** The length of the buffer if its search was put off, and else 0. */
  backlog = 0;
  /** Some context for lookbehinds, then the undecided text, from `start` on. */
  #buffer = "";
  /** How many characters may yet be searched. */
  #budget = 0;
  /** Whether the undecided text is an unfinished run. */
  #inRun = false;
  readonly #separator: Separator;
  readonly #reach: Reach;
  readonly #keeps: boolean;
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
    this.#keeps = keep !== "none";
    this.#maxFieldLength = maxFieldLength;
  }

  /** Adds a chunk to the text, and searches it unless that costs too much. */
  write(chunk: string): void {
    if (typeof chunk !== "string") {
      this.search();
      refuseChunk(chunk);
    }
    this.#budget += budgetFor(chunk);
    this.#inRun &&= this.#isAllRun(chunk);
    // What a dropped run has so far stands for all of it.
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
    // The separator itself is faster than its probe, so it goes first.
    if (this.wantsSeparator()) this.#cutFarFromEnd();
    if (this.wantsSeparator()) this.#cutNearEnd();
    this.#checkOpenPiece();
    // A separator that never ends must not take all the memory either.
    if (this.#holdsTooMuch()) this.#tooLong("separator");
  }

  /** Ends the text. */
  end(): void {
    const text = this.#buffer;
    this.backlog = 0;
    this.cutAll(this.#separator, text, this.pieceStart, text.length);
    this.#checkOpenPiece();
    this.finish(text);
  }

  protected override release(empties: number, piece: string): void {
    if (empties) this.queue.push(empties);
    if (piece.length > this.#maxFieldLength) this.#tooLong("piece");
    this.queue.push(piece);
  }

  #isAllRun(chunk: string): boolean {
    const run = this.#separator;
    if (endsInHalf(chunk) || run.find(chunk, 0, 0) !== 0) return false;
    return run.end === chunk.length;
  }

  /** The buffer. To a regex, half a surrogate pair is not yet a character. */
  #text(): string {
    const buffer = this.#buffer;
    return this.#reach.probe && endsInHalf(buffer)
      ? buffer.slice(0, -1)
      : buffer;
  }

  /** Cuts at the separators that more text cannot reach. */
  #cutFarFromEnd(): void {
    const { ahead, probe } = this.#reach;
    const text = this.#text();
    let horizon = text.length - ahead;
    if (insidePair(text, horizon)) horizon--;
    const until = probe ? horizon : text.length;
    if (until <= this.pieceStart) return;
    const next = this.cutAll(this.#separator, text, this.pieceStart, until);
    this.#dropBefore(
      Math.max(this.pieceStart, this.fieldStart, Math.min(next, horizon)),
    );
  }

  /** Cuts at the separators that the probe finds to be certain. */
  #cutNearEnd(): void {
    const { probe } = this.#reach;
    if (!probe) return;
    const text = this.#text();
    const next = this.cutAll(probe, `${text} `, this.pieceStart, text.length);
    this.#dropBefore(Math.min(next, text.length));
  }

  /** Moves the text before `decided` to the open piece. */
  #dropBefore(decided: number): void {
    // The rest that `limit` leaves stays whole, for `finish` to trim.
    if (!this.wantsSeparator()) return;
    const { behind, isRun = false } = this.#reach;
    const buffer = this.#buffer;
    const dropped = Math.max(0, decided - behind);
    this.head += buffer.slice(this.pieceStart, decided);
    this.#buffer = buffer.slice(dropped);
    this.pieceStart = decided - dropped;
    this.fieldStart -= dropped;
    this.#inRun = isRun && decided < buffer.length && !endsInHalf(buffer);
  }

  /** Ends the open piece, and so fails, if it is already too long. */
  #checkOpenPiece(): void {
    // Once `limit` is reached, all the text that follows is in it.
    const rest = this.wantsSeparator() ? "" : this.#buffer;
    const { head, pieceStart: start } = this;
    const length = head.length + Math.max(0, rest.length - start);
    if (length > this.#maxFieldLength) this.add(head + rest.slice(start));
  }

  #holdsTooMuch(): boolean {
    const undecided = this.#buffer.length - this.pieceStart;
    return undecided > Math.max(MAX_FIELD_LENGTH, this.#maxFieldLength);
  }

  #tooLong(what: string): never {
    throw new RangeError(
      `Cannot ${ACTION}: a ${what} is longer than maxFieldLength, ` +
        `which is ${this.#maxFieldLength}`,
    );
  }
}
