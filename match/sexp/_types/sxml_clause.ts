// What the guards and the handler of a clause of `sxmlMatcher` receive.
import type { Synchronous } from "../../_types/clauses/predicate.ts";
import type { Wanted } from "../../_types/clauses/result.ts";
import type { List } from "../../_types/inputs/basics.ts";
import type { Pattern } from "../../_types/pattern.ts";
import type { Unclear } from "./datum.ts";
import type { DatumOf } from "./reader.ts";
import type { Settled } from "./signatures.ts";
import type { InSxml, Receiver } from "./sxml.ts";
import type * as V from "./variables.ts";

/**
 * @internal A pattern of a clause: the notation, as text or as data, or any
 * other.
 */
export type SxmlSource = string | List | Pattern;

/** @internal The patterns of a clause. */
export type SxmlSources = readonly [SxmlSource, ...SxmlSource[]];

/** The findings of a clause's patterns, of which one matches. */
export type InClause<Sources, For extends Receiver> = Sources extends
  readonly [infer First, ...infer More]
  ? More extends [] ? InSxml<DatumOf<First>, For>
  : V.Either<InSxml<DatumOf<First>, For>, InClause<More, For>>
  : Unclear;

/**
 * The first argument of a callback: the bindings or, with no variable, the
 * node.
 */
export type ArgumentOf<Sources, For extends Receiver, Call> =
  Settled<InClause<Sources, "handler">, Call> extends infer Found
    ? Unclear extends Found ? Record<string, unknown>
    : [Found] extends [never] ? unknown
    : V.BindingsOf<InClause<Sources, For>>
    : never;

/** @internal A guard, of the type `F`, after the patterns `Sources`. */
export type GuardOf<Sources, Extra extends List, F, Call> = Synchronous<
  NoInfer<
    (
      bindings: ArgumentOf<Sources, "guard", Call>,
      node: unknown,
      ...extra: Extra
    ) => unknown
  >,
  F,
  Call
>;

/** @internal A handler that returns an `R`, where `Allowed` bounds its result. */
export type HandlerOf<Sources, Extra extends List, R, Allowed, Call> = (
  bindings: NoInfer<ArgumentOf<Sources, "handler", Call>>,
  node: unknown,
  ...extra: Extra
) => R | Wanted<[Allowed]>;
