// Taking array and tuple types apart, one element at a time.
import type { List } from "./basics.ts";

import type { Span } from "../patterns/shape.ts";

/** The same arrays as `T`, as `[]` and tuples with a required first element. */
export type Unfold<T> = T extends List ? T extends readonly [] ? []
  : T extends readonly [unknown, ...List] ? [...T]
  : T extends readonly [...List, unknown] ? UnfoldLeading<T, T, []>
  : "0" extends keyof T ? T extends readonly [unknown?, ...infer Tail] ? [] | [
        Required<T>[0] | ([undefined] extends T ? undefined : never),
        ...Tail,
      ]
    : never
  : [] | [T[number], ...T[number][]]
  : never;

/** Unfolds `[...X[], Y]`: its leading run is empty, or starts with an `X`. */
export type UnfoldLeading<T extends List, Init extends List, End extends List> =
  Init extends readonly [...infer Before, infer Last]
    ? UnfoldLeading<T, Before, [Last, ...End]>
    : End | [Init[number], ...T];

/** The arrays of `T`, back to front. */
export type Reverse<T> = T extends readonly [infer Head, ...infer Tail]
  ? Concat<Reverse<Tail>, [Head]>
  : T extends readonly [...infer Init, infer Last] ? Cons<Last, Reverse<Init>>
  : "0" extends keyof T ? Reverse<Unfold<T>>
  : T;

/** The first element of the arrays of `T` that have one. */
export type Head<T> = Unfold<T> extends infer Case
  ? Case extends [infer First, ...List] ? First : never
  : never;

/** What follows the first element, in the arrays of `T` that have one. */
export type Tail<T> = Unfold<T> extends infer Case
  ? Case extends [unknown, ...infer After] ? After : never
  : never;

/** The elements of `T` that have no fixed index; none, in a fixed tuple. */
export type Trailing<T> = T extends unknown
  ? "0" extends keyof T ? Trailing<Tail<T>> : Element<T>
  : never;

/** The elements of the arrays in `T`. */
export type Element<T> = T extends List ? T[number] : never;

/** The arrays `Part`, given what `T` has beside its elements. */
export type Like<T extends List, Part> = Part extends List
  ? keyof T extends keyof unknown[] | `${number}`
    ? T extends unknown[] ? Part : Readonly<Part>
  : T & Part
  : never;

/** The type that each item of an array pattern meets in the arrays `T`. */
export type Places<T, Spans, Done extends List = []> = Spans extends
  readonly [infer First, ...infer More]
  ? First extends "rest" ? [...Done, Concat<T, []>]
  : First extends "run" | "bounded"
    ? More extends "one"[] ? Concat<Done, PlacesFromEnd<Reverse<T>, More>>
    : Places<Element<T>[], More, [...Done, Element<T>]>
  : Places<Tail<T>, More, [...Done, Head<T>]>
  : Done;

/** The places of a run and of the single items after it, in reversed arrays. */
export type PlacesFromEnd<T, Spans, Done extends List = []> = Spans extends
  [Span, ...infer More] ? PlacesFromEnd<Tail<T>, More, [Head<T>, ...Done]>
  : [Element<T>, ...Done];

/** Each array of `Tails`, with a `First` before it. */
export type Cons<First, Tails> = Tails extends List ? [First, ...Tails] : never;

/** Each array of `Starts`, followed by each array of `Ends`. */
export type Concat<Starts, Ends> = Starts extends List
  ? Ends extends List ? [...Starts, ...Ends] : never
  : never;
