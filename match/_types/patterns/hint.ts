// A hint is the type that the checker expects while a pattern is being written.
// An editor takes its completions from the hint, and a callback inside the
// pattern takes its parameter's type from it. A hint never causes an error.
import type {
  Anything,
  IsAny,
  IsUnion,
  IsUnit,
  List,
  Primitive,
  Sealed,
  Untyped,
} from "../inputs/basics.ts";
import type { Arrays } from "../clauses/fault.ts";
import type { At, IsBare, Present } from "../inputs/keys.ts";
import type { HintsIfArray } from "./array_hints.ts";
import type { Pattern } from "../pattern.ts";
import type { IsFixed, ShapeOf } from "./read.ts";
import type { Passing } from "../bindings/variables_of.ts";
import type { Element } from "../inputs/tuples.ts";

/** @internal The hint for a pattern on a `T`. */
export type Hint<T, Place = T> =
  | Pattern<unknown, Place>
  | MemberHints<T>
  | TagHints<T>;

/**
 * Each key and element of an `unknown` holds an `unknown` too. We test `T` again,
 * because the checker looks in here for any `T` that it has yet to infer.
 */
export interface UnknownHints<T> {
  readonly [key: string]: unknown extends T ? Hint<unknown>
    : T extends Primitive ? never
    : IsBare<T> extends true ? Hint<unknown>
    : never;
}

/**
 * Each member of `T`, with a hint at each key. A tag stays a literal, so that
 * it selects its member.
 */
export type MemberHints<T> = T extends Primitive
  ? unknown extends T ? UnknownHints<T> : T
  : T extends List
  // This is an object with numeric keys. The checker would build a tuple of
  // hints eagerly, and never finish if `T` is recursive.
    ? {
      readonly [I in Extract<keyof T, `${number}`> | number]?:
        // A run may shift a pattern beyond the end of a tuple, but no literal is offered there.
        [I, IsFixed<T>] extends [number, true]
          ? Exclude<Hint<At<T, I>>, Primitive>
          : Hint<At<T, I>>;
    }
  : IsBare<T> extends true ? UnknownHints<T>
  : { readonly [K in keyof T]?: KeyHint<AtExactKey<T, K>> };

/** The hint for a key that holds a `V`. */
export type KeyHint<V> =
  | MemberHints<V>
  | TagHints<V>
  | (IsTag<V> extends true ? never : Pattern<unknown, V>);

/** Whether a key of this type has one literal value. */
export type IsTag<V> = [IsUnit<V>, IsUnion<V>] extends [true, false] ? true
  : false;

/** The keys of the objects in `T`. */
export type Keys<T> = T extends Primitive | List ? never : keyof T;

/** A cheaper `At`, for a key that is written exactly as in the type. */
export type AtExactKey<T, K> = T extends Primitive ? never
  : K extends keyof T ? Present<T, K>
  : never;

/**
 * Hides the keys of any type that is intersected with it from an editor's
 * completions.
 */
export type NoCompletions = new () => never;

/** The hints for a constructor's pattern in the place of a tag, or of any key. */
export type TagHints<T> = Keys<T> extends never ? never
  :
    & { readonly [K in Keys<T>]?: Pattern<unknown, AtExactKey<T, K>> }
    & NoCompletions;

/**
 * The constraint of a pattern for a `T`: anything, with hints. The `infer`
 * hides the hints until `T` is known, since a partial hint would widen the
 * others.
 * @internal
 */
export type Hinted<T> =
  | Anything
  | ([Hint<T>] extends [infer Known extends Anything | void] ? Known : never);

/**
 * A parameter that takes the pattern `P` for a `T`. The checker types a call
 * such as `P.when(…)` in the argument before it infers `P`, which is `never`
 * until then. The parameter is the hint during that time, so that the callback
 * gets its parameter's type.
 * @internal
 */
export type Slot<T, P, Place = T> = [P] extends [never]
  ? NoInfer<Hint<T, Place>> | P
  : P | HintsIfArray<T, P>;

/** @internal A rest parameter that takes the patterns `Ps`, each for a `T`. */
export type Slots<T, Ps extends List, Place = T> = [Ps] extends [never]
  ? NoInfer<Hint<T, Place>>[]
  // While an editor completes a string, it gives that argument the type `any`.
  : IsAny<Ps[number]> extends true ? Sealed<Hinted<T>, Ps>[]
  : [Extract<Ps[number], List>] extends [never] ? Ps
  : Ps | Sealed<Ps[number] | MemberHints<T>, Ps>[];

/** @internal The elements of the arrays in `T`. */
export type Elements<T> = unknown extends T ? T : Element<Arrays<T>>;

/**
 * The values of `T` that `P` passes on to the pattern after it. `T` is `never`
 * where a pattern stands alone, as in a variable, and may then meet any value.
 * @internal
 */
export type After<T, P> = [P] extends [never] ? T
  : Passing<[T] extends [never] ? unknown : T, ShapeOf<P>>;

/** @internal The bindings that a callback inside a pattern gets. */
export type SoFar = Record<string, Untyped>;
