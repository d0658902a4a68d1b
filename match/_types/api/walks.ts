// The options and callbacks of `findAll`, `P.deep` and `rewrite`.
import type { ResultOf, Unless } from "../clauses/predicate.ts";
import type { AnyResult, Next } from "../clauses/result.ts";
import type { Primitive, Surely } from "../inputs/basics.ts";
import type { NodeTest } from "../inputs/only.ts";
import type { Descendants } from "../inputs/tree.ts";

/**
 * @internal The option `enter`. It is declared as a method, so that options for one
 * type of node stay assignable to the options for a wider type.
 */
export type Enter<Node> = { test(node: NoInfer<Node>): boolean }["test"];

/**
 * @internal The nodes that a search asks `enter` about. `Child` and `Only` are
 * `never` without the options `children` and `only`.
 */
export type Entered<Root, Child, Only> = [Only] extends [never]
  ? [Child] extends [never] ? Exclude<Descendants<Root>, Primitive>
  : Root | Child
  : Only;

/** How `findAll` descends. */
export interface FindAllOptions<
  Node = unknown,
  Child = unknown,
  Only = unknown,
> {
  /**
   * Says which values are nodes. The pattern sees only those, and the search
   * still goes through the others. A type guard gives the nodes their type.
   */
  readonly only?: NodeTest<Only> | undefined;
  /**
   * Whether the search goes into a node's children. The node itself is still
   * tried. With `only`, it is asked only about the nodes that `only` accepts.
   */
  readonly enter?: Enter<Entered<Node, Child, Only>> | undefined;
  /**
   * The children of a node; a path then holds their positions. By default they
   * are the elements of an array, the values of a Map or Set, and the own
   * enumerable string-keyed properties of other objects.
   */
  readonly children?:
    | ((node: Node) => Iterable<Child> | null | undefined)
    | undefined;
  /** Properties that are not children, such as a link to a sibling. */
  readonly ignore?: readonly PropertyKey[] | undefined;
  /** Whether to visit each object once, by its first path, and not by every path. */
  readonly distinct?: boolean | undefined;
}

/** Why a function that always returns an `R` cannot be a rule; `never` if it can. */
type RuleFlaw<R> = [R] extends [never] ? never
  : [R] extends [PromiseLike<unknown> | AsyncGenerator<unknown, unknown, never>]
    ? "a rule must not be async: a walk awaits nothing"
  : [R] extends [Generator<unknown, unknown, never>]
    ? "a rule must not be a generator: return the new node"
  : never;

/** @internal A parameter that takes a rule with the `Signature`, unless it is async or a generator. */
export type Rule<Signature, F, Call> = Unless<
  RuleFlaw<ResultOf<F>>,
  Signature,
  F,
  Call
>;

/** @internal A rule with any result. Listing `Value` keeps its literals from widening. */
export type RuleFor<Value> = (node: Value) => Value | AnyResult;

/**
 * @internal A function from `define`, or a `matcher` that may give `undefined`. A
 * value outside its input type just fails its patterns.
 */
export type LenientRule<Result> =
  & ((node: never) => Result)
  & ({ readonly source: string } | { clear(): unknown })
  & (undefined extends Result ? unknown : never);

/** @internal The options of `rewrite`, where `children` says what a node is. */
export type WithChildren<Options> = Options & {
  children: object;
  only?: undefined;
};

/** @internal The options of `rewrite`, where every value is a node. */
export type WithoutNodes<Options> = Omit<NoInfer<Options>, "children"> & {
  only?: undefined;
};

/** The members of `Result` that are neither a `Value` nor a wider type of one. */
export type Foreign<Result, Value> = Result extends Value | Next | void ? never
  : [Extract<Value, Result>] extends [never] ? Result
  : never;

/** @internal `Tree`, or `unknown` if the rule `F` puts foreign values in it. */
export type RewrittenBy<Tree, F, Call> = Surely<
  [Foreign<ResultOf<F>, Descendants<Tree>>] extends [never] ? false : true,
  Call
> extends true ? unknown : Tree;
