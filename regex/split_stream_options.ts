import type { SplitOptions } from "./split_options.ts";

/**
 * How a {@linkcode SplitStream} cuts its text: the options of
 * {@linkcode split} but for `from`, and two bounds on what it holds.
 *
 * @example
 * ```ts
 * import { SplitStream, type SplitStreamOptions } from "@tenon/tenon/regex";
 * import { rejects } from "node:assert/strict";
 *
 * const options: SplitStreamOptions = { maxFieldLength: 3 };
 * const lines = ReadableStream.from(["too long"])
 *   .pipeThrough(new SplitStream("\n", options));
 * await rejects(Array.fromAsync(lines), RangeError);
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
   * How far a regex with `*`, `+` or `{n,}` may have to read, ahead or behind,
   * to decide on a match: 256 code units by default, or `Infinity`. Where it
   * must read further, a cut can be missed or added at the edge of a chunk. A
   * match that reaches the end of the text so far waits for more, so this does
   * not limit a run like `/\s+/`.
   */
  readonly maxSeparatorLength?: number | undefined;
}
