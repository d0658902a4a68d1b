// A long clause has several patterns, or guards, before its handler, as in
// `.with(1, 2, isOdd, handler)`. Each of those parameters accepts either a
// pattern or a guard. Separate overloads would not work, because the first
// overload of the right length fixes the types of the callbacks.
import type { IsAny, IsUnresolved, List, Surely } from "../inputs/basics.ts";
import type { VariablesOf } from "../bindings/variables_of.ts";
import type * as F from "../patterns/form.ts";
import type { Hint } from "../patterns/hint.ts";
import type { HintsIfArray, WithHints } from "../patterns/array_hints.ts";
import type * as S from "../patterns/shape.ts";
import type { IsLong } from "../patterns/alternatives.ts";
import type { IsFixed } from "../patterns/read.ts";
import type { IsEmpty } from "../generics/members.ts";
import type { GenericPassing } from "../generics/parts.ts";
import type { Flaws } from "./malformed.ts";
import type {
  IsUnusablePredicate,
  PredicateFlaw,
  ProvedBy,
  RefusedPredicate,
  Tested,
} from "./predicate.ts";
import type { GuardFunction } from "./parameters.ts";
import type { Analysis, Analyze, Known } from "./analysis.ts";

/** @internal What the parameters of a long clause need to know about it. */
export interface Long {
  input: unknown;
  remaining: unknown;
  call: unknown;
  /** The indices of the patterns, among the arguments after the first. */
  patterns: unknown;
  /** The indices of the patterns, among the arguments after the third. */
  laterPatterns: unknown;
  /** The patterns of the clause, joined as by `P.or`. */
  pattern: unknown;
  /** The analysis of `pattern`, before any guard. */
  before: Analysis;
  /** The type of a guard. */
  guard: object;
  /** The analysis once the guards have passed. */
  after: Analysis;
}

/** @internal The clause `(P, ...Others, ...More, handler)`. */
export type LongClause<
  Input,
  Remaining,
  Extra extends List,
  P,
  Others extends List,
  More extends List,
  Call,
> = [
  [More] extends [never] ? PatternsAndGuards<Others, Call>
    : AreManyLiterals<More, Others, Call> extends true
      ? [[...Others, ...More], []]
    : PatternsAndGuards<[...Others, ...More], Call>,
] extends [[infer Patterns extends List, infer Guards]] ? LongClauseOf<
    Input,
    Remaining,
    Extra,
    CombinedPattern<P, Patterns, Call>,
    Patterns,
    Guards,
    Call
  >
  : never;

/**
 * Whether the arguments are many, and all literals. No guard is then among them,
 * so the checker need not look at each.
 */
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

/**
 * `Others`, split into patterns and guards. The guards start at the first
 * argument that may be a function.
 */
export type PatternsAndGuards<Others, Call, Patterns extends List = []> =
  Others extends readonly [infer Next, ...infer More]
    ? unknown extends Known<Next, Call> ? [Patterns, Others]
    : [Next] extends [CallableFunction] ? [Patterns, Others]
    : PatternsAndGuards<More, Call, [...Patterns, Next]>
    : [Patterns, Others];

/** `P` and its alternatives, joined as by `P.or`. */
export type CombinedPattern<P, Alternatives extends List, Call> =
  Alternatives extends [] ? Known<P, Call>
    : F.Or<[Known<P, Call>, ...Alternatives]>;

/** The `Long` for a clause whose patterns have been joined into `P`. */
export interface LongClauseOf<
  in out Input,
  in out Remaining,
  in out Extra extends List,
  in out P,
  in out Patterns,
  in out Guards,
  in out Call,
> {
  input: Input;
  remaining: Remaining;
  call: Call;
  patterns: keyof Patterns;
  laterPatterns: Patterns extends [unknown, unknown, ...infer Later]
    ? Exclude<keyof Later, number>
    : never;
  pattern: P;
  before: Analyze<Input, Remaining, P, Call>;
  guard: GuardFunction<Analyze<Input, Remaining, P, Call>, Extra>;
  after: Guards extends [] ? Analyze<Input, Remaining, P, Call>
    : AfterGuards<
      Analyze<Input, Remaining, P, Call>,
      Remaining,
      P,
      Guards extends [infer Guard] ? Guard : unknown,
      Call
    >;
}

/**
 * The analysis of a clause after its guards. A lone type guard narrows the value and
 * counts towards `.exhaustive()`, but later clauses still see all of `Remaining`.
 */
export type AfterGuards<Of extends Analysis, Remaining, P, Guard, Call> =
  (IsEmpty<ProvedBy<Guard, Call>, Call> extends true ? false
    : IsEmpty<VariablesOf<unknown, P>, Call>) extends true ? Analysis<
      GenericPassing<Of["value"], S.Test<ProvedBy<Guard, Call>>, Call>,
      GenericPassing<Of["value"], S.Test<ProvedBy<Guard, Call>>, Call>,
      Remaining,
      F.And<[P, Tested<Guard, Call>]>
    >
    : Analysis<Of["subject"], Of["value"], Remaining, never>;

/**
 * The blame for the pattern `Q` of the clause `C`, or `null` if the clause as a
 * whole can match.
 * @internal
 */
export type BlameForPattern<C extends Long, Q> = null extends
  C["before"]["blame"] ? Veiled<WithHints<null, C["remaining"], Q, C["call"]>>
  // `C` is `never` until the checker has inferred the arguments. This condition
  // then gives `never` too, so that the parameter offers its hint and a callback
  // inside the pattern gets its type.
  : C extends unknown
    ? ([Flaws<C["pattern"]>] extends [never]
      ? Analyze<C["input"], C["remaining"], Q, C["call"]>
      : C["before"]) extends { blame: infer Own extends object | null } ? Own
    : null
  : never;

/** `Hints`, hidden until they are known. Half-made hints would widen a callback's parameter. */
export type Veiled<Hints> = [Hints] extends [infer Known extends object | null]
  ? Known
  : null;

/** @internal The parameter for a later argument `Q` of `C`: a pattern or a guard. */
export type Other<
  C extends Long,
  Remaining,
  Index,
  Q,
  Patterns extends keyof Long = "patterns",
> = [Q] extends [never] ?
    | (IsUnresolved<Remaining> extends true ? never : Hint<Remaining>)
    | C["guard"]
  : ExpectedOr<
    Index extends C[Patterns] ? BlameForPattern<C, Q> : GuardFor<C, Q>,
    Q | HintsIfArray<Remaining, Q>
  >;

/** `Expected`, or `Q` if nothing is expected in its place. */
export type ExpectedOr<Expected, Q> = [Expected] extends
  [infer Known extends object] ? Known
  : Q;

/** The type that the guard `Q` of `C` must have. */
export type GuardFor<C extends Long, Q> =
  IsUnusablePredicate<Q, C["call"]> extends true
    ? RefusedPredicate<PredicateFlaw<Q>>
    : C["guard"];

/** @internal The parameters for the arguments of `C` after its first three. */
export type Others<C extends Long, Remaining, Qs extends List> = [Qs] extends
  [never] ? Other<C, Remaining, never, never>[]
  : { [I in keyof Qs]: Other<C, Remaining, I, Qs[I], "laterPatterns"> };
