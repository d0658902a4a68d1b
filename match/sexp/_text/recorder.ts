/** The reader tells a recorder where each datum stands, a list after its elements. */
export interface Recorder {
  atom(value: unknown, start: number, end: number): void;
  compound(value: unknown, start: number, end: number): void;
  dot(at: number): void;
  /** The dot of the list that is closing stays in the data, as `value`. */
  keepDot(value: unknown): void;
  /** The last datum stands in brackets that add nothing, as `a` does in `(. a)`. */
  widen(start: number, end: number): void;
  /** What was recorded from `start` on is no part of the data. */
  forget(start: number): void;
  /** A comment of any kind, or a directive. */
  comment(start: number, end: number): void;
}
