// The parameters and results of the functions that take a notation. `Call` is a
// type parameter that each call settles; see `Surely`.
import type * as D from "../../_types/bindings/dynamic.ts";
import type { List, Sealed, Surely } from "../../_types/inputs/basics.ts";
import type { DynamicPattern } from "../../_types/pattern.ts";
import type { InBpm } from "./bpm.ts";
import type { Unclear } from "./datum.ts";
import type { OptionIn } from "./options.ts";
import type { DatumOf } from "./reader.ts";
import type { Guile, InScheme, Srfi204 } from "./scheme.ts";
import type { InSxml } from "./sxml.ts";
import type { BindingsOf } from "./variables.ts";

/** `Found`, or `Unclear` if it depends on a type parameter of the user's. */
export type Settled<Found, Call> = Call extends unknown
  ? Surely<[Found] extends [unknown] ? true : false, Call> extends true ? Found
  : Unclear
  : never;

/**
 * The pattern for a `Source` with these findings. If we imported `KnownPattern`
 * by name, that private name would end up in users' declaration files.
 */
export type PatternOf<Notation extends string, Source, Found> = Sealed<
  Unclear extends Found ? DynamicPattern
    : D.KnownPattern<Notation, Source & string, BindingsOf<Found>>,
  Found
>;

/** The dialect that the options of `schemePattern` name. */
export type SchemeDialect<Options extends List> = OptionIn<
  Options,
  "dialect",
  "srfi-204"
>;

/** The findings of `schemePattern`'s arguments. */
export type SchemeFindings<Source, Scope, Dialect> = [Dialect] extends
  ["srfi-204"] ? InScheme<DatumOf<Source>, Srfi204<Scope>>
  : [Dialect] extends ["guile"] ? InScheme<DatumOf<Source>, Guile>
  : Unclear;

/** @internal What `schemePattern` returns. */
export type SchemePattern<Source, Scope, Options extends List, Call> =
  PatternOf<
    SchemeDialect<Options> & string,
    Source,
    Settled<SchemeFindings<Source, Scope, SchemeDialect<Options>>, Call>
  >;

/** @internal What `sxmlPattern` returns. */
export type SxmlPattern<Source, Call> = PatternOf<
  "sxml",
  Source,
  Settled<InSxml<DatumOf<Source>>, Call>
>;

/** @internal What `bpmPattern` returns. */
export type BpmPattern<
  Source,
  Options extends List,
  Call,
  Prefix = OptionIn<Options, "prefix", "_">,
  Vectors = OptionIn<Options, "destructureVectors", true>,
> = PatternOf<
  `bpm ${Prefix & string}${[Vectors] extends [true] ? "" : " without vectors"}`,
  Source,
  Settled<
    [
      OptionIn<Options, "dialect", "scheme">,
      OptionIn<Options, "isVariable" | "isWildcard", never>,
    ] extends ["scheme", never] ? InBpm<DatumOf<Source>, Prefix, Vectors>
      : Unclear,
    Call
  >
>;
