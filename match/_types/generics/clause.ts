// What a pattern matches, binds and covers, where the input or the pattern may
// have type parameters. Each type gives the precise answer if the checker can
// work that out, and else one that is weaker but true.
import type { IsSettled, Untyped } from "../inputs/basics.ts";
import type { Bindings, Cover, Matched } from "../clauses/clause.ts";
import type { Data, VariablesOf } from "../bindings/variables_of.ts";
import type { ArgumentIn, BindingsIn } from "../bindings/variables.ts";
import type { Infer } from "../patterns/infer.ts";
import type { ShapeOf } from "../patterns/read.ts";
import type {
  IsAssignable,
  IsEmpty,
  IsUnchanged,
  Member,
  Members,
} from "./members.ts";
import type { GenericNarrow } from "./narrow.ts";

/** `First`, or `Second` if `First` is surely `never`. */
export type OrElse<First, Second, Call> = IsEmpty<First, Call> extends true
  ? Second
  : First;

/** The values that `P` matches. */
export type GenericMatched<Input, P, Remaining, Call> =
  IsSettled<Matched<Input, P, Remaining> | Cover<P>, Call> extends true
    ? Matched<Input, P, Remaining>
    // A union such as `PatternFor<T>` stands for patterns of any shape.
    : IsUnchanged<Members<P, Call>, Member<P>, Call> extends false ? Remaining
    : OrElse<
      GenericNarrow<Remaining, ShapeOf<P>, Call>,
      OrElse<GenericNarrow<Input, ShapeOf<P>, Call>, Input & Infer<P>, Call>,
      Call
    >;

/** The first argument of a handler, after `P` has matched a `Value`. */
export type GenericSubject<Value, P, Call> =
  IsSettled<VariablesOf<Value, P, "generic">, Call> extends true
    ? ArgumentIn<VariablesOf<Value, P, "generic">, Value>
    : IsAssignable<P, Data, Call> extends true ? Value
    : Untyped;

/**
 * The bindings of `P` on a `T`. If `P` itself is generic they stay unresolved, so
 * that the callers of the user's function get precise types.
 * @internal
 */
export type GenericBindings<T, P, Call> = IsSettled<Matched<T, P>, Call> extends
  false
  ? IsSettled<VariablesOf<unknown, P>, Call> extends true
    ? BindingsIn<VariablesOf<GenericMatched<T, P, T, Call>, P, "generic">>
  : Bindings<Matched<T, P>, P>
  : Bindings<Matched<T, P>, P>;
