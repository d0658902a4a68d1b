// What the clauses of a chain have left of its input.
import type { OneOf } from "../inputs/basics.ts";
import type { Cover } from "./clause.ts";
import type { IsIdle } from "../patterns/idle.ts";
import type { MayPassOn } from "./result.ts";
import type { Subtract } from "../narrowing/subtract.ts";
import type { Narrow } from "../narrowing/narrow.ts";
import type { Shortlist } from "../narrowing/rivals.ts";

/** Whether a clause with the pattern `P` and the result `R` may cover a value. */
export type Counts<P, R> = MayPassOn<R, P> extends true ? false
  : IsIdle<Cover<P>> extends true ? false
  : true;

/** @internal What is left of `Left` after a clause. */
export type LeftAfter<Left, P, R> = Counts<P, R> extends true
  ? Subtract<Left, Cover<P>>
  : Left;

/**
 * `Tried`, with this clause's pattern if the type of what is left still admits
 * values that it covers, as `number` admits 0.
 * @internal
 */
export type TriedAfter<Tried, Left, P, R> = Counts<P, R> extends false ? Tried
  : [
    Narrow<
      LeftAfter<Shortlist<Left, Cover<P>>, P, R>,
      Cover<P>,
      "keys" | "types"
    >,
  ] extends [never] ? Tried
  : Tried | P;

/**
 * The values that no clause covers. No type says "a number but 0", so a later
 * `P.not(0)` brings 0 back; subtracting `Tried` once more removes it.
 * @internal
 */
export type Missing<Left, Tried> = [Left] extends [never] ? never
  : [Tried] extends [never] ? Left
  : OneOf<Tried> extends infer P
    ? Missing<Subtract<Left, Cover<P>>, Exclude<Tried, P>>
  : never;
