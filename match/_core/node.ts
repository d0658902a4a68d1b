// The core of the pattern language: the only nodes that the engines know.
// Primitives, arrays, plain objects and RegExps are patterns as they stand.
//
// Every node leads to the interpreter, so this file imports from a later stage. Code
// that is built with `lean` relies on that: it has no interpreter of its own.
import { clauseOf, runClause } from "../_interpreter/clauses.ts";
import { NODE, type UNNAMED } from "./marks.ts";

export { NO_IMAGE, UNNAMED } from "./marks.ts";

/** The name of a variable. */
export type Name = string | typeof UNNAMED;

/** A pattern that a constructor made. */
export interface Node<Kind extends string = string, Operand = unknown> {
  readonly kind: Kind;
  readonly operand: Operand;
  /** The sub-pattern, for the kinds that have one. A `when` keeps its `expected` here. */
  readonly pattern: unknown;
  /** The mark that `isNode` looks for. No parsed data can hold it. */
  readonly "~tenon": symbol;
  /**
   * Interprets the clause that `.with(...args)` would add, and gives its result or
   * `NEXT`. Lean code of any later version calls this, so it must not change.
   */
  "~run"(args: unknown[], value: unknown, extra: unknown[]): unknown;
}

/**
 * The class of every node. Using one class keeps the engines monomorphic. It is
 * made in a pure call, because `deno pack` turns a quoted member name into a
 * statement, which bundlers would take for a side effect. Only a body in braces
 * keeps that statement inside the call.
 */
export const Node: new (
  kind: string,
  operand: unknown,
  pattern?: unknown,
) => Node = /* @__PURE__ */ (() => {
  return class Node {
    declare readonly kind: string;
    declare readonly operand: unknown;
    declare readonly pattern: unknown;

    constructor(kind: string, operand: unknown, pattern?: unknown) {
      this.kind = kind;
      this.operand = operand;
      this.pattern = pattern;
    }

    get "~tenon"(): symbol {
      return NODE;
    }

    "~run"(args: unknown[], value: unknown, extra: unknown[]): unknown {
      return runClause(clauseOf(args), value, extra);
    }

    [Symbol.iterator](): never {
      throw new TypeError(
        "Cannot spread a pattern: drop the dots, as P.many and P.rest stand directly in an array",
      );
    }
  };
})();

/** Variables by name. */
export type Bindings = Record<string, unknown>;

/** Compares a literal, or a bound variable, with the value being matched. */
export type Equals = (expected: unknown, actual: unknown) => unknown;

/** The children of a node in a tree. For a node without any, it may give nothing. */
export type Children = (node: unknown) => Iterable<unknown> | null | undefined;

/** Says whether a value in a tree is a node. It is the option `only`. */
export type Only = (value: unknown) => unknown;

/** A `typeof` name, `"nullish"`, or a class. */
export type Type =
  | "string"
  | "number"
  | "bigint"
  | "boolean"
  | "symbol"
  | "nullish"
  | (abstract new (...args: never) => unknown);

/** Where a value fails to match a pattern, and what was expected there. */
export interface Mismatch {
  readonly path: unknown[];
  readonly expected: string;
  readonly actual: unknown;
}

/**
 * What tests and views have in common. Each is a function of the value and
 * `given`.
 */
export interface ValueFunction {
  /**
   * The function's second argument, such as the bound of `P.gt`. We avoid
   * closures, because built code can pass an argument but cannot name a closure.
   */
  readonly given?: unknown;
  /**
   * Describes the values that pass, for `explain`. A view without it never fails.
   */
  readonly expected?: string | ((given: never) => string) | undefined;
  /**
   * Finds the mismatch in a refused value, if it lies deeper than the value
   * itself.
   */
  readonly fault?: ((value: never, given: never) => Mismatch) | undefined;
}

/** A predicate without side effects: the engines may share or repeat it. */
export interface Test extends ValueFunction {
  readonly accepts: (value: unknown, given: never) => boolean;
}

/** A function that turns the value into its image, which the sub-pattern matches. */
export interface View extends ValueFunction {
  /** Gives the image, or `NO_IMAGE` to fail. */
  readonly of: (value: unknown, given: never) => unknown;
  /**
   * Whether the function has no side effects. If it may, it is run as a callback.
   */
  readonly pure: boolean;
  /**
   * Whether the compiler may treat this pure view as it does a property: share
   * it between clauses, and put it off until a test or a binding needs it.
   */
  readonly likeProperty?: boolean | undefined;
  /** Turns a path in the image into a path in the value. */
  readonly locate?:
    | ((path: unknown[], image: never, given: never) => unknown[])
    | undefined;
}

/** The bounds of a run, and the order in which it tries its lengths. */
export interface Repeat {
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
}

/** The options of `P.deep`. */
export interface DeepOperand {
  readonly through: unknown;
  readonly children: Children | undefined;
  readonly ignore?: readonly string[] | undefined;
  readonly only?: Only | undefined;
}

/** Gives the value to match in place of an absent one. */
export type Fallback = ((bindings: Bindings) => unknown) | undefined;

/**
 * Every kind of node, with its operand. Each `switch` on a kind is exhaustive, so
 * the checker names the places that must handle a new one. Where most kinds are
 * treated alike, `default` lists them after `satisfies`, which adds no code.
 */
export type Core =
  | Node<"any", undefined>
  | Node<"bind", Name>
  | Node<"literal", unknown>
  | Node<"type", Type>
  | Node<"and", readonly unknown[]>
  | Node<"or", readonly unknown[]>
  | Node<"not", undefined>
  | Node<"test", Test>
  | Node<"when", (value: unknown, bindings: Bindings) => unknown>
  | Node<"view", View>
  | Node<"optional", Fallback>
  | Node<"maybe", Fallback>
  | Node<"many", Repeat>
  | Node<"rest", undefined>
  | Node<"deep", DeepOperand>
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

/** Whether a pattern is a node, of any copy of the library. */
export function isNode(pattern: unknown): pattern is Core {
  return typeof pattern === "object" && pattern !== null &&
    (pattern instanceof Node || (pattern as Node)["~tenon"] === NODE);
}

/** Whether a pattern is a node of this kind. */
export function isKind<Kind extends Core["kind"]>(
  pattern: unknown,
  kind: Kind,
): pattern is NodeOf<Kind> {
  return isNode(pattern) && pattern.kind === kind;
}

/** The wildcard. Fast paths recognise it by identity. */
export const ANY: Core = /* @__PURE__ */ node("any", undefined);

/** A pattern for the values that a pure predicate accepts. */
export function test(
  accepts: Test["accepts"],
  expected: ValueFunction["expected"],
  given?: unknown,
): Core {
  return node("test", { accepts, expected, given });
}

/** A pattern for the values whose image, under a pure view, matches. */
export function image(
  of: View["of"],
  pattern: unknown,
  { given, expected, locate, likeProperty }: Omit<View, "of" | "pure"> = {},
): Core {
  return node(
    "view",
    { of, pure: true, given, expected, locate, likeProperty },
    pattern,
  );
}
