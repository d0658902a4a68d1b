// The chains of clauses that `match`, `matcher` and `overload` start.
import type { Anything, List } from "../inputs/basics.ts";
import type * as L from "../clauses/long.ts";
import type { HandlerFunction, Taking } from "../clauses/parameters.ts";
import type { Analysis, Analyze } from "../clauses/analysis.ts";
import type { Uncovered } from "../clauses/coverage.ts";
import type { Synchronous, Tested } from "../clauses/predicate.ts";
import type { Matcher, Overloaded } from "./functions.ts";
import type { IsEmpty } from "../generics/members.ts";
import type { Hint } from "../patterns/hint.ts";
import type { MayLack } from "../inputs/keys.ts";
import type {
  Allowed,
  Final,
  Handled,
  Joined,
  MayPassOn,
  Wanted,
} from "../clauses/result.ts";

declare const RESULT: unique symbol;
declare const REMAINING: unique symbol;
declare const TRIED: unique symbol;

/** @internal The key of what a chain's handlers return. */
export type ResultKey = typeof RESULT;

/** @internal The key of what is left of a chain's input. */
export type RemainingKey = typeof REMAINING;

/**
 * The type of `.exhaustive` while `Cases` have no clause. It cannot be called.
 * @ignore
 */
export interface MissingCases<Cases> {
  /** The values that no clause covers. */
  readonly missing?: Cases;
}

/**
 * The type of `.exhaustive` once every case has a clause.
 * @ignore
 */
export interface Exhaustive<
  Ending,
  StartedBy = "match",
  Input = unknown,
  Extra extends List = [],
  Fixed = [],
  Result = Ending,
> extends MissingCases<never> {
  /** Ends the chain. A value that is not of its declared type goes to `fallback`. */
  <R extends Allowed<Fixed>, Call = unknown>(
    fallback: (
      value: unknown,
      ...extra: Extra
    ) => Handled<R, Call> | Wanted<Fixed>,
  ): End<
    StartedBy,
    Input,
    Extra,
    Final<Joined<Result, R, Fixed, Call>, Fixed, Call>
  >;
  /** Ends the chain. A value that is not of its declared type is a `MatchError`. */
  (): Ending;
}

/**
 * The state of a chain after its clauses so far. It is separate from the methods,
 * so that a chain that covers more can be assigned to one that covers less.
 * Its members exist only for the type checker.
 * @ignore
 */
export interface Progress<out Result, out Remaining, in Tried> {
  /** @internal What the handlers return. */
  readonly [RESULT]: Result;
  /** @internal What is left of the input. */
  readonly [REMAINING]: Remaining;
  /** @internal The patterns whose values the type `Remaining` cannot leave out. */
  readonly [TRIED]: (pattern: Tried) => void;
}

/** @internal The part of a chain's {@linkcode Progress} that its methods read. */
export interface ChainState {
  /** @internal What the handlers return. */
  readonly [RESULT]: unknown;
  /** @internal What is left of the input. */
  readonly [REMAINING]: unknown;
}

/** @internal The patterns that the chain `C` must subtract again. */
export type TriedOf<C> = C extends
  { readonly [TRIED]: (pattern: infer Tried) => void } ? Tried : never;

/** @internal What ending a chain gives: the result for `match`, and else a function. */
export type End<StartedBy, Input, Extra extends List, Result> =
  StartedBy extends "match" ? Result
    : StartedBy extends "matcher" ? Matcher<Input, Result, Extra>
    : Overloaded<Extract<Input, List>, Result>;

/**
 * The chain `C` after one more clause. `Of` is the `Analysis` of its pattern,
 * and its handler returns `R`. The type is indexed by `Call`, so that it is not
 * computed before the call is resolved.
 * @internal
 */
export type NextChain<
  StartedBy,
  Input,
  Extra extends List,
  Fixed,
  C extends ChainState,
  Of extends Analysis,
  R,
  Call,
