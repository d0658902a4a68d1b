// General helpers that the other type-level files share.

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

/**
 * Every value, like `unknown`. But `Anything | T` keeps `T` as a member, where
 * `unknown | T` would be just `unknown`.
 * @internal
 */
export type Anything = NonNullable<unknown> | null | undefined;

/** @internal An array or tuple of any kind. */
export type List = readonly unknown[];

/** @internal What a user's callback sees where nothing is known of a value. */
// deno-lint-ignore no-explicit-any
export type Untyped = any;

/** Whether `T` is `any`. */
export type IsAny<T> = 0 extends 1 & T ? true : false;

/**
 * `X`, unless `T` comes from a name that the checker could not resolve. The
 * checker gives such a name a special error type, and the result is then that
 * type too.
 */
export type IfResolved<T, X> = IsAny<T> extends boolean ? X : never;

/** Whether `T` is the error type of an unresolved name, which is already reported. */
export type IsUnresolved<T> = [unknown] extends [IfResolved<T, 0>] ? true
  : false;

/**
 * Whether `T` has several members. The types are wrapped in objects rather than
 * in the usual tuples, because the checker gives each tuple all the methods of
 * an array, at about 16 kB for each member.
 */
export type IsUnion<T, Whole = T> = T extends unknown
  ? { is: Whole } extends { is: T } ? false : true
  : never;

/**
 * Whether each member of `T` has exactly one value. Only such a type makes a
 * required key in a mapped type.
 */
export type IsUnit<T> = T extends boolean | null | undefined ? true
  : T extends string | number | bigint
    ? Record<never, 0> extends { [_ in `${T}`]: 0 } ? false : true
  : T extends symbol ? symbol extends T ? false : true
  : false;

/**
 * Whether `T` holds every number. `number extends T` would also be true of a
 * numeric enum.
 */
export type HasAllNumbers<T> = 0.123456789 extends T ? true : false;

/** Whether a union of keys comes from an index signature. */
export type IsIndex<Keys> = string extends Keys ? true : HasAllNumbers<Keys>;

/**
 * Whether `A` and `B` have the same members, and not just assignable ones.
 * Without `NoInfer`, the checker would read the result type of each of their
 * methods, which is circular inside a method whose result type is inferred.
 */
export type Same<A, B> = (<X>() => X extends NoInfer<A> ? 1 : 0) extends
  <X>() => X extends NoInfer<B> ? 1 : 0 ? true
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

/**
 * `T`, delayed until `P` is known. The checker infers nothing from a delayed
 * type.
 * @internal
 */
export type Sealed<T, P> = { is: T }[[P] extends [unknown] ? "is" : never];

/**
 * `[T]`. While `T` depends on a type parameter, the checker can infer nothing
 * from it.
 */
export type BoxIfSettled<T> = [T, [T]] extends [unknown, infer Boxed] ? Boxed
  : never;

/**
 * Whether `Answer` is `true`. Inside a user's generic function, a conditional
 * type on a type parameter stays unresolved, and so does every type built on it.
 * `Surely` gives `false` there instead. It works by inference, which finds
 * nothing in an unresolved answer.
 *
 * `Call` is a type parameter of our own signature that defaults to `unknown`. It
 * delays the question until a call is resolved, since the signature's other type
 * parameters would otherwise make the answer `false` at once.
 * @internal
 */
export type Surely<Answer, Call> =
  Sealed<{ is: BoxIfSettled<Answer> }, Call> extends
    { is: [infer Found] | Anything } ? [unknown] extends [Found] ? false : Found
    : false;

/** Whether `T` is known, rather than a type parameter or a type that waits on one. */
export type IsSettled<T, Call> = Surely<
  [T] extends [unknown] ? true : false,
  Call
>;
