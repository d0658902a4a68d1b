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

/** Turns the separators of one text into pieces, as the options say. */
export class Shaper {
  /** The finished pieces. A lazy caller empties it as it goes. */
  readonly pieces: string[] = [];
  /** The part of the open piece that a stream has dropped from its text. */
  protected head = "";
  /** Where the open piece starts in the text, or goes on after `head`. */
  protected start = 0;
  /** Where the open field starts: at the end of the last separator. */
  protected field = 0;
  /** How many more cuts `limit` allows. */
  protected room: number;
  readonly #separator: Separator;
  /** Falsy when separators are dropped. */
  readonly #keep: SplitOptions["keep"] | false;
  readonly #trimsEnd: boolean;
  /** Whether empty pieces are being dropped from the start. */
  #leading: boolean;
  /** Whether the cuts that `limit` allows have yet to be counted off. */
  #fromEnd: boolean;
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
    this.#leading = trim === "start" || trim === "both";
    this.#fromEnd = from === "end" && limit < Infinity;
  }

  /** Whether another separator can still make a difference. */
  protected isOpen(): boolean {
    return this.room > 0 || this.#leading;
  }

  /** Makes the next cut in a complete text, or ends it and returns false. */
  step(text: string): boolean {
    const separator = this.#separator;
    const trimsRest = this.#trimsEnd && !this.#keep;
    let from = Math.max(this.field, this.start);
    if (this.#fromEnd) {
      this.#fromEnd = false;
      while (
        this.#leading && !this.#keep &&
        separator.find(text, from, from) === from
      ) from = this.start = this.field = separator.end;
      from = countFromEnd(text, separator, from, this.room, trimsRest);
    }
    const start = this.isOpen() ? separator.find(text, from, this.field) : -1;
    if (start >= 0) {
      this.cut(text, start, separator.end);
      return true;
    }
    const end = trimsRest && this.room < 1
      ? countFromEnd(text, separator, this.start, 0, true)
      : text.length;
    if (text || !separator.matchesEmpty) {
      this.#add(this.head + text.slice(this.start, end));
    }
    return false;
  }

  /** Cuts at the separator from `start` to `end`, if `limit` allows it. */
  protected cut(text: string, start: number, end: number): void {
    const keep = this.#keep;
    const piece = this.head +
      text.slice(this.start, keep === "suffix" ? end : start);
    // A field that is trimmed away does not count toward the limit.
    if ((piece || keep || !this.#leading) && this.room-- < 1) {
      this.#leading = false;
      return;
    }
    this.#add(piece);
    if (keep === "between") this.#add(text.slice(start, end));
    this.head = "";
    this.start = keep === "prefix" ? start : end;
    this.field = end;
  }

  #add(piece: string): void {
    if (piece || !(this.#leading || this.#trimsEnd)) {
      this.release(this.#held, piece);
      this.#held = 0;
      this.#leading = false;
    } else if (!this.#leading) this.#held++;
  }

  /** Hands over `empties` empty pieces, and then `piece`. */
  protected release(empties: number, piece: string): void {
    while (empties--) this.pieces.push("");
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
  while (shaper.step(text));
  return shaper.pieces;
}
