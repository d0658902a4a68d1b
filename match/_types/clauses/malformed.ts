// What makes a pattern malformed, whatever its input: the `TypeError`s of the
// run time, found by the checker.
import type { List } from "../inputs/basics.ts";
import type { Pattern } from "../pattern.ts";
import type { Alternatives } from "../patterns/alternatives.ts";
import type { Sort } from "../patterns/read.ts";
import type { Unnamed } from "../bindings/variables.ts";

/** A pattern that is an error wherever it stands, for the reason `Why`. */
export interface Flaw<Why> {
  readonly why: Why;
}

/** A variable that a pattern binds. */
export interface Binds<Name> {
  binds: Name;
}

/** Why `P` is malformed. If its bindings are `Returned`, they all need names. */
export type Flaws<P, Returned = false> = Remarks<P, "alone"> extends infer Found
  ?
    | Extract<Found, Flaw<unknown>>
    | (Binds<Unnamed> extends Found ? UnnamedFlaw<Found, Returned> : never)
  : never;

/** Those of the flaws `Found` that a part with these `Remarks` has. */
export type FlawsAmong<Remarks, Found> =
  | Extract<Remarks, Found>
  | (Binds<Unnamed> extends Remarks ? Extract<Found, Flaw<`$()${string}`>>
    : never);

/** What is wrong with `$()`, in a pattern with these `Remarks`. */
export type UnnamedFlaw<Found, Returned> = Returned extends true
  ? Flaw<"$() has no place in the bindings: give it a name">
  : [Extract<Found, Binds<string>>] extends [never] ? never
  : Flaw<"$() cannot stand beside a named variable">;

/**
 * What is a `Flaw` in `P`, and what it `Binds`. It stands `At` a `"property"`
 * (or an element), which `P.ref` needs, or `"alone"`.
 */
export type Remarks<P, At> = Sort<P> extends infer Kind
  ? Kind extends "form"
    ? P extends Pattern<infer Form> ? FormRemarks<Form, At> : never
  : Kind extends "object" ? FieldRemarks<P, keyof P>
  : Kind extends "array" ? ItemRemarks<P>
  : Kind extends "function"
    ? Flaw<"a function is no pattern: use P.when or P.instanceOf">
  : Kind extends "instance" ? ForeignFlaw<P[keyof P & symbol]>
  : never
  : never;

/** ts-pattern marks its patterns with such a method, under a symbol. */
export type ForeignMethod = () => {
  match(value: never): { matched: boolean };
};

/** The flaw of an object that has these `Members` under symbols, if ts-pattern made it. */
export type ForeignFlaw<Members> = unknown extends Members ? never
  : Members extends () => infer Protocol ? unknown extends Protocol ? never
    : Members extends ForeignMethod
      ? Flaw<"a pattern of ts-pattern never matches here: test it with P.when">
    : never
  : never;

/** The remarks on the patterns that `P` has at its keys `K`. */
export type FieldRemarks<P, K> = K extends keyof P ? Remarks<P[K], "property">
  : never;

/** The remarks on each pattern of a tuple. */
export type EachRemarks<Ps, At, Found = never> = Ps extends
  readonly [infer P, ...infer More]
  ? EachRemarks<More, At, Found | Remarks<P, At>>
  : Found;

/** The remarks on a constructor's pattern that is no item of an array. */
export type FormRemarks<Form, At> = Form extends ["bind", infer Name, infer P]
  ? Binds<Name> | Remarks<P, At>
  : Form extends ["and" | "or", infer Ps extends List]
    ? EachRemarks<Alternatives<Ps>, At>
  : Form extends ["optional" | "using", infer P, ...List] ? Remarks<P, At>
  : Form extends ["not", infer P] ? Exclude<Remarks<P, At>, Binds<unknown>>
  : Form extends ["ref", infer Name] ? At extends "property" ? Binds<Name>
    : Flaw<"P.ref must stand as a property or an element">
  : Form extends ["view", infer Lens, infer P] ? ViewRemarks<Lens, P>
  : Form extends ["deep", infer P, infer Through, unknown]
    ? Remarks<P, "alone"> | Remarks<Through, "alone">
  : Form extends ["malformed", infer Why] ? Flaw<Why>
  : Form extends ["rest", unknown] ? Flaw<"P.rest must stand last in an array">
  : Form extends [infer Name extends "many" | "maybe", ...List]
    ? Flaw<`P.${Name} must stand directly in an array`>
  : never;

/** The remarks on a view. The members of a Set, and keys, are no places. */
export type ViewRemarks<Lens, P> = [Lens, P] extends
  ["set", [Pattern<["many", infer Member, unknown]>]] ? Remarks<Member, "alone">
  : [Lens, P] extends
    ["map" | "record", [Pattern<["many", [infer K, infer V], unknown]>]]
    ? Remarks<K, "alone"> | Remarks<V, "property">
  : Remarks<P, "alone">;

/** The remarks on the items of an array pattern, perhaps after a `P.optional`. */
export type ItemRemarks<Ps, AfterOptional = false, Found = never> = Ps extends
  readonly [infer P, ...infer More] ? ItemRemarks<
    More,
    FormOf<P> extends ["optional", ...List] ? true : AfterOptional,
    Found | ItemRemark<P, FormOf<P>, AfterOptional, More>
  >
  : Found;

/** What the pattern `P` does, if it is surely a constructor's. */
export type FormOf<P> = Sort<P> extends "form"
  ? P extends Pattern<infer Form extends List> ? Form : "vague"
  : Sort<P>;

/** The remarks on one item, before the items `More`. */
export type ItemRemark<P, Form, AfterOptional, More> = Form extends
  ["many" | "maybe" | "optional", infer Inner, unknown]
  ? Remarks<Inner, "property">
  : [Form, More] extends [["rest", infer Whole], []] ? Remarks<Whole, "alone">
  : [AfterOptional, Form] extends [true, Exclude<Form, "vague" | ["dynamic"]>]
    ? Flaw<"a required element follows P.optional: use P.maybe">
  : Remarks<P, "property">;
