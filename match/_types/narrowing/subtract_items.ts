// Subtracting an array pattern: element by element, from whichever end is fixed.
import type { List, Same } from "../inputs/basics.ts";
import type { Narrow } from "./narrow.ts";
import type * as S from "../patterns/shape.ts";
import type { PassesMissing, Shrinks, Subtract } from "./subtract.ts";
import type {
  Cons,
  Reverse,
  Trailing,
  Unfold,
  WithModifiersOf,
} from "../inputs/tuples.ts";

/** The members of `T`, or the parts of them, that may fail `Items`. */
export type SubtractArray<T, Items> = unknown extends T ? T
  : T extends List
    ? SubtractItems<T, Items> extends infer Remaining
      ? Same<Remaining, T> extends true ? T : WithModifiersOf<T, Remaining>
    : never
  : T;

/** The arrays of `T` that may fail `Items`: `T` itself, if that is all of them. */
export type SubtractItems<T, Items> = T extends List
  ? Items extends [S.Item<infer Span, infer Shape>, ...infer More]
    ? Span extends "bounded" ? T
    : Span extends "rest"
      ? UnlessUnchanged<T, [...T], Extract<Subtract<[...T], Shape>, List>>
    : Span extends "run" ? More extends [] ? SubtractLastRun<T, Shape>
      : More extends [...List, S.Item<"one">]
        ? SubtractReversed<T, Reverse<Items>>
      : SubtractRun<T, Shape, More>
    : UnlessUnchanged<T, Unfold<T>, SubtractHead<Unfold<T>, Shape, More>>
  : UnlessUnchanged<T, Unfold<T>, Exclude<Unfold<T>, []>>
  : never;

/** `Remaining`, or `T` as it was written if nothing was removed from its `Cases`. */
export type UnlessUnchanged<T, Cases, Remaining> =
  Same<Cases, Remaining> extends true ? T : Remaining;

/** Subtracts reversed items from the far end of `T`. */
export type SubtractReversed<T, Items> =
  SubtractItems<Reverse<T>, Items> extends infer Remaining
    ? Same<Remaining, Reverse<T>> extends true ? T : Reverse<Remaining>
    : never;

/**
 * The unfolded arrays whose first element may fail `Shape`, or whose tail may
 * fail `More`.
 */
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
  [Subtract<Trailing<T>, Shape>] extends [never]
    ? "0" extends keyof T ? UnlessUnchanged<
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
  SubtractItems<T, More> extends infer Remaining
    ? number extends T["length"]
      ? [SubtractItems<[], More>] extends [never]
        ? SubtractItems<Remaining, [S.Item<"run", Shape>]>
      : Remaining
    : SubtractItems<
      Remaining,
      [S.Item<"one", Shape>, S.Item<"run", Shape>, ...More]
    >
    : never;
