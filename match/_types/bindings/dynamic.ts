// The variables of a dynamic pattern. They are known if the checker could read
// the text that the pattern was made from.
import type { Untyped } from "../inputs/basics.ts";
import type { Pattern } from "../pattern.ts";
import type * as V from "./variables.ts";

/**
 * A dynamic pattern whose variables are the properties of `Bindings`. It was
 * made from a `Text` in some `Notation`.
 *
 * The bindings are optional, so a variable that holds one dynamic pattern can be
 * assigned any other. Their key has the text, so no such pattern is a subtype of
 * another, and the checker does not give an array of them the type of one.
 * @internal
 */
export type KnownPattern<
  Notation extends string,
  Text extends string,
  Bindings,
> = [
  Pattern<["dynamic" & { [_ in `${Notation}: ${Text}`]?: Bindings }]>,
][0];

/** The variables of a dynamic pattern with this `Form`. */
export type DynamicVariables<Form extends ["dynamic"]> =
  & keyof Form[0]
  & `${string}: ${string}` extends infer Key extends keyof Form[0]
  ? [Key] extends [never] ? V.Unlisted
  : VariablesIn<NonNullable<Form[0][Key]>>
  : never;

/** A variable for each property. Where it may stay free, its type is `any`. */
export type VariablesIn<Bindings, Name = keyof Bindings> = Name extends
  keyof Bindings ? V.Variable<Name, Bindings[Name], true, false, Untyped>
  : never;
