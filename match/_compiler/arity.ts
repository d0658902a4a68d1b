// How many arguments a clause of `overload` takes.
import { isElastic, isNode, partsOf } from "../_core/syntax.ts";
import { extentOf } from "../patterns/_items.ts";

/** The array pattern that every argument list must match, if there is one. */
function parametersOf(pattern: unknown): readonly unknown[] | undefined {
  if (Array.isArray(pattern)) return pattern;
  if (!isNode(pattern)) return undefined;
  const isTransparent = ["and", "bind", "using"].includes(pattern.kind);
  return isTransparent
    ? partsOf(pattern).map(parametersOf).find(Boolean)
    : undefined;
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
