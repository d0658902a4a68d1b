// Callbacks whose result is taken as true or false. A promise always counts as
// true and `void` as false, so a callback that gives nothing else is refused.
import type { Surely } from "../inputs/basics.ts";
import type { Refused } from "./refusal.ts";

/** Why a result of type `R` cannot be taken as true or false; `never` if it can. */
export type ResultFlaw<R> = unknown extends R ? never
  : [R] extends [never] ? never
  : [R] extends [PromiseLike<unknown>]
    ? "a promise always counts as true: await the answer before matching"
  : [R, void] extends [void, R]
    ? "a test that returns nothing always fails: return true or false"
  : never;

/** Why the function `Guard` cannot serve as a guard; `never` if it can. */
export type GuardFlaw<Guard> = [Guard] extends [(...args: never) => infer R]
  ? ResultFlaw<R>
  : never;

/** Whether `R` is always a promise or always `void`. A type parameter is neither. */
export type IsUnusable<R, Call> = Surely<
  [ResultFlaw<R>] extends [never] ? false : true,
  Call
>;

/**
 * The result type of a synchronous predicate. Declare the type parameters
 * `R = unknown, Call = unknown`, and take a `(value: T) => SyncResult<R, Call>`.
 * @internal
 */
export type SyncResult<R, Call> = IsUnusable<R, Call> extends true
  ? Refused<ResultFlaw<R>>
  : R;

/** @internal Whether `Guard` always returns a promise, or always `void`. */
export type IsUnusableGuard<Guard, Call> = Surely<
  [GuardFlaw<Guard>] extends [never] ? false : true,
  Call
>;
