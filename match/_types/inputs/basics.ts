// Questions about any type, which the other files ask.

/** A value that is no object. */
export type Primitive =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined;

/** @internal A value that is not there. */
export type Nullish = null | undefined;

/** @internal Every value, like `unknown`, but it does not swallow a union. */
export type Anything = NonNullable<unknown> | null | undefined;

/** @internal An array or tuple of any kind. */
export type List = readonly unknown[];

/** @internal What a user's callback sees where nothing is known of a value. */
// deno-lint-ignore no-explicit-any
export type Untyped = any;

/** Whether `T` is `any`. */
export type IsAny<T> = 0 extends 1 & T ? true : false;

/** `X`, unless `T` comes of a name that did not resolve: the checker passes that on. */
export type IfResolved<T, X> = IsAny<T> extends boolean ? X : never;

/** Whether `T` comes of a name that did not resolve, and so has its error already. */
export type IsUnresolved<T> = [unknown] extends [IfResolved<T, 0>] ? true
  : false;

/**
 * Whether `T` has several members. It compares objects, because the checker would
 * give a tuple all the methods of an array, at about 16 kB for each member.
 */
export type IsUnion<T, Whole = T> = T extends unknown
  ? { is: Whole } extends { is: T } ? false : true
  : never;

/** Whether a member has one value: only then does it name a required key. */
export type IsUnit<T> = T extends boolean | null | undefined ? true
  : T extends string | number | bigint
    ? Record<never, 0> extends { [_ in `${T}`]: 0 } ? false : true
  : T extends symbol ? symbol extends T ? false : true
  : false;

/** Whether `T` holds every number. The checker lets `number` pass for an enum. */
export type HasAllNumbers<T> = 0.123456789 extends T ? true : false;

/** Whether a union of keys comes from an index signature. */
export type IsIndex<Keys> = string extends Keys ? true : HasAllNumbers<Keys>;

/** Whether `A` and `B` have the same members, and not just assignable ones. */
export type Same<A, B> = (<X>() => X extends A ? 1 : 0) extends
  <X>() => X extends B ? 1 : 0 ? true
  : false;

/** The members of a union of keys as a tuple, in no promised order. */
export type Listed<Keys, Done extends List = []> = [Keys] extends [never] ? Done
  : OneOf<Keys> extends infer Key ? Listed<Exclude<Keys, Key>, [Key, ...Done]>
  : never;

/** One member of a union: inference reads only the last of several overloads. */
export type OneOf<T> =
  (T extends unknown ? (overload: () => T) => void : never) extends
    (overloads: infer All) => void ? All extends () => infer Last ? Last : never
    : never;

/** An intersection of objects as one object, which an editor shows in full. */
export type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never;

/** @internal `T`, which the checker does not search for `P` when it infers `P`. */
export type Sealed<T, P> = { is: T }[[P] extends [unknown] ? "is" : never];

/** `[T]`; but while `T` waits on a type parameter, a type of which nothing is known. */
export type Veiled<T> = [T, [T]] extends [unknown, infer Boxed] ? Boxed : never;

/**
 * Whether `Answer` is `true`, rather than false or waiting on a type parameter.
 * A conditional type would wait with it, but inference just finds nothing. That
 * would answer too early, for the signature itself, but for `Call`: a type
 * parameter that each call settles.
 * @internal
 */
export type Surely<Answer, Call> = Sealed<{ is: Veiled<Answer> }, Call> extends
  { is: [infer Found] | Anything } ? [unknown] extends [Found] ? false : Found
  : false;

/** Whether `T` is known, rather than a type parameter or a type that waits on one. */
export type IsSettled<T, Call> = Surely<
  [T] extends [unknown] ? true : false,
  Call
>;
