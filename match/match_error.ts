/**
 * The error for a value that does not match.
 * @module
 */
import { showTags } from "./_core/tags.ts";

/** The first place at which a value fails to match a pattern. */
export interface Explanation {
  /** The keys that lead from the value to that place. */
  readonly path: unknown[];
  /** What the pattern expects at that place, in words. */
  readonly expected: string;
  /** The value at that place. */
  readonly actual: unknown;
  /** The path, the expectation and the value, in one line. */
  readonly message: string;
}

/**
 * The error for a value that no clause matches. An error ends up in logs, so
 * its message shows only the parts of the value that a pattern compares with a
 * literal, such as an unknown tag. `value` and `failure` hold everything, and are
 * not enumerable.
 *
 * @example
 * ```ts
 * import { match, MatchError } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const size: string = "huge";
 * assert.throws(() => match(size).with("small", () => 1).orThrow(), MatchError);
 * ```
 */
export class MatchError extends Error {
  /** The value that did not match. */
  declare readonly value: unknown;
  /** Where the pattern of `destructure` failed, as `explain` gives it. A chain has none. */
  declare readonly failure?: Explanation;

  /**
   * Builds the error. It never throws, whatever the value.
   *
   * @param value The value that did not match.
   * @param reason Why not.
   * @param patterns The patterns that were tried, which decide what is shown.
   */
  constructor(
    value: unknown,
    reason: string = "no clause matches",
    patterns: readonly unknown[] = [],
  ) {
    super(`Cannot match ${showTags(value, patterns)}: ${reason}`);
    this.name = "MatchError";
    Object.defineProperty(this, "value", { value });
  }
}
