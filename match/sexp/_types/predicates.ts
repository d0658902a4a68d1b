// Refuses a predicate or a guard that always gives a promise or nothing. A
// function that a pattern uses only as a view may give either.
import type { IsUnusable, ResultFlaw } from "../../_types/clauses/predicate.ts";
import type { Refused } from "../../_types/clauses/refusal.ts";
import type { List, Surely } from "../../_types/inputs/basics.ts";
import type { Predicate } from "./variables.ts";

/** `unknown` if there are no `Flaws`, and else a type that no argument has. */
export type Unless<Flaws, Call> =
  Surely<[Flaws] extends [never] ? false : true, Call> extends true
    ? Refused<Flaws & string>
    : unknown;

/**
 * Why the result of the function `F` cannot be taken as true or false.
 *
 * A predicate may call the pattern that names it. To infer its result then
 * would be circular, but in a plain comparison the checker takes that result
 * for `any`. So we first compare it with a type that only `any` fits.
 */
export type FlawOf<F, Call> = F extends (...args: never) => Predicate<never>
  ? never
  : F extends (...args: never) => infer Result
    ? IsUnusable<Result, Call> extends true ? ResultFlaw<Result> : never
  : never;

/** The flaws of the functions in `Scope` that `Found` names as predicates. */
export type ScopeFlaws<Scope, Found, Call> = Found extends
  Predicate<infer Name extends string & keyof Scope>
  ? `${Name}: ${FlawOf<Scope[Name], Call>}`
  : never;

/**
 * @internal What a clause demands of the `Arguments` among which its guards
 * are.
 */
export type SyncGuards<Arguments extends List, Call> = Unless<
  FlawOf<Arguments[number], Call>,
  Call
>;
