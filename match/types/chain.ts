// The chains of clauses that `match`, `matcher` and `overload` start.
import type { List } from "./basics.ts";
import type { Callback, Checked, Matched } from "./clause.ts";
import type { LeftAfter, Missing, TriedAfter } from "./coverage.ts";
import type { Hinted } from "./hint.ts";
import type { AnyResult, Kept, Next } from "./result.ts";

/** What `.exhaustive` is while `Cases` have no clause. It cannot be called. */
export interface MissingCases<Cases> {
  /** The values that no clause covers. */
  readonly missing: Cases;
}

/** The function that a `matcher` chain ends in. */
export interface Matcher<Input, Result, Extra extends List = []> {
  /** Runs the first clause that matches `value`. */
  (value: Input, ...extra: Extra): Result;
  /** The JavaScript that the clauses compile to. */
  readonly source: string;
}

/** The arguments that one clause of an `overload` takes. */
export interface Arity {
  /** How many it needs. */
  readonly required: number;
  /** How many more it has a pattern for. */
  readonly optional: number;
  /** Whether it takes any number beyond those. */
  readonly rest: boolean;
}

/** The function that an `overload` chain ends in. */
export interface Overloaded<Args extends List, Result> {
  /** Runs the first clause that matches the arguments. */
  (...args: Args): Result;
  /** The JavaScript that the clauses compile to. */
  readonly source: string;
  /** The arguments that each clause takes. */
  readonly arities: readonly Arity[];
}

/** What the end of a chain gives. @internal */
export type End<Way, Input, Extra extends List, Result> = Way extends "match"
  ? Result
  : Way extends "matcher" ? Matcher<Input, Result, Extra>
  : Overloaded<Input & List, Result>;

/** What a handler may return. `Fixed` holds the type of `.returns`. @internal */
export type Allowed<Fixed> = Fixed extends [infer R] ? R | Next : AnyResult;

/** The result of a chain, after a handler that returns `R`. @internal */
export type Joined<Result, R, Fixed> = (
  Fixed extends [] ? Result | Kept<R> : Result
) extends infer Union ? Union
  : never;

/**
 * Clauses, to be added to or ended. A chain is immutable.
 *
 * @typeParam Way The function that started the chain.
 * @typeParam Input The type of the value.
 * @typeParam Extra The arguments after the value.
 * @typeParam Result What the handlers so far return.
 * @typeParam Fixed `[R]` after `.returns<R>()`, else `[]`.
 * @typeParam Left What the clauses so far have left of `Input`.
 * @typeParam Tried What those clauses test.
 */
export interface Chain<
  in out Way,
  in out Input,
  in out Extra extends List,
  in out Result,
  in out Fixed,
  in out Left = Input,
  in out Tried = [],
> {
  /** Adds a clause. A handler that returns `NEXT` passes the value on. */
  with<const P extends Hinted<Left>, R extends Allowed<Fixed>>(
    pattern: Checked<Input, P, Left>,
    handler: Callback<Matched<Input, P, Left>, P, Extra, R>,
  ): Chain<
    Way,
    Input,
    Extra,
    Joined<Result, R, Fixed>,
    Fixed,
    LeftAfter<Left, P, R>,
    TriedAfter<Tried, P, R>
  >;

  /** Adds a clause that applies only if each guard, in turn, accepts. */
  with<const P extends Hinted<Left>, R extends Allowed<Fixed>>(
    pattern: Checked<Input, P, Left>,
    guard: Callback<Matched<Input, P, Left>, P, Extra, unknown>,
    handler: Callback<Matched<Input, P, Left>, P, Extra, R>,
  ): Chain<Way, Input, Extra, Joined<Result, R, Fixed>, Fixed, Left, Tried>;

  /** Ends the chain. It compiles only if the clauses cover the input. */
  readonly exhaustive: [Missing<Left, Tried>] extends [never]
    ? () => End<Way, Input, Extra, Result>
    : MissingCases<Missing<Left, Tried>>;

  /** Ends the chain with a handler for the values that are left. */
  otherwise<R extends Allowed<Fixed>>(
    handler: (value: Left, ...extra: Extra) => R,
  ): End<Way, Input, Extra, Joined<Result, R, Fixed>>;

  /** Ends the chain. A value that no clause matches is a `MatchError`. */
  orThrow(): End<Way, Input, Extra, Result>;

  /** Ends the chain. A value that no clause matches gives `undefined`. */
  orUndefined(): End<Way, Input, Extra, Result | undefined>;
}

/** A chain with no clause yet. */
export interface ChainStart<Way, Input, Extra extends List>
  extends Chain<Way, Input, Extra, never, []> {
  /** Fixes the result type: each handler must return an `R`, or `NEXT`. */
  returns<R>(): Chain<Way, Input, Extra, R, [R]>;
}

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
  Args,
  []
>;

/** The open function that `define` returns. */
export interface Definition<in out Input = unknown, in out Result = unknown> {
  /** Runs the first clause that matches `value`, or gives `undefined`. */
  (value: Input): Result | undefined;

  /** Appends a clause. */
  add<const P extends Hinted<Input>>(
    pattern: Checked<Input, P>,
    handler: Callback<Matched<Input, P>, P, [], Result | Next>,
  ): this;

  /** Appends a clause that applies only if each guard, in turn, accepts. */
  add<const P extends Hinted<Input>>(
    pattern: Checked<Input, P>,
    guard: Callback<Matched<Input, P>, P, [], unknown>,
    ...more: [
      ...guards: Callback<Matched<Input, P>, P, [], unknown>[],
      handler: Callback<Matched<Input, P>, P, [], Result | Next>,
    ]
  ): this;

  /** Removes every clause. */
  clear(): this;
}
