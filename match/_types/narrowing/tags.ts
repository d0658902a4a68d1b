// A fast path for large tagged unions. One cheap test sets aside every member
// with the wrong tag, so that the full narrowing sees only a few members.
import type { IsUnion, IsUnit } from "../inputs/basics.ts";
import type * as S from "../patterns/shape.ts";

/**
 * A supertype of the members of `T` whose tag fails a literal test in one of
 * `Field`.
 */
export type WrongTag<T, Field> = Field extends
  S.Field<infer K, S.Test<infer Tag extends string | number | boolean>>
  ? IsUnion<Tag> extends true ? never
  : {
    [_ in K]: ResolvedTags<
      OtherTags<Extract<T, { [_ in K]: unknown }>[K], Tag>
    >;
  }
  : never;

/** `Tags`, or `never` if they are the error type of an unresolved name. */
export type ResolvedTags<Tags> = [unknown] extends [Tags] ? never : Tags;

/**
 * The members of `Tags` that share no value with `Tag`. A branded type counts
 * as an object.
 */
export type OtherTags<Tags, Tag> = Tags extends Tag | object ? never
  : Tag extends Tags ? never
  : true extends IsUnit<Tag | Tags> ? Tags
  : never;

/** The members of `T` that the tags of `Shape` do not rule out. */
export type WithRightTag<T, Shape> = Shape extends S.Fields
  ? unknown extends T ? T : Exclude<T, WrongTag<T, Shape["fields"][number]>>
  : T;
