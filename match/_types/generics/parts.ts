// The types of the parts of a generic value, for the variables that bind them.
// `VariablesOf` uses these when its `Enclosing` has `"generic"`.
import type { IsSettled } from "../inputs/basics.ts";
import type { At, KeyIn } from "../inputs/keys.ts";
import type { Passing } from "../bindings/variables_of.ts";
import type * as S from "../patterns/shape.ts";
import type { Ceiling, SplitOf } from "./ceiling.ts";
import type { AnyMember, Members } from "./members.ts";
import type { GenericNarrow } from "./narrow.ts";
import type { GenericSubtract } from "./subtract.ts";

/** Like `Passing`, for a `T` that may have type parameters. */
export type GenericPassing<T, Shape, Call> =
  IsSettled<Passing<T, Shape>, Call> extends true ? Passing<T, Shape>
    : GenericNarrow<T, Shape, Call>;

/** The type at the key `K` of a `T`. */
export type Keyed<T, K, Enclosing> = "generic" extends Enclosing
  ? AtEach<Members<T, Enclosing>, K & PropertyKey, Enclosing>
  : At<T, K>;

/** The type at the key `K` of some members. For a type parameter `T`, it is still a `T[K]`. */
export type AtEach<Each, K extends PropertyKey, Call> = Each extends AnyMember
  ? IsSettled<Each["type"], Call> extends true ? At<Each["type"], K>
  :
    & (SplitOf<Each["type"], Call>["base"] & Record<K, unknown>)[K]
    & AtOrUnknown<Ceiling<Each["type"], Call>, K>
  : never;

/** Like `At`, but a type argument may hold anything at a key that the ceiling `T` lacks. */
export type AtOrUnknown<T, K> = T extends object
  ? [KeyIn<T, K>] extends [never] ? unknown : At<T, K>
  : never;

/** `T` without `undefined`. */
export type Defined<T, Enclosing> = "generic" extends Enclosing
  ? GenericSubtract<T, S.Test<undefined, undefined>, Enclosing>
  : Exclude<T, undefined>;

/** `T`, in a form that the checker can take apart. */
export type Raised<T, Enclosing> = "generic" extends Enclosing
  ? RaiseEach<Members<T, Enclosing>, Enclosing>
  : T;

/** The types of some members, with its ceiling in place of each type parameter. */
export type RaiseEach<Each, Call> = Each extends AnyMember
  ? IsSettled<Each["type"], Call> extends true ? Each["type"]
  : Ceiling<Each["type"], Call>
  : never;
