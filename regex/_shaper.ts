import type { OptionRule } from "./_arguments.ts";
import type { Separator } from "./_separator.ts";
import { countFromEnd } from "./_tail.ts";
import type { SplitOptions } from "./split_options.ts";

export const SPLIT_RULES: Readonly<Record<keyof SplitOptions, OptionRule>> = {
  limit: 1,
  from: ["start", "end"],
  trim: ["none", "start", "end", "both"],
  keep: ["none", "between", "suffix", "prefix"],
};

/**
 * Turns the separators of one text into pieces, as the options say. Call
 * `begin`, then `cut` at each separator while it `isOpen`, then `finish`.
 */
export class Shaper {
  /** The finished pieces. A lazy caller empties it as it goes. */
  readonly pieces: string[] = [];
  /** Where the open field starts: at the end of the last separator. */
  field = 0;
  /** The part of the open piece that a stream has dropped from its text. */
  protected head = "";
  /** Where the open piece starts in the text, or goes on after `head`. */
  protected start = 0;
  /** How many more cuts `limit` allows. */
  protected room: number;
  readonly #separator: Separator;
  /** Falsy when separators are dropped. */
  readonly #keep: SplitOptions["keep"] | false;
  readonly #trimsEnd: boolean;
  /** Whether separators at the end of the text are dropped. */
  readonly #trimsRest: boolean;
  readonly #fromEnd: boolean;
  /** Whether empty pieces are being dropped from the start. */
  #leading: boolean;
  /** Empty pieces that wait for a later one, to prove that they are inner. */
  #held = 0;

  constructor(
    separator: Separator,
    { limit = Infinity, from, trim, keep }: SplitOptions,
  ) {
    this.room = limit - 1;
    this.#separator = separator;
    this.#keep = keep !== "none" && keep;
    this.#trimsEnd = trim === "end" || trim === "both";
    this.#trimsRest = this.#trimsEnd && !this.#keep;
    this.#leading = trim === "start" || trim === "both";
    this.#fromEnd = from === "end" && limit < Infinity;
  }

  /** Whether another separator can still make a difference. */
  isOpen(): boolean {
    return this.room > 0 || this.#leading;
  }

  /** Where the search starts: past the separators that `from` leaves uncut. */
  begin(text: string): number {
    if (!this.#fromEnd) return 0;
    const separator = this.#separator;
    while (this.#leading && !this.#keep) {
      const start = separator.find(text, this.field, this.field);
      if (start !== this.field) break;
      this.start = this.field = separator.end;
    }
    return countFromEnd(
      text,
      separator,
      this.field,
      this.room,
      this.#trimsRest,
    );
  }

  /**
   * Cuts at each match of `finder` from `from` on that lies before `until`.
   * Returns where the next one starts, or the text's length.
   */
  cutAll(finder: Separator, text: string, from: number, until: number): number {
    while (this.isOpen()) {
      const start = finder.find(text, from, this.field);
      if (start < 0) break;
      from = finder.end;
      if (start >= until || from > until) return start;
      this.cut(text, start, from);
    }
    return text.length;
  }

  /** Cuts at the separator from `start` to `end`, if `limit` allows it. */
  cut(text: string, start: number, end: number): void {
    const keep = this.#keep;
    const piece = this.head +
      text.slice(this.start, keep === "suffix" ? end : start);
    // A field that is trimmed away does not count toward the limit.
    if (piece || keep || !this.#leading) {
      if (this.room < 1) {
        this.#leading = false;
        return;
      }
      this.room--;
    }
    this.add(piece);
    if (keep === "between") this.add(text.slice(start, end));
    this.head = "";
    this.start = keep === "prefix" ? start : end;
    this.field = end;
  }

  /** Makes the rest of the text the last piece. */
  finish(text: string): void {
    if (!text && this.#separator.matchesEmpty) return;
    // Only the rest that `limit` leaves can end in separators.
    const end = this.#trimsRest && this.room < 1
      ? countFromEnd(text, this.#separator, this.start, 0, true)
      : text.length;
    this.add(this.head + text.slice(this.start, end));
  }

  /** Takes a piece, which `trim` may drop or hold back. */
  protected add(piece: string): void {
    if (piece || !(this.#leading || this.#trimsEnd)) {
      this.release(this.#held, piece);
      this.#held = 0;
      this.#leading = false;
    } else if (!this.#leading) this.#held++;
  }

  /** Hands over `empties` empty pieces, and then `piece`. */
  protected release(empties: number, piece: string): void {
    for (let i = 0; i < empties; i++) this.pieces.push("");
    this.pieces.push(piece);
  }
}

/** All the pieces of a text. The arguments are already checked. */
export function allPieces(
  text: string,
  separator: Separator,
  options?: SplitOptions,
): string[] {
  if (!options && separator.fields) return separator.fields(text);
  const shaper = new Shaper(separator, options ?? {});
  shaper.cutAll(separator, text, shaper.begin(text), text.length);
  shaper.finish(text);
  return shaper.pieces;
}
