// The chains of clauses that `match`, `matcher` and `overload` start.
import type { Anything, List } from "../inputs/basics.ts";
import type * as L from "../clauses/long.ts";
import type { Callback, Taking } from "../clauses/parameters.ts";
import type { Read, Reading } from "../clauses/reading.ts";
import type { Uncovered } from "../clauses/coverage.ts";
import type { Matcher, Overloaded } from "./functions.ts";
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
declare const LEFT: unique symbol;
declare const TRIED: unique symbol;

/** @internal The key of what a chain's handlers return. */
export type ResultKey = typeof RESULT;

/** @internal The key of what is left of a chain's input. */
export type LeftKey = typeof LEFT;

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
  Way = "match",
  Input = unknown,
  Extra extends List = [],
  Fixed = [],
  Result = Ending,
> extends MissingCases<never> {
  /** Ends the chain. A value that belies its type goes to `fallback`. */
  <R extends Allowed<Fixed>, Call = unknown>(
    fallback: (
      value: unknown,
      ...extra: Extra
    ) => Handled<R, Call> | Wanted<Fixed>,
  ): End<Way, Input, Extra, Final<Joined<Result, R, Fixed, Call>, Fixed, Call>>;
  /** Ends the chain. A value that belies its type is a `MatchError`. */
  (): Ending;
}

/**
 * What the clauses of a chain have done. It stands apart from the methods so
 * that a chain that covers more can be assigned to one that covers less.
 * Its members exist only for the type checker.
 * @ignore
 */
export interface Progress<out Result, out Left, in Tried> {
  /** @internal What the handlers return. */
  readonly [RESULT]: Result;
  /** @internal What is left of the input. */
  readonly [LEFT]: Left;
  /** @internal The patterns whose values the type `Left` cannot leave out. */
  readonly [TRIED]: (pattern: Tried) => void;
}

/** @internal What the methods of a chain know of its {@linkcode Progress}. */
export interface Link {
  /** @internal What the handlers return. */
  readonly [RESULT]: unknown;
  /** @internal What is left of the input. */
  readonly [LEFT]: unknown;
}

/** @internal The patterns that the chain `C` must subtract again. */
export type TriedOf<C> = C extends
  { readonly [TRIED]: (pattern: infer Tried) => void } ? Tried : never;

/** @internal What the end of a chain gives. */
export type End<Way, Input, Extra extends List, Result> = Way extends "match"
  ? Result
  : Way extends "matcher" ? Matcher<Input, Result, Extra>
  : Overloaded<Extract<Input, List>, Result>;

/** @internal The chain `C`, after a clause with the reading `Of`, whose handler returns `R`. */
export type After<
  Way,
  Input,
  Extra extends List,
  Fixed,
  C extends Link,
  Of extends Reading,
  R,
  Call,
> = {
  is: MayPassOn<R, Call> extends true ? Chain<
      Way,
      Input,
      Extra,
      Fixed,
      Joined<C[ResultKey], R, Fixed, Call>,
      C[LeftKey],
      TriedOf<C>
    >
    : Chain<
      Way,
      Input,
      Extra,
      Fixed,
      Fixed extends [] ? C[ResultKey] | R : C[ResultKey],
      Of["left"],
      TriedOf<C> | Of["tried"]
    >;
}[Call extends unknown ? "is" : never];

/**
 * The methods that add a clause to a chain, or end the chain. A chain is
 * immutable, so each `with` gives a new one.
 */
export interface ChainMethods<
  in out Way,
  in out Input,
  in out Extra extends List,
  in out Fixed,
