/**
 * The error for a fault in the text of an S-expression.
 * @module
 */
import { Lines } from "./_text/lines.ts";

/**
 * A fault in the text of an S-expression. For a list, string or comment that is
 * never closed, the position is that of its opening.
 *
 * @example
 * ```ts
 * import { throws } from "node:assert/strict";
 * import { readSexp } from "@tenon/tenon";
 *
 * throws(() => readSexp("(a\n  (b c"), {
 *   name: "SexpSyntaxError",
 *   line: 2,
 *   column: 3,
 *   offset: 5,
 * });
 * ```
 */
export class SexpSyntaxError extends SyntaxError {
  /** Always `"SexpSyntaxError"`. */
  override readonly name: string = "SexpSyntaxError";

  /** What is wrong, without the position. */
  readonly reason: string;

  /** The line of the fault, from 1. LF, CRLF and CR each end a line. */
  readonly line: number;

  /** Its column, from 1, in UTF-16 code units. A BOM does not count. */
  readonly column: number;

  /** Its index in the text, from 0. */
  readonly offset: number;

  /**
   * Describes a fault.
   *
   * @param reason What is wrong.
   * @param text The text being read.
   * @param offset The index of the fault in `text`.
   */
  constructor(reason: string, text: string, offset: number) {
    const { line, column } = new Lines(text).positionOf(offset);
    super(
      `Cannot read S-expression at line ${line}, column ${column}: ${reason}`,
    );
    this.reason = reason;
    this.line = line;
    this.column = column;
    this.offset = offset;
  }
}
