// The blame of a faulty pattern is the type that the checker expects in its
// place, which makes the pattern a compile error. The blame follows the pattern
// down to the faulty part, so that the checker underlines that key or element.
import type { IsUnresolved, Surely } from "../inputs/basics.ts";
import type { At } from "../inputs/keys.ts";
import type { ItemTypes } from "../inputs/tuples.ts";
import type { SpansOf } from "../bindings/variables_of.ts";
import type { ExpandMaybe } from "../patterns/expand_maybe.ts";
import type { KindOf, ShapeOf } from "../patterns/read.ts";
import type * as S from "../patterns/shape.ts";
import type { Arrays, CallbackFault, Fault, FieldFault } from "./fault.ts";
import type { Findings, Flaws, FlawsAmong } from "./malformed.ts";
import type { CannotMatch, MalformedBy } from "./refusal.ts";

/**
 * The blame for `P`, or `null` if it can match. A pattern is not blamed merely
 * because earlier clauses took all its values. The checker cannot tell two
 * classes with the same members apart, so the clause for the second would be
 * refused.
 */
export type BlameFor<Input, P, Remaining = Input> = [Flaws<P>] extends [never]
  ? [Faults<Input, ShapeOf<P>, Remaining>] extends [never] ? null
  : IsUnresolved<Faults<Input, ShapeOf<P>, Remaining>> extends true ? null
  : Blame<Input, P, Faults<Input, ShapeOf<P>, Remaining>>
  : FlawBlame<P, Flaws<P>>;

/** `Blamed`, or `null` if it depends on a type parameter. */
export type IfSure<Blamed, Call> =
  Surely<[null] extends [Blamed] ? false : true, Call> extends true
    ? [Blamed] extends [infer Settled extends object] ? Settled : null
    : null;

/** The faults of a shape that fits neither what is left nor the whole input. */
export type Faults<Input, Shape, Remaining> = Shape extends S.Any | S.Opaque
  ? never
  : [Fault<Remaining, Shape>] extends [never]
    ? Shape extends S.NonNarrowing ? never
    : [Remaining] extends [never] ? Fault<Input, Shape>
    : never
  // A callback is only ever given what is left.
  : [Extract<Fault<Remaining, Shape>, CallbackFault>] extends [never]
    ? Exclude<Fault<Input, Shape>, CallbackFault>
  : Fault<Input, Shape>;

/** The blame for a pattern `P` that has the faults `Found` on a `T`. */
export type Blame<T, P, Found> = KindOf<P> extends "object"
  ? Deepest<{ [K in keyof P]: KeyBlame<T, K, P[K], Found> }, CannotMatch<Found>>
  : [KindOf<P>, ExpandMaybe<P>] extends ["array", never] ? Deepest<
      ItemBlame<ItemTypes<Arrays<T>, SpansOf<P>>, P, Found>,
      CannotMatch<Found>
    >
  : CannotMatch<Found>;

/** The blame for a pattern `P` that has the flaws `Found`. */
export type FlawBlame<P, Found> = [Found] extends [never] ? unknown
  : KindOf<P> extends "object" ? Deepest<
      {
        [K in keyof P]: FlawBlame<
          P[K],
          FlawsAmong<Findings<P[K], "property">, Found>
        >;
      },
      MalformedBy<Found>
    >
  : MalformedBy<Found>;

/**
 * The blame for the parts of a pattern if one has any, and else `Whole`. The
 * error thus lands on the smallest faulty part.
 */
export type Deepest<Parts, Whole> = { [K in keyof Parts]: unknown } extends
  Parts ? Whole
  : Parts;

/**
 * The blame for the pattern `P` at the key `K`, if it has some of the faults
 * `Found`.
 */
export type KeyBlame<T, K extends PropertyKey, P, Found> = PartBlame<
  At<T, K>,
  P,
  Extract<FieldFault<Extract<T, object>, S.Field<K, ShapeOf<P>>>, Found>
>;

/** The blame for each item of an array pattern, given the types of the elements. */
export type ItemBlame<Types, Ps, Found> = {
  [I in keyof Ps]: PartBlame<
    Types[I & keyof Types],
    Ps[I],
    Extract<Fault<Types[I & keyof Types], ShapeOf<Ps[I]>>, Found>
  >;
};

/** The blame for one part of a pattern, or `unknown` if the part has no fault. */
export type PartBlame<T, P, Found> = [Found] extends [never] ? unknown
  : Blame<T, P, Found>;
