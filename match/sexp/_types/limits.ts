// Which texts the checker reads. TypeScript reports an error after 1,000
// tail-recursive steps or 100 nested ones, so our type-level reader gives up
// before it reaches those limits.
import type { IsUnion, IsUnit, Untyped } from "../../_types/inputs/basics.ts";

/** One more than the depth to which lists and prefixes may nest. */
export type MaxNesting = 17;

/** Ten times `Part`. */
export type TenOf<Part extends string> =
  `${Part}${Part}${Part}${Part}${Part}${Part}${Part}${Part}${Part}${Part}`;

/**
 * A template type that matches 300 characters. Each `${any}` matches one
 * character, except the last, which matches all the rest.
 */
export type Chunk = TenOf<TenOf<`${Untyped}${Untyped}${Untyped}`>>;

/** Whether `Source` is one string literal, of at most 898 characters. */
export type IsReadable<Source> = [Source] extends [string]
  ? [IsUnit<Source>, IsUnion<Source>] extends [true, false]
    ? Source extends `${Chunk}${Chunk}${Chunk}` | object ? false
    : true
  : false
  : false;
