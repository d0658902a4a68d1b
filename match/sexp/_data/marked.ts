import { STRUCTURAL } from "../../_values/structural.ts";

// Bundlers keep a class that has a computed key, unless a pure call makes it.
function declareMarked(): new () => object {
  return class {
    get [STRUCTURAL](): true {
      return true;
    }
  };
}

const Marked: new () => object = /* @__PURE__ */ declareMarked();

/**
 * The base of the classes that `equal` compares by their own properties.
 *
 * @internal
 */
export abstract class Data extends Marked {}
