// The functions that chains end in, and the one that `define` returns.
import type { Anything, List } from "../inputs/basics.ts";
import type * as L from "../clauses/long.ts";
import type { HandlerFunction, Taking } from "../clauses/parameters.ts";
import type { Analysis, Analyze } from "../clauses/analysis.ts";
import type { Hint } from "../patterns/hint.ts";
import type { CheckedHandler, Next } from "../clauses/result.ts";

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

/** The open function that `define` returns. */
export interface Definition<in out Input = unknown, in out Result = unknown> {
  /** Runs the first clause that matches `value`, or gives `undefined`. */
  (value: Input): Result | undefined;

  /** Appends a clause. */
  add<
    const P extends Anything | Hint<Input>,
    Call = unknown,
    Of extends Analysis = Analyze<Input, Input, P, Call>,
    Handler = unknown,
  >(
    pattern: Taking<Of["blame"], Input, P>,
    handler:
      & HandlerFunction<Of, [], Result | Next>
      & CheckedHandler<Handler, Call>,
  ): this;

  /** Adds a clause with two patterns, or with a guard. A type guard narrows. */
  add<
    const P extends Anything | Hint<Input>,
    const Q extends Anything | Hint<Input> = never,
    Call = unknown,
    C extends L.Long = L.LongClause<Input, Input, [], P, [Q], [], Call>,
    Handler = unknown,
  >(
    pattern: Taking<L.BlameForPattern<C, P>, Input, P>,
    patternOrGuard: L.Other<
      L.LongClause<Input, Input, [], P, [Q], [], Call>,
      Input,
      "0",
      Q
    >,
    handler:
      & HandlerFunction<C["after"], [], Result | Next>
      & CheckedHandler<Handler, Call>,
  ): this;

  /** Adds a clause with any number of patterns, followed by guards that must all pass. */
  add<
    const P extends Anything | Hint<Input>,
    const Q extends Anything | Hint<Input> = never,
    const S extends Anything | Hint<Input> = never,
    const More extends readonly (Anything | Hint<Input>)[] = [
      never,
      ...never[],
    ],
    Call = unknown,
    C extends L.Long = L.LongClause<Input, Input, [], P, [Q, S], More, Call>,
    Handler = unknown,
  >(
    pattern: Taking<L.BlameForPattern<C, P>, Input, P>,
    second: L.Other<
      L.LongClause<Input, Input, [], P, [Q, S], More, Call>,
      Input,
      "0",
      Q
    >,
    third: L.Other<
      L.LongClause<Input, Input, [], P, [Q, S], More, Call>,
      Input,
      "1",
      S
    >,
    ...more: [
      ...others: L.Others<
        L.LongClause<Input, Input, [], P, [Q, S], More, Call>,
        Input,
        More
      >,
      handler:
        & HandlerFunction<C["after"], [], Result | Next>
        & CheckedHandler<Handler, Call>,
    ]
  ): this;

  /** Removes every clause. */
  clear(): this;
}
