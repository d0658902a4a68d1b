// What the clauses of a chain have left of its input.
import type {
  IsSettled,
  IsUnresolved,
  OneOf,
  Surely,
} from "../inputs/basics.ts";
import type { Cover } from "./clause.ts";
import type { CoversNothing } from "../patterns/covers_nothing.ts";
import type { Subtract } from "../narrowing/subtract.ts";
import type { Narrow } from "../narrowing/narrow.ts";
import type { IsEmpty } from "../generics/members.ts";
import type { GenericSubtract } from "../generics/subtract.ts";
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
 * The values of `Input` that no clause covers. No type can say "any number except
 * 0", so a later `P.not(0)` brings 0 back; subtracting `Tried` once more removes it.
 * @internal
 */
export type Uncovered<Input, Remaining, Tried, Call> =
  IsEmpty<Remaining, Call> extends true ? never : [Tried] extends [never]
    // The checker has already reported a name that it could not resolve, so we
    // add no error.
    ? IsSettled<Remaining, Call> extends false ? Remaining
    : Surely<IsUnresolved<Remaining | Remaining[keyof Remaining]>, Call> extends
      true ? never
    : Remaining
  : OneOf<Tried> extends infer P ? Uncovered<
      Input,
      GenericSubtract<Remaining, Cover<P>, Call, Input>,
      Exclude<Tried, P>,
      Call
    >
  : never;
