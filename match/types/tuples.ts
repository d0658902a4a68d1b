// Taking array and tuple types apart, one element at a time.
import type { List } from "./basics.ts";

import type { Span } from "./shape.ts";

/** The same arrays as `T`, as `[]` and tuples with a required first element. */
export type Unfold<T extends List> = T extends readonly [] ? []
  : T extends readonly [unknown, ...List] ? [...T]
  : T extends readonly [...List, unknown] ? UnfoldLeading<T, T, []>
  : "0" extends keyof T ? T extends readonly [unknown?, ...infer Tail] ? [] | [
        Required<T>[0] | ([undefined] extends T ? undefined : never),
        ...Tail,
      ]
    : never
  : [] | [T[number], ...T[number][]];

/** Unfolds `[...X[], Y]`: its leading run is empty, or starts with an `X`. */
export type UnfoldLeading<T extends List, Init extends List, End extends List> =
  Init extends readonly [...infer Before, infer Last]
    ? UnfoldLeading<T, Before, [Last, ...End]>
    : End | [Init[number], ...T];

/** The arrays of `T`, back to front. */
export type Reverse<T> = T extends readonly [infer Head, ...infer Tail]
  ? [...Reverse<Tail>, Head]
  : T extends readonly [...infer Init, infer Last] ? [Last, ...Reverse<Init>]
  : T extends List ? "0" extends keyof T ? Reverse<Unfold<T>> : T
  : never;

/** The first element of the arrays of `T` that have one. */
export type Head<T extends List> = Exclude<Unfold<T>, []>[0];

/** What follows the first element, in the arrays of `T` that have one. */
export type Tail<T extends List> = Unfold<T> extends infer Case
  ? Case extends [unknown, ...infer After] ? After : never
  : never;

/** The elements of `T` that have no fixed index; none, in a fixed tuple. */
export type Trailing<T extends List> = T extends readonly [] ? never
  : "0" extends keyof T ? Trailing<Tail<T>>
  : T[number];

/** The arrays `Part`, given what `T` has beside its elements. */
export type Like<T extends List, Part> = Part extends List
  ? keyof T extends keyof unknown[] | `${number}`
    ? T extends unknown[] ? Part : Readonly<Part>
  : T & Part
  : never;

/** The type that each item of an array pattern meets in the arrays `T`. */
export type Places<T extends List, Spans, Done extends List = []> =
  Spans extends readonly [infer First, ...infer More]
    ? First extends "rest" ? [...Done, [...T]]
    : First extends "run" | "bounded"
      ? More extends "one"[] ? [...Done, ...PlacesFromEnd<Reverse<T>, More>]
      : Places<T[number][], More, [...Done, T[number]]>
    : Places<Tail<T>, More, [...Done, Head<T>]>
    : Done;

/** The places of a run and of the single items after it, in reversed arrays. */
export type PlacesFromEnd<T extends List, Spans, Done extends List = []> =
  Spans extends [Span, ...infer More]
    ? PlacesFromEnd<Tail<T>, More, [Head<T>, ...Done]>
    : [T[number], ...Done];

/** Each array of `Tails`, with a `First` before it. */
export type Cons<First, Tails> = Tails extends List ? [First, ...Tails] : never;

/** Each array of `Starts`, followed by each array of `Ends`. */
export type Concat<Starts, Ends> = Starts extends List
  ? Ends extends List ? [...Starts, ...Ends] : never
  : never;