> extends Link {
  /** Adds a clause. A handler that returns `NEXT` passes the value on. */
  with<
    const P extends Anything | Hint<this[LeftKey]>,
    R extends Allowed<Fixed>,
    Call = unknown,
    Of extends Reading = Read<Input, this[LeftKey], P, Call>,
  >(
    pattern: Taking<Of["blame"], this[LeftKey], P>,
    handler: Callback<Of, Extra, Handled<R, Call> | Wanted<Fixed>>,
  ): After<Way, Input, Extra, Fixed, this, Of, R, Call>;

  /** Adds a clause with two patterns, or with a guard. A type guard narrows. */
  with<
    const P extends Anything | Hint<this[LeftKey]>,
    R extends Allowed<Fixed>,
    const Q extends Anything | Hint<this[LeftKey]> = never,
    Call = unknown,
    C extends L.Long = L.LongClause<
      Input,
      this[LeftKey],
      Extra,
      P,
      [Q],
      [],
      Call
    >,
  >(
    pattern: Taking<L.Share<C, P>, this[LeftKey], P>,
    patternOrGuard: L.Other<
      L.LongClause<Input, this[LeftKey], Extra, P, [Q], [], Call>,
      this[LeftKey],
      "0",
      Q
    >,
    handler: Callback<C["after"], Extra, Handled<R, Call> | Wanted<Fixed>>,
  ): After<Way, Input, Extra, Fixed, this, C["after"], R, Call>;

  /** Adds a clause with any number of patterns, then of guards, which are asked in turn. */
  with<
    const P extends Anything | Hint<this[LeftKey]>,
    R extends Allowed<Fixed>,
    const Q extends Anything | Hint<this[LeftKey]> = never,
    const S extends Anything | Hint<this[LeftKey]> = never,
    const More extends readonly (Anything | Hint<this[LeftKey]>)[] = [
      never,
      ...never[],
    ],
    Call = unknown,
    C extends L.Long = L.LongClause<
      Input,
      this[LeftKey],
      Extra,
      P,
      [Q, S],
      More,
      Call
    >,
  >(
    pattern: Taking<L.Share<C, P>, this[LeftKey], P>,
    second: L.Other<
      L.LongClause<Input, this[LeftKey], Extra, P, [Q, S], More, Call>,
      this[LeftKey],
      "0",
      Q
    >,
    third: L.Other<
      L.LongClause<Input, this[LeftKey], Extra, P, [Q, S], More, Call>,
      this[LeftKey],
      "1",
      S
    >,
    ...more: [
      ...others: L.Others<
        L.LongClause<Input, this[LeftKey], Extra, P, [Q, S], More, Call>,
        this[LeftKey],
        More
      >,
      handler: Callback<C["after"], Extra, Handled<R, Call> | Wanted<Fixed>>,
    ]
  ): After<Way, Input, Extra, Fixed, this, C["after"], R, Call>;

  /** Ends the chain. It compiles only if the clauses cover the input. */
  readonly exhaustive:
    [Uncovered<Input, this[LeftKey], TriedOf<this>, Way>] extends [never]
      ? Exhaustive<
        End<Way, Input, Extra, Final<this[ResultKey], Fixed, Way>>,
        Way,
        Input,
        Extra,
        Fixed,
        this[ResultKey]
      >
      : MissingCases<Uncovered<Input, this[LeftKey], TriedOf<this>, Way>>;

  /** Ends the chain with a handler for the values that are left. */
  otherwise<R extends Allowed<Fixed>, Call = unknown>(
    handler: (
      value: this[LeftKey],
      ...extra: Extra
    ) => Handled<R, Call> | Wanted<Fixed>,
  ): End<
    Way,
    Input,
    Extra,
    Final<Joined<this[ResultKey], R, Fixed, Call>, Fixed, Call>
  >;

  /** Ends the chain. A value that no clause matches is a `MatchError`. */
  orThrow(): End<Way, Input, Extra, Final<this[ResultKey], Fixed, Way>>;

  /** Ends the chain. A value that no clause matches gives `undefined`. */
  orUndefined(): End<
    Way,
    Input,
    Extra,
    Final<this[ResultKey], Fixed, Way> | undefined
  >;
}

/**
 * Clauses, to be added to or ended. A chain is immutable.
 *
 * @typeParam Way The function that started the chain.
 * @typeParam Input The type of the value.
 * @typeParam Extra The arguments after the value.
 * @typeParam Fixed `[R]` after `.returns<R>()`, else `[]`.
 * @typeParam Result What the handlers so far return.
 * @typeParam Left What the clauses so far have left of `Input`.
 * @typeParam Tried Their patterns whose values the type `Left` cannot leave out.
 * @ignore
 */
export type Chain<
  Way,
  Input,
  Extra extends List,
  Fixed,
  Result,
  Left = Input,
  Tried = never,
> = ChainMethods<Way, Input, Extra, Fixed> & Progress<Result, Left, Tried>;

/**
 * A chain with no clause yet.
 * @ignore
 */
export type ChainStart<Way, Input, Extra extends List> =
  & Chain<Way, Input, Extra, [], never>
  & {
    /** Fixes the result type: each handler must return an `R`, or `NEXT`. */
    returns<R>(): Chain<Way, Input, Extra, [R], R>;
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

/** @internal The lists that a call can pass: an optional argument may be `undefined`. */
export type Arguments<Args> = Args extends List ? {
    [I in keyof Args]: I extends `${number}`
      ? MayLack<Args, I> extends true ? Args[I] | undefined : Args[I]
      : Args[I];
  }
  : never;