> = {
  is: MayPassOn<R, Call> extends true ? ChainWithoutEnding<
      StartedBy,
      Input,
      Extra,
      Fixed,
      Joined<C[ResultKey], R, Fixed, Call>,
      C[RemainingKey],
      TriedOf<C>
    >
    : ChainWithoutEnding<
      StartedBy,
      Input,
      Extra,
      Fixed,
      Fixed extends [] ? C[ResultKey] | R : C[ResultKey],
      Of["remaining"],
      TriedOf<C> | Of["tried"]
    >;
}[Call extends unknown ? "is" : never];

/**
 * The methods that add a clause to a chain, or end the chain. A chain is
 * immutable, so each `with` gives a new one.
 */
export interface ChainMethods<
  in out StartedBy,
  in out Input,
  in out Extra extends List,
  in out Fixed,
> extends ChainState {
  /** Adds a clause. A handler that returns `NEXT` passes the value on. */
  with<
    const P extends Anything | Hint<this[RemainingKey]>,
    R extends Allowed<Fixed>,
    Call = unknown,
    Of extends Analysis = Analyze<Input, this[RemainingKey], P, Call>,
  >(
    pattern: Taking<Of["blame"], this[RemainingKey], P>,
    handler: HandlerFunction<Of, Extra, Handled<R, Call> | Wanted<Fixed>>,
  ): NextChain<StartedBy, Input, Extra, Fixed, this, Of, R, Call>;

  /** Adds a clause with two patterns, or with a guard. A type guard narrows. */
  with<
    const P extends Anything | Hint<this[RemainingKey]>,
    R extends Allowed<Fixed>,
    const Q extends Anything | Hint<this[RemainingKey]> = never,
    Call = unknown,
    C extends L.Long = L.LongClause<
      Input,
      this[RemainingKey],
      Extra,
      P,
      [Q],
      [],
      Call
    >,
  >(
    pattern: Taking<L.BlameForPattern<C, P>, this[RemainingKey], P>,
    patternOrGuard: L.Other<
      L.LongClause<Input, this[RemainingKey], Extra, P, [Q], [], Call>,
      this[RemainingKey],
      "0",
      Q
    >,
    handler: HandlerFunction<
      C["after"],
      Extra,
      Handled<R, Call> | Wanted<Fixed>
    >,
  ): NextChain<StartedBy, Input, Extra, Fixed, this, C["after"], R, Call>;

  /** Adds a clause with any number of patterns, followed by guards that must all pass. */
  with<
    const P extends Anything | Hint<this[RemainingKey]>,
    R extends Allowed<Fixed>,
    const Q extends Anything | Hint<this[RemainingKey]> = never,
    const S extends Anything | Hint<this[RemainingKey]> = never,
    const More extends readonly (Anything | Hint<this[RemainingKey]>)[] = [
      never,
      ...never[],
    ],
    Call = unknown,
    C extends L.Long = L.LongClause<
      Input,
      this[RemainingKey],
      Extra,
      P,
      [Q, S],
      More,
      Call
    >,
  >(
    pattern: Taking<L.BlameForPattern<C, P>, this[RemainingKey], P>,
    second: L.Other<
      L.LongClause<Input, this[RemainingKey], Extra, P, [Q, S], More, Call>,
      this[RemainingKey],
      "0",
      Q
    >,
    third: L.Other<
      L.LongClause<Input, this[RemainingKey], Extra, P, [Q, S], More, Call>,
      this[RemainingKey],
      "1",
      S
    >,
    ...more: [
      ...others: L.Others<
        L.LongClause<Input, this[RemainingKey], Extra, P, [Q, S], More, Call>,
        this[RemainingKey],
        More
      >,
      handler: HandlerFunction<
        C["after"],
        Extra,
        Handled<R, Call> | Wanted<Fixed>
      >,
    ]
  ): NextChain<StartedBy, Input, Extra, Fixed, this, C["after"], R, Call>;

  /** Adds a clause for the values that pass `test`. A type guard narrows. */
  when<
    R extends Allowed<Fixed>,
    Test = unknown,
    Call = unknown,
    Of extends Analysis = Analyze<
      Input,
      this[RemainingKey],
      Tested<Test, Call>,
      Call
    >,
  >(
    test: Synchronous<(value: this[RemainingKey]) => unknown, Test, Call>,
    handler: HandlerFunction<Of, Extra, Handled<R, Call> | Wanted<Fixed>>,
  ): NextChain<StartedBy, Input, Extra, Fixed, this, Of, R, Call>;

  /** Ends the chain. It compiles only if the clauses cover the input. */
  readonly exhaustive: IsEmpty<
    Uncovered<Input, this[RemainingKey], TriedOf<this>, StartedBy>,
    StartedBy
  > extends true ? Exhaustive<
      End<StartedBy, Input, Extra, Final<this[ResultKey], Fixed, StartedBy>>,
      StartedBy,
      Input,
      Extra,
      Fixed,
      this[ResultKey]
    >
    : MissingCases<
      Uncovered<Input, this[RemainingKey], TriedOf<this>, StartedBy>
    >;

  /** Ends the chain with a handler for the values that are left. */
  otherwise<R extends Allowed<Fixed>, Call = unknown>(
    handler: (
      value: this[RemainingKey],
      ...extra: Extra
    ) => Handled<R, Call> | Wanted<Fixed>,
  ): End<
    StartedBy,
    Input,
    Extra,
    Final<Joined<this[ResultKey], R, Fixed, Call>, Fixed, Call>
  >;

  /** Ends the chain. A value that no clause matches is a `MatchError`. */
  orThrow(): End<
    StartedBy,
    Input,
    Extra,
    Final<this[ResultKey], Fixed, StartedBy>
  >;

  /** Ends the chain. A value that no clause matches gives `undefined`. */
  orUndefined(): End<
    StartedBy,
    Input,
    Extra,
    Final<this[ResultKey], Fixed, StartedBy> | undefined
  >;
}

