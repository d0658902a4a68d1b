// Reading and replacing one key of an object type.
import type { Flat, List, Primitive } from "./basics.ts";

/** The key of `T` that `K` names: `0` and `"0"` are one key at run time. */
export type KeyIn<T, K> = K extends keyof T ? K
  : K extends number ? `${K}` & keyof T
  : K extends `${infer N extends number}` ? N & keyof T
  : EnumKey<keyof T, K>;

/** The member of a string enum in `Keys` whose value is `K`. */
export type EnumKey<Keys, K> = Keys extends K ? Keys : never;

/**
 * Whether a `T` may lack the key `K`, because it is optional or comes from an
 * index signature.
 */
export type MayLack<T, K extends keyof T> = T extends { [_ in K]: unknown }
  ? false
  : true;

/** The type of `T[K]` when the key is present. */
export type Present<T, K extends keyof T> = MayLack<T, K> extends false ? T[K]
  : { key: undefined } extends { key?: never } ? T[K]
  : Required<T>[K];

/** The type at the key `K`, in the members of `T` that have that key. */
export type At<T, K> = T extends Primitive ? never
  : KeyIn<T, K> extends infer Key extends keyof T
    ? [Key] extends [never] ? IsBare<T> extends true ? unknown : never
    : Present<T, Key>
  : never;

/** Whether `T` is a type like `object` or `{}`, which tells nothing of keys. */
export type IsBare<T> = [keyof T] extends [never] ? true : false;

/** Whether a mapped copy of `T` is still a `T`. It is not if `T` has private members. */
export type IsCopyable<T> = T extends List ? false
  : { [K in keyof T]: T[K] } extends T ? true
  : false;

/**
 * `T` with the type `V` at the key `K`. If `Lacks` is true, the key may be
 * absent.
 */
export type Put<T, K extends keyof T, V, Lacks> = IsCopyable<T> extends false
  ? T & (Lacks extends true ? { [_ in K]?: V } : { [_ in K]: V })
  : Lacks extends MayLack<T, K> ? Copy<T, T, K, V>
  : Copy<T, T & Required<Pick<T, K>>, K, V>;

/** `T` with the modifiers of `Model` and a `V` at `K`. */
export type Copy<T, Model, K, V> = T extends unknown
  ? { [Key in keyof Model]: Key extends K ? V : T[Key & keyof T] }
  : never;

/** `T` with the key `K` required, unless `Lacks` is true. */
export type Require<T, K extends keyof T, Lacks> = Lacks extends MayLack<T, K>
  ? T
  : Put<T, K, Present<T, K>, Lacks>;

/** Like `Put`, but `never` if the key can neither hold a value nor be absent. */
export type Holding<T, K extends keyof T, V, Lacks> = [V, Lacks] extends
  [never, false] ? never
  : Put<T, K, V, Lacks>;

/** `T` with more keys. A class or an interface keeps its name. */
export type Extended<T, More> = T extends Record<string, unknown>
  ? Flat<T & More>
  : T & More;
