// The chains of clauses that `match`, `matcher` and `overload` start.
import type { List, Sealed } from "../inputs/basics.ts";
import type {
  Callback,
  Checked,
  Guard,
  Guarding,
  Matched,
  Sees,
} from "../clauses/clause.ts";
import type { LeftAfter, Missing, TriedAfter } from "../clauses/coverage.ts";
import type { Matcher, Overloaded } from "./functions.ts";
import type { Hinted } from "../patterns/hint.ts";
import type { MayLack } from "../inputs/keys.ts";
import type { Allowed, Joined } from "../clauses/result.ts";

declare const RESULT: unique symbol;
declare const LEFT: unique symbol;
declare const TRIED: unique symbol;

/** What `.exhaustive` is while `Cases` have no clause. It cannot be called. */
export interface MissingCases<Cases> {
  /** The values that no clause covers. */
  readonly missing?: Cases;
}

/** What `.exhaustive` is once every case has a clause. */
export interface Exhaustive<Ending> extends MissingCases<never> {
  /** Ends the chain. A value that belies its type is a `MatchError`. */
  (): Ending;
}

/**
 * What the clauses of a chain have done. It stands apart from the methods so
 * that a chain that covers more can be assigned to one that covers less.
 * Its members exist only for the type checker.
 */
export interface Progress<out Result, out Left, in Tried> {
  /** @internal What the handlers return. */
  readonly [RESULT]: Result;
  /** @internal What is left of the input. */
  readonly [LEFT]: Left;
  /** @internal The patterns whose values the type `Left` cannot leave out. */
  readonly [TRIED]: (pattern: Tried) => void;
}

/** @internal What the handlers of the chain `C` return. */
export type ResultOf<C> = C[typeof RESULT & keyof C];

/** @internal What the clauses of the chain `C` have left of its input. */
export type LeftOf<C> = C[typeof LEFT & keyof C];

/** @internal The patterns that the chain `C` must subtract again. */
export type TriedOf<C> = C[typeof TRIED & keyof C] extends
  (pattern: infer Tried) => void ? Tried : never;

/** @internal What the end of a chain gives. */
export type End<Way, Input, Extra extends List, Result> = Way extends "match"
  ? Result
  : Way extends "matcher" ? Matcher<Input, Result, Extra>
  : Overloaded<Extract<Input, List>, Result>;

/** The methods of a {@linkcode Chain}. */
export interface ChainMethods<
  in out Way,
  in out Input,
  in out Extra extends List,
  in out Fixed,
> {
  /** Adds a clause. A handler that returns `NEXT` passes the value on. */
  with<const P extends Hinted<LeftOf<this>>, R extends Allowed<Fixed>>(
    pattern: Checked<Input, P, LeftOf<this>>,
    handler: Callback<Sees<Matched<Input, P, LeftOf<this>>, P, Extra>, R>,
  ): Sealed<
    Chain<
      Way,
      Input,
      Extra,
      Fixed,
      Joined<ResultOf<this>, R, Fixed, P>,
      LeftAfter<LeftOf<this>, P, R>,
      TriedAfter<TriedOf<this>, LeftOf<this>, P, R>
    >,
    P
  >;

  /** Adds a clause that applies only if the guard accepts. A type guard narrows. */
  with<
    const P extends Hinted<LeftOf<this>>,
    R extends Allowed<Fixed>,
    Proved = never,
  >(
    pattern: Checked<Input, P, LeftOf<this>>,
    guard: Guard<Matched<Input, P, LeftOf<this>>, P, Extra, Proved>,
    handler: Callback<
      Sees<Guarding<Matched<Input, P, LeftOf<this>>, P, Proved>, P, Extra>,
      R
    >,
  ): Sealed<
    Chain<
      Way,
      Input,
      Extra,
      Fixed,
      Joined<ResultOf<this>, R, Fixed, P>,
      LeftOf<this>,
      TriedOf<this>
    >,
    P
  >;

  /** Adds a clause with several guards, which are asked in turn. */
  with<const P extends Hinted<LeftOf<this>>, R extends Allowed<Fixed>>(
    pattern: Checked<Input, P, LeftOf<this>>,
    first: Callback<Sees<Matched<Input, P, LeftOf<this>>, P, Extra>>,
    second: Callback<Sees<Matched<Input, P, LeftOf<this>>, P, Extra>>,
    ...more: [
      ...guards: Callback<Sees<Matched<Input, P, LeftOf<this>>, P, Extra>>[],
      handler: Callback<Sees<Matched<Input, P, LeftOf<this>>, P, Extra>, R>,
    ]
  ): Sealed<
    Chain<
      Way,
      Input,
      Extra,
      Fixed,
      Joined<ResultOf<this>, R, Fixed, P>,
      LeftOf<this>,
      TriedOf<this>
    >,
    P
  >;

  /** Ends the chain. It compiles only if the clauses cover the input. */
  readonly exhaustive: [Missing<LeftOf<this>, TriedOf<this>>] extends [never]
    ? Exhaustive<End<Way, Input, Extra, ResultOf<this>>>
    : MissingCases<Missing<LeftOf<this>, TriedOf<this>>>;

  /** Ends the chain with a handler for the values that are left. */
  otherwise<R extends Allowed<Fixed>, Call = unknown>(
    handler: (value: LeftOf<this>, ...extra: Extra) => R,
  ): End<Way, Input, Extra, Joined<ResultOf<this>, R, Fixed, Call>>;

  /** Ends the chain. A value that no clause matches is a `MatchError`. */
  orThrow(): End<Way, Input, Extra, ResultOf<this>>;

  /** Ends the chain. A value that no clause matches gives `undefined`. */
  orUndefined(): End<Way, Input, Extra, ResultOf<this> | undefined>;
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

/** A chain with no clause yet. */
export type ChainStart<Way, Input, Extra extends List> =
  & Chain<Way, Input, Extra, [], never>
  & {
    /** Fixes the result type: each handler must return an `R`, or `NEXT`. */
    returns<R>(): Chain<Way, Input, Extra, [R], R>;
  };

/** What `match(value)` returns. Its ends give the result. */
export type MatchChain<Input> = ChainStart<"match", Input, []>;

/** What `matcher()` returns. Its ends give a {@linkcode Matcher}. */
export type MatcherChain<Input, Extra extends List = []> = ChainStart<
  "matcher",
  Input,
  Extra
>;

/** What `overload()` returns. Its ends give an {@linkcode Overloaded}. */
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
