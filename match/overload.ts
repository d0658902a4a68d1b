import { Chain } from "./_chains/chain.ts";
import type { Clause, Handler } from "./_interpreter/clauses.ts";
import { compileOverload } from "./_compiler/compile_clauses.ts";
import { isKind } from "./_core/node.ts";
import { extentOf, isElastic, partsOf } from "./_core/syntax.ts";
import type { OverloadChain } from "./types/api/chain.ts";

/** The array pattern that every argument list must match, if there is one. */
function parametersOf(pattern: unknown): readonly unknown[] | undefined {
  if (Array.isArray(pattern)) return pattern;
  const wraps = isKind(pattern, "and") || isKind(pattern, "bind") ||
    isKind(pattern, "using");
  return wraps ? partsOf(pattern).map(parametersOf).find(Boolean) : undefined;
}

function arityOf({ pattern }: Clause): object {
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

function build(clauses: readonly Clause[], otherwise: Handler): Handler {
  const overloaded = compileOverload(clauses, otherwise);
  return Object.assign(overloaded, { arities: clauses.map(arityOf) });
}

/**
 * As `matcher`, over the argument list: a function that dispatches by arity and
 * shape. The function has `source`, and `arities` with an entry for each clause.
 *
 * @returns The chain.
 * @example
 * ```ts
 * import { $, overload, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const range = overload<[number] | [number, number]>()
 *   .with([$("to")], ({ to }) => [0, to])
 *   .with([$("from"), $("to", P.number)], ({ from, to }) => [from, to])
 *   .orThrow();
 * assert.deepEqual(range(5), [0, 5]);
 * ```
 */
export function overload<
  Args extends unknown[] = unknown[],
>(): OverloadChain<Args> {
  return new Chain(build) as never;
}
