// All that one pattern means for its clause. `Left` is what earlier clauses left
// of `Input`. The members of an interface are worked out only when asked for.
import type { IsSettled, Nullish, Same, Surely } from "../inputs/basics.ts";
import type { Sift, Sifted } from "../narrowing/sift.ts";
import type { Is, Not } from "../patterns/form.ts";
import type { IsIdle } from "../patterns/idle.ts";
import type { PlanOf } from "../patterns/plain.ts";
import type { BlameFor, IfSure } from "./blame.ts";
import type { Cover, Matched, Subject } from "./clause.ts";
import type { LeftAfter, TriedBy } from "./coverage.ts";

/** @internal What a pattern means for its clause. */
export interface Reading<
  Subject = unknown,
  Value = unknown,
  Left = unknown,
  Tried = unknown,
  Blamed = object | null,
> {
  /** What a faulty pattern is reported as not being; `null` if it has no fault. */
  blame: Blamed;
  /** The first argument of guards and handler. */
  subject: Subject;
  /** The values that match. */
  value: Value;
  /** What is left if the clause takes all of those. */
  left: Left;
  /** The pattern, if the type `left` cannot leave out its values. */
  tried: Tried;
}

/** The reading of any pattern. */
export interface General<in out Input, in out Left, in out P, in out Call> {
  blame: IfSure<BlameFor<Input, P, Left>, Call>;
  subject: Subject<Matched<Input, P, Left>, P>;
  value: Matched<Input, P, Left>;
  left: LeftAfter<Left, P>;
  tried: TriedBy<Left, P>;
}

/** The reading on a generic input. Only the end of the chain can tell what `P` covers. */
export interface Generic<in out Input, in out Left, in out P, in out Call> {
  blame: General<Input, Left, P, Call>["blame"];
  subject: Subject<GenericMatched<Input, Left, P>, P>;
  value: GenericMatched<Input, Left, P>;
  left: General<Input, Left, P, Call>["left"];
  tried: IsIdle<Cover<P>> extends true ? never : P;
}

/** The values of a generic input that `P` matches. `P.nonNullable` narrows any type. */
export type GenericMatched<Input, Left, P> = Same<P, Not<Is<Nullish>>> extends
  true ? NonNullable<Input>
  : Matched<Input, P, Left>;

/**
 * The reading of `P`. `Call` is a type parameter that each call settles. A `P`
 * that is itself generic is read as `unknown` is. `X | 0 extends unknown` is the
 * cheapest question that waits until `X` is settled. A signature keeps the reading
 * in a type parameter with a default, so that it is worked out once.
 * @internal
 */
export type Read<Input, Left, P, Call> = Call | 0 extends unknown ? Surely<
    Left | 0 extends unknown ? P | 0 extends unknown ? true : never : never,
    Call
  > extends true
    ? ReadSifted<Sift<Left, PlanOf<P>, Input>, Input, Left, P, Call>
  : Generic<Input, Left, Known<P, Call>, Call>
  : never;

/** @internal `P`, or `unknown` if it depends on a type parameter. */
export type Known<P, Call> = IsSettled<P, Call> extends true ? P : unknown;

/** The quick reading of `P`, if its sifted `Values` leave no doubt of a match. */
export type ReadSifted<Values extends Sifted, Input, Left, P, Call> =
  Surely<IsObvious<Values["notes"]>, Call> extends true ? Reading<
      Values["yes"],
      Values["yes"],
      Values["no"],
      "admits" extends Values["notes"] ? P : never,
      null
    >
    : General<Input, Left, P, Call>;

/** Whether notes tell of a match, and of no doubt. */
export type IsObvious<Notes> = "unsure" extends Notes ? false
  : "some" extends Notes ? true
  : false;
