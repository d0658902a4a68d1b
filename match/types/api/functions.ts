// The functions that chains end in, and the one that `define` returns.
import type { List } from "../inputs/basics.ts";
import type {
  Callback,
  Checked,
  Guard,
  Guarding,
  Matched,
  Sees,
} from "../clauses/clause.ts";
import type { Hinted } from "../patterns/hint.ts";
import type { Next } from "../clauses/result.ts";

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
  add<const P extends Hinted<Input>>(
    pattern: Checked<Input, P>,
    handler: Callback<Sees<Matched<Input, P>, P, []>, Result | Next>,
  ): this;

  /** Appends a clause that applies only if the guard accepts. A type guard narrows. */
  add<const P extends Hinted<Input>, Proved = never>(
    pattern: Checked<Input, P>,
    guard: Guard<Matched<Input, P>, P, [], Proved>,
    handler: Callback<
      Sees<Guarding<Matched<Input, P>, P, Proved>, P, []>,
      Result | Next
    >,
  ): this;

  /** Appends a clause with several guards, which are asked in turn. */
  add<const P extends Hinted<Input>>(
    pattern: Checked<Input, P>,
    first: Callback<Sees<Matched<Input, P>, P, []>>,
    second: Callback<Sees<Matched<Input, P>, P, []>>,
    ...more: [
      ...guards: Callback<Sees<Matched<Input, P>, P, []>>[],
      handler: Callback<Sees<Matched<Input, P>, P, []>, Result | Next>,
    ]
  ): this;

  /** Removes every clause. */
  clear(): this;
}
