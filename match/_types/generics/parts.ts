// The types of the parts of a generic value, for the variables that bind them.
import type { IsSettled, List } from "../inputs/basics.ts";
import type { At } from "../inputs/keys.ts";
import type { Passing } from "../bindings/variables_of.ts";
import type { AnyMember, Ceiling, Members } from "./members.ts";
import type { GenericNarrow } from "./narrow.ts";

/** Like `Passing`, for a `T` that may have type parameters. */
export type GenericPassing<T, Shape, Call> =
  IsSettled<Passing<T, Shape>, Call> extends true ? Passing<T, Shape>
    : GenericNarrow<T, Shape, Call>;

/** Like `At`, for a `T` whose members may be type parameters. */
export type GenericAt<T, K, Call, Each = Members<T, Call>> = Each extends
  AnyMember ? IsSettled<Each["type"], Call> extends true ? At<Each["type"], K>
  : (Each["type"] & { [_ in K & PropertyKey]: unknown })[K & PropertyKey]
  : never;

/** The arrays in `T`, which has passed `Shape`. A type parameter gives those of its ceiling. */
export type GenericArrays<T, Shape, Call, Each = Members<T, Call>> =
  Each extends AnyMember ? Extract<
      IsSettled<Each["type"], Call> extends true ? Each["type"]
        : GenericNarrow<Ceiling<Each["type"], Call>, Shape, Call>,
      List
    >
    : never;
