// What a pattern matches, binds and covers. `Remaining` is what earlier clauses left
// of `Input`.
import type { Sealed } from "../inputs/basics.ts";
import type { Narrow } from "../narrowing/narrow.ts";
import type { ShapeOf } from "../patterns/read.ts";
import type { Passing, VariablesOf } from "../bindings/variables_of.ts";
import type * as S from "../patterns/shape.ts";
import type * as V from "../bindings/variables.ts";

/** @internal The values that `P` matches. */
export type Matched<Input, P, Remaining = Input> = Sealed<
  ShapeOf<P> extends S.NonNarrowing ? Remaining
    : [Passing<Remaining, ShapeOf<P>>] extends [never]
      ? [Passing<Input, ShapeOf<P>>] extends [never]
        ? Narrow<Input, ShapeOf<P>, "types" | "nullish">
      : Passing<Input, ShapeOf<P>>
    : Passing<Remaining, ShapeOf<P>>,
  P
>;

/** @internal The bindings of `P`, on the values that it matched. */
export type Bindings<Value, P> = Sealed<V.BindingsIn<VariablesOf<Value, P>>, P>;

/** @internal The bindings if `P` has variables, the value of `$()`, or else the value. */
export type Subject<Value, P> = V.ArgumentIn<VariablesOf<Value, P>, Value>;

/**
 * The shape that counts towards `.exhaustive()`. It passes only values that `P`
 * surely matches. A pattern with a repeated or an unknown variable may fail on
 * any value, so it covers nothing.
 */
export type Cover<P> = [Extract<VariablesOf<unknown, P>, string>] extends
  [never] ? ShapeOf<P>
  : S.Opaque;
