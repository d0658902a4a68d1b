// An array pattern with a `P.maybe` is expanded into two alternatives. For example,
// `[1, P.maybe(2)]` is read as `[1, 2]` or `[1]`.
import type { List } from "../inputs/basics.ts";
import type { Pattern } from "../pattern.ts";
import type * as F from "./form.ts";

/**
 * The array pattern `Ps`, expanded at its first `P.maybe`. It is `never` if there
 * is no `P.maybe`. It is also `never` if there are five or more, or if the first
 * follows a `P.optional`; each is then read as a run of at most one element.
 */
export type ExpandMaybe<Ps> =
  [Extract<Ps[number & keyof Ps], F.Maybe<unknown, unknown>>] extends [never]
    ? never
    : Maybes<Ps> extends [0, 0, 0, 0, 0, ...List] ? never
    : ExpandFirstMaybe<Ps, []>;

/** A tuple with one element for each `P.maybe` among `Ps`. */
export type Maybes<Ps, Found extends List = []> = Ps extends
  readonly [infer P, ...infer More] ? Maybes<
    More,
    [P] extends [F.Maybe<unknown, unknown>] ? [...Found, 0] : Found
  >
  : Found;

/** Expands the first `P.maybe` in `Ps`. `Before` holds the items already passed. */
export type ExpandFirstMaybe<Ps, Before extends List> = Ps extends
  readonly [infer Item, ...infer After]
  ? unknown extends Item ? ExpandFirstMaybe<After, [...Before, Item]>
  : [Item] extends [F.Maybe<infer P, infer Fallback>] ? F.WithOrWithout<
      [...Before, F.And<[P]>, ...After],
      Fallback extends [infer Given]
        ? F.And<[[...Before, ...After], F.View<["fixed", Given], P>]>
        : [...Before, ...After],
      P
    >
  : [Item] extends [Pattern<["optional", ...List]>] ? never
  : ExpandFirstMaybe<After, [...Before, Item]>
  : never;
