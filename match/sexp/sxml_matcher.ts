/**
 * Compiles a chain of SXML clauses into a function.
 * @module
 */
import { Chain } from "../_chains/chain.ts";
import { compileMatcher } from "../_compiler/compile_clauses.ts";
import type { Handler } from "../_core/clauses.ts";
import type { Matcher } from "../_types/api/functions.ts";
import type { Next, Wanted } from "../_types/clauses/result.ts";
import type { Pattern } from "../_types/pattern.ts";
import { checkScope, Scope } from "./_notations/scope.ts";
import { type SxmlClause, sxmlClause } from "./_notations/sxml_clause.ts";
import type { SyncGuards } from "./_types/predicates.ts";
import type {
  GuardOf,
  HandlerOf,
  SxmlSource,
  SxmlSources,
} from "./_types/sxml_clause.ts";

/**
 * A guard or a handler that fits any clause of `sxmlMatcher`, and so sees each
 * variable as `unknown`. One that is written in its clause gets precise types.
 *
 * @typeParam Result What it returns.
 * @typeParam Extra The arguments after the node.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert/strict";
 * import { readSexp, type SxmlCallback, sxmlMatcher } from "@tenon/tenon";
 *
 * const shout: SxmlCallback<string> = ({ text }) => `${text}!`;
 * const render = sxmlMatcher().with("(b ,text)", shout).orThrow();
 * strictEqual(render(readSexp('(b "Stop")')), "Stop!");
 * ```
 */
export type SxmlCallback<Result, Extra extends unknown[] = []> = (
  bindings: Record<string, unknown>,
  node: unknown,
  ...extra: Extra
) => Result;

/**
 * The clauses of `sxmlMatcher`, to be added to or ended. A chain is immutable.
 *
 * @typeParam Extra The arguments after the node.
 * @typeParam Result What the handlers so far return.
 * @typeParam Allowed What a handler may return.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert/strict";
 * import { readSexp, type SxmlChain, sxmlMatcher } from "@tenon/tenon";
 *
 * const base: SxmlChain<[], string> = sxmlMatcher().with("(br)", () => "\n");
 * strictEqual(base.orThrow()(readSexp("(br)")), "\n");
 * ```
 */
export interface SxmlChain<
  Extra extends unknown[] = [],
  Result = never,
  Allowed = unknown,
> {
  /** Fixes the result type: each handler must return an `R`, or `NEXT`. */
  returns<R>(): SxmlChain<Extra, Result | R, R>;
  /**
   * Adds a clause with one pattern, or with several of which one must match. A
   * handler that returns `NEXT` passes the node on.
   */
  with<
    const Sources extends SxmlSources,
    R extends Allowed | Next,
    Call = unknown,
  >(
    ...clause: [
      ...patterns: Sources,
      handler: HandlerOf<Sources, Extra, R, Allowed, Call>,
    ]
  ): SxmlChain<Extra, Result | Exclude<R, Next>, Allowed>;
  /** Adds a clause with a guard, which does not see the catamorphisms' names. */
  with<
    const Sources extends SxmlSources,
    R extends Allowed | Next,
    G = unknown,
    Call = unknown,
  >(
    ...clause: [
      ...patterns: Sources,
      guard: GuardOf<Sources, Extra, G, Call>,
      handler: HandlerOf<Sources, Extra, R, Allowed, Call>,
    ]
  ): SxmlChain<Extra, Result | Exclude<R, Next>, Allowed>;
  /** Adds a clause with two guards. */
  with<
    const Sources extends SxmlSources,
    R extends Allowed | Next,
    G = unknown,
    H = unknown,
    Call = unknown,
  >(
    ...clause: [
      ...patterns: Sources,
      first: GuardOf<Sources, Extra, G, Call>,
      second: GuardOf<Sources, Extra, H, Call>,
      handler: HandlerOf<Sources, Extra, R, Allowed, Call>,
    ]
  ): SxmlChain<Extra, Result | Exclude<R, Next>, Allowed>;
  /** Adds a clause with any number of guards. Its variables are `unknown`. */
  with<
    R extends Allowed | Next,
    More extends (string | Pattern | SxmlCallback<unknown, Extra>)[] =
      (string | Pattern | SxmlCallback<unknown, Extra>)[],
    Call = unknown,
  >(
    pattern: SxmlSource & SyncGuards<More, Call>,
    ...more: [
      ...More,
      handler: SxmlCallback<R | Wanted<[Allowed]>, Extra>,
    ]
  ): SxmlChain<Extra, Result | Exclude<R, Next>, Allowed>;
  /** Ends the chain with a handler for the nodes that are left. */
  otherwise<R extends Allowed>(
    handler: (node: unknown, ...extra: Extra) => R | Wanted<[Allowed]>,
  ): Matcher<unknown, Result | R, Extra>;
  /** Ends the chain. A node that no clause matches is a `MatchError`. */
  orThrow(): Matcher<unknown, Result, Extra>;
  /** Ends the chain as `orThrow` or `otherwise` does. It checks no coverage. */
  exhaustive<R extends Allowed = never>(
    fallback?: (node: unknown, ...extra: Extra) => R | Wanted<[Allowed]>,
  ): Matcher<unknown, Result | R, Extra>;
  /** Ends the chain. A node that no clause matches gives `undefined`. */
  orUndefined(): Matcher<unknown, Result | undefined, Extra>;
}

/**
 * Starts a chain, as `matcher` does, whose clauses take the notation of
 * `sxmlPattern` and its catamorphisms. `,(x)` binds `x` to this matcher's own
 * result for that node, and `,(f -> x)` to that of `scope.f`. With several
 * names the result must be an array, and with none it is dropped. They run only
 * after the pattern and the guards have passed, so a guard does not see them.
 *
 * Where a clause's patterns are string literals, the checker knows its variables:
 * each is `any`, or `any[]` under an ellipsis.
 *
 * @typeParam Extra The arguments after the node. `,(x)` passes them on.
 * @param scope The functions that the patterns name.
 * @returns The chain.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert/strict";
 * import { readSexp, sxmlMatcher } from "@tenon/tenon";
 *
 * const markdown = sxmlMatcher()
 *   .with("(p ,(parts) ...)", ({ parts }) => parts.join(""))
 *   .with("(em ,(text))", ({ text }) => `*${text}*`)
 *   .otherwise(String);
 * strictEqual(markdown(readSexp('(p "a " (em "big") " cat")')), "a *big* cat");
 * ```
 */
export function sxmlMatcher<Extra extends unknown[] = []>(
  scope: object = {},
): SxmlChain<Extra> {
  checkScope("start SXML matcher", scope);
  return chainOf([], scope) as SxmlChain<Extra>;
}

function chainOf(clauses: readonly SxmlClause[], scope: object): unknown {
  const end = (finish: (chain: Chain) => Handler): Handler => {
    const self: Handler = finish(clauses.reduce((chain, clause) => {
      const { pattern, guards, handler } = clause((...args) => self(...args));
      return chain.with(pattern, ...guards, handler);
    }, new Chain(compileMatcher)));
    return self;
  };
  return {
    returns: () => chainOf(clauses, scope),
    with: (...args: unknown[]) =>
      chainOf([...clauses, sxmlClause(args, new Scope("SXML", scope))], scope),
    otherwise: (handler: Handler) => end((chain) => chain.otherwise(handler)),
    orThrow: () => end((chain) => chain.orThrow()),
    orUndefined: () => end((chain) => chain.orUndefined()),
    exhaustive: (fallback?: Handler) =>
      end((chain) => chain.exhaustive(fallback)),
  };
}
