// The variables of a dynamic pattern. They are known if the checker could read
// the text that the pattern was made from.
import type { Untyped } from "../inputs/basics.ts";
import type { Pattern } from "../pattern.ts";
import type * as V from "./variables.ts";

/**
 * A dynamic pattern whose variables are the properties of `Bindings`. It was
 * made from a `Text` in some `Notation`.
 *
 * The key of the property that holds `Bindings` includes the text, so that no such
 * pattern is a subtype of another. Otherwise the checker would give every pattern in
 * an array the type of one of them.
 * @internal
 */
export type KnownPattern<
  Notation extends string,
  Text extends string,
  Bindings,
> = [
  Pattern<["dynamic" & { [_ in `${Notation}: ${Text}`]: Bindings }]>,
][0];

/** The variables of a dynamic pattern with this `Form`. */
export type DynamicVariables<Form extends ["dynamic"]> =
  & keyof Form[0]
  & `${string}: ${string}` extends infer Key extends keyof Form[0]
  ? [Key] extends [never] ? V.Unlisted
  : VariablesIn<Form[0][Key]>
  : never;

/**
 * A variable for each property of `Bindings`. One that may stay free has the
 * type `any`.
 */
export type VariablesIn<Bindings, Name = keyof Bindings> = Name extends
  keyof Bindings ? V.Variable<Name, Bindings[Name], true, false, Untyped>
  : never;
