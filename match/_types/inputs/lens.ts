// A lens says what a view pattern shows of a value, which is called its image.
// A lens is `["fixed", Image]`, `["others", Keys]`, `"set"`, `"map"`, `"entry"`
// or `"record"`.
import type { Flat, List, Primitive, Same } from "./basics.ts";
import type { Pattern } from "../pattern.ts";
import type { Element } from "./tuples.ts";

/** Headers, URLSearchParams or FormData, whose types resemble a Map. */
export interface WebTable {
  append: unknown;
  get(key: string): unknown;
}

/** @internal The image of a member `T` under a lens; `never` if it has none. */
export type Image<T, Lens> = Lens extends ["fixed", infer Fixed] ? Fixed
  : T extends Primitive ? never
  : Lens extends ["others", infer Keys] ? OtherProperties<T, Keys>
  : unknown extends T ? Image<Widest<Lens, T>, Lens>
  : T extends CallableFunction ? never
  : [keyof T] extends [never] ? Image<Widest<Lens, unknown>, Lens>
  : T extends WebTable
    ? Lens extends "entry" ? NonNullable<ReturnType<T["get"]>> : never
  : Lens extends "set"
  // Under older library declarations a Map has all that a Set has.
    ? T extends { get: unknown } ? never
    : T extends ReadonlySet<infer V> ? V[]
    : never
  : Lens extends "map"
    ? T extends ReadonlyMap<infer K, infer V> ? [K, V][] : never
  : Lens extends "entry" ? T extends ReadonlyMap<unknown, infer V> ? V
    : never
  : T extends List | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Date
    ? never
  : [RuntimeKey<keyof T>, Required<T>[keyof T]][];

/**
 * The properties of `T` other than `Keys`. If its type names no others, they
 * may be anything.
 */
export type OtherProperties<T, Keys> = keyof T extends Keys
  ? Record<string, unknown>
  : Flat<{ -readonly [K in keyof T as K extends Keys ? never : K]: T[K] }>;

/** A key as `Reflect.ownKeys` gives it. */
export type RuntimeKey<Key> = Key extends number ? `${Key}` : Key;

/** The widest type that has an image under a named lens. */
export type Widest<Lens, Hole> = Lens extends "set" ? Set<Hole>
  : Lens extends "record" ? Record<string, Hole>
  : Map<Hole, Hole>;

/** The member `T`, narrowed by the knowledge that its image is a `Seen`. */
export type NarrowByImage<T, Lens, Seen> = Lens extends "set" | "map" | "record"
  ? unknown extends T ? Collection<Lens, Seen, true>
  : [keyof T] extends [never] ? Collection<Lens, Seen, true>
  : Same<Seen, Image<T, Lens>> extends true ? T
  : Collection<Lens, Seen, T extends { clear: unknown } ? true : false> extends
    infer Narrower ? Narrower extends T ? Narrower : T
  : never
  : T;

/** The collection whose entries are the elements of `Entries`. */
export type Collection<Lens, Entries, Mutable> = [Entries] extends
  [readonly (infer Entry)[]]
  ? Lens extends "set" ? Mutable extends true ? Set<Entry> : ReadonlySet<Entry>
  : [Entry] extends [readonly [infer K, infer V]]
    ? Lens extends "map" ? Mutable extends true ? Map<K, V> : ReadonlyMap<K, V>
    : string extends K ? Record<string, V>
    : { [_ in K & PropertyKey]?: V }
  : never
  : never;

/** @internal One entry of the collections in `T`, as a named lens shows it. */
export type Entry<T, Lens> = Element<Image<T, Lens>>;

/** @internal The keys (0) or the values (1) of the collections in `T`. */
export type Column<T, Lens, Index extends 0 | 1> = Extract<
  Entry<T, Lens>,
  List
>[Index];

/** @internal The groups of a regex, as the pattern `P` sees them. */
export type Groups<P> = P extends List ? (string | undefined)[]
  : P extends Pattern
    ? (string | undefined)[] & Record<string, string | undefined>
  : Record<string, string | undefined>;
