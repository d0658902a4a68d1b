import { show } from "./_values/errors.ts";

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
 * The error for a value that no clause matches. Its message shows a short form of
 * the value, and says where the closest clauses failed.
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
  readonly value: unknown;
  /**
   * Where the closest clause failed, as `explain` gives it. It is `undefined` if a
   * guard or `NEXT` declined the value, or if the message names no clause, as in a
   * chain that the plugin has compiled.
   */
  readonly failure: Explanation | undefined;

  /**
   * Builds the error. It never throws, whatever the value.
   *
   * @param value The value that did not match.
   * @param reason Why not.
   * @param failure Where the closest clause failed.
   */
  constructor(value: unknown, reason?: string, failure?: Explanation) {
    super(`Cannot match ${show(value)}: ${reason || "no clause matches"}`);
    this.name = "MatchError";
    this.value = value;
    this.failure = failure;
  }
}
