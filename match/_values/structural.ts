import type { Keyed } from "./objects.ts";

/**
 * Marks the base class of some plain data, and holds a name for that data's
 * class. `equal` compares two such instances by their own properties. An `equals`
 * method would do the same, but would overflow the stack on deep data.
 */
export const STRUCTURAL: unique symbol = /* @__PURE__ */ Symbol.for(
  "tenon.structural",
);

/**
 * Whether two prototypes are the same data class, from two copies of the library.
 */
export function isSameDataClass(a: object, b: object): boolean {
  return (a as Keyed)[STRUCTURAL] === (b as Keyed)[STRUCTURAL] &&
    // A user's subclass is a class of its own.
    [a, b].every((it) => Object.hasOwn(Object.getPrototypeOf(it), STRUCTURAL));
}
