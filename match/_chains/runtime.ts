// What code that was built by the plugin calls, beside the public functions. It
// leaves out the compiler, since some bundlers keep all of a namespace.
import { clauseOf, runClause } from "../_interpreter/clauses.ts";
import { NEXT } from "../next.ts";
import { InlineChain } from "./inline_chain.ts";

export { interpretArrayFor } from "../_compiler/interpret_array.ts";
export { notedAt } from "../_compiler/notes.ts";
export { withoutFree } from "../_compiler/places.ts";
export { arityOf } from "../_core/arity.ts";
export { node } from "../_core/node.ts";
export { schemaOutput } from "../_core/schema.ts";
export * from "../_core/tests.ts";
export * from "../_core/views.ts";
export { noMatch } from "../_explain/closest.ts";
export { deepWalk } from "../_tree/walk.ts";
export { reference } from "../_values/objects.ts";

/** A chain of `match` that goes on after built clauses, which gave `result`. */
export function resume(value: unknown, result: unknown): unknown {
  return result === NEXT
    ? new InlineChain(false, value)
    : new InlineChain(true, result);
}

/** The handler that takes nothing. */
export function decline(): typeof NEXT {
  return NEXT;
}

/** The handler that hands back its first argument, whatever that is. */
export function box(argument: unknown): [unknown] {
  return [argument];
}

/** Whether a hole holds what it was compiled for: a primitive other than `NaN`. */
export function isLiteral(hole: unknown): boolean {
  return typeof hole === "object"
    ? hole === null
    : typeof hole !== "function" && hole === hole;
}

/** Interprets a clause's patterns and guards, and boxes the first argument. */
export function detour(
  value: unknown,
  first: unknown,
  ...others: unknown[]
): unknown {
  const result = runClause(clauseOf(first, [...others, box]), value, []);
  return result === NEXT ? undefined : result;
}
