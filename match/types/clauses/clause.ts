// One clause: whether its pattern fits, what its handler sees, and what it covers.
// `Left` is what earlier clauses left of `Input`.
import type { Anything, List, Sealed, Untyped } from "../inputs/basics.ts";
import type { Fault } from "./fault.ts";
import type { Hint } from "../patterns/hint.ts";
import type { ShapeOf } from "../patterns/read.ts";
import type { Passing, ScopeOf } from "../bindings/scope.ts";
import type * as S from "../patterns/shape.ts";
import type * as V from "../bindings/variables.ts";

declare const WHY: unique symbol;

/** The type that a faulty pattern is reported as not being. */
export interface CannotMatch<Why> {
  readonly [WHY]: Why;
  /** No key is to blame, and literals stay literal for the editor's sake. */
  readonly [key: string]:
    | CannotMatch<Why>
    | Lowercase<string>
    | true
    | Anything;
}

/**
 * A parameter that takes the pattern `P`, if it can match. A pattern for what an
 * earlier clause took is let through: classes of one shape need it.
 * @internal
 */
export type Checked<Input, P, Left = Input> = [P] extends [never]
  ? NoInfer<Hint<Left>>
  : [Faults<Input, ShapeOf<P>, Left>] extends [never] ? P
  : CannotMatch<Sealed<Faults<Input, ShapeOf<P>, Left>, P>>;

/** The faults of a shape that fits neither what is left nor the whole input. */
export type Faults<Input, Shape, Left> = Shape extends S.Any | S.Opaque ? never
  : [Fault<Left, Shape>] extends [never] ? Shape extends S.Blind ? never
    : [Left] extends [never] ? Fault<Input, Shape>
    : never
  : Fault<Input, Shape>;

/** @internal The values that `P` matches. */
export type Matched<Input, P, Left = Input> = Sealed<
  ShapeOf<P> extends S.Blind ? Left
    : [Passing<Left, ShapeOf<P>>] extends [never] ? Passing<Input, ShapeOf<P>>
    : Passing<Left, ShapeOf<P>>,
  P
>;

/** @internal The bindings of `P`, on the values that it matched. */
export type Bindings<Value, P> = Sealed<V.BindingsIn<ScopeOf<Value, P>>, P>;

/** @internal The bindings if `P` has variables, else the value. */
export type Subject<Value, P> = Sealed<
  ScopeOf<Value, P> extends infer Scope ? [Scope] extends [never] ? Value
    : [Scope] extends [V.Unknown] ? Untyped
    : V.BindingsIn<Scope>
    : never,
  P
>;

/** @internal The parameters of a guard or a handler, for the values that `P` matched. */
export type Sees<Value, P, Extra extends List> = [
  subject: Subject<Value, P>,
  value: Value,
  ...extra: Extra,
];

/** @internal A guard or a handler. */
export type Callback<Parameters extends List, Result = unknown> = (
  ...parameters: Parameters
) => Result;

/** A shape that passes only values that `P` surely matches. */
export type Cover<P> = [Extract<ScopeOf<unknown, P>, string>] extends [never]
  ? ShapeOf<P>
  : S.Opaque;

/** @internal A guard of `P`, which may be a type guard that proves `Proved`. */
export type Guard<Value, P, Extra extends List, Proved> =
  | Callback<Sees<Value, P, Extra>>
  | ((
    subject: Subject<Value, P>,
    value: Value,
    ...extra: Extra
  ) => subject is Subject<Value, P> & Proved);

/** @internal A value whose guard proved it a `Proved`, if the guard was given it. */
export type Guarding<Value, P, Proved> = Sealed<
  [Proved] extends [never] ? Value
    : [ScopeOf<Value, P>] extends [never] ? Passing<Value, S.Test<Proved>>
    : Value,
  P
>;
