// Narrowing by an array pattern: element by element, from whichever end is fixed.
import type { List, Primitive, Same } from "../inputs/basics.ts";
import type { Narrow } from "./narrow.ts";
import type * as S from "../patterns/shape.ts";
import type {
  Concat,
  Cons,
  Reverse,
  Unfold,
  WithModifiersOf,
} from "../inputs/tuples.ts";

/** The members of `T` that are arrays whose `Items` may pass. */
export type NarrowArray<T, Items, Relax> = Absorbed<
  NarrowEach<T, Items, Relax>
>;

/** The arrays `T`, without `[]` if another member already admits the empty array. */
export type Absorbed<T> = [Extract<T, readonly []>] extends [never] ? T
  : [] extends Exclude<T, readonly []> ? Exclude<T, readonly []>
  : T;

/** Narrows each member of `T` by `Items`. */
export type NarrowEach<T, Items, Relax> = unknown extends T
  ? NarrowItems<T[], Items, Relax>
  : T extends List
    ? NarrowItems<T, Items, Relax> extends infer Part
      ? Same<Part, [...T]> extends true ? T : WithModifiersOf<T, Part>
    : never
  : NarrowItems<ArraysIn<T>, Items, Relax>;

/** The arrays that a wider type, such as `object` or `Iterable`, admits. */
export type ArraysIn<T> = T extends Primitive ? never
  : never[] extends T
    ? T extends Iterable<infer E> | ArrayLike<infer E> ? E[] : unknown[]
  : never;

/** The arrays of `T` that `Items` may pass. */
export type NarrowItems<T, Items, Relax> = T extends List
  ? Items extends [S.Item<infer Span, infer Shape>, ...infer More]
    ? Span extends "one" ? NarrowHead<Unfold<T>, Shape, More, Relax>
    : Span extends "optional" ?
        | NarrowItems<Extract<Unfold<T>, []>, More, Relax>
        | NarrowHead<Unfold<T>, Shape, More, Relax>
    : Span extends "rest" ? Extract<Narrow<[...T], Shape, Relax>, List>
    : More extends [...List, S.Item<"one">]
      ? Reverse<NarrowItems<Reverse<T>, Reverse<Items>, Relax>>
    : NarrowRun<T, Shape, More, Relax>
  : Extract<Unfold<T>, []>
  : never;

/**
 * The unfolded arrays whose first element may pass `Shape`, and whose tail may
 * pass `More`.
 */
export type NarrowHead<T, Shape, More, Relax> = T extends
  [infer Head, ...infer Tail]
  ? Shape extends S.NonNarrowing ? Cons<Head, NarrowItems<Tail, More, Relax>>
  : Narrow<Head, Shape, Relax> extends infer Passed
    ? [Passed] extends [never] ? never
    : Cons<Passed, NarrowItems<Tail, More, Relax>>
  : never
  : never;

/** The arrays that start with a run of `Shape`, and go on with `More`. */
export type NarrowRun<T extends List, Shape, More extends List, Relax> =
  T extends readonly [] ? NarrowItems<T, More, Relax>
    : "0" extends keyof T ?
        | NarrowItems<T, More, Relax>
        | NarrowHead<Unfold<T>, Shape, [S.Item<"run", Shape>, ...More], Relax>
    : T extends readonly [...List, unknown] ? [...T]
    : Concat<RunOf<T[number], Shape, Relax>, NarrowItems<T, More, Relax>>;

/** The arrays of those elements `E` that may pass `Shape`. */
export type RunOf<E, Shape, Relax> = Shape extends S.NonNarrowing ? E[]
  : Narrow<E, Shape, Relax> extends infer Passed
    ? [Passed] extends [never] ? [] : Passed[]
  : never;
