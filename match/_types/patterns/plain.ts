// Plain patterns are literals, tests such as `P.string`, and objects of those.
// They bind nothing and cannot be malformed, and most clauses have one. A plan
// is the simple description of such a pattern that the fast path reads.
import type {
  HasAllNumbers,
  IsUnit,
  Nullish,
  Primitive,
} from "../inputs/basics.ts";
import type { MayLack } from "../inputs/keys.ts";
import type { Pattern } from "../pattern.ts";

/** Passes the primitives `Values`, and nothing else. */
export interface PrimitivePlan<Values = unknown> {
  passes: Values;
}

/** Passes an object whose key `K` passes `Plan`. An object's plan is a union of these. */
export interface Branch<K = string, Plan = unknown> {
  key: K;
  plan: Plan;
}

/**
 * The plan of `P`. If `P` is not plain, the result is a union that includes
 * `false`.
 */
export type PlanOf<P, Whole = P> = P extends Primitive
  ? [Whole] extends [P] ? IsUnit<P> extends true ? PrimitivePlan<P> : false
  : false
  : [Whole] extends [P]
    ? P extends Record<string, unknown>
      ? keyof P extends never ? false : Branches<P, keyof P>
    : FormPlan<P>
  : false;

/**
 * The keys that the fast path avoids: those that a primitive has too, and those
 * with two spellings, such as `0` and `"0"`.
 */
export type OddKey =
  | keyof string
  | keyof number
  | "description"
  | `${number}`
  | number
  | symbol;

/** The plans for the keys `K` of an object pattern. */
export type Branches<P, K extends keyof P> = K extends OddKey ? false
  : IsUnit<K> extends false ? false
  // An optional key makes a union, unless it is `undefined` alone.
  : (undefined extends P[K] ? MayLack<P, K> : false) extends true ? false
  : BranchTo<K, PlanOf<P[K]>>;

/** The branch for the key `K`, if its pattern has a plan. */
export type BranchTo<K, Plan> = false extends Plan ? false : Branch<K, Plan>;

/** The plan of a test for a whole kind of primitive. */
export type FormPlan<P> = P extends Pattern<["is", infer T extends Primitive]>
  ? IsWhole<T> extends true ? PrimitivePlan<T> : false
  : false;

/** Whether each member of `T` is a whole kind of primitive, such as `string`. */
export type IsWhole<T> = T extends Nullish | boolean ? true
  : string extends T ? true
  : HasAllNumbers<T>;
