// One clause: whether its pattern fits, what its handler sees, and what it covers.
// `Left` is what earlier clauses left of `Input`.
import type { List, Untyped } from "./basics.ts";
import type { Fault } from "./fault.ts";
import type { Hint } from "./hint.ts";
import type { ShapeOf } from "./read.ts";
import type { Passing, ScopeOf } from "./scope.ts";
import type * as S from "./shape.ts";
import type * as V from "./variables.ts";

/** The type that a faulty pattern is reported as not being. */
export interface CannotMatch<Why> {
  why: Why;
}

/**
 * A parameter that takes the pattern `P`, if it can match. A pattern for what an
 * earlier clause took is let through: classes of one shape need it.
 * @internal
 */
export type Checked<Input, P, Left = Input> = [P] extends [never] ? Hint<Left>
  : Faults<Input, ShapeOf<P>, Left> extends infer Why
  // A primitive type makes the checker blame the pattern, not its first key.
    ? [Why] extends [never] ? P : symbol & CannotMatch<Why>
  : never;

/** The faults of a shape that fits neither what is left nor the whole input. */
export type Faults<Input, Shape, Left> = Shape extends S.Any | S.Opaque ? never
  : [Fault<Left, Shape>] extends [never] ? Shape extends S.Blind ? never
    : [Left] extends [never] ? Fault<Input, Shape>
    : never
  : Fault<Input, Shape>;

/** The values that `P` matches. @internal */
export type Matched<Input, P, Left = Input> = (
  ShapeOf<P> extends S.Blind ? Left
    : [Passing<Left, ShapeOf<P>>] extends [never] ? Passing<Input, ShapeOf<P>>
    : Passing<Left, ShapeOf<P>>
) extends infer Value ? Value
  : never;

/** The bindings of `P`, on the values that it matched. @internal */
export type Bindings<Value, P> = ScopeOf<Value, P> extends infer Scope
  ? V.BindingsIn<Scope>
  : never;

/** The bindings if `P` has variables, else the value. @internal */
export type Subject<Value, P> = (
  ScopeOf<Value, P> extends infer Scope ? [Scope] extends [never] ? Value
    : [Scope] extends [V.Unknown] ? Untyped
    : V.BindingsIn<Scope>
    : never
) extends infer First ? First
  : never;

/** A guard or a handler of `P`, on the values that it matched. @internal */
export type Callback<Value, P, Extra extends List, Result> = (
  subject: Subject<Value, P>,
  value: Value,
  ...extra: Extra
) => Result;

/** A shape that passes only values that `P` surely matches. */
export type Cover<P> = [Extract<ScopeOf<unknown, P>, string>] extends [never]
  ? ShapeOf<P>
  : S.Opaque;
