// The kinds of open datum. QUOTE and COMMENT (`#;`) have no closing bracket, and
// end after their data.
export const TOP = 0;
export const LIST = 1;
export const VECTOR = 2;
export const BYTEVECTOR = 3;
/** `(. a)`, which is only its tail. */
export const TAIL = 4;
export const QUOTE = 5;
export const COMMENT = 6;

/**
 * A datum that the reader has opened and not yet closed. These objects take the
 * place of the call stack, and each is used again for the next datum at its depth.
 */
export class OpenDatum {
  readonly outer: OpenDatum;
  inner: OpenDatum | undefined = undefined;
  readonly depth: number;
  kind = TOP;
  /** The text that opened it, and where that is. */
  opener = "";
  opening = 0;
  /** Where its elements start on the stack of values. */
  start = 0;
  /** Where its dot is in the text, or -1. */
  dot = -1;
  /** After a dot: where its tail is on the stack, or -1 if that was a list. */
  tail = -1;
  /** After a dot, or in a quote: the height of the stack once the datum is complete. */
  height = 0;

  constructor(outer?: OpenDatum) {
    this.outer = outer ?? this;
    this.depth = outer === undefined ? 0 : outer.depth + 1;
  }
}
