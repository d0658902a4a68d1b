// The ceiling of a type parameter is a type that holds all its values, and that
// the checker can take apart. We narrow a parameter `T` by narrowing its ceiling
// to some `Part`, which gives `T & Part`.
import type { Anything, IsSettled, Sealed } from "../inputs/basics.ts";
import type { AnyMember, Boxes, IsAssignable, IsUnchanged } from "./members.ts";

/** Inference through a mapped type is the only kind that reads constraints. */
export type Reboxed<Contents> = { [K in keyof Contents]: { is: Contents[K] } };

/** A `Member` for each member of the constraint of `T`. Without one, it is `T` again. */
export type Constraint<T, Call> = Sealed<{ all: Boxes<T> }, Call> extends
  Reboxed<infer Found> | object ? Found["all" & keyof Found]
  : never;

/** The constraint of the type parameter `T`, or `unknown` if it has none. */
export type Bound<T, Call, Found = Constraint<T, Call>> = [Found] extends
  [AnyMember]
  ? IsSettled<Found["type"], Call> extends true ? Found["type"] : unknown
  : unknown;

/** Those of the `Kinds`, which are members of `Anything`, that a `T` may be. */
export type Possible<T, Kinds, Call> = Kinds extends unknown
  ? IsAssignable<T, Exclude<Anything, Kinds>, Call> extends true ? never : Kinds
  : never;

/** A type `Base & Part`, taken apart. */
export interface Split<Base = unknown, Part = unknown> {
  base: Base;
  part: Part;
}

/**
 * `T` as a type parameter and its ceiling. If `T` is the `U & Part` of an earlier
 * clause, they are `U` and `Part`. The constraint of that `T` would be an
 * intersection, and two tuples in an intersection cannot be taken apart.
 */
export type SplitOf<T, Call> = Sealed<{ is: keyof T }, Call> extends
  { is: keyof (infer U) | null } | object
  ? Sealed<{ is: T }, Call> extends { is: U & infer Part } | object
    ? IsPartOf<T, U, Part, Call> extends true ? Split<U, Part>
    : Split<
      T,
      unknown extends Bound<T, Call> ? Possible<T, Anything, Call>
        : Bound<T, Call>
    >
  : never
  : never;

/** Whether `T` is `U & Part`, for a `Part` of the constraint of `U`. */
export type IsPartOf<T, U, Part, Call> = IsSettled<Part, Call> extends false
  ? false
  : unknown extends Part ? false
  : IsUnchanged<T, U & Part, Call> extends false ? false
  : IsAssignable<Part, Bound<U, Call>, Call>;

/** The ceiling of the type parameter `T`. */
export type Ceiling<T, Call> = SplitOf<T, Call>["part"];

/** The values of `T` that are in `Part`, which is a part of its `Ceiling`. */
export type Restricted<T, Part, Call> =
  IsUnchanged<Ceiling<T, Call>, Part, Call> extends true ? T
    : SplitOf<T, Call>["base"] & Part;
