/**
 * Marks a class as plain data. `equal` compares two of its instances by their
 * own properties, without the call stack that an `equals` method would need.
 */
export const STRUCTURAL: unique symbol = /* @__PURE__ */ Symbol.for(
  "tenon.structural",
);
