// What the checker knows of a notation's options. A signature takes them as a
// rest parameter `Given`, because an optional one would hide that they may be
// undefined.
import type { IsAny, List, Surely } from "../../_types/inputs/basics.ts";
import type { Refused } from "../../_types/clauses/refusal.ts";

/** The values that an option may have; `unknown` if the type does not tell. */
export type OptionIn<Given extends List, Key, Default> = Given extends
  readonly [] ? Default
  : IsAny<Given[0]> extends true ? unknown
  : OrDefault<PropertyOf<Given[0], Key>, Default>;

/** One property of each member of `Options`. An `object` may have any. */
export type PropertyOf<Options, Key> = Options extends undefined ? undefined
  : Key extends keyof Options
    ? IsAny<Options[Key]> extends true ? unknown : Options[Key]
  : [keyof Options, string] extends [never, Options] ? undefined
  : [keyof Options] extends [never] ? unknown
  : undefined;

/** `Value`, with `Default` in place of `undefined`. */
export type OrDefault<Value, Default> = Value extends undefined ? Default
  : Value;

/**
 * Refuses a misspelt option, as the checker would if `Given` were not inferred.
 * @internal
 */
export type OnlyKeysOf<Options, Given extends List, Call> = Surely<
  OtherKeys<Options, Given> extends infer Others
    ? [Others] extends [never] ? false : string extends Others ? false : true
    : never,
  Call
> extends true ? [Refused<`unknown option ${OtherKeys<Options, Given>}`>]
  : unknown;

/** The given keys that `Options` lacks. */
export type OtherKeys<Options, Given extends List> =
  & string
  & Exclude<keyof Given[0], keyof Options>;
