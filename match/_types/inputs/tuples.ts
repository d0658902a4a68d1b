// Taking array and tuple types apart, one element at a time.
import type { List } from "./basics.ts";

import type { Span } from "../patterns/shape.ts";

/**
 * The arrays of `T`, split into the empty and the non-empty. For example, `X[]`
 * becomes `[] | [X, ...X[]]`.
 */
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

/** The arrays `Part`, with the `readonly` modifier and any extra properties of `T`. */
export type WithModifiersOf<T extends List, Part> = Part extends List
  ? keyof T extends keyof unknown[] | `${number}`
    ? T extends unknown[] ? Part : Readonly<Part>
  : T & Part
  : never;

/** The type of the element that each item of an array pattern is matched against. */
export type ItemTypes<T, Spans, Done extends List = []> = Spans extends
  readonly [infer First, ...infer More]
  ? First extends "rest" ? [...Done, Concat<T, []>]
  : First extends "run" | "bounded"
    ? More extends "one"[] ? Concat<Done, ItemTypesFromEnd<Reverse<T>, More>>
    : ItemTypes<Element<T>[], More, [...Done, Element<T>]>
  : ItemTypes<Tail<T>, More, [...Done, Head<T>]>
  : Done;

/**
 * Like `ItemTypes`, for a run and the single items after it. The arrays in `T`
 * are reversed.
 */
export type ItemTypesFromEnd<T, Spans, Done extends List = []> = Spans extends
  [Span, ...infer More] ? ItemTypesFromEnd<Tail<T>, More, [Head<T>, ...Done]>
  : [Element<T>, ...Done];

/** Each array of `Tails`, with a `First` before it. */
export type Cons<First, Tails> = Tails extends List ? [First, ...Tails] : never;

/** Each array of `Starts`, followed by each array of `Ends`. */
export type Concat<Starts, Ends> = Starts extends List
  ? Ends extends List ? [...Starts, ...Ends] : never
  : never;
