// The core of the pattern language: the only nodes that the engines know.
// Primitives, arrays, plain objects and RegExps are patterns as they stand.

/** A pattern that a constructor made. One class keeps the engines monomorphic. */
export class Node<Kind extends string = string, Operand = unknown> {
  declare readonly kind: Kind;
  declare readonly operand: Operand;
  /** The sub-pattern, for the kinds that have one. */
  declare readonly pattern: unknown;

  constructor(kind: Kind, operand: Operand, pattern?: unknown) {
    this.kind = kind;
    this.operand = operand;
    this.pattern = pattern;
  }
}

/** Variables by name. */
export type Bindings = Record<string, unknown>;

/** Compares a literal or a bound variable with the value at hand. */
export type Equals = (expected: unknown, actual: unknown) => unknown;

/** The children of a node in a tree. A leaf may give nothing. */
export type Children = (node: unknown) => Iterable<unknown> | null | undefined;

/** A `typeof` name, `"nullish"`, or a class. */
export type Type =
  | "string"
  | "number"
  | "bigint"
  | "boolean"
  | "symbol"
  | "nullish"
  | (abstract new (...args: never) => unknown);

/** Where a value departs from a pattern, and how. */
export interface Mismatch {
  readonly path: unknown[];
  readonly expected: string;
  readonly actual: unknown;
}

/** Words for `explain`, or a function that finds the fault in a refused value. */
export type Expectation = string | ((value: never) => Mismatch);

/** A predicate without side effects: the engines may share or repeat it. */
export interface Test {
  readonly accepts: (value: unknown) => boolean;
  readonly expected: Expectation;
}

/** A function from the value to the one that the sub-pattern sees. */
export interface View {
  /** Gives the image, or `NO_IMAGE` to fail. */
  readonly of: (value: unknown) => unknown;
  /** Whether it is free of side effects. If not, it is a callback. */
  readonly pure: boolean;
  /**
   * Whether the compiler may treat this pure view as it does a property: share
   * it between clauses, and put it off until a test or a binding needs it.
   */
  readonly likeProperty?: boolean | undefined;
  /** What has an image. Only a view that can give `NO_IMAGE` has this. */
  readonly expected?: Expectation | undefined;
  /** Turns a path in the image into a path in the value. */
  readonly locate?: ((path: unknown[], image: never) => unknown[]) | undefined;
}

/** The bounds of a run, and the order in which it tries its lengths. */
export interface Repeat {
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
}

/** How a tree search descends. */
export interface Descent {
  readonly through: unknown;
  readonly children: Children | undefined;
}

/** Every kind of node, with its operand. */
export type Core =
  | Node<"any", undefined>
  | Node<"bind", string>
  | Node<"literal", unknown>
  | Node<"type", Type>
  | Node<"and", readonly unknown[]>
  | Node<"or", readonly unknown[]>
  | Node<"not", undefined>
  | Node<"test", Test>
  | Node<"when", (value: unknown, bindings: Bindings) => unknown>
  | Node<"view", View>
  | Node<"optional", ((bindings: Bindings) => unknown) | undefined>
  | Node<"many", Repeat>
  | Node<"rest", undefined>
  | Node<"deep", Descent>
  | Node<"ref", string>
  | Node<"lazy", () => unknown>
  | Node<"using", Equals>;

/** The node of one kind. */
export type NodeOf<Kind> = Extract<Core, { kind: Kind }>;

/** Makes a core node. */
export function node<Kind extends Core["kind"]>(
  kind: Kind,
  operand: NodeOf<Kind>["operand"],
  pattern?: unknown,
): Core {
  return new Node(kind, operand, pattern) as Core;
}

/** Whether a pattern is a node of this kind. */
export function isKind<Kind extends Core["kind"]>(
  pattern: unknown,
  kind: Kind,
): pattern is NodeOf<Kind> {
  return pattern instanceof Node && pattern.kind === kind;
}

/** The wildcard. There is only one, so the engines know it by identity. */
export const ANY: Core = /* @__PURE__ */ node("any", undefined);

/** What a partial view gives for a value that has no image. */
export const NO_IMAGE: unique symbol = /* @__PURE__ */ Symbol("no image");

/** A pattern for the values that a pure predicate accepts. */
export function test(accepts: Test["accepts"], expected: Expectation): Core {
  return node("test", { accepts, expected });
}

/** A pattern for the values whose image, under a pure view, matches. */
export function image(
  of: View["of"],
  pattern: unknown,
  { expected, locate, likeProperty }: Omit<View, "of" | "pure"> = {},
): Core {
  return node(
    "view",
    { of, pure: true, expected, locate, likeProperty },
    pattern,
  );
}
