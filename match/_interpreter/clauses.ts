// Clauses, and how the interpreter runs them.
import { checkFunction } from "../_values/errors.ts";
import { PLAIN } from "./context.ts";
import { interpret } from "./interpret.ts";
import { bindingsOf, EMPTY } from "./scope.ts";
import { NEXT } from "../next.ts";

/** A guard or a handler, as the engines see it. */
export type Handler = (...args: unknown[]) => unknown;

/** A pattern, and what to do when it matches. */
export interface Clause {
  readonly pattern: unknown;
  readonly guards: readonly Handler[];
  readonly handler: Handler;
}

/** The clause for the arguments `(pattern, ...guards, handler)`. */
export function clauseOf(pattern: unknown, functions: unknown[]): Clause {
  const handler = functions.at(-1), guards = functions.slice(0, -1);
  checkFunction("add clause", "the handler", handler);
  for (const guard of guards) checkFunction("add clause", "a guard", guard);
  return { pattern, guards, handler } as Clause;
}

/** The result of a clause, or `NEXT` if it does not take the value. */
export function runClause(
  { pattern, guards, handler }: Clause,
  value: unknown,
  extra: readonly unknown[],
): unknown {
  const scope = interpret(pattern, value, EMPTY, PLAIN, 0);
  if (scope === undefined) return NEXT;
  const first = bindingsOf(scope, pattern) ?? value;
  for (const guard of guards) if (!guard(first, value, ...extra)) return NEXT;
  return handler(first, value, ...extra);
}

/** The result of the first clause that takes the value, else of `otherwise`. */
export function runClauses(
  clauses: readonly Clause[],
  otherwise: Handler,
  value: unknown,
  extra: readonly unknown[],
): unknown {
  for (const clause of clauses) {
    const result = runClause(clause, value, extra);
    if (result !== NEXT) return result;
  }
  return otherwise(value, ...extra);
}
