// The variables of a dynamic pattern. They are known if the checker could read
// the text that the pattern was made from.
import type * as V from "./variables.ts";

/**
 * The part of a dynamic pattern's form that holds its `Scope`. `Key` is different
 * for each text.
 *
 * The property is optional, so any dynamic pattern can be assigned to a variable
 * that holds another. Its key is different, so none is a subtype of another, and
 * the checker does not reduce an array of several patterns to one of them.
 * @internal
 */
export type WithScope<Key extends string, Scope> = {
  readonly [_ in Key | "scope"]?: [Scope];
};

/** The scope of a dynamic pattern with this `Form`. */
export type DynamicScope<Form> = "scope" extends keyof Form
  ? Form extends { readonly scope?: [infer Scope] } ? Scope : never
  : V.Unlisted;
