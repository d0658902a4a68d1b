/**
 * Makes a function that can gain clauses at any time.
 * @module
 */
import { type Clause, clauseOf } from "./_compiler/clause.ts";
import { compileMatcher } from "./_compiler/compile_clauses.ts";
import { lowerClause } from "./_compiler/lower_clause.ts";
import type { Handler } from "./_core/clauses.ts";
import type { Definition } from "./_types/api/functions.ts";
import { wrong } from "./_values/errors.ts";

/**
 * Makes a function that can gain clauses at any time. `.add(...patterns,
 * ...guards, handler)` appends a clause, and `.clear()` removes them all. The
 * function compiles on the first call after a change, and returns `undefined`
 * when no clause matches.
 *
 * @param name The function's name.
 * @returns The function.
 * @example
 * ```ts
 * import { define, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const label = define<unknown, string>("label");
 * label.add(P.number, (n) => n.toFixed(1));
 * assert.equal(label(2), "2.0");
 * assert.equal(label("two"), undefined);
 * ```
 */
export function define<Input = unknown, Result = unknown>(
  name: string = "",
): Definition<Input, Result> {
  if (typeof name !== "string") throw wrong("define", "name", "a string", name);
  let clauses: Clause[] = [];
  const stale: Handler = (...args) => {
    current = compileMatcher(clauses, () => undefined);
    return current(...args);
  };
  let current = stale;
  function open(value: unknown): unknown {
    return arguments.length > 1 ? current(...arguments) : current(value);
  }
  return Object.assign(Object.defineProperty(open, "name", { value: name }), {
    add(...args: unknown[]): unknown {
      const clause = clauseOf(args);
      // This throws for a malformed pattern, before the clause is added.
      lowerClause(clause.pattern);
      clauses.push(clause);
      current = stale;
      return open;
    },
    clear(): unknown {
      clauses = [];
      current = stale;
      return open;
    },
  }) as never;
}
