// The nodes that a search can meet in a tree.
import type { List, Primitive, Same } from "./basics.ts";

/** What a search descends into by default. */
export type Children<T> = T extends Primitive | CallableFunction | Date | RegExp
  ? never
  : T extends List ? T[number]
  : T extends ReadonlyMap<unknown, infer V> ? V
  : T extends ReadonlySet<infer V> ? V
  : [keyof T] extends [never] ? unknown
  : T[keyof T];

/**
 * `T` and the types at every depth inside it. It is `unknown` if each level
 * brings new types, so that the search would not end.
 * @internal
 */
export type Descendants<T, Rounds extends List = []> = unknown extends T ? T
  : Rounds["length"] extends 16 ? unknown
  : T | Children<T> extends infer Wider
    ? Same<Wider, T> extends true ? T : Descendants<Wider, [...Rounds, 0]>
  : never;

/** @internal The nodes of a tree. `Child` is what `children` gives, if given. */
export type Nodes<Root, Child> = [Child] extends [never] ? Descendants<Root>
  : Root | Child;
