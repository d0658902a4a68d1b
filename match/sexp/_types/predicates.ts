// Refuses a predicate or a guard that always gives a promise or nothing. A
// function that a pattern uses only as a view may give either.
import type {
  IsUnusablePredicate,
  PredicateFlaw,
} from "../../_types/clauses/predicate.ts";
import type { Refused } from "../../_types/clauses/refusal.ts";
import type { List, Surely } from "../../_types/inputs/basics.ts";
import type { Predicate } from "./variables.ts";

/** `unknown` if there are no `Flaws`, and else a type that no argument has. */
export type Unless<Flaws, Call> =
  Surely<[Flaws] extends [never] ? false : true, Call> extends true
    ? Refused<Flaws & string>
    : unknown;

/** Why the function `F` is no predicate; `never` if it may be one. */
export type FlawOf<F, Call> = IsUnusablePredicate<F, Call> extends true
  ? PredicateFlaw<F>
  : never;

/** The flaws of the functions in `Scope` that `Found` names as predicates. */
export type ScopeFlaws<Scope, Found, Call> = Found extends
  Predicate<infer Name extends string & keyof Scope>
  ? `${Name}: ${FlawOf<Scope[Name], Call>}`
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
