// The fast path for plain patterns. It splits a type into the values that match
// and the values that do not, in one pass. Where that is not obvious it gives
// `Unsure`, and the general narrowing and subtraction take over.
import type { IsUnion, OneOf, Primitive } from "../inputs/basics.ts";
import type { IsBare, MayLack, Present, Put } from "../inputs/keys.ts";
import type { Rebuilt } from "../inputs/rebuild.ts";
import type { Branch, PrimitivePlan } from "../patterns/plain.ts";
import type { WithoutNumber } from "./subtract.ts";

/**
 * The values that pass a plan (`Yes`) and the values that fail it (`No`). The
 * note `"some"` means that some value passes. `"admits"` means that the type
 * `No` still includes values that pass, as `number` includes 0. `"unsure"`
 * means that the fast path has no answer.
 */
export interface Partitioned<Yes = unknown, No = unknown, Notes = unknown> {
  yes: Yes;
  no: No;
  notes: Notes;
}

/** The answer that hands the question to the general types. */
export type Unsure = Partitioned<never, never, "unsure">;

/** Splits each member of `T` by `Plan`. */
export type Partition<T, Plan> = false extends Plan ? Unsure
  : [Plan] extends [PrimitivePlan] ? PartitionValues<T, Plan["passes"]>
  : PartitionObjects<T, Plan>;

/** Splits by the primitives `U`. A branded type, `any` or `{}` gives `Unsure`. */
export type PartitionValues<T, U> = T extends U
  ? T extends number
    ? [WithoutNumber<T, U>] extends [never] ? Partitioned<T, never, "some">
    : Unsure
  : Partitioned<T, never, "some">
  : T extends object ? T extends Primitive ? Unsure
    : U extends T ? Unsure
    : Partitioned<never, T, never>
  : U extends T
    ? unknown extends T ? Unsure : Partitioned<U, T, "some" | "admits">
  : Partitioned<never, T, never>;

/** Splits by the branches of an object pattern's plan. */
export type PartitionObjects<T, Branches> = T extends Primitive | void
  ? Partitioned<never, T, never>
  : PartitionObject<T, Verdict<T, Branches>>;

/**
 * A key that splits an object: the values `Yes` pass, and `No` or a missing key
 * fails.
 */
export interface KeySplit<K = PropertyKey, Yes = unknown, No = unknown> {
  key: K;
  yes: Yes;
  no: No;
}

/** The outcome of each branch on the object `T`: notes, `"fails"`, or a `KeySplit`. */
export type Verdict<T, Branches> = Branches extends Branch<infer K, infer Plan>
  ? K extends keyof T ? KeyVerdict<
      K,
      Partition<Present<T, K>, Plan>,
      MayLack<T, K>
    >
  : IsBare<T> extends true ? "unsure"
  : "fails" | "admits"
  : never;

/** The outcome for the key `K`, whose type was split into `Values`. */
export type KeyVerdict<K, Values extends Partitioned, Lacks> =
  | Values["notes"]
  | ("some" extends Values["notes"]
    ? Values["no"] | (Lacks & true) extends never ? never
    : KeySplit<K, Values["yes"], Values["no"]>
    : "fails");

/** Splits the object `T`, given the outcomes for its keys. */
export type PartitionObject<T, Verdicts> = "unsure" extends Verdicts ? Unsure
  : "fails" extends Verdicts ? Partitioned<never, T, Verdicts & "admits">
  : Exclude<Verdicts, string> extends never ? Partitioned<T, never, Verdicts>
  : SplitObject<
    T,
    Exclude<Verdicts, string>,
    Extract<Verdicts, string>
  >;

/** Splits an object of which some values pass. Usually just one key splits it. */
export type SplitObject<T, KeySplits, Notes> =
  IsUnion<KeySplits["key" & keyof KeySplits]> extends true
    ? SplitAtKeys<T, KeySplits, Notes>
    : SplitAtKey<
      T,
      KeySplits["key" & keyof KeySplits] & keyof T,
      KeySplits["yes" & keyof KeySplits],
      KeySplits["no" & keyof KeySplits],
      Notes
    >;

/**
 * Splits the object `T` at the key `K`. The failing side is all of `T` if the
 * key's type cannot shrink.
 */
export type SplitAtKey<T, K extends keyof T, Yes, No, Notes> = Partitioned<
  Put<T, K, Yes, false>,
  Present<T, K> extends No ? T
    : FailingCopy<T, K, No>,
  Notes
>;

/** Splits the object `T` at several keys. It gives one failing type for each key. */
export type SplitAtKeys<T, KeySplits, Notes> = PartsOf<T, KeySplits> extends
  [infer Yes, infer No]
  ? Partitioned<Yes, true extends FailsWholeKey<T, KeySplits> ? T : No, Notes>
  : never;

/** Whether the failing type at a key is the whole type of that key. */
export type FailsWholeKey<T, KeySplits> = KeySplits extends
  KeySplit<infer K extends keyof T, unknown, infer No>
  ? Present<T, K> extends No ? true : false
  : never;

/** The passing type and the failing types, after splitting at each key in turn. */
export type PartsOf<T, KeySplits, Failed = never> = [KeySplits] extends [never]
  ? [T, Failed]
  : OneOf<KeySplits> extends
    KeySplit<infer K extends keyof T, infer Yes, infer No> ? PartsOf<
      Put<T, K, Yes, false>,
      Exclude<KeySplits, KeySplit<K>>,
      Failed | FailingCopy<T, K, No>
    >
  : never;

/** `T` with the failing values at `K`. */
export type FailingCopy<T, K extends keyof T, No> = Rebuilt<
  Put<T, K, No, MayLack<T, K>>
>;