/**
 * Clauses, to be added to or ended. A chain is immutable. The error for a chain
 * that is used as its result starts with this name.
 *
 * @typeParam StartedBy The function that started the chain.
 * @typeParam Input The type of the value.
 * @typeParam Extra The arguments after the value.
 * @typeParam Fixed `[R]` after `.returns<R>()`, else `[]`.
 * @typeParam Result What the handlers so far return.
 * @typeParam Remaining What the clauses so far have left of `Input`.
 * @typeParam Tried Their patterns whose values the type `Remaining` cannot leave out.
 * @ignore
 */
export type ChainWithoutEnding<
  StartedBy,
  Input,
  Extra extends List,
  Fixed,
  Result,
  Remaining = Input,
  Tried = never,
> =
  & ChainMethods<StartedBy, Input, Extra, Fixed>
  & Progress<Result, Remaining, Tried>;

/**
 * A chain with no clause yet.
 * @ignore
 */
export type ChainStart<StartedBy, Input, Extra extends List> =
  & ChainWithoutEnding<StartedBy, Input, Extra, [], never>
  & {
    /** Fixes the result type: each handler must return an `R`, or `NEXT`. */
    returns<R>(): ChainWithoutEnding<StartedBy, Input, Extra, [R], R>;
  };

/**
 * The chain that `match(value)` starts. Ending it gives the result.
 * See {@linkcode ChainMethods}. Before the first clause,
 * `.returns<R>()` fixes the result type.
 */
export type MatchChain<Input> = ChainStart<"match", Input, []>;

/**
 * The chain that `matcher()` starts. Ending it gives a {@linkcode Matcher}.
 * See {@linkcode ChainMethods}. Before the first clause,
 * `.returns<R>()` fixes the result type.
 */
export type MatcherChain<Input, Extra extends List = []> = ChainStart<
  "matcher",
  Input,
  Extra
>;

/**
 * The chain that `overload()` starts. Ending it gives an {@linkcode Overloaded}.
 * See {@linkcode ChainMethods}. Before the first clause,
 * `.returns<R>()` fixes the result type.
 */
export type OverloadChain<Args extends List = unknown[]> = ChainStart<
  "overload",
  Arguments<Args>,
  []
>;

/**
 * The argument lists that a call can pass. An optional argument may be
 * `undefined`.
 * @internal
 */
export type Arguments<Args> = Args extends List ? {
    [I in keyof Args]: I extends `${number}`
      ? MayLack<Args, I> extends true ? Args[I] | undefined : Args[I]
      : Args[I];
  }
  : never;
