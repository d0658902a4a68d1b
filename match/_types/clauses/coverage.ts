// What the clauses of a chain have left of its input.
import type {
  IsSettled,
  IsUnresolved,
  Nullish,
  OneOf,
} from "../inputs/basics.ts";
import type { Cover } from "./clause.ts";
import type { CoversNothing } from "../patterns/covers_nothing.ts";
import type { Subtract } from "../narrowing/subtract.ts";
import type { Narrow } from "../narrowing/narrow.ts";
import type { HasMember } from "./result.ts";
import type { WithRightTag } from "../narrowing/tags.ts";

/** @internal What is left of `Remaining` after a clause that takes all that `P` matches. */
export type RemainingAfter<Remaining, P> = CoversNothing<Cover<P>> extends true
  ? Remaining
  : Subtract<Remaining, Cover<P>>;

/**
 * `P`, if the remaining type still includes values that `P` covers, as `number`
 * still includes 0. Otherwise `never`.
 * @internal
 */
export type TriedBy<Remaining, P> = CoversNothing<Cover<P>> extends true ? never
  : [
    Narrow<
      RemainingAfter<WithRightTag<Remaining, Cover<P>>, P>,
      Cover<P>,
      "keys" | "types"
    >,
  ] extends [never] ? never
  : P;

/**
 * The values that no clause covers. No type can say "any number except 0", so a
 * later `P.not(0)` brings 0 back; subtracting `Tried` once more removes it.
 * @internal
 */
export type Missing<Remaining, Tried> = [Remaining] extends [never] ? never
  : [Tried] extends [never]
  // The checker has already reported a name that it could not resolve, so we
  // add no error.
    ? IsUnresolved<Remaining | Remaining[keyof Remaining]> extends true ? never
    : Remaining
  : OneOf<Tried> extends infer P
    ? Missing<Subtract<Remaining, Cover<P>>, Exclude<Tried, P>>
  : never;

/**
 * The values of `Input` that no clause covers. If `Remaining` waits on a type
 * parameter, the clauses are subtracted from a stand-in for the input instead.
 * @internal
 */
export type Uncovered<Input, Remaining, Tried, Call> =
  IsSettled<Remaining, Call> extends true ? Missing<Remaining, Tried>
    : Missing<StandIn<Input, NullishIn<Input, Call>, Call>, Tried>;

/**
 * A type without type parameters that takes the place of a generic `Input`.
 * `Named` holds those of `null` and `undefined` that `Input` lists. For
 * `T | null`, we assume that `T` itself is not nullish.
 */
export type StandIn<Input, Named, Call> = IsSettled<Input, Call> extends true
  ? Input
  : NonNullable<unknown> | ([Named] extends [never] ? Nullish : Named);

/** Those of `null` and `undefined` that the union `T` lists. */
export type NullishIn<T, Call> =
  | (HasMember<T, null, Call> extends true ? null : never)
  | (HasMember<T, undefined, Call> extends true ? undefined : never);
