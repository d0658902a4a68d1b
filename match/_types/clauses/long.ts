// A long clause: one with more patterns, or guards, before its handler. The same
// parameters take either, since the first overload of a call's length decides what
// the constructors and callbacks in its arguments see.
import type {
  IsAny,
  IsUnresolved,
  List,
  Surely,
  Untyped,
} from "../inputs/basics.ts";
import type { Passing, ScopeOf } from "../bindings/scope.ts";
import type * as F from "../patterns/form.ts";
import type { Hint } from "../patterns/hint.ts";
import type * as S from "../patterns/shape.ts";
import type { IsLong } from "../patterns/alternatives.ts";
import type { IsFixed } from "../patterns/read.ts";
import type { Flaws } from "./malformed.ts";
import type { IsUnusablePredicate, RefusedPredicate } from "./predicate.ts";
import type { Callback } from "./parameters.ts";
import type { Known, Read, Reading } from "./reading.ts";

/** @internal A long clause, as its parameters need it. */
export interface Long {
  input: unknown;
  left: unknown;
  call: unknown;
  /** The indices of the patterns, among the arguments after the first. */
  patterns: unknown;
  /** The indices of the patterns, among the arguments after the third. */
  laterPatterns: unknown;
  /** The one pattern that all its patterns make. */
  pattern: unknown;
  /** The reading of all its patterns. */
  before: Reading;
  /** The type of a guard. */
  guard: object;
  /** The reading once its guards have passed. */
  after: Reading;
}

/** @internal The clause `(P, ...Others, ...More, handler)`. */
export type LongClause<
  Input,
  Left,
  Extra extends List,
  P,
  Others extends List,
  More extends List,
  Call,
> = [
  [More] extends [never] ? Sorted<Others, Call>
    : AreManyLiterals<More, Others, Call> extends true
      ? [[...Others, ...More], []]
    : Sorted<[...Others, ...More], Call>,
] extends [[infer Patterns extends List, infer Guards]] ? Described<
    Input,
    Left,
    Extra,
    Whole<P, Patterns, Call>,
    Patterns,
    Guards,
    Call
  >
  : never;

/** Whether the arguments are a long row of literals, which need not be sorted one by one. */
export type AreManyLiterals<More extends List, Others extends List, Call> =
  IsLong<More> extends false ? false
    : Surely<
      [
        More[number] | Others[number],
        IsFixed<More>,
        IsAny<More[number] | Others[number]>,
      ] extends [string | number, true, false] ? true
        : false,
      Call
    >;

/** `Others` as patterns and guards. Those start at a function, or at what may be one. */
export type Sorted<Others, Call, Patterns extends List = []> = Others extends
  readonly [infer Next, ...infer More]
  ? unknown extends Known<Next, Call> ? [Patterns, Others]
  : [Next] extends [CallableFunction] ? [Patterns, Others]
  : Sorted<More, Call, [...Patterns, Next]>
  : [Patterns, Others];

/** The one pattern that `P` and its alternatives make. */
export type Whole<P, Alternatives extends List, Call> = Alternatives extends []
  ? Known<P, Call>
  : F.Or<[Known<P, Call>, ...Alternatives]>;

/** The `Long` whose patterns make `P`. */
export interface Described<
  in out Input,
  in out Left,
  in out Extra extends List,
  in out P,
  in out Patterns,
  in out Guards,
  in out Call,
> {
  input: Input;
  left: Left;
  call: Call;
  patterns: keyof Patterns;
  laterPatterns: Patterns extends [unknown, unknown, ...infer Later]
    ? Exclude<keyof Later, number>
    : never;
  pattern: P;
  before: Read<Input, Left, P, Call>;
  guard: Callback<Read<Input, Left, P, Call>, Extra>;
  after: Guards extends [] ? Read<Input, Left, P, Call>
    : Guarded<Read<Input, Left, P, Call>, Left, P, ProvedBy<Guards, Call>>;
}

/** What the only guard proves of its argument, if it is a type guard. */
export type ProvedBy<Guards, Call> = Guards extends [infer Guard]
  ? unknown extends Known<Guard, Call> ? never
  : Guard extends
    (subject: Untyped, ...others: Untyped[]) => subject is infer Proved ? Proved
  : never
  : never;

/**
 * A reading, after guards. A type guard of the value narrows it, and counts
 * towards `.exhaustive()`; later clauses still see all that was `Left`.
 */
export type Guarded<Of extends Reading, Left, P, Proved> = [Proved] extends
  [never] ? Reading<Of["subject"], Of["value"], Left, never>
  : [ScopeOf<unknown, P>] extends [never] ? Reading<
      Passing<Of["value"], S.Test<Proved>>,
      Passing<Of["value"], S.Test<Proved>>,
      Left,
      F.And<[P, F.Is<Proved>]>
    >
  : Reading<Of["subject"], Of["value"], Left, never>;

/** @internal The blame for one of the patterns of `C`, if together they have some. */
export type Share<C extends Long, Q> = null extends C["before"]["blame"] ? null
  // While `C` is still `never`, so is the result, and constructors see the hint.
  : C extends unknown
    ? ([Flaws<C["pattern"]>] extends [never]
      ? Read<C["input"], C["left"], Q, C["call"]>
      : C["before"]) extends { blame: infer Own extends object | null } ? Own
    : null
  : never;

/** @internal The parameter for a later argument `Q` of `C`: a pattern or a guard. */
export type Other<
  C extends Long,
  Left,
  Index,
  Q,
  Patterns extends keyof Long = "patterns",
> = [Q] extends [never]
  ? (IsUnresolved<Left> extends true ? never : Hint<Left>) | C["guard"]
  : [Index extends C[Patterns] ? Share<C, Q> : GuardFor<C, Q>] extends
    [infer Demand extends object] ? Demand
  : Q;

/** The type that the guard `Q` of `C` must have. */
export type GuardFor<C extends Long, Q> =
  IsUnusablePredicate<Q, C["call"]> extends true ? RefusedPredicate<Q>
    : C["guard"];

/** @internal The parameters for the arguments of `C` after its first three. */
export type Others<C extends Long, Left, Qs extends List> = [Qs] extends [never]
  ? Other<C, Left, never, never>[]
  : { [I in keyof Qs]: Other<C, Left, I, Qs[I], "laterPatterns"> };
