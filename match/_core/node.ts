// Nodes: the patterns that constructors make. Primitives, arrays, plain objects and
// RegExps are patterns as they stand.
import type { Keyed } from "../_values/objects.ts";
import { Environment } from "./environment.ts";
import type { Context } from "./context.ts";
import { NODE, partsOf, type UNNAMED } from "./syntax.ts";

/** The name of a variable. */
export type Name = string | typeof UNNAMED;

/**
 * Matches a value against the node `this`. It gives the environment after a match,
 * or `undefined` after a failure. `depth` is the nesting of the node's sub-patterns.
 * If the value is an element or a property, it is `holder[key]`.
 *
 * The arguments change at every step, so an object that held them would be allocated
 * at every step. Whatever seldom changes is in `context`.
 */
export type Match<This> = (
  this: This,
  value: unknown,
  env: Environment,
  context: Context,
  depth: number,
  holder?: Keyed,
  key?: PropertyKey,
) => Environment | undefined;

/** What a node brings if it can take fewer or more elements of an array than one. */
export interface Elasticity {
  /** Matches the array pattern that holds the node. `depth` is that of its items. */
  readonly matchArray: (
    items: readonly unknown[],
    array: unknown[],
    env: Environment,
    context: Context,
    depth: number,
  ) => Environment | undefined;
}

/** A pattern that a constructor made. */
export interface Node<Kind extends string = string, Operand = unknown> {
  readonly kind: Kind;
  readonly operand: Operand;
  /** The sub-pattern, for the kinds that have one. A `when` keeps its `expected` here. */
  readonly pattern: unknown;
  /** The constructor supplies this, so a bundle has only the code of the patterns that it makes. */
  readonly match: Match<Node>;
  readonly elasticity: Elasticity | undefined;
  /** The mark that `isNode` looks for. No parsed data can hold it. */
  readonly "~tenon": symbol;

  // The core needs these two only where a pattern has a node, so the node brings them.
  /** The environment, marked to say that a variable of the pattern may be free. */
  unsure(env: Environment): Environment;
  /** The sub-patterns that the node tries on the value itself. */
  tried(): readonly unknown[];
}

/**
 * The class of every node. Using one class keeps the engines monomorphic. It is
 * made in a pure call, because `deno pack` turns a quoted member name into a
 * statement, which bundlers would take for a side effect. Only a body in braces
 * keeps that statement inside the call.
 */
export const Node: new <Kind extends Core["kind"]>(
  kind: Kind,
  match: Match<NodeOf<Kind>>,
  operand: NodeOf<Kind>["operand"],
  pattern?: unknown,
  elasticity?: Elasticity,
) => Core = /* @__PURE__ */ (() => {
  return class Node {
    declare readonly kind: string;
    declare readonly match: unknown;
    declare readonly operand: unknown;
    declare readonly pattern: unknown;
    declare readonly elasticity: unknown;

    constructor(
      kind: string,
      match: unknown,
      operand: unknown,
      pattern?: unknown,
      elasticity?: unknown,
    ) {
      this.kind = kind;
      this.match = match;
      this.operand = operand;
      this.pattern = pattern;
      this.elasticity = elasticity;
    }

    get "~tenon"(): symbol {
      return NODE;
    }

    unsure(env: Environment): Environment {
      return new Environment(env);
    }

    tried(): readonly unknown[] {
      return /and|or|bind|not|optional|using/.test(this.kind)
        ? partsOf(this)
        : [];
    }

    [Symbol.iterator](): never {
      throw new TypeError("Cannot spread a pattern: drop the dots");
    }
  } as never;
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
  /** More about the expectation, in words that may quote the value. */
  readonly detail?: string | undefined;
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
  /** Whether `given` is an object pattern, which a copy of the pattern must copy too. */
  readonly hasShape?: boolean | undefined;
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
  /** Whether the first key of that path is the value's data, which no error may show. */
  readonly hasDataKeys?: boolean | undefined;
}

/** The bounds of a run, and the order in which it tries its lengths. */
export interface Repeat {
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
}

/** The options of `P.deep`. */
export interface DeepOperand {
  /** Starts the walk. The node brings it, so that the compiler need not. */
  readonly walkOf: (tree: unknown, ...options: never[]) => unknown;
  readonly through: unknown;
  readonly children: Children | undefined;
  readonly ignore?: readonly string[] | undefined;
  readonly only?: Only | undefined;
}

/** The function of a `P.lazy`. The node brings the other two, so that the compiler need not. */
export interface LazyOperand {
  readonly thunk: () => unknown;
  /** The function's pattern, and a copy of it as the function first gave it. */
  readonly givenBy: (
    thunk: () => unknown,
  ) => { original: unknown; copy: unknown };
  /** The class that remembers answers. */
  readonly Answers: unknown;
}

/** Gives the value to match in place of an absent one. */
export type Fallback = ((bindings: Bindings) => unknown) | undefined;

/**
 * Every kind of node, with its operand. The compiler, the plugin and `explain` read
 * these. The interpreter only calls the node's `match`.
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
  | Node<"lazy", LazyOperand>
  | Node<"using", Equals>;

/** The node of one kind. */
export type NodeOf<Kind> = Extract<Core, { kind: Kind }>;

/** A node like another, with a new operand and sub-pattern. */
export function copyOf(node: Node, operand: unknown, pattern: unknown): Core {
  const { kind, match, elasticity } = node as Core;
  return new Node(kind, match, operand, pattern, elasticity);
}
