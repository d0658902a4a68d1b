// The fast path for plain patterns: narrowing and subtraction in one pass. It
// answers only where the answer is obvious, and else says that it is unsure.
import type {
  IsUnion,
  List,
  OneOf,
  Primitive,
  Same,
} from "../inputs/basics.ts";
import type { IsBare, MayLack, Present, Put } from "../inputs/keys.ts";
import type { Rebuilt } from "../inputs/rebuild.ts";
import type { Branch, Leaf } from "../patterns/plain.ts";
import type { ObjectsLike } from "./lookup.ts";
import type { WithoutNumber } from "./subtract.ts";

/**
 * The values that pass a plan and those that fail it. A note says that `"some"`
 * pass; that the type `No` `"admits"` some that pass; or that all is `"unsure"`.
 */
export interface Sifted<Yes = unknown, No = unknown, Notes = unknown> {
  yes: Yes;
  no: No;
  notes: Notes;
}

/** What leaves the question to the general types. */
export type Unsure = Sifted<never, never, "unsure">;

/** The members of `T`, sifted one by one. `T` is what is left of `Origin`. */
export type Sift<T, Plan, Origin> = false extends Plan ? Unsure
  : [Plan] extends [Leaf] ? SiftValues<T, Plan["passes"]>
  : [Plan] extends [List] ? SiftInTurn<T, Plan, Origin>
  : SiftObjects<T, Plan, Origin>;

/** Sifts by each of `Plans` what those before it left. Each must pass something. */
export type SiftInTurn<T, Plans, Origin, Yes = never, Notes = never> =
  Plans extends readonly [infer Plan, ...infer More]
    ? [Sift<T, Plan, Origin>] extends
      [Sifted<infer Some, infer No, infer Noted>]
      ? [T] extends [never] ? Unsure : [Some] extends [never] ? Unsure
      : SiftInTurn<No, More, Origin, Yes | Some, Notes | Noted>
    : Unsure
    : Sifted<Yes, T, Notes>;

/** Sifts by the primitives `U`. A brand, `any` or `{}` is not obvious. */
export type SiftValues<T, U> = T extends U
  ? T extends number
    ? [WithoutNumber<T, U>] extends [never] ? Sifted<T, never, "some"> : Unsure
  : Sifted<T, never, "some">
  : T extends object ? T extends Primitive ? Unsure
    : U extends T ? Unsure
    : Sifted<never, T, never>
  : U extends T ? unknown extends T ? Unsure : Sifted<U, T, "some" | "admits">
  : Sifted<never, T, never>;

/** Sifts by the branches of an object's plan. */
export type SiftObjects<T, Branches, Origin> = T extends Primitive | void
  ? Sifted<never, T, never>
  : Judged<T, Verdict<T, Branches, Origin>, Origin>;

/** A key at which `Yes` passes, and `No` or an absence fails. */
export interface Parting<K = PropertyKey, Yes = unknown, No = unknown> {
  key: K;
  yes: Yes;
  no: No;
}

/** What each branch says of the object `T`: notes, `"fails"`, or a parting. */
export type Verdict<T, Branches, Origin> = Branches extends
  Branch<infer K, infer Plan> ? K extends keyof T ? KeyVerdict<
      K,
      Sift<Present<T, K>, Plan, Origin[K & keyof Origin]>,
      MayLack<T, K>
    >
  : IsBare<T> extends true ? "unsure"
  : "fails" | "admits"
  : never;

/** The verdict on a key whose values are sifted. */
export type KeyVerdict<K, Values extends Sifted, Lacks> =
  | Values["notes"]
  | ("some" extends Values["notes"]
    ? Values["no"] | (Lacks & true) extends never ? never
    : Parting<K, Values["yes"], Values["no"]>
    : "fails");

/** One object, given the verdicts on its keys. */
export type Judged<T, Verdicts, Origin> = "unsure" extends Verdicts ? Unsure
  : "fails" extends Verdicts ? Sifted<never, T, Verdicts & "admits">
  : Exclude<Verdicts, string> extends never ? Sifted<T, never, Verdicts>
  : Parted<T, Exclude<Verdicts, string>, Extract<Verdicts, string>, Origin>;

/** One object in parts. The usual case, of one key that parts it, needs no order. */
export type Parted<T, Partings, Notes, Origin> =
  IsUnion<Partings["key" & keyof Partings]> extends true
    ? PartedInTurn<T, Partings, Notes, Origin>
    : PartedAt<
      T,
      Partings["key" & keyof Partings] & keyof T,
      Partings["yes" & keyof Partings],
      Partings["no" & keyof Partings],
      Notes,
      Origin
    >;

/** One object, parted at the key `K`. It stays whole if that key loses nothing. */
export type PartedAt<T, K extends keyof T, Yes, No, Notes, Origin> = Sifted<
  Put<T, K, Yes, false>,
  Present<T, K> extends No ? T : Failing<T, K, No, Source<T, K, Origin>>,
  Notes
>;

/** The part of `T` that passes; and those that fail one key, then the next, and so on. */
export type PartedInTurn<T, Partings, Notes, Origin> =
  PartsOf<T, Partings, Origin> extends [infer Yes, infer No]
    ? Sifted<Yes, true extends LosesNothing<T, Partings> ? T : No, Notes>
    : never;

/** Whether what fails at a key is all that `T` may hold there. */
export type LosesNothing<T, Partings> = Partings extends
  Parting<infer K extends keyof T, unknown, infer No>
  ? Present<T, K> extends No ? true : false
  : never;

/** What passes and what fails, once each of `Partings` has had its turn. */
export type PartsOf<T, Partings, Origin, Failed = never> = [Partings] extends
  [never] ? [T, Failed]
  : OneOf<Partings> extends
    Parting<infer K extends keyof T, infer Yes, infer No> ? PartsOf<
      Put<T, K, Yes, false>,
      Exclude<Partings, Parting<K>>,
      Origin,
      Failed | Failing<T, K, No, Source<T, K, Origin>>
    >
  : never;

/** `T` with the failing values at `K`, made from its `Original` if it has one. */
export type Failing<T, K extends keyof T, No, Original> = [Original] extends
  [never] ? Rebuilt<Put<T, K, No, MayLack<T, K>>>
  : Put<Original, K & keyof Original, No, MayLack<T, K>>;

/**
 * The member of `Origin` that `T` is, or is a copy of with another value at `K`.
 * To copy that again is far cheaper than to have a copy of `T` rebuilt.
 */
export type Source<T, K extends keyof T, Origin> = SourceAmong<
  T,
  K,
  true extends IsUnion<Origin> ? ObjectsLike<Origin, T> : Origin
>;

/** `Source`, once the members with other tags are set aside. */
export type SourceAmong<T, K extends keyof T, Origin> = Origin extends T ? T
  : K extends keyof Origin
    ? Same<Put<Origin, K, T[K], false>, T> extends true ? Origin : never
  : never;
