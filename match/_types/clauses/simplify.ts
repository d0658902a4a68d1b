// The result of a chain, without the members that are subtypes of others. On
// `string[] | never[]`, for instance, `includes` would accept nothing.
import type { Sealed, Surely } from "../inputs/basics.ts";

/**
 * `Result` without its redundant members. The checker reduces a union by subtype
 * when it joins two inferences, even if the union holds a type parameter. `Call`
 * delays that until `Result` is known.
 * @internal
 */
export type Simplified<Result, Call> =
  Sealed<{ a: Result; b: never }, Call> extends
    { a: infer Reduced; b: infer Reduced } | object
    ? Sealed<{ is: Result | Marker }, Call> extends
      { is: Reduced | infer Dropped } | object
      ? Reduced | Restored<Dropped, Reduced, Call>
    : Result
    : Result;

/**
 * An extra member for a union. Inference then finds at least this, even if
 * nothing was dropped.
 */
export type Marker = typeof MARKER;

declare const MARKER: unique symbol;

/**
 * The `Dropped` members that must stay. As in a conditional expression, an object
 * literal with keys of its own stays, so that `"key" in result` still narrows.
 */
export type Restored<Dropped, Reduced, Call> = Surely<
  [Distinct<Dropped, Reduced>] extends [unknown] ? true : false,
  Call
> extends true ? Distinct<Dropped, Reduced>
  : Sealed<{ is: Dropped }, Call> extends { is: Marker | infer All } ? All
  : never;

/** The object literals among `Dropped`, or promises of them, that have keys of their own. */
export type Distinct<Dropped, Reduced> = Dropped extends Marker ? never
  : Dropped extends
    Record<string, unknown> | PromiseLike<Record<string, unknown>>
    ? true extends HasKeysOf<Reduced, Dropped> ? never : Dropped
  : never;

/**
 * For each member of `Reduced`, whether it is a supertype of `Member` and has
 * all the keys of `Member`.
 */
export type HasKeysOf<Reduced, Member> = Reduced extends unknown
  ? [Member, keyof Awaited<Member>] extends [Reduced, keyof Awaited<Reduced>]
    ? true
  : false
  : never;
