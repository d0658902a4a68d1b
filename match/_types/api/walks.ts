// The callbacks of `findAll`, `P.deep` and `rewrite`.
import type { RefusedPredicate, ResultOf } from "../clauses/predicate.ts";
import type { Primitive, Sealed, Surely } from "../inputs/basics.ts";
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

/** Why a function that always returns an `R` cannot be a rule; `never` if it can. */
type RuleFlaw<R> = [R] extends [never] ? never
  : [R] extends [PromiseLike<unknown> | AsyncGenerator<unknown, unknown, never>]
    ? "a rule must not be async: a walk awaits nothing"
  : [R] extends [Generator<unknown, unknown, never>]
    ? "a rule must not be a generator: return the new node"
  : never;

/**
 * @internal A parameter that takes a rule with the `Signature`, unless the rule is
 * async or a generator. It works as `Synchronous` does for a predicate.
 */
export type Rule<Signature, F, Call> =
  Surely<[RuleFlaw<ResultOf<F>>] extends [never] ? false : true, Call> extends
    true ? Extract<
      [Sealed<RefusedPredicate<RuleFlaw<ResultOf<F>>>, Call>] extends
        [infer Hidden] ? Hidden
        : never,
      Signature
    >
    : Signature & F;
