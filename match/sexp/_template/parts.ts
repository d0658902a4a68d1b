// A template after it has been read: a tree of parts.

/** A literal that every call can share, such as a symbol. */
export const LITERAL = 0;
/** `${x}` or `,${x}`. */
export const HOLE = 1;
/** A proper list that always has one element for each child. */
export const FIXED_LIST = 2;
/** A proper list that has a splice or a run among its children. */
export const LIST = 3;
/** A list with a dot. The children are the list before the dot, and the tail. */
export const DOTTED = 4;
/** A vector. The only child is the list of its elements. */
export const VECTOR = 5;
/** A character or a bytevector, which is an object and so is copied. */
export const COPY = 6;
/** `,@${xs}`. */
export const SPLICE = 7;
/** `part ...`. The only child is the part that repeats. */
export const RUN = 8;

/** One class serves every kind, so that V8 sees a single shape when it fills. */
export class Part {
  readonly kind: number;
  readonly children: readonly Part[];
  /** The literal, or the index of the hole of a `HOLE` or a `SPLICE`. */
  readonly value: unknown;
  /** The indexes of all the holes in this part. */
  readonly holes: readonly number[];

  constructor(kind: number, children: readonly Part[], value?: unknown) {
    this.kind = kind;
    this.children = children;
    this.value = value;
    this.holes = kind === HOLE || kind === SPLICE
      ? [value as number]
      : children.flatMap((child) => child.holes);
  }
}
