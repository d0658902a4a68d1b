import { show } from "./_values/errors.ts";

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
   * Builds the error. It never throws, whatever the value.
   *
   * @param value The value that did not match.
   * @param reason Why not.
   */
  constructor(value: unknown, reason?: string) {
    super(`Cannot match ${show(value)}: ${reason || "no clause matches"}`);
    this.name = "MatchError";
    this.value = value;
  }
}
