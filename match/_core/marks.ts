// The symbols that mark a node, its unnamed variable and a refused value. They are
// apart from `node.ts`, which brings the interpreter to a bundler that keeps whole modules.
import type { Node } from "./node.ts";

// These symbols are registered, so that two copies of the library share them.
export const NODE: unique symbol = /* @__PURE__ */ Symbol.for("tenon.node");

/** The name of the variable `$()`. It is a symbol, as any string can be a name. */
export const UNNAMED: unique symbol = /* @__PURE__ */ Symbol.for(
  "tenon.unnamed",
);

/** What a view returns for a value that it refuses. */
export const NO_IMAGE: unique symbol = /* @__PURE__ */ Symbol.for(
  "tenon.noImage",
);

/** Whether an object is a node. `isNode` is faster, but brings the interpreter. */
export function hasNodeMark(object: object): object is Node {
  return (object as Node)["~tenon"] === NODE;
}
