import type { Keyed } from "./objects.ts";

/**
 * Marks the base of a class of plain data, with a name for that class. `equal`
 * compares two of its instances by their own properties, without the call stack
 * that an `equals` method would need.
 */
export const STRUCTURAL: unique symbol = /* @__PURE__ */ Symbol.for(
  "tenon.structural",
);

/** Whether two prototypes are of one class of data, in two copies of the library. */
export function areTwins(a: object, b: object): boolean {
  return (a as Keyed)[STRUCTURAL] === (b as Keyed)[STRUCTURAL] &&
    // A user's subclass is a class of its own.
    [a, b].every((it) => Object.hasOwn(Object.getPrototypeOf(it), STRUCTURAL));
}
