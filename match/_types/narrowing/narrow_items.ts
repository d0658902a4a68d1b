// Narrowing by an array pattern: element by element, from whichever end is fixed.
import type { List, Primitive, Same } from "../inputs/basics.ts";
import type { Narrow } from "./narrow.ts";
import type * as S from "../patterns/shape.ts";
import type { Concat, Cons, Like, Reverse, Unfold } from "../inputs/tuples.ts";

/** The members of `T` that are arrays whose `Items` may pass. */
export type NarrowArray<T, Items, Doubt> = Absorbed<
  NarrowEach<T, Items, Doubt>
>;

/** The arrays `T`, without `[]` if another of them may be empty. */
export type Absorbed<T> = [Extract<T, readonly []>] extends [never] ? T
  : [] extends Exclude<T, readonly []> ? Exclude<T, readonly []>
  : T;

/** Narrows each member of `T` by `Items`. */
export type NarrowEach<T, Items, Doubt> = unknown extends T
  ? NarrowItems<T[], Items, Doubt>
  : T extends List
    ? NarrowItems<T, Items, Doubt> extends infer Part
      ? Same<Part, [...T]> extends true ? T : Like<T, Part>
    : never
  : NarrowItems<ArraysIn<T>, Items, Doubt>;

/** The arrays that a wider type, such as `object` or `Iterable`, admits. */
export type ArraysIn<T> = T extends Primitive ? never
  : never[] extends T
    ? T extends Iterable<infer E> | ArrayLike<infer E> ? E[] : unknown[]
  : never;

/** The arrays of `T` that `Items` may pass. */
export type NarrowItems<T, Items, Doubt> = T extends List
  ? Items extends [S.Item<infer Span, infer Shape>, ...infer More]
    ? Span extends "one" ? NarrowHead<Unfold<T>, Shape, More, Doubt>
    : Span extends "optional" ?
        | NarrowItems<Extract<Unfold<T>, []>, More, Doubt>
        | NarrowHead<Unfold<T>, Shape, More, Doubt>
    : Span extends "rest" ? Extract<Narrow<[...T], Shape, Doubt>, List>
    : More extends [...List, S.Item<"one">]
      ? Reverse<NarrowItems<Reverse<T>, Reverse<Items>, Doubt>>
    : NarrowRun<T, Shape, More, Doubt>
  : Extract<Unfold<T>, []>
  : never;

/** The unfolded arrays whose head may pass `Shape`, and their tail `More`. */
export type NarrowHead<T, Shape, More, Doubt> = T extends
  [infer Head, ...infer Tail]
  ? Shape extends S.Blind ? Cons<Head, NarrowItems<Tail, More, Doubt>>
  : Narrow<Head, Shape, Doubt> extends infer Passed
    ? [Passed] extends [never] ? never
    : Cons<Passed, NarrowItems<Tail, More, Doubt>>
  : never
  : never;

/** The arrays that start with a run of `Shape`, and go on with `More`. */
export type NarrowRun<T extends List, Shape, More extends List, Doubt> =
  T extends readonly [] ? NarrowItems<T, More, Doubt>
    : "0" extends keyof T ?
        | NarrowItems<T, More, Doubt>
        | NarrowHead<Unfold<T>, Shape, [S.Item<"run", Shape>, ...More], Doubt>
    : T extends readonly [...List, unknown] ? [...T]
    : Concat<RunOf<T[number], Shape, Doubt>, NarrowItems<T, More, Doubt>>;

/** The arrays of those elements `E` that may pass `Shape`. */
export type RunOf<E, Shape, Doubt> = Shape extends S.Blind ? E[]
  : Narrow<E, Shape, Doubt> extends infer Passed
    ? [Passed] extends [never] ? [] : Passed[]
  : never;
