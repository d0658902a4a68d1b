// Decides whether two template literal types share a string. The checker does
// not: it keeps their intersection even when that is empty.
import type { IsUnit, List } from "../inputs/basics.ts";

/** The strings of both `T` and `U`, if both are templates. */
export type SharedStrings<T, U> = [T, U] extends [string, string]
  ? true extends IsUnit<T | U> ? never
  : true extends
    | Clash<Letters<T>, Letters<U>>
    | Clash<Backwards<Letters<T>>, Backwards<Letters<U>>> ? never
  : T & U
  : never;

/** The letters of a template, with `string` for each hole. */
export type Letters<T, Done extends List = []> = T extends "" ? Done
  : T extends `${infer First}${infer More}`
    ? Letters<More, [...Done, IsUnit<First> extends true ? First : string]>
  : [...Done, string];

/** A tuple, back to front. */
export type Backwards<T, Done extends List = []> = T extends
  [infer First, ...infer More] ? Backwards<More, [First, ...Done]>
  : Done;

/** Whether two lists of letters differ before either has a hole. */
export type Clash<A, B> = [A, B] extends
  [[infer X, ...infer MoreA], [infer Y, ...infer MoreB]]
  ? string extends X | Y ? false
  : X extends Y ? Clash<MoreA, MoreB>
  : true
  : false;
