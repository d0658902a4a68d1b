// The type that a faulty pattern is reported as not being. It follows the pattern
// down to the faulty part, so that the checker underlines that key or element.
import type { IsUnresolved, Surely } from "../inputs/basics.ts";
import type { At } from "../inputs/keys.ts";
import type { Places } from "../inputs/tuples.ts";
import type { SpansOf } from "../bindings/scope.ts";
import type { ChoiceIn } from "../patterns/choices.ts";
import type { ShapeOf, Sort } from "../patterns/read.ts";
import type * as S from "../patterns/shape.ts";
import type { Arrays, Fault, FieldFault, Miscalled } from "./fault.ts";
import type { Flaws, FlawsAmong, Remarks } from "./malformed.ts";
import type { CannotMatch, MalformedBy } from "./refusal.ts";

/**
 * What `P` is reported as not being; `null`, if it can match. A pattern for what
 * an earlier clause took is let through: classes of one shape need it.
 */
export type BlameFor<Input, P, Left = Input> = [Flaws<P>] extends [never]
  ? [Faults<Input, ShapeOf<P>, Left>] extends [never] ? null
  : IsUnresolved<Faults<Input, ShapeOf<P>, Left>> extends true ? null
  : Blame<Input, P, Faults<Input, ShapeOf<P>, Left>>
  : FlawBlame<P, Flaws<P>>;

/** `Blamed`, unless it waits on a type parameter. */
export type IfSure<Blamed, Call> =
  Surely<[null] extends [Blamed] ? false : true, Call> extends true
    ? [Blamed] extends [infer Settled extends object] ? Settled : null
    : null;

/** The faults of a shape that fits neither what is left nor the whole input. */
export type Faults<Input, Shape, Left> = Shape extends S.Any | S.Opaque ? never
  : [Fault<Left, Shape>] extends [never] ? Shape extends S.Blind ? never
    : [Left] extends [never] ? Fault<Input, Shape>
    : never
  // A callback is only ever given what is left.
  : [Extract<Fault<Left, Shape>, Miscalled>] extends [never]
    ? Exclude<Fault<Input, Shape>, Miscalled>
  : Fault<Input, Shape>;

/** What `P` is not, given that it has the faults `Found` on a `T`. */
export type Blame<T, P, Found> = Sort<P> extends "object"
  ? Deepest<{ [K in keyof P]: KeyBlame<T, K, P[K], Found> }, CannotMatch<Found>>
  : [Sort<P>, ChoiceIn<P>] extends ["array", never] ? Deepest<
      ItemBlame<Places<Arrays<T>, SpansOf<P>>, P, Found>,
      CannotMatch<Found>
    >
  : CannotMatch<Found>;

/** What `P` is not, if it has the flaws `Found`. */
export type FlawBlame<P, Found> = [Found] extends [never] ? unknown
  : Sort<P> extends "object" ? Deepest<
      {
        [K in keyof P]: FlawBlame<
          P[K],
          FlawsAmong<Remarks<P[K], "property">, Found>
        >;
      },
      MalformedBy<Found>
    >
  : MalformedBy<Found>;

/** `Parts`, if one of them is to blame; else `Whole`. */
export type Deepest<Parts, Whole> = { [K in keyof Parts]: unknown } extends
  Parts ? Whole
  : Parts;

/** What the pattern `P` at the key `K` is not, if it has some of the faults `Found`. */
export type KeyBlame<T, K extends PropertyKey, P, Found> = PartBlame<
  At<T, K>,
  P,
  Extract<FieldFault<Extract<T, object>, S.Field<K, ShapeOf<P>>>, Found>
>;

/** The same for each item of an array pattern, given the type that it meets. */
export type ItemBlame<Types, Ps, Found> = {
  [I in keyof Ps]: PartBlame<
    Types[I & keyof Types],
    Ps[I],
    Extract<Fault<Types[I & keyof Types], ShapeOf<Ps[I]>>, Found>
  >;
};

/** What a part is not, if it has faults. */
export type PartBlame<T, P, Found> = [Found] extends [never] ? unknown
  : Blame<T, P, Found>;
