// What the clauses of a chain have left of its input.
import type { List } from "./basics.ts";
import type { Cover } from "./clause.ts";
import type { MayPassOn } from "./result.ts";
import type * as S from "./shape.ts";
import type { Subtract } from "./subtract.ts";

/** Whether a shape surely passes nothing, whatever its input. */
export type IsIdle<Shape> = Shape extends
  S.Opaque | S.Recursion | S.Test<unknown, never> | S.Item<"bounded"> ? true
  : Shape extends S.Fields ? SomeIdle<Shape["fields"]>
  : Shape extends S.Items ? SomeIdle<Shape["items"]>
  : Shape extends S.All ? SomeIdle<Shape["parts"]>
  : Shape extends S.Field | S.Item<"one"> ? IsIdle<Shape["shape"]>
  : false;

/** Whether one of `Parts` is idle. */
export type SomeIdle<Parts extends List> = true extends IsIdle<Parts[number]>
  ? true
  : false;

/** Whether a clause with the pattern `P` and the result `R` may cover a value. */
export type Counts<P, R> = MayPassOn<R> extends true ? false
  : IsIdle<Cover<P>> extends true ? false
  : true;

/** What is left of `Left` after a clause. @internal */
export type LeftAfter<Left, P, R> =
  (Counts<P, R> extends true ? Subtract<Left, Cover<P>> : Left) extends
    infer Remainder ? Remainder
    : never;

/** The shapes of the clauses that count, as a list, newest first. @internal */
export type TriedAfter<Tried, P, R> =
  (Counts<P, R> extends true ? [Cover<P>, Tried] : Tried) extends infer Shapes
    ? Shapes
    : never;

/**
 * The values that no clause covers. No type says "a number but 0", so a later
 * `P.not(0)` brings 0 back; subtracting every clause once more removes it.
 * @internal
 */
export type Missing<Left, Tried> = [Left] extends [never] ? never
  : Tried extends [infer Shape, infer Earlier]
    ? Missing<Subtract<Left, Shape>, Earlier>
  : Left;
