import type { List, Nullish, Primitive } from "../inputs/basics.ts";
import type { At } from "../inputs/keys.ts";
import type { Formed, Pattern } from "../pattern.ts";
import type { IsTag, Keys } from "./hint.ts";

/**
 * The type of a pattern for a `T`, for parameters and for `satisfies`. It
 * completes keys, refuses those that a `T` lacks, and types the callbacks inside.
 *
 * @example
 * ```ts
 * import { isMatch, P, type PatternFor } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * type User = { name: string; age: number };
 *
 * const adult = { age: P.when((age) => age >= 18) } satisfies PatternFor<User>;
 * const count = (users: User[], pattern: PatternFor<User>) =>
 *   users.filter((user) => isMatch(user, pattern)).length;
 * assert.equal(count([{ name: "Ada", age: 36 }], adult), 1);
 * ```
 */
export type PatternFor<T> = Constructed<T> | Written<T> | Across<T> | Nullish;

/** @internal Any pattern. */
export type AnyPattern =
  | Primitive
  | Formed<unknown>
  | readonly []
  | readonly AnyPattern[]
  | { readonly [key: PropertyKey]: AnyPattern }
  | (object & { readonly call?: never });

/** @internal A constructor's pattern, unless it tests for a type that `T` lacks. */
export type Constructed<T> =
  | Pattern<never, T>
  | Formed<["is", Kinds<T> | Nullish] | [Compound, ...List]>;

/** @internal The forms that are accepted at any position, whatever its type. */
export type Compound =
  | "any"
  | "among"
  | "instance"
  | "value"
  | "bind"
  | "ref"
  | "and"
  | "or"
  | "not"
  | "using"
  | "view"
  | "many"
  | "rest"
  | "optional"
  | "maybe"
  | "deep"
  | "lazy"
  | "dynamic";

/** @internal The kinds of primitive in `T`. */
export type Kinds<T> = T extends string ? string
  : T extends number ? number
  : T extends bigint ? bigint
  : T extends boolean ? boolean
  : T extends symbol ? symbol
  : Extract<Primitive, T>;

/**
 * The patterns that mirror a member of `T`. A literal tag selects its member.
 * @internal
 */
export type Written<T> = T extends string ? T | `${T}` | RegExp
  : T extends Primitive ? T
  : T extends List ? ItemsFor<T>
  : [keyof T] extends [never] ? AnyPattern
  : {
    readonly [K in keyof T]?: IsTag<At<T, K>> extends true
      ? Written<At<T, K>> extends infer Tag ? Exclude<Tag, RegExp> : never
      : PatternFor<At<T, K>>;
  };

/** @internal An array pattern. A run may shift its items, so each may be for any element. */
export type ItemsFor<T extends List> =
  | readonly []
  | readonly PatternFor<T[number]>[];

/**
 * An object pattern with no literal tag, which may use the keys of any member
 * of `T`.
 * @internal
 */
export type Across<T> = [Keys<T>] extends [never] ? never : {
  readonly [K in Keys<T>]?: true extends HasTag<T, K>
    ? Constructed<At<T, K>> | RegExp
    : PatternFor<At<T, K>>;
};

/** @internal Whether `K` is a tag in each member of `T`. */
export type HasTag<T, K> = T extends unknown
  ? K extends keyof T ? IsTag<At<T, K>> : false
  : never;
