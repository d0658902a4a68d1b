/**
 * Which matches of a regex to visit.
 *
 * @example
 * ```ts
 * import { listMatches, type RegexMatchOptions } from "@tenon/tenon/regex";
 * import { deepEqual } from "node:assert/strict";
 *
 * const options: RegexMatchOptions = { start: 1, limit: 2 };
 * deepEqual(listMatches("abcd", /./, options).map(([m]) => m), ["b", "c"]);
 * ```
 */
export interface RegexMatchOptions {
  /** At most this many: a positive integer, or `Infinity` (the default). */
  readonly limit?: number | undefined;
  /**
   * The offset to search from, 0 by default. Indices, `^` and lookbehinds still
   * refer to the whole text.
   */
  readonly start?: number | undefined;
  /** The text's start is not the beginning of a line: `^` fails there. */
  readonly notBol?: boolean | undefined;
  /** The text's end is not the end of a line: `$` fails there. */
  readonly notEol?: boolean | undefined;
}
