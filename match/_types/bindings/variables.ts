// The variables of a pattern, and how those of its parts combine. They are kept
// as a union with one `Variable` for each name, and with the marks below.
import type { Flat, Primitive, Untyped } from "../inputs/basics.ts";

/**
 * The name of `$()`. It is a number, because any string can be a variable's
 * name.
 * @internal
 */
export type Unnamed = 0;

/**
 * A variable that holds a `Type`. If it is not `Sure`, a match may leave it
 * unbound. If it is `Direct`, it holds the matched value itself, and is
 * compared by `equal`.
 */
export interface Variable<
  Name = string | Unnamed,
  Type = unknown,
  Sure = boolean,
  Direct = boolean,
  Free = undefined,
> {
  name: Name;
  type: Type;
  sure: Sure;
  direct: Direct;
  /** The type that a handler sees when the variable stays free. */
  free: Free;
}

/**
 * Marks a pattern in which a variable repeats. Such a pattern may fail on any
 * value, since the occurrences may differ.
 */
export type Repeats = "repeats";

/** Marks a pattern that has variables of unknown names. */
export type Unlisted = "unnamed";

/** Marks a pattern that may have variables of unknown names, or none at all. */
export type Unknown = "unknown";

/** The names of some variables. */
export type Names<Variables> = Extract<Variables, Variable>["name"];

/** The one among some variables that has this name. */
export type Named<Variables, Name> = Extract<Variables, { name: Name }>;

/**
 * The variables of two patterns that both match. If `Ordered`, `A` is known to
 * be matched before `B`.
 */
export type Both<A, B, Ordered> = Names<A> & Names<B> extends infer Shared
  ? [Shared] extends [never] ? A | B
  :
    | Repeats
    | Exclude<A | B, { name: Shared }>
    | (Shared extends unknown
      ? Compared<Named<A, Shared>, Named<B, Shared>, Ordered>
      : never)
  : never;

/** One variable for two occurrences: the first binds, and the second compares. */
export type Compared<A, B, Ordered> = [A, B] extends [
  Variable<infer Name, infer X, infer SureA>,
  Variable<unknown, infer Y, infer SureB>,
]
  ? [A | B] extends [Variable<unknown, unknown, true, true>]
    ? Variable<Name, Narrower<X, Y>, true, true>
  : [Ordered, SureA] extends [true, true] ? A
  : Variable<Name, X | Y, true extends SureA | SureB ? true : false, false>
  : never;

/** The more precise of two types for the same value. */
export type Narrower<X, Y> = { is: X } extends { is: Y } ? X
  : [Y] extends [X] ? Y
  : [X & Y] extends [never] ? X
  : Extract<X, Y> | Extract<Y, X> extends infer Common
    ? [X | Y] extends [Primitive] ? Common : X
  : never;

/** The variables of two patterns of which one matches. */
export type OneOrOther<A, B> =
  | Exclude<A | B, Variable>
  | (Names<A | B> extends infer Name
    ? Name extends unknown ? Alternative<Name, A, B> : never
    : never);

/** One variable for its occurrences in two branches. */
export type Alternative<Name, A, B> = Named<A | B, Name> extends
  infer Found extends Variable ? Variable<
    Name,
    Found["type"],
    Name extends Names<A> & Names<B>
      ? false extends Found["sure"] ? false : true
      : false,
    false extends Found["direct"] ? false : true,
    Found["free"]
  >
  : never;

/** The type that a handler sees for a variable. */
export type Held<V extends Variable> = V["sure"] extends true ? V["type"]
  : V["type"] | V["free"];

/** The variables of a pattern that matches many times: each variable is an array. */
export type Collected<Variables> = Variables extends Variable ? Variable<
    Variables["name"],
    Held<Variables>[],
    true,
    false,
    Variables["free"]
  >
  : Variables;

/** The object that holds some variables by name. */
export type BindingsIn<Variables> = Flat<
  & { [V in Extract<Variables, Variable> as V["name"]]: Held<V> }
  & ([Extract<Variables, Unlisted | Unknown>] extends [never] ? unknown
    : Record<string, Untyped>)
>;

/** The first argument of a handler, whose pattern has matched a `Value`. */
export type ArgumentIn<Variables, Value> = [Variables] extends [never] ? Value
  : [Variables] extends [Unknown] ? Untyped
  : Unnamed extends Names<Variables>
    ? Held<Extract<Variables, Variable<Unnamed>>>
  : BindingsIn<Variables>;
