// The variables of a Scheme pattern. This follows `scheme_lowering.ts`, but
// does not look for the faults that it reports.
//
// A sub-pattern's findings are named with `extends infer` before they are combined.
// As a type argument they would take more of the checker's limited depth.
import type { List } from "../../_types/inputs/basics.ts";
import type { Dot, Literal, Unclear, VectorOf } from "./datum.ts";
import type * as V from "./variables.ts";

/** The operators of Guile's notation. */
export type GuileOperator =
  | "quote"
  | "quasiquote"
  | "unquote"
  | "unquote-splicing"
  | "and"
  | "or"
  | "not"
  | "?"
  | "="
  | "$"
  | "get!"
  | "set!";

/** What the words of a pattern mean. */
export interface Vocabulary {
  /** The operators that start a list, but can be variables further on. */
  contextual: string;
  /** The words that make a run of the pattern before them. */
  ellipses: string;
  /** The names that are surely in scope, or `never` if there is no scope. */
  scope: unknown;
}

/** The words of Guile's `(ice-9 match)`. */
export interface Guile {
  contextual: never;
  ellipses: "..." | "___" | "..1";
  scope: never;
}

/** The words of SRFI 204, where the user gives this `Scope`. */
export interface Srfi204<Scope = never> {
  contextual: "var" | "struct" | "object";
  ellipses: Guile["ellipses"] | "**1" | "=.." | "*..";
  scope: Scope;
}

/** The findings of a pattern. */
export type InScheme<Datum, Words extends Vocabulary> = Datum extends
  "_" | Literal ? never
  : Datum extends [GuileOperator | Words["contextual"], ...List]
    ? InOperation<Datum, Words>
  : Datum extends List ? InList<Datum, Words>
  : Datum extends VectorOf<infer Items> ? InEach<Items, Words>
  : V.Named<Datum>;

/** The findings of a list. `(a . (and b c))` has been read as `(a and b c)`. */
export type InList<Items, Words extends Vocabulary, Found = never> =
  Items extends [infer First, ...infer More]
    ? First extends Dot ? InEach<More, Words, Found>
    : StartsTail<First, More, Words> extends infer Starts extends true | Unclear
      ? Starts extends Unclear ? Found | Unclear
      : InOperation<Items, Words> extends infer Tail ? V.Then<Found, Tail>
      : never
    : More extends ["***", infer Goal]
      ? InEach<[Goal, First, "..."], Words, Found>
    : InScheme<First, Words> extends infer Own
      ? InList<More, Words, V.Then<Found, AsItem<Own, First, More[0], Words>>>
    : never
    : Found;

/** Whether an item of a list is an operator, given the items after it. */
export type StartsTail<Item, More extends List, Words extends Vocabulary> =
  Item extends GuileOperator ? true
    : Item extends Words["contextual"] ? More[0] extends "***" ? true
      : Item extends "var" ? More extends [GuileOperator] ? true : false
      : IsInScope<More[0], Words["scope"]>
    : false;

/** Whether a datum names a class. A scope may have more than its type lists. */
export type IsInScope<Datum, Scope> = [Scope] extends [never] ? false
  : Datum extends List | VectorOf | Dot | undefined ? false
  : [Datum, Scope] extends [string, Record<Datum & string, object>]
    ? string extends keyof Scope ? Unclear : true
  : Unclear;

/**
 * The findings `Own` of an item, as they count before the item `Next`. The numbers
 * after `=..` and `*..` are literals, and so need no skipping.
 */
export type AsItem<Own, Item, Next, Words extends Vocabulary> = Item extends
  Words["ellipses"] ? never
  : Next extends Words["ellipses"] ? V.Repeated<Own>
  : Own;

/** The findings of the items of a vector, or of an operator's operands. */
export type InEach<Items, Words extends Vocabulary, Found = never> =
  Items extends [infer First, ...infer More]
    ? InScheme<First, Words> extends infer Own
      ? InEach<More, Words, V.Then<Found, AsItem<Own, First, More[0], Words>>>
    : never
    : Found;

/** The findings of a list that starts with an operator. */
export type InOperation<Form, Words extends Vocabulary> = Form extends
  [infer Operator, infer First, ...infer More]
  ? Operator extends "quote" ? never
  : Operator extends "quasiquote" ? InQuasi<First, Words>
  : Operator extends "and" ? InEach<[First, ...More], Words>
  : Operator extends "or" ? InBranches<More, Words, InScheme<First, Words>>
  : Operator extends "not" ? never
  : Operator extends "var" | "get!" | "set!" ? V.Named<First>
  : Operator extends "?" | "=" | "$" | "struct" ? InEach<More, Words>
  : Operator extends "object" ? InEach<FieldPatterns<More>, Words>
  : Unclear
  : never;

/** The patterns of the fields in `(object Class (field pattern) ...)`. */
export type FieldPatterns<Fields> = {
  [I in keyof Fields]: Fields[I] extends [unknown, infer Datum] ? Datum
    : Unclear;
};

/** The findings of the branches of an `or`, after those of the earlier ones. */
export type InBranches<Branches, Words extends Vocabulary, Found> =
  Branches extends [infer First, ...infer More]
    ? InScheme<First, Words> extends infer Own
      ? InBranches<More, Words, V.Either<Found, Own>>
    : never
    : Found;

/** The findings of a quasi-pattern. `(a . ,b)` has been read as `(a unquote b)`. */
export type InQuasi<Datum, Words extends Vocabulary> = Datum extends List
  ? InQuasiItems<Datum, Words, "unquote">
  : Datum extends VectorOf<infer Items> ? InQuasiItems<Items, Words, never>
  : never;

/** The findings of the items of a quasi-pattern, where `Unquote` starts a tail. */
export type InQuasiItems<
  Items,
  Words extends Vocabulary,
  Unquote,
  Found = never,
> = Items extends [Unquote, infer Tail] ? V.Then<Found, InScheme<Tail, Words>>
  : Items extends [infer First, ...infer More] ? InQuasiItems<
      More,
      Words,
      Unquote,
      V.Then<
        Found,
        First extends ["unquote-splicing", infer Each]
          ? V.Repeated<InScheme<Each, Words>>
          : InQuasi<First, Words>
      >
    >
  : Found;
