// What a constructor's pattern does, as the first parameter of `Pattern`. As at
// run time, most constructors are written in terms of a few of these.
import type { List } from "./basics.ts";
import type { Pattern } from "./pattern.ts";

/** Every value. @internal */
export type Wildcard = Pattern<["any"]>;

/** All the values of `T`, and no other. @internal */
export type Is<T> = Pattern<["is", T]>;

/** Some values of `T`: the types cannot tell which. @internal */
export type Among<T> = Pattern<["among", T]>;

/** The instances of a class. @internal */
export type InstanceOf<T> = Pattern<["instance", T]>;

/** Every value, which goes to a callback that takes a `T`. @internal */
export type Takes<T> = Pattern<["takes", T]>;

/** The values equal to a `V`. @internal */
export type Value<V> = Pattern<["value", V]>;

/** What `P` matches, under a name. @internal */
export type Bind<Name, P, Place = unknown> = Pattern<["bind", Name, P], Place>;

/** Any place, under a name. @internal */
export type Ref<Name> = Pattern<["ref", Name]>;

/** What all of `Ps` match. @internal */
export type And<Ps extends List, Place = unknown> = Pattern<["and", Ps], Place>;

/** What one of `Ps` matches. @internal */
export type Or<Ps extends List, Place = unknown> = Pattern<["or", Ps], Place>;

/** What `P` does not match. @internal */
export type Not<P, Place = unknown> = Pattern<["not", P], Place>;

/** What `P` matches under another equality. @internal */
export type Using<P, Place = unknown> = Pattern<["using", P], Place>;

/** The values whose image under `Lens` matches `P`. @internal */
export type View<Lens, P, Place = unknown> = Pattern<["view", Lens, P], Place>;

/** A run of `P`, bounded by `Options`. @internal */
export type Many<P, Options = unknown, Place = unknown> = Pattern<
  ["many", P, Options],
  Place
>;

/** The remaining elements, which match `P`. @internal */
export type Rest<P, Place = unknown> = Pattern<["rest", P], Place>;

/** `P` or nothing. `Fallback` is `[]`, or holds the fallback's type. @internal */
export type Optional<P, Fallback, Place = unknown> = Pattern<
  ["optional", P, Fallback],
  Place
>;

/** A tree with a node `P`, under ancestors `Through`. @internal */
export type Deep<P, Through, Child, Place = unknown> = Pattern<
  ["deep", P, Through, Child],
  Place
>;

/** The pattern that the function `Get` returns. @internal */
export type Lazy<Get> = Pattern<["lazy", Get]>;

/** A class, even one whose constructor is private. @internal */
export type Class =
  | (abstract new (...args: never) => unknown)
  // deno-lint-ignore ban-types
  | (Function & { readonly prototype: object });

/** The instances of the class `C`, as `instanceof` sees them. @internal */
export type Made<C> = C extends { readonly prototype: infer T }
  ? unknown extends T
    ? C extends abstract new (...args: never) => infer Built ? Built : object
  : T
  : never;
