import type { SplitOptions } from "./split_options.ts";

/**
 * How a {@linkcode SplitStream} cuts its text: the options of
 * {@linkcode split} except `from`, and two bounds on what it holds.
 *
 * @example
 * ```ts
 * import { SplitStream, type SplitStreamOptions } from "@tenon/tenon/regex";
 * import { rejects } from "node:assert/strict";
 *
 * const options: SplitStreamOptions = { maxFieldLength: 3 };
 * const lines = ReadableStream.from(["too long"])
 *   .pipeThrough(new SplitStream("\n", options));
 * await rejects(Array.fromAsync(lines), /longer than maxFieldLength/);
 * ```
 */
export interface SplitStreamOptions extends Omit<SplitOptions, "from"> {
  /**
   * The longest piece allowed, 2^26 code units by default. A longer one errors
   * the stream with a `RangeError`, after the pieces before it. The rest that
   * `limit` leaves is measured before `trim` shortens it.
   */
  readonly maxFieldLength?: number | undefined;
  /**
   * A promise that a regex with `*`, `+` or `{n,}` reads at most this many code
   * units, ahead or behind, to decide on a match. The stream then holds less
   * text. If the promise is false, a cut can be missed or added at the edge of
   * a chunk. A match that is still growing, as one of `/\s+/` may be, always
   * waits for more text.
   *
   * Without this option every cut is exact. The stream holds the text that is
   * undecided, and fails with a `RangeError` once that is longer than both 2^26
   * code units and `maxFieldLength`. `Infinity` does the same, but puts no bound
   * on the text that is held for a lookbehind.
   */
  readonly maxSeparatorLength?: number | undefined;
}
