// Clauses, and how the interpreter runs them.
import { type Core, node, UNNAMED } from "../_core/node.ts";
import { isUnnamed, variablesOf } from "../_core/syntax.ts";
import { checkFunction, checkPredicate } from "../_values/errors.ts";
import { elements } from "../_values/objects.ts";
import { environmentFor } from "./simple.ts";
import { argumentOf, cellOf } from "./environment.ts";
import { NEXT } from "../next.ts";

/** A guard or a handler, as the engines see it. */
export type Handler = (...args: unknown[]) => unknown;

/** A pattern, and what to do when it matches. */
export interface Clause {
  readonly pattern: unknown;
  readonly guards: readonly Handler[];
  readonly handler: Handler;
}

/** The clause for the arguments `(...patterns, ...guards, handler)`. */
export function clauseOf(args: unknown[]): Clause {
  const last = args.length - 1, handler = last > 0 ? args[last] : undefined;
  checkFunction("add clause", "the handler", handler);
  let count = 1;
  while (typeof args[count] !== "function") count++;
  const guards = elements(args, count, last);
  for (const guard of guards) checkPredicate("add clause", "a guard", guard);
  const pattern = count > 1 ? node("or", elements(args, 0, count)) : args[0];
  return { pattern, guards, handler } as Clause;
}

/** The pattern of a clause `.when(test, handler)`. The test gets only the value. */
export function patternOfWhen(test: Handler, handler: Handler): Core {
  checkFunction("add clause", "the handler", handler);
  checkPredicate("add clause", "a guard", test);
  return node("when", (value) => test(value));
}

/** Whether a value matches a pattern. */
export function passes(pattern: unknown, value: unknown): boolean {
  const env = environmentFor(pattern, value);
  // This throws for `$()` beside a named variable, as the other functions do.
  if (env && cellOf(env, UNNAMED)) isUnnamed(variablesOf(pattern));
  return env !== undefined;
}

/** The result of a clause, or `NEXT` if it does not take the value. */
export function runClause(
  { pattern, guards, handler }: Clause,
  value: unknown,
  extra: readonly unknown[],
): unknown {
  const env = environmentFor(pattern, value);
  if (env === undefined) return NEXT;
  const first = argumentOf(env, pattern, value);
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
