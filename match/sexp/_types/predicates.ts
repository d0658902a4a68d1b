// Refuses a guard of `sxmlMatcher` that always gives a promise or nothing.
import type {
  IsUnusablePredicate,
  PredicateFlaw,
} from "../../_types/clauses/predicate.ts";
import type { Refused } from "../../_types/clauses/refusal.ts";
import type { List, Surely } from "../../_types/inputs/basics.ts";

/** Why the functions in the union `F` are no predicates; `never` if they may be. */
export type GuardFlaws<F, Call> = F extends unknown
  ? IsUnusablePredicate<F, Call> extends true ? PredicateFlaw<F> : never
  : never;

/** @internal What a clause demands of the guards among its `Arguments`. */
export type SyncGuards<
  Arguments extends List,
  Call,
  Flaws = GuardFlaws<Arguments[number], Call>,
> = Surely<[Flaws] extends [never] ? false : true, Call> extends true
  ? Refused<Flaws & string>
  : unknown;
