// The function that `compile` returns.
import type { Anything, Flat, Sealed, Untyped } from "../inputs/basics.ts";
import type { Bindings } from "../clauses/clause.ts";
import type { Hit } from "../bindings/variables_of.ts";

/**
 * The bindings of `P` on a `T`. The variables in `Bound` take their types from
 * `Given`.
 * @internal
 */
export type Extracted<T, P, Bound extends string, Given> = Sealed<
  [Bound] extends [never] ? Bindings<Hit<T, P>, P>
    : string extends Bound
    // Any variable may be among them, and then it holds what was given.
      ? Flat<
        Record<keyof Bindings<unknown, P>, Untyped> & Record<string, Untyped>
      >
    : Flat<
      & Omit<Bindings<Hit<T, P>, P>, Bound>
      & { [K in Bound]: Given[K & keyof Given] }
    >,
  Given
>;

/** @internal The argument that gives the variables in `Bound` their values. */
export type BoundValues<Bound extends string, Given> = [Bound] extends [never]
  ? [boundValues?: unknown]
  : string extends Bound ? [boundValues?: Given]
  : [boundValues: Given];

/** A compiled pattern `P`. The variables in `Bound` get their values from a call. */
export interface CompiledPattern<P = unknown, Bound extends string = never> {
  /** Gives the bindings, typed from `value`, or `undefined` if it does not match. */
  <T extends Anything | [], Given extends { readonly [K in Bound]: unknown }>(
    value: T,
    ...boundValues: BoundValues<Bound, Given>
  ): Extracted<T, P, Bound, Given> | undefined;
  /** The names of the variables, those in `Bound` first. */
  readonly variables: readonly string[];
  /** The JavaScript that the pattern compiles to. */
  readonly source: string;
}
