// Which texts the checker reads. It reports an error after 1,000 turns of a loop
// or 100 nested steps, so the reader gives up before it gets there.
import type { IsUnion, IsUnit, Untyped } from "../../_types/inputs/basics.ts";

/** One more than the depth to which lists and prefixes may nest. */
export type MaxNesting = 17;

/** Ten times `Part`. */
export type TenOf<Part extends string> =
  `${Part}${Part}${Part}${Part}${Part}${Part}${Part}${Part}${Part}${Part}`;

/** 300 characters: a `${any}` takes one, but the last of a text takes the rest. */
export type Chunk = TenOf<TenOf<`${Untyped}${Untyped}${Untyped}`>>;

/** Whether `Source` is one string literal, of at most 898 characters. */
export type IsReadable<Source> = [Source] extends [string]
  ? [IsUnit<Source>, IsUnion<Source>] extends [true, false]
    ? Source extends `${Chunk}${Chunk}${Chunk}` | object ? false
    : true
  : false
  : false;
