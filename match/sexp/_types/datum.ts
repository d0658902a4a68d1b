// S-expressions as the checker holds them. Only symbols keep their text,
// because only a symbol can name a variable. A symbol is its name, and a list
// is a tuple.
import type { List } from "../../_types/inputs/basics.ts";

/** A string, a number, a character, a boolean, a keyword or a bytevector. */
export type Literal = 0;

/** Text that the checker cannot follow. It may be a symbol of any name. */
export type Unclear = null;

/** The dot of a dotted list: `(a . b)` is `["a", Dot, "b"]`. */
export type Dot = 1;

/** A vector. */
export interface VectorOf<Items extends List = List> {
  items: Items;
}
