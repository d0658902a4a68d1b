// Refuses a guard of `sxmlMatcher` that always gives a promise or nothing.
import type {
  IsUnusablePredicate,
  PredicateFlaw,
} from "../../_types/clauses/predicate.ts";
import type { Refused } from "../../_types/clauses/refusal.ts";
import type { List, Surely } from "../../_types/inputs/basics.ts";

/** `unknown` if there are no `Flaws`, and else a type that no argument has. */
export type Unless<Flaws, Call> =
  Surely<[Flaws] extends [never] ? false : true, Call> extends true
    ? Refused<Flaws & string>
    : unknown;

/** Why the function `F` is no predicate; `never` if it may be one. */
export type FlawOf<F, Call> = IsUnusablePredicate<F, Call> extends true
  ? PredicateFlaw<F>
  : never;

/** The flaws of the functions in the union `Arguments`. */
export type GuardFlaws<Arguments, Call> = Arguments extends unknown
  ? FlawOf<Arguments, Call>
  : never;

/** @internal What a clause demands of the guards among its `Arguments`. */
export type SyncGuards<Arguments extends List, Call> = Unless<
  GuardFlaws<Arguments[number], Call>,
  Call
>;
