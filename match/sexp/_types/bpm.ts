// The variables of a BPM pattern, as `bpm_pattern.ts` finds them.
import type { List } from "../../_types/inputs/basics.ts";
import type { NumberStart } from "./atoms.ts";
import type { Unclear, VectorOf } from "./datum.ts";
import type { IsReadable } from "./limits.ts";
import type * as V from "./variables.ts";

/**
 * The findings of a pattern, given the options `prefix` and
 * `destructureVectors`. The checker keeps no text of keywords and numbers, so
 * it cannot follow a prefix that they may start with.
 */
export type InBpm<Datum, Prefix, Vectors> = [
  IsReadable<Prefix>,
  boolean extends Vectors ? false : true,
] extends [true, true]
  ? Prefix extends `${NumberStart | "#"}${string}` ? Unclear
  : InParts<Datum, Prefix & string, Vectors>
  : Unclear;

/** The findings of each member of the union `Datum`. BPM has no runs. */
export type InParts<Datum, Prefix extends string, Vectors> = Datum extends List
  ? InParts<Datum[number], Prefix, Vectors>
  : Datum extends VectorOf<infer Items>
    ? Vectors extends true ? InParts<Items[number], Prefix, Vectors> : never
  : Datum extends Prefix ? never
  : Datum extends `${Prefix}${infer Name}` ? V.Named<Name>
  : Extract<Datum, Unclear>;
