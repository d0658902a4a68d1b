// Subtracting an array pattern: element by element, from whichever end is fixed.
import type { List, Same } from "../inputs/basics.ts";
import type { Narrow } from "./narrow.ts";
import type * as S from "../patterns/shape.ts";
import type { PassesMissing, Shrinks, Subtract } from "./subtract.ts";
import type {
  Cons,
  Like,
  Reverse,
  Trailing,
  Unfold,
} from "../inputs/tuples.ts";

/** The members of `T`, or the parts of them, that may fail `Items`. */
export type SubtractArray<T, Items> = unknown extends T ? T
  : T extends List
    ? SubtractItems<T, Items> extends infer Left
      ? Same<Left, T> extends true ? T : Like<T, Left>
    : never
  : T;

/** The arrays of `T` that may fail `Items`: `T` itself, if that is all of them. */
export type SubtractItems<T, Items> = T extends List
  ? Items extends [S.Item<infer Span, infer Shape>, ...infer More]
    ? Span extends "bounded" ? T
    : Span extends "rest"
      ? Whole<T, [...T], Extract<Subtract<[...T], Shape>, List>>
    : Span extends "run" ? More extends [] ? SubtractLastRun<T, Shape>
      : More extends [...List, S.Item<"one">]
        ? SubtractReversed<T, Reverse<Items>>
      : SubtractRun<T, Shape, More>
    : Whole<T, Unfold<T>, SubtractHead<Unfold<T>, Shape, More>>
  : Whole<T, Unfold<T>, Exclude<Unfold<T>, []>>
  : never;

/** `Left`; or `T` as it was written, if `Left` is all of its `Cases`. */
export type Whole<T, Cases, Left> = Same<Cases, Left> extends true ? T : Left;

/** Subtracts reversed items from the far end of `T`. */
export type SubtractReversed<T, Items> =
  SubtractItems<Reverse<T>, Items> extends infer Left
    ? Same<Left, Reverse<T>> extends true ? T : Reverse<Left>
    : never;

/** The unfolded arrays whose head may fail `Shape`, or their tail `More`. */
export type SubtractHead<T, Shape, More> = T extends [infer Head, ...infer Tail]
  ? Shrinks<Head, Shape> extends false ? T
  : SubtractItems<Tail, More> extends infer Tails
    ? Same<Tails, Tail> extends true ? T
    :
      | Cons<Narrow<Head, Shape>, Tails>
      | ([Subtract<Head, Shape>] extends [never] ? never
        : [Subtract<Head, Shape>, ...Tail])
  : never
  : PassesMissing<Shape> extends true ? SubtractItems<T, More>
  : T;

/** The arrays that are not just a run of `Shape`. */
export type SubtractLastRun<T extends List, Shape> =
  [Subtract<Trailing<T>, Shape>] extends [never] ? "0" extends keyof T ? Whole<
        T,
        Unfold<T>,
        SubtractHead<Exclude<Unfold<T>, []>, Shape, [S.Item<"run", Shape>]>
      >
    : never
    : SubtractItems<T, []>;

/**
 * The arrays that may fail a run and `More`. In a fixed tuple the run tries each
 * length; otherwise it takes nothing, or everything.
 */
export type SubtractRun<T extends List, Shape, More extends List> =
  SubtractItems<T, More> extends infer Left
    ? number extends T["length"]
      ? [SubtractItems<[], More>] extends [never]
        ? SubtractItems<Left, [S.Item<"run", Shape>]>
      : Left
    : SubtractItems<Left, [S.Item<"one", Shape>, S.Item<"run", Shape>, ...More]>
    : never;
