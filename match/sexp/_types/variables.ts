// What the checker finds in a notation's pattern, and how the findings of its
// parts combine. Findings are a union, with one `Variable` for each name.
import type { Untyped } from "../../_types/inputs/basics.ts";
import type { Unclear } from "./datum.ts";

/** A variable. `Depth` has one `[]` for each array around its values. */
export interface Variable<Name = string, Depth = string> {
  name: Name;
  depth: Depth;
}

/** The variable that a datum names. */
export type Named<Datum> = Datum extends string ? Variable<Datum, ""> : Unclear;

/** The names of the variables in some findings. */
export type NamesIn<Found> = Found extends Variable<infer Name> ? Name : never;

/** The findings of two parts in turn. A variable's first occurrence binds it. */
export type Then<First, Second> =
  | First
  | Exclude<Second, Variable<NamesIn<First>>>;

/** The findings of a part under an ellipsis. */
export type Repeated<Found> = Found extends
  Variable<infer Name, infer Depth extends string>
  ? Variable<Name, `${Depth}[]`>
  : Found;

/**
 * The findings of two alternatives. A variable keeps the arrays that it has in
 * both. If only one binds it, it may be `undefined`, and so it keeps none.
 */
export type Either<A, B> = Merged<A | B, NamesIn<A> & NamesIn<B>>;

/**
 * The findings `All`, with one variable for each name. `Shared` names are in
 * both.
 */
export type Merged<All, Shared, Each = All> = Each extends
  Variable<infer Name, infer Depth extends string> ? Name extends Shared
    // Of two depths, the smaller is a prefix of the other.
    ? Extract<All, Variable<Name>>["depth"] extends `${Depth}${string}` ? Each
    : never
  : Variable<Name, "">
  : Each;

/** `any`, inside as many arrays as `Depth` says. */
export type Nested<Depth, Element = Untyped> = Depth extends `[]${infer Less}`
  ? Nested<Less, Element[]>
  : Element;

/** The bindings for some findings. The condition hides this name from editors. */
export type BindingsOf<Found> = [Found] extends [unknown]
  ? { [V in Extract<Found, Variable> as V["name"]]: Nested<V["depth"]> }
  : never;
