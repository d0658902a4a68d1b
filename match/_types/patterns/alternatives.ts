// A long `P.or` is mostly literals. Reading them as one set spares the checker a
// pass over the input for each literal.
import type { List, Listed } from "../inputs/basics.ts";
import type { IsLiteral } from "../narrowing/lookup.ts";
import type { Pattern } from "../pattern.ts";

/** Whether a tuple has more than eight elements. */
export type IsLong<Ps> = "8" extends keyof Ps ? true : false;

/** The alternatives `Ps`. If they are many, their literals become one last alternative. */
export type Alternatives<Ps extends List> = IsLong<Ps> extends true ? Regrouped<
    Ps,
    {
      [I in keyof Ps]: IsLiteral<Ps[I]> extends true ? Ps[I] : [I, Ps[I]];
    }[number]
  >
  : Ps;

/** `Ps` regrouped. `Members` holds each literal, and each other pattern with its index. */
export type Regrouped<Ps, Members> = [Exclude<Members, List>] extends [never]
  ? Ps
  : [
    ...WithoutIndices<Listed<Extract<Members, List>>>,
    Pattern<["literals", Exclude<Members, List>]>,
  ];

/** The patterns in a tuple of `[index, pattern]` pairs. */
export type WithoutIndices<Pairs> = Extract<
  {
    [I in keyof Pairs]: Pairs[I] extends [unknown, infer P] ? P : never;
  },
  List
>;
