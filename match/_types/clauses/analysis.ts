// The analysis of a clause's pattern: what it matches, binds and covers. `Remaining`
// is what earlier clauses left of `Input`. An analysis is an interface, so the
// checker computes each member only when it is needed.
import type { IsSettled, Surely } from "../inputs/basics.ts";
import type { Partition, Partitioned } from "../narrowing/partition.ts";
import type { GenericMatched, GenericSubject } from "../generics/clause.ts";
import type { GenericSubtract } from "../generics/subtract.ts";
import type { CoversNothing } from "../patterns/covers_nothing.ts";
import type { WithHints } from "../patterns/array_hints.ts";
import type { PlanOf } from "../patterns/plain.ts";
import type { BlameFor, IfSure } from "./blame.ts";
import type { Cover, Matched, Subject } from "./clause.ts";
import type { RemainingAfter, TriedBy } from "./coverage.ts";

/** @internal What a pattern means for its clause. */
export interface Analysis<
  Subject = unknown,
  Value = unknown,
  Remaining = unknown,
  Tried = unknown,
  Blamed = object | null,
> {
  /** The type expected in place of a faulty pattern, or `null` and any hints if it has no fault. */
  blame: Blamed;
  /** The first argument of guards and handler. */
  subject: Subject;
  /** The values that match. */
  value: Value;
  /** What is left of the input if the clause takes every value that matches. */
  remaining: Remaining;
  /**
   * The pattern, if `remaining` still includes values that it covers. See
   * `TriedBy`.
   */
  tried: Tried;
}

/** The analysis of any pattern, on an input whose type parameters it does not test. */
export interface GeneralAnalysis<
  in out Input,
  in out Remaining,
  in out P,
  in out Call,
> {
  blame: WithHints<
    IfSure<BlameFor<Input, P, Remaining>, Call>,
    Remaining,
    P,
    Call
  >;
  subject: Subject<Matched<Input, P, Remaining>, P>;
  value: Matched<Input, P, Remaining>;
  remaining: RemainingAfter<Remaining, P>;
  tried: TriedBy<Remaining, P>;
}

/** The analysis where a type parameter leaves the general one unresolved. */
export interface GenericAnalysis<
  in out Input,
  in out Remaining,
  in out P,
  in out Call,
> {
  blame: GeneralAnalysis<Input, Remaining, Known<P, Call>, Call>["blame"];
  subject: GenericSubject<
    GenericMatched<Input, P, Remaining, Call>,
    Known<P, Call>,
    Call
  >;
  value: GenericMatched<Input, P, Remaining, Call>;
  remaining: GenericSubtract<Remaining, Cover<P>, Call>;
  tried:
    Surely<CoversNothing<Cover<P>> extends true ? false : true, Call> extends
      true ? P : never;
}

/**
 * The analysis of `P`, by the fast path if possible. A `P` that depends on a
 * type parameter is treated as `unknown`. A signature keeps the analysis in a
 * type parameter with a default, so that it is computed once.
 *
 * `X | 0 extends unknown` is always true, but the checker leaves it unresolved
 * while `X` is generic. It is the cheapest way to wait for `X`.
 * @internal
 */
export type Analyze<Input, Remaining, P, Call> = Call | 0 extends unknown
  ? Surely<
    Remaining | 0 extends unknown ? P | 0 extends unknown ? true : never
      : never,
    Call
  > extends true ? AnalyzePartition<
      Partition<Remaining, PlanOf<P>>,
      Input,
      Remaining,
      P,
      Call
    >
  : GenericAnalysis<Input, Remaining, P, Call>
  : never;

/** @internal `P`, or `unknown` if it depends on a type parameter. */
export type Known<P, Call> = IsSettled<P, Call> extends true ? P : unknown;

/**
 * The analysis from the fast path's `Values`, or the general one if they are
 * not conclusive.
 */
export type AnalyzePartition<
  Values extends Partitioned,
  Input,
  Remaining,
  P,
  Call,
> = Surely<IsConclusive<Values["notes"]>, Call> extends true ? Analysis<
    Values["yes"],
    Values["yes"],
    Values["no"],
    "admits" extends Values["notes"] ? P : never,
    null
  >
  : IsSettled<
    | Matched<Input, P, Remaining>
    | RemainingAfter<Remaining, P>
    | TriedBy<Remaining, P>,
    Call
  > extends true ? GeneralAnalysis<Input, Remaining, P, Call>
  : GenericAnalysis<Input, Remaining, P, Call>;

/** Whether the fast path has an answer, and found that some value matches. */
export type IsConclusive<Notes> = "unsure" extends Notes ? false
  : "some" extends Notes ? true
  : false;
