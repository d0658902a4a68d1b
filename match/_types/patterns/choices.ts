// An array pattern with a `P.maybe` is read as a choice between two without it.
import type { List } from "../inputs/basics.ts";
import type { Pattern } from "../pattern.ts";
import type * as F from "./form.ts";

/**
 * The choice that the first `P.maybe` among the items `Ps` makes. It is `never`
 * if there is none; or if there are so many, or one so placed after a
 * `P.optional`, that they are better read as runs.
 */
export type ChoiceIn<Ps> =
  [Extract<Ps[number & keyof Ps], F.Maybe<unknown, unknown>>] extends [never]
    ? never
    : Maybes<Ps> extends [0, 0, 0, 0, 0, ...List] ? never
    : FirstChoice<Ps, []>;

/** A tuple with one element for each `P.maybe` among `Ps`. */
export type Maybes<Ps, Found extends List = []> = Ps extends
  readonly [infer P, ...infer More] ? Maybes<
    More,
    [P] extends [F.Maybe<unknown, unknown>] ? [...Found, 0] : Found
  >
  : Found;

/** The choice of the first `P.maybe` in `Ps`, which follow the items `Before`. */
export type FirstChoice<Ps, Before extends List> = Ps extends
  readonly [infer Item, ...infer After]
  ? unknown extends Item ? FirstChoice<After, [...Before, Item]>
  : [Item] extends [F.Maybe<infer P, infer Fallback>] ? F.Choice<
      [...Before, F.And<[P]>, ...After],
      Fallback extends [infer Given]
        ? F.And<[[...Before, ...After], F.View<["fixed", Given], P>]>
        : [...Before, ...After],
      P
    >
  : [Item] extends [Pattern<["optional", ...List]>] ? never
  : FirstChoice<After, [...Before, Item]>
  : never;
