// A mapped type refers to the type that it was made from, and the checker gives
// up on a chain of about ninety of them. Each clause maps the remaining input
// once more, so we rebuild the result from its keys and values alone.
import type { Flat, IsIndex, Same } from "./basics.ts";
import type { IsCopyable, MayLack, Present } from "./keys.ts";

/** One key of an object type, with its value and its modifiers. */
export interface Property<
  Key = PropertyKey,
  Value = unknown,
  Lacks = boolean,
  Fixed = boolean,
> {
  key: Key;
  value: Value;
  lacks: Lacks;
  fixed: Fixed;
}

/** Whether the key `K` of `T` is `readonly`. */
export type IsReadonly<T, K extends keyof T> = Same<
  Pick<T, K>,
  Readonly<Pick<T, K>>
>;

/** A `Property` that does not refer to the type that it was read from. */
export type Detached<Key, Value, Lacks, Fixed> = Property<
  Key,
  Value,
  Lacks,
  Fixed
>;

/** The keys that `T` names, which `keyof` would lose in an index signature. */
export type NamedKeys<T> = keyof {
  [K in keyof T as IsIndex<K> extends true ? never : K]: 0;
};

/** The properties of `T` under the keys `K`. */
export type Properties<T, K> = K extends keyof T
  ? Detached<K, Present<T, K>, MayLack<T, K>, IsReadonly<T, K>>
  : never;

/** The keys of the properties that have these modifiers. */
export type KeysIf<All extends Property, Lacks, Fixed> = Extract<
  All,
  { lacks: Lacks; fixed: Fixed }
>["key"];

/** The value of the property that has the key `K`. */
export type ValueAt<All extends Property, K> = Extract<
  All,
  { key: K }
>["value"];

/** The object that has these properties, and an index signature of `Index`. */
export type Assembled<All extends Property, Index extends Property> = Flat<
  & { [K in KeysIf<All, false, false>]: ValueAt<All, K> }
  & { readonly [K in KeysIf<All, false, true>]: ValueAt<All, K> }
  & { [K in KeysIf<All, true, false>]?: ValueAt<All, K> }
  & { readonly [K in KeysIf<All, true, true>]?: ValueAt<All, K> }
  & { [K in Index["key"]]: Index["value"] }
>;

/** Whether `T` has no index signature, and no key that is optional or `readonly`. */
export type IsUnmodified<T> = IsIndex<keyof T> extends true ? false
  : Same<T, { -readonly [K in keyof T]-?: T[K] }>;

/** The properties under the keys `K` of a `T` that has no modifiers. */
export type BareProperties<T, K> = K extends keyof T
  ? Detached<K, T[K], false, false>
  : never;

/** The object that has just these properties, with no modifiers. */
export type BareAssembled<All extends Property> = Flat<
  { [P in All as P["key"]]: P["value"] }
>;

/** `T` rebuilt from its properties, if it is a plain object type. */
export type Rebuilt<T> = T extends Record<string, unknown>
  ? IsUnmodified<T> extends true ? BareAssembled<BareProperties<T, keyof T>>
  : IsCopyable<T> extends true ? Assembled<
      Properties<T, NamedKeys<T>>,
      Properties<
        T,
        string extends keyof T ? string : IsIndex<keyof T> extends true ? number
        : never
      >
    >
  : T
  : T;
