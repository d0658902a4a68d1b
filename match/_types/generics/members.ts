// Takes a generic type apart. Inside a user's generic function, a conditional
// type on a type parameter stays unresolved. Inference still gives answers
// there, so each type below asks its question with `infer`. The `| object`
// makes the condition true, whatever was inferred. The comment on `Surely`
// explains `Call`.
//
// Do not write these types inside a tuple or an object that a condition tests.
// The checker would work them out again there, without the constraints.
import type { Same, Sealed, Surely } from "../inputs/basics.ts";

/** One member of a union. It is invariant, so no member absorbs another. */
export interface Member<in out T> {
  type: T;
}

/** What every `Member` is. */
export interface AnyMember {
  type: unknown;
}

/** Each member of `T` in a box. The box of a type parameter stays unresolved. */
export type Boxes<T> = T extends unknown ? { is: Member<T> } : never;

/** An unresolved box, from which `Content` can be inferred. */
export type UnresolvedBox<T, Content> = T extends unknown ? { is: Content }
  : never;

/** A `Member` for each member of `T`, even for a type parameter. */
export type Members<T, Call> = Sealed<{ all: Boxes<T> }, Call> extends
  | { all: { is: infer Found } | UnresolvedBox<infer _, infer Found> }
  | object ? Extract<Found, AnyMember>
  : never;

/** Whether an `A` is a `B`. Unlike `extends`, it heeds the constraints of type parameters. */
export type IsAssignable<A, B, Call> =
  Sealed<{ is: { value: A; fits: true } }, Call> extends
    { is: infer Found extends { value: B; fits: boolean } } | object
    ? Found["fits"] extends true ? true : false
    : false;

/** @internal Whether `T` is `never`. A type parameter is not. */
export type IsEmpty<T, Call> = Surely<[T] extends [never] ? true : false, Call>;

/** Whether `A` and `B` are the same type, whatever their type parameters hold. */
export type IsUnchanged<A, B, Call> = Call extends unknown
  ? Surely<Same<A, B>, Call>
  : never;
