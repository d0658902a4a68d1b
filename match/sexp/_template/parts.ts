// A template after it has been read: a tree of parts.

type Kind =
  /** A literal that every call can share, such as a symbol. */
  | "literal"
  /** `${x}`, `,${x}`, or a variable of a rule. */
  | "hole"
  /** A proper list that always has one element for each child. */
  | "fixed list"
  /** Any other proper list. */
  | "list"
  /** A list with a dot. The last child is the tail. */
  | "dotted"
  | "vector"
  /** A character, a `Numeral` or a bytevector, which is an object and so is copied. */
  | "copy"
  /** `,@${xs}`. */
  | "splice"
  /** `part ...`. The only child is the part that repeats. */
  | "run";

/** A place in a template where a value goes. */
export interface Hole {
  /** The index of its value. No two holes share an index. */
  readonly index: number;
  /** What a message calls the hole. */
  readonly name: string;
  /** Where the hole stands in the text. */
  readonly offset: number;
  /**
   * How many of the ellipses over the hole, counted from the inside, step
   * through its value. It is `Infinity` in `sexp`, where the value decides.
   */
  readonly depth: number;
  /** How many ellipses the parser has found over the hole so far. */
  ellipses: number;
}

/** One class serves every kind, so that V8 sees a single shape when it fills. */
export class Part {
  readonly kind: Kind;
  readonly children: readonly Part[];
  /**
   * The atom of a literal or a copy, the index of a hole or a splice, or the holes
   * that a run steps through.
   */
  readonly value: unknown;
  /** All the holes in this part, from left to right. */
  readonly holes: readonly Hole[];

  constructor(
    kind: Kind,
    children: readonly Part[],
    value?: unknown,
    holes: readonly Hole[] = children.flatMap((child) => child.holes),
  ) {
    this.kind = kind;
    this.children = children;
    this.value = value;
    this.holes = holes;
  }
}
