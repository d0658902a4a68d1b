// A shape is what a pattern tests, without its variables. Narrowing,
// subtraction and the search for faults see only the shape of a pattern.
import type { List } from "../inputs/basics.ts";

/** Passes every value. */
export interface Any {
  kind: "any";
}

/**
 * A test that no value outside `May` passes, and that every value of `Must`
 * passes.
 */
export interface Test<May = unknown, Must = unknown> {
  kind: "test";
  may: May;
  must: Must;
}

/** Passes the literals `Values`. The input must be able to hold each of them. */
export interface LiteralSet<Values = unknown> extends Test<Values, Values> {
  isSet: true;
}

/** A test of which nothing is known. */
export interface Opaque {
  kind: "opaque";
}

/** Passes the instances of a class. */
export interface Instance<Class = unknown> {
  kind: "instance";
  may: Class;
}

/** Passes every value, and hands it to a callback that takes a `Parameter`. */
export interface Callback<Parameter = unknown> {
  kind: "callback";
  parameter: Parameter;
}

/** Passes what all its parts pass. */
export interface All<Parts extends List = List> {
  kind: "all";
  parts: Parts;
}

/** Passes what one of its parts passes. */
export interface Either<Parts extends List = List> {
  kind: "either";
  parts: Parts;
}

/** Passes an array with an element that passes `S`, or one without it. */
export interface WithOrWithout<Parts extends List = List, S = unknown>
  extends Either<Parts> {
  element: S;
}

/** Passes what `S` fails. */
export interface Negation<S = unknown> {
  kind: "negation";
  shape: S;
}

/** Passes `S`, or a missing value. `Fallback` is `[]`, or holds the fallback's type. */
export interface Maybe<S = unknown, Fallback = unknown> {
  kind: "maybe";
  shape: S;
  fallback: Fallback;
}

/** One key of an object's shape. */
export interface Field<Key extends PropertyKey = PropertyKey, S = unknown> {
  key: Key;
  shape: S;
}

/** Passes an object whose fields all pass. */
export interface Fields<Each extends List = List> {
  kind: "fields";
  fields: Each;
}

/**
 * How many elements an item takes. `"bounded"` means that the number has limits
 * which the types do not track, so the item never counts towards
 * `.exhaustive()`.
 */
export type Span = "one" | "optional" | "run" | "bounded" | "rest";

/** One item of an array's shape. */
export interface Item<Takes extends Span = Span, S = unknown> {
  span: Takes;
  shape: S;
}

/** Passes an array whose elements can be divided among the items. */
export interface Items<Each extends List = List> {
  kind: "items";
  items: Each;
}

/** Passes a value whose image under `Lens` passes `S`. */
export interface Projection<Lens = unknown, S = unknown> {
  kind: "projection";
  lens: Lens;
  shape: S;
}

/** The shape of what `Get` returns, which is read only when it is needed. */
export interface Recursion<Get = unknown, Enclosing = unknown> {
  kind: "recursion";
  get: Get;
  enclosing: Enclosing;
}

/**
 * The shapes that say nothing about a value's type. We always test for them
 * first, because any question about a generic input would stay unresolved.
 */
export type NonNarrowing =
  | Any
  | Opaque
  | Callback
  | Maybe<NonNarrowing>
  | All<readonly NonNarrowing[]>;
