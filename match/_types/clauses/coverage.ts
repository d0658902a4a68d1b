// What the clauses of a chain have left of its input.
import type {
  IsSettled,
  IsUnresolved,
  Nullish,
  OneOf,
} from "../inputs/basics.ts";
import type { Cover } from "./clause.ts";
import type { IsIdle } from "../patterns/idle.ts";
import type { Subtract } from "../narrowing/subtract.ts";
import type { Narrow } from "../narrowing/narrow.ts";
import type { HasMember } from "./result.ts";
import type { Shortlist } from "../narrowing/rivals.ts";

/** @internal What is left of `Left` after a clause that takes all that `P` matches. */
export type LeftAfter<Left, P> = IsIdle<Cover<P>> extends true ? Left
  : Subtract<Left, Cover<P>>;

/**
 * `P`, if the type of what is left still admits values that it covers, as
 * `number` admits 0.
 * @internal
 */
export type TriedBy<Left, P> = IsIdle<Cover<P>> extends true ? never
  : [
    Narrow<LeftAfter<Shortlist<Left, Cover<P>>, P>, Cover<P>, "keys" | "types">,
  ] extends [never] ? never
  : P;

/**
 * The values that no clause covers. No type says "a number but 0", so a later
 * `P.not(0)` brings 0 back; subtracting `Tried` once more removes it.
 * @internal
 */
export type Missing<Left, Tried> = [Left] extends [never] ? never
  : [Tried] extends [never]
  // A name that did not resolve has its error already.
    ? IsUnresolved<Left | Left[keyof Left]> extends true ? never : Left
  : OneOf<Tried> extends infer P
    ? Missing<Subtract<Left, Cover<P>>, Exclude<Tried, P>>
  : never;

/**
 * The values of `Input` that no clause covers. If `Left` waits on a type
 * parameter, the clauses are subtracted from a stand-in for the input instead.
 * @internal
 */
export type Uncovered<Input, Left, Tried, Call> = IsSettled<Left, Call> extends
  true ? Missing<Left, Tried>
  : Missing<StandIn<Input, NullishIn<Input, Call>, Call>, Tried>;

/**
 * A type without type parameters for an `Input` whose nullish members are `Named`.
 * `T | null` is taken to say that `null` is the only nullish value.
 */
export type StandIn<Input, Named, Call> = IsSettled<Input, Call> extends true
  ? Input
  : NonNullable<unknown> | ([Named] extends [never] ? Nullish : Named);

/** Those of `null` and `undefined` that the union `T` lists. */
export type NullishIn<T, Call> =
  | (HasMember<T, null, Call> extends true ? null : never)
  | (HasMember<T, undefined, Call> extends true ? undefined : never);
