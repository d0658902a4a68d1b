// A clause, as the functions that compile keep it.
import { countPatterns, type Handler, runClause } from "../_core/clauses.ts";
import { NEXT } from "../next.ts";
import { orNode } from "../patterns/_logic.ts";
import { snapshot } from "../patterns/_snapshot.ts";

/** A pattern, and what to do when it matches. */
export interface Clause {
  readonly pattern: unknown;
  readonly guards: readonly Handler[];
  readonly handler: Handler;
}

/** The clause for the arguments `(...patterns, ...guards, handler)`. */
export function clauseOf(args: unknown[]): Clause {
  const count = countPatterns(args);
  const pattern = count > 1 ? orNode(args.slice(0, count)) : args[0];
  const guards = args.slice(count, -1);
  return { pattern, guards, handler: args.at(-1) } as Clause;
}

/**
 * The clauses, with copies of their patterns. Compiled code cannot see a later change
 * to a pattern, so the interpreter must not see one either when it stands in.
 */
export function fixed(clauses: readonly Clause[]): Clause[] {
  return clauses.map((one) => ({ ...one, pattern: snapshot(one.pattern) }));
}

/** The function of some clauses, for a host that forbids code generation. */
export function interpreterOf(
  clauses: readonly Clause[],
  otherwise: Handler,
): Handler {
  const lists = clauses.map((one) => [one.pattern, ...one.guards, one.handler]);
  return (value, ...extra) => {
    for (const args of lists) {
      const result = runClause(args, value, ...extra);
      if (result !== NEXT) return result;
    }
    return otherwise(value, ...extra);
  };
}
