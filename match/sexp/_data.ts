import { STRUCTURAL } from "../_structural.ts";

// Bundlers keep a class that has a computed key, unless a pure call makes it.
function declareData(): new () => object {
  return class {
    get [STRUCTURAL](): true {
      return true;
    }
  };
}

/**
 * The base of the classes that `equal` compares by their own properties.
 *
 * @internal
 */
export const Data: new () => object = /* @__PURE__ */ declareData();
