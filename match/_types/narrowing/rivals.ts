// A fast path for large tagged unions: one cheap test sets aside every member
// whose tag rules it out, so that the careful tests meet only a few.
import type { IsUnion, IsUnit } from "../inputs/basics.ts";
import type * as S from "../patterns/shape.ts";

/** A type for the members of `T` that fail a literal test in one of `Field`. */
export type Rivals<T, Field> = Field extends
  S.Field<infer K, S.Test<infer Tag extends string | number | boolean>>
  ? IsUnion<Tag> extends true ? never
  : { [_ in K]: Sound<OtherTags<Extract<T, { [_ in K]: unknown }>[K], Tag>> }
  : never;

/** `Tags`, unless they come of a name that did not resolve. */
export type Sound<Tags> = [unknown] extends [Tags] ? never : Tags;

/** The members of `Tags` that share no value with a `Tag`. Brands are objects. */
export type OtherTags<Tags, Tag> = Tags extends Tag | object ? never
  : Tag extends Tags ? never
  : true extends IsUnit<Tag | Tags> ? Tags
  : never;

/** The members of `T` that the tags of `Shape` do not rule out. */
export type Shortlist<T, Shape> = Shape extends S.Fields
  ? unknown extends T ? T : Exclude<T, Rivals<T, Shape["fields"][number]>>
  : T;
