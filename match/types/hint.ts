// What the checker expects while a pattern is being written. An editor completes
// from it, and callbacks take their parameter's type from it. It rejects nothing.
import type { Anything, List, Primitive, Untyped } from "./basics.ts";
import type { Arrays } from "./fault.ts";
import type { Pattern } from "./pattern.ts";
import type { ShapeOf } from "./read.ts";
import type { Passing } from "./scope.ts";

/** The patterns that suggest themselves for a `T`. */
export type Hint<T> = Pattern<unknown, T> | Outline<T>;

/** A member of `T`, with a hint at each key. */
export type Outline<T> = T extends Primitive ? T
  : T extends List ? { readonly [I in keyof T]: Hint<T[I]> }
  : { readonly [K in keyof T]?: Hint<T[K]> } | Tags<T>;

/** The literal keys of `T`: they let a written tag select its member's hints. */
export type Tags<T> = {
  readonly [K in keyof T as T[K] extends Primitive ? K : never]?: T[K];
};

/** The bound of a pattern for a `T`: anything, with hints. @internal */
export type Hinted<T> = Hint<T> | Anything;

/**
 * A parameter that takes the pattern `P` for a `T`. While a constructor in the
 * argument is checked, `P` is still `never`, so the constructor sees the hint.
 * @internal
 */
export type Slot<T, P> = [P] extends [never] ? Hint<T> : P;

/** A rest parameter that takes the patterns `Ps`, each for a `T`. @internal */
export type Slots<T, Ps extends List> = [Ps] extends [never] ? Hint<T>[] : Ps;

/** The elements of the arrays in `T`. @internal */
export type Elements<T> = unknown extends T ? T : Arrays<T>[number];

/** The values of `T` that `P` passes on to the pattern after it. @internal */
export type After<T, P> = [P] extends [never] ? T : Passing<T, ShapeOf<P>>;

/** The bindings that a callback inside a pattern gets. @internal */
export type SoFar = Record<string, Untyped>;
