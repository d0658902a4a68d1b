// The type that `isMatch` narrows to, where the value or the pattern may have
// type parameters. See `../clauses/guard.ts` for what the mark `Accepted` prevents.
import type { IsSettled, Sealed } from "../inputs/basics.ts";
import type { Cover } from "../clauses/clause.ts";
import type { Accepted, Guarded, IfGuard, TestOf } from "../clauses/guard.ts";
import type { Infer } from "../patterns/infer.ts";
import type { GenericMatched } from "./clause.ts";
import type * as M from "./members.ts";
import type { GenericSubtract, SupertypesOf } from "./subtract.ts";

/** Whether the checker can work out the precise guard for `P` on a `T`. */
export type IsPrecise<T, P, Call> = IsSettled<
  [Guarded<T, P>, IfGuard<T, P>, Cover<P>] extends [unknown, unknown, unknown]
    ? true
    : never,
  Call
>;

/** A `Member` for each type of the values of `T` that `P` matches. */
export type Hits<T, P, Call> = M.Members<GenericMatched<T, P, T, Call>, Call>;

/** Each of some members, marked `Accepted` if `P` may fail it and it can carry the mark. */
export type MarkEach<Each, P, Call> = Each extends M.AnyMember
  ? Certainty<Each["type"], P, Call> extends "marked" ? Each["type"] & Accepted
  : Each["type"]
  : never;

/** Whether `P` matches every `T`, and if not, whether a `T` can carry a mark. */
export type Certainty<T, P, Call> =
  M.IsEmpty<GenericSubtract<T, Cover<P>, Call>, Call> extends true ? "sure"
    : M.IsAssignable<T, NonNullable<unknown>, Call> extends true ? "marked"
    : "unmarked";

/** The `Inputs` that a failed match would wrongly rule out, since one of `Each` has no mark. */
export type RuledOut<Inputs, Each, P, Call> = Inputs extends M.AnyMember
  ? Each extends M.AnyMember
    ? Certainty<Each["type"], P, Call> extends "unmarked"
      ? SupertypesOf<Inputs["type"], Each, Call>
    : never
  : never
  : never;

/** @internal The type of a `T` that has matched `P`. */
export type GenericGuarded<T, P, Call> = IsPrecise<T, P, Call> extends true
  ? Guarded<T, P>
  :
    & T
    & MarkEach<Hits<T, P, Call>, P, Call>
    & (IsSettled<Cover<P>, Call> extends true ? unknown : Infer<P>);

/** @internal `never` if `P` cannot serve as a type guard on a `T`. */
export type IfGenericGuard<T, P, Call> = IsPrecise<T, P, Call> extends true
  ? IfGuard<T, P>
  // A guard that narrows nothing would only add the mark.
  : M.IsUnchanged<GenericMatched<T, P, T, Call>, T, Call> extends true ? never
  : M.IsEmpty<
    RuledOut<M.Members<T, Call>, Hits<T, P, Call>, P, Call>,
    Call
  > extends true ? unknown
  : never;

/** @internal The function that `matches` makes of `P`, where a test of a `T` is expected. */
export type GenericTestOf<T, P, Call> = IsSettled<TestOf<T, P>, Call> extends
  true ? TestOf<T, P>
  : IfGenericGuard<T, P, Call> extends never ? (value: T) => boolean
  : TypeGuard<T, Sealed<GenericGuarded<T, P, Call>, Call>>;

/** A function that tells whether a `T` is a `Part`. */
export type TypeGuard<T, Part extends T> = (value: T) => value is Part;
