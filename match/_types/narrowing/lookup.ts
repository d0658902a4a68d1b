// Finds the members of a union that one type may share a value with. To compare
// each member of one union with each member of another would cost the product of
// their sizes. So a union is indexed once, by its literals and by its tags.
import type {
  IsUnion,
  IsUnit,
  Nullish,
  OneOf,
  Primitive,
  Surely,
} from "../inputs/basics.ts";

/** The members of `T` that are string or number literals, with no brand. */
export type Literals<T> = T extends string | number
  ? T extends object ? never : IsUnit<T> extends true ? T : never
  : never;

/** Whether `T` is exactly one string or number literal. */
export type IsLiteral<T> = [T] extends [string | number]
  ? [IsUnion<T>, Literals<T> extends never ? false : true] extends [false, true]
    ? true
  : false
  : false;

/** The members of the union `U`, sorted by kind. The checker caches each property. */
export interface UnionIndex<in out U> {
  primitives: Extract<U, Primitive>;
  /** The primitives that are no literals, such as `string` or `null`. */
  nonLiterals: Exclude<Extract<U, Primitive>, Literals<U>>;
  branded: Extract<Extract<U, Primitive>, object>;
  /**
   * The members as strings. The checker makes these far faster than the table
   * below.
   */
  texts: `${Extract<U, string | number>}`;
  literalTexts: `${Literals<U>}`;
  literalByText: { [Member in Literals<U> as `${Member}`]: Member };
  objects: Exclude<U, Primitive>;
  tag: OneOf<TagKeys<Exclude<U, Primitive>, keyof Exclude<U, Primitive>>>;
}

/** The objects `U`, by the text of the literal that each has at the key `K`. */
export interface TagIndex<in out U, in out K> {
  texts: `${Literals<U[K & keyof U]>}`;
  memberByText: {
    [Member in U as `${Literals<Member[K & keyof Member]>}`]: Member;
  };
}

/**
 * The keys among `K` that can serve as a tag: each of the objects `U` has one
 * literal there, and the literals are not all the same.
 */
export type TagKeys<U, K extends keyof U> = K extends unknown ? Surely<
    true extends IsUnion<U[K]> ? false extends HasLiteralAt<U, K> ? false : true
      : false,
    K
  > extends true ? K
  : never
  : never;

/** Whether each member of `U` has one literal at the key `K`. */
export type HasLiteralAt<U, K extends keyof U> = U extends unknown
  ? IsLiteral<U[K]>
  : never;

/** The entry of `Table` for `Text`. `keyof Table` would be computed anew each time. */
export type EntryOf<Table, Texts, Text> = Text extends Texts
  ? Table extends { [_ in Text & string]: infer Entry } ? Entry : never
  : never;

/** The objects in `U`, without those whose tag differs from that of the object `T`. */
export type ObjectsLike<U, T> = true extends IsUnion<UnionIndex<U>["objects"]>
  ? ObjectsByTag<UnionIndex<U>["objects"], UnionIndex<U>["tag"], T>
  : UnionIndex<U>["objects"];

/** The objects `U` that have the literal of `T` at the key `K`; all, if there is none. */
export type ObjectsByTag<U, K, T> = [K] extends [keyof T]
  ? IsLiteral<T[K]> extends true ? EntryOf<
      TagIndex<U, K>["memberByText"],
      TagIndex<U, K>["texts"],
      `${Literals<T[K]>}`
    >
  : U
  : U;

/** The primitives in `U` that may be values of the one member `T`. */
export type PrimitivesLike<U, T> = [UnionIndex<U>["primitives"]] extends [never]
  ? never
  : IsLiteral<T> extends true ? PrimitivesByText<U, `${Literals<T>}`>
  : T extends Primitive ? UnionIndex<U>["primitives"]
  // An object type such as `{ length: number }` admits primitives.
  : [Extract<string | number, T>] extends [never] ? UnionIndex<U>["nonLiterals"]
  : UnionIndex<U>["primitives"];

/** The primitives in `U` that may be written as `Text`. */
export type PrimitivesByText<U, Text> = Text extends UnionIndex<U>["texts"] ?
    | UnionIndex<U>["nonLiterals"]
    | EntryOf<
      UnionIndex<U>["literalByText"],
      UnionIndex<U>["literalTexts"],
      Text
    >
  : UnionIndex<U>["branded"];

/** The members of `U` that are worth comparing with the one member `T`. */
export type MembersLike<U, T> = IsWorthIndexing<U> extends false ? U
  : PrimitivesLike<U, T> | (T extends Primitive ? never : ObjectsLike<U, T>);

/** Whether `U` may have many members. */
export type IsWorthIndexing<U> = [U] extends [Nullish | boolean] ? false
  : true extends IsUnion<U> ? true
  : false;
