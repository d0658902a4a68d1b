// A flaw makes a pattern malformed, whatever its input. Each flaw is a
// `TypeError` at run time, which the checker finds earlier.
import type { List } from "../inputs/basics.ts";
import type { Pattern } from "../pattern.ts";
import type { Alternatives } from "../patterns/alternatives.ts";
import type { KindOf } from "../patterns/read.ts";
import type { Unnamed } from "../bindings/variables.ts";

/** A flaw, with its cause in words. */
export interface Flaw<Why> {
  readonly why: Why;
}

/** A variable that a pattern binds. */
export interface Binds<Name> {
  binds: Name;
}

/**
 * The flaws of `P`. If the bindings are `Returned` to the caller, `$()` is a
 * flaw, since it has no name.
 */
export type Flaws<P, Returned = false> = Findings<P, "alone"> extends
  infer Found ?
    | Extract<Found, Flaw<unknown>>
    | (Binds<Unnamed> extends Found ? UnnamedFlaw<Found, Returned> : never)
  : never;

/** Those of the flaws `Found` that a part with these `Findings` has. */
export type FlawsAmong<Findings, Found> =
  | Extract<Findings, Found>
  | (Binds<Unnamed> extends Findings ? Extract<Found, Flaw<`$()${string}`>>
    : never);

/** What is wrong with `$()`, in a pattern with these `Findings`. */
export type UnnamedFlaw<Found, Returned> = Returned extends true
  ? Flaw<"$() has no place in the bindings: give it a name">
  : [Extract<Found, Binds<string>>] extends [never] ? never
  : Flaw<"$() cannot stand beside a named variable">;

/**
 * The flaws of `P`, and the variables that it `Binds`. `At` is `"property"` if `P`
 * stands at a property or an element, as `P.ref` must. It is `"copy"` if `P` matches
 * a copy, `"lost"` at a property of that copy, and else `"alone"`.
 */
export type Findings<P, At> = KindOf<P> extends infer Kind
  ? Kind extends "form"
    ? P extends Pattern<infer Form> ? FormFindings<Form, At> : never
  : Kind extends "object" ? FieldFindings<P, keyof P, Inside<At>>
  : Kind extends "array" ? ItemFindings<P, Inside<At>>
  : Kind extends "function"
    ? Flaw<"a function is no pattern: use P.when or P.instanceOf">
  : Kind extends "instance" ? ForeignFlaw<P[keyof P & symbol]>
  : never
  : never;

/** Where the parts of a pattern stand, if the pattern stands `At`. */
export type Inside<At> = At extends "copy" ? "lost" : "property";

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

/** The findings in the patterns that `P` has at its keys `K`. */
export type FieldFindings<P, K, At> = K extends keyof P ? Findings<P[K], At>
  : never;

/** The findings in each pattern of a tuple. */
export type EachFindings<Ps, At, Found = never> = Ps extends
  readonly [infer P, ...infer More]
  ? EachFindings<More, At, Found | Findings<P, At>>
  : Found;

/** The findings in a constructor's pattern, anywhere but directly in an array. */
export type FormFindings<Form, At> = Form extends ["bind", infer Name, infer P]
  ? Binds<Name> | Findings<P, At>
  : Form extends ["and" | "or", infer Ps extends List]
    ? EachFindings<Alternatives<Ps>, At>
  : Form extends ["optional" | "using", infer P, ...List] ? Findings<P, At>
  : Form extends ["not", infer P] ? Exclude<Findings<P, At>, Binds<unknown>>
  : Form extends ["ref", infer Name] ? At extends "property" ? Binds<Name>
    : At extends "lost"
      ? Flaw<"P.ref cannot stand in a rest: a write would be lost">
    : Flaw<"P.ref must stand as a property or an element">
  : Form extends ["view", infer Lens, infer P]
    ? ViewFindings<Lens, P, Inside<At>>
  : Form extends ["deep", infer P, infer Through, unknown]
    ? Findings<P, "alone"> | Findings<Through, "alone">
  : Form extends ["malformed", infer Why] ? Flaw<Why>
  : Form extends ["rest", unknown] ? Flaw<"P.rest must stand last in an array">
  : Form extends [infer Name extends "many" | "maybe", ...List]
    ? Flaw<`P.${Name} must stand directly in an array`>
  : never;

/** The findings in a view. `P.ref` cannot stand at a key, or at a member of a Set. */
export type ViewFindings<Lens, P, At> = [Lens, P] extends
  ["set", [Pattern<["many", infer Member, unknown]>]]
  ? Findings<Member, "alone">
  : [Lens, P] extends
    ["map" | "record", [Pattern<["many", [infer K, infer V], unknown]>]]
    ? Findings<K, "alone"> | Findings<V, At>
  : Findings<P, Lens extends ["others", unknown] ? "copy" : "alone">;

/** The findings in the items of an array pattern, perhaps after a `P.optional`. */
export type ItemFindings<Ps, At, AfterOptional = false, Found = never> =
  Ps extends readonly [infer P, ...infer More] ? ItemFindings<
      More,
      At,
      FormOf<P> extends ["optional", ...List] ? true : AfterOptional,
      Found | OneItemFindings<P, FormOf<P>, At, AfterOptional, More>
    >
    : Found;

/** The form of `P`, if `P` is known to come from a constructor. */
export type FormOf<P> = KindOf<P> extends "form"
  ? P extends Pattern<infer Form extends List> ? Form : "vague"
  : KindOf<P>;

/** The findings in one item, before the items `More`. */
export type OneItemFindings<P, Form, At, AfterOptional, More> = Form extends
  ["many" | "maybe" | "optional", infer Inner, unknown] ? Findings<Inner, At>
  : [Form, More] extends [["rest", infer Whole], []] ? Findings<Whole, "copy">
  : [AfterOptional, Form] extends [true, Exclude<Form, "vague" | ["dynamic"]>]
    ? Flaw<"a required element follows P.optional: use P.maybe">
  : Findings<P, At>;
