// A template after it has been read: a tree of parts.

type Kind =
  /** A literal that every call can share, such as a symbol. */
  | "literal"
  /** `${x}` or `,${x}`. */
  | "hole"
  /** A proper list that always has one element for each child. */
  | "fixed list"
  /** A proper list that has a splice or a run among its children. */
  | "list"
  /** A list with a dot. The children are the list before the dot, and the tail. */
  | "dotted"
  /** A vector. The only child is the list of its elements. */
  | "vector"
  /** A character or a bytevector, which is an object and so is copied. */
  | "copy"
  /** `,@${xs}`. */
  | "splice"
  /** `part ...`. The only child is the part that repeats. */
  | "run";

/** One class serves every kind, so that V8 sees a single shape when it fills. */
export class Part {
  readonly kind: Kind;
  readonly children: readonly Part[];
  /** The atom of a literal or a copy, or the index of a hole or a splice. */
  readonly value: unknown;
  /** The indexes of all the holes in this part. */
  readonly holes: readonly number[];

  constructor(kind: Kind, children: readonly Part[], value?: unknown) {
    this.kind = kind;
    this.children = children;
    this.value = value;
    this.holes = kind === "hole" || kind === "splice"
      ? [value as number]
      : children.flatMap((child) => child.holes);
  }
}
