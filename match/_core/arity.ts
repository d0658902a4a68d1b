// How many arguments a clause of `overload` takes.
import { isNode } from "./node.ts";
import { extentOf, isElastic, partsOf } from "./syntax.ts";

/** The array pattern that every argument list must match, if there is one. */
function parametersOf(pattern: unknown): readonly unknown[] | undefined {
  if (Array.isArray(pattern)) return pattern;
  if (!isNode(pattern)) return undefined;
  const { kind } = pattern;
  switch (kind) {
    case "and":
    case "bind":
    case "using":
      return partsOf(pattern).map(parametersOf).find(Boolean);
    default:
      kind satisfies
        | "any"
        | "literal"
        | "type"
        | "or"
        | "not"
        | "test"
        | "when"
        | "view"
        | "optional"
        | "maybe"
        | "many"
        | "rest"
        | "deep"
        | "ref"
        | "lazy";
      return undefined;
  }
}

/**
 * The entry in an overloaded function's `arities` for a clause with this pattern.
 */
export function arityOf(pattern: unknown): object {
  const parameters = parametersOf(pattern);
  if (!parameters) return { required: 0, optional: 0, rest: true };
  const { min, max } = extentOf(parameters);
  let optional = 0;
  for (const item of parameters.filter(isElastic)) {
    const extent = extentOf([item]);
    if (extent.max < Infinity) optional += extent.max - extent.min;
  }
  return { required: min, optional, rest: max === Infinity };
}
