// A form describes what a constructor's pattern does. It is the first parameter
// of `Pattern`. As at run time, most constructors are built from a few forms.
// We write `[X][0]` for `X` to drop the alias, whose name a user's declaration
// file could not import.
import type { IsUnion, IsUnit, List } from "../inputs/basics.ts";
import type { Pattern } from "../pattern.ts";

/** @internal Every value. */
export type Wildcard = [Pattern<["any"]>][0];

/** @internal All the values of `T`, and no other. */
export type Is<T> = [Pattern<["is", T]>][0];

/** @internal Some values of `T`: the types cannot tell which. */
export type Among<T> = [Pattern<["among", T]>][0];

/**
 * The strings `T` that start or end with `Text`. If `Text` is not one literal,
 * only some of them. The condition stands inside `Pattern`, so that the result is
 * a pattern even while `Text` is a type parameter.
 * @internal
 */
export type Affixed<Text, T> = [
  Pattern<
    [IsUnit<Text>, IsUnion<Text>] extends [true, false] ? ["is", T]
      : ["among", T]
  >,
][0];

/**
 * The instances of the class `C`. If `C` may be one of several classes, only
 * some of them.
 * @internal
 */
export type InstanceOf<C> = true extends IsUnion<C> ? Among<Made<C>>
  : C extends { readonly prototype: infer T }
    ? unknown extends T ? Among<Made<C>> : Pattern<["instance", T]>
  : never;

/** @internal Every value, which goes to a callback that takes a `T`. */
export type Takes<T> = [Pattern<["takes", T]>][0];

/** @internal The values equal to a `V`. */
export type Value<V> = [Pattern<["value", V]>][0];

/** @internal What `P` matches, bound to `Name`. */
export type Bind<Name, P, Place = unknown> = [
  Pattern<["bind", Name, P], Place>,
][0];

/** @internal A reference to an element or a property, bound to `Name`. */
export type Ref<Name> = [Pattern<["ref", Name]>][0];

/** @internal What all of `Ps` match. */
export type And<Ps extends List, Place = unknown> = [
  Pattern<["and", Ps], Place>,
][0];

/** @internal What one of `Ps` matches. */
export type Or<Ps extends List, Place = unknown> = [
  Pattern<["or", Ps], Place>,
][0];

/** @internal What `P` does not match. */
export type Not<P, Place = unknown> = [Pattern<["not", P], Place>][0];

/** @internal What `P` matches under another equality. */
export type Using<P, Place = unknown> = [Pattern<["using", P], Place>][0];

/** @internal The values whose image under `Lens` matches `P`. */
export type View<Lens, P, Place = unknown> = [
  Pattern<["view", Lens, P], Place>,
][0];

/** @internal A run of `P`, bounded by `Options`. */
export type Many<P, Options = unknown, Place = unknown> = [
  Pattern<
    ["many", P, Options],
    Place
  >,
][0];

/** @internal The remaining elements, which match `P`. */
export type Rest<P, Place = unknown> = [Pattern<["rest", P], Place>][0];

/** @internal `P` or nothing. `Fallback` is `[]`, or holds the fallback's type. */
export type Optional<P, Fallback, Place = unknown> = [
  Pattern<
    ["optional", P, Fallback],
    Place
  >,
][0];

/** @internal One element that matches `P`, or none. `Fallback` is as above. */
export type Maybe<P, Fallback, Place = unknown> = [
  Pattern<["maybe", P, Fallback], Place>,
][0];

/**
 * What either of two array patterns matches: one `With` the element of
 * `P.maybe(P)`, and one `Without` it.
 */
export type WithOrWithout<With, Without, P> = Pattern<
  ["withOrWithout", [With, Without], P]
>;

/** @internal `Shape`, which must be an object pattern. */
export type Plain<Shape> = Shape extends Pattern | List | RegExp
  ? Pattern<["malformed", "P.exact and P.withRest take a plain object"]>
  : Shape;

/** @internal A tree with a node `P`, under ancestors `Through`. */
export type Deep<P, Through, Child, Place = unknown> = [
  Pattern<
    ["deep", P, Through, Child],
    Place
  >,
][0];

/** @internal The pattern that the function `Get` returns. */
export type Lazy<Get> = [Pattern<["lazy", Get]>][0];

/** @internal A class, even one whose constructor is private. */
export type Class =
  | (abstract new (...args: never) => unknown)
  // deno-lint-ignore ban-types
  | (Function & { readonly prototype: object });

/** @internal The instances of the class `C`, as `instanceof` sees them. */
export type Made<C> = C extends { readonly prototype: infer T }
  ? unknown extends T
    ? C extends abstract new (...args: never) => infer Built ? Built : object
  : T
  : never;
