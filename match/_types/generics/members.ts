// Takes a generic type apart. Inside a user's generic function, a conditional
// type on a type parameter stays unresolved. Inference still gives answers
// there, so each type below asks its question with `infer`. The `| object`
// makes the condition true, whatever was inferred. The comment on `Surely`
// explains `Call`.
//
// Do not write these types inside a tuple or an object that a condition tests.
// The checker would work them out again there, without the constraints.
import type {
  Anything,
  IsSettled,
  Same,
  Sealed,
  Surely,
} from "../inputs/basics.ts";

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

/** Whether `T` is `never`. A type parameter is not. */
export type IsEmpty<T, Call> = Surely<[T] extends [never] ? true : false, Call>;

/** Whether `A` and `B` are the same type, whatever their type parameters hold. */
export type IsUnchanged<A, B, Call> = Call extends unknown
  ? Surely<Same<A, B>, Call>
  : never;

/** Inference through this mapped type is the only kind that reads constraints. */
export type Reboxed<Contents> = { [K in keyof Contents]: { is: Contents[K] } };

/** A `Member` for each member of the constraint of `T`. Without one, it is `T` again. */
export type Constraint<T, Call> = Sealed<{ all: Boxes<T> }, Call> extends
  Reboxed<infer Found> | object ? Found["all" & keyof Found]
  : never;

/** The constraint of the type parameter `T`, or `unknown` if it has none. */
export type Bound<T, Call, Found = Constraint<T, Call>> =
  IsSettled<Found["type" & keyof Found], Call> extends false ? unknown
    : IsAssignable<T, Found["type" & keyof Found], Call> extends true
      ? Found["type" & keyof Found]
    : unknown;

/** A type that the checker can take apart, and that holds every value of the type parameter `T`. */
export type Ceiling<T, Call> = unknown extends Bound<T, Call>
  ? Possible<T, Anything, Call>
  : Bound<T, Call>;

/** Those of the `Kinds`, which are members of `Anything`, that a `T` may be. */
export type Possible<T, Kinds, Call> = Kinds extends unknown
  ? IsAssignable<T, Exclude<Anything, Kinds>, Call> extends true ? never : Kinds
  : never;

/** The values of `T` that are in `Part`, which is a part of its `Ceiling`. */
export type Restricted<T, Part, Call> =
  IsUnchanged<Ceiling<T, Call>, Part, Call> extends true ? T : T & Part;
