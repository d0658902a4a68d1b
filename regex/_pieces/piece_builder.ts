import type { Separator } from "../_separators/separator.ts";
import type { SplitOptions } from "../split_options.ts";
import { countFromEnd, type EndTrim } from "./count_from_end.ts";

/**
 * Builds the pieces of one text, and applies `limit`, `from`, `trim` and `keep`.
 * A field is the text between two separators. A piece is what the caller gets: a
 * field, a kept separator, or the two joined. The open piece is the one whose
 * end has not been found yet.
 *
 * Call `begin`, then `cut` at each separator for as long as `wantsSeparator` is
 * true, and then `finish`.
 */
export class PieceBuilder {
  /** The finished pieces. `splitIter` takes them out as it goes. */
  readonly pieces: string[] = [];
  /** Where the open field starts: at the end of the last separator. */
  fieldStart = 0;
  /** In a stream, the first part of the open piece, which has left the buffer. */
  protected head = "";
  /** Where the open piece starts in the text, or continues after `head`. */
  protected pieceStart = 0;
  /** How many more cuts `limit` allows. */
  protected cutsLeft: number;
  /** How many empty pieces `trim` will drop, unless a longer piece follows. */
  protected pendingEmpties = 0;
  /** Falsy when separators are dropped. */
  readonly #keep: SplitOptions["keep"] | false;
  readonly #trimsEnd: boolean;
  readonly #trimsLast: boolean;
  /** Which separators at the end of the text are dropped. */
  readonly #restTrim: EndTrim;
  readonly #fromEnd: boolean;
  /** Whether empty pieces are being dropped from the start. */
  #isTrimmingStart: boolean;

  constructor(
    { limit = Infinity, from, trim, keep }: SplitOptions,
  ) {
    this.cutsLeft = limit - 1;
    this.#keep = keep !== "none" && keep;
    this.#trimsEnd = trim === "end" || trim === "both";
    this.#trimsLast = trim === "last";
    const endTrim = this.#trimsEnd ? "all" : this.#trimsLast ? "last" : "none";
    this.#restTrim = this.#keep ? "none" : endTrim;
    this.#isTrimmingStart = trim === "start" || trim === "both";
    this.#fromEnd = from === "end" && limit < Infinity;
  }

  /** Whether another separator can still make a difference. */
  wantsSeparator(): boolean {
    return this.cutsLeft > 0 || this.#isTrimmingStart;
  }

  /** Returns where to search from. `from: "end"` skips the first separators. */
  begin(text: string, separator: Separator): number {
    if (!this.#fromEnd) return 0;
    while (this.#isTrimmingStart && !this.#keep) {
      const start = separator.find(text, this.fieldStart, this.fieldStart);
      if (start !== this.fieldStart) break;
      this.pieceStart = this.fieldStart = separator.end;
    }
    return countFromEnd(
      text,
      separator,
      this.fieldStart,
      this.cutsLeft,
      this.#restTrim,
    );
  }

  /**
   * Cuts at each separator between the offsets `from` and `until`. Returns where
   * the next separator starts, or the text's length if there is none.
   */
  cutAll(
    separator: Separator,
    text: string,
    from: number,
    until: number,
  ): number {
    while (this.wantsSeparator()) {
      const start = separator.find(text, from, this.fieldStart);
      if (start < 0) break;
      from = separator.end;
      if (start >= until || from > until) return start;
      this.cut(text, start, from);
    }
    return text.length;
  }

  /** Cuts at the separator from `start` to `end`, if `limit` allows it. */
  cut(text: string, start: number, end: number): void {
    const keep = this.#keep;
    const piece = this.head +
      text.slice(this.pieceStart, keep === "suffix" ? end : start);
    // A field that is trimmed away does not count toward the limit.
    if (piece || keep || !this.#isTrimmingStart) {
      if (this.cutsLeft < 1) {
        this.#isTrimmingStart = false;
        return;
      }
      this.cutsLeft--;
    }
    this.add(piece);
    if (keep === "between") this.add(text.slice(start, end));
    this.head = "";
    this.pieceStart = keep === "prefix" ? start : end;
    this.fieldStart = end;
  }

  /** Makes the rest of the text the last piece. */
  finish(text: string, separator: Separator): void {
    if (!text && separator.matchesEmpty) return;
    // The last piece can end in separators only if `limit` stopped the cutting.
    const end = this.#restTrim !== "none" && this.cutsLeft < 1
      ? countFromEnd(text, separator, this.pieceStart, 0, this.#restTrim)
      : text.length;
    const isEmpty = !this.head && this.pieceStart === text.length;
    if (isEmpty && this.#trimsLast) return;
    this.add(this.head + text.slice(this.pieceStart, end));
  }

  /** Takes a piece, which `trim` may drop or hold back. */
  protected add(piece: string): void {
    if (piece || !(this.#isTrimmingStart || this.#trimsEnd)) {
      this.release(this.pendingEmpties, piece);
      this.pendingEmpties = 0;
      this.#isTrimmingStart = false;
    } else if (!this.#isTrimmingStart) this.pendingEmpties++;
  }

  /** Hands over `empties` empty pieces, and then `piece`. */
  protected release(empties: number, piece: string): void {
    for (let i = 0; i < empties; i++) this.pieces.push("");
    this.pieces.push(piece);
  }
}
