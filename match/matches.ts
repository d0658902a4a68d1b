import { whileUnchanged } from "./_compiler/changes.ts";
import { compileTest } from "./_compiler/compile_pattern.ts";
import { lowerClause } from "./_compiler/lower_clause.ts";
import { compiledWhenHot } from "./_compiler/warm.ts";
import { passes } from "./_interpreter/clauses.ts";
import type { GenericTestOf } from "./_types/generics/guard.ts";
import type { Check, Fitting, Taking } from "./_types/clauses/parameters.ts";
import type { Known } from "./_types/clauses/analysis.ts";
import type { Hinted } from "./_types/patterns/hint.ts";

/**
 * Turns a pattern into a type guard, for `filter` and `find`. The guard is cheap
 * to make: it interprets the pattern at first, and compiles it after many calls.
 * Every call sees the pattern as it is at that time.
 *
 * @param pattern The pattern.
 * @returns A function that tells whether a value matches.
 * @example
 * ```ts
 * import { matches, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const users = [{ age: 12 }, { age: 30 }];
 * assert.deepEqual(users.filter(matches({ age: P.gte(18) })), [{ age: 30 }]);
 * ```
 */
export function matches<
  T,
  const P extends Hinted<T>,
  Call = unknown,
  Of extends Check = Fitting<T, P, false, Call>,
>(
  pattern: Taking<Of["blame"], T, P>,
): GenericTestOf<T, Known<P, Call>, Call>;
export function matches(pattern: unknown): (value: unknown) => boolean {
  const interpreted = (value: unknown): boolean => passes(pattern, value);
  return compiledWhenHot(interpreted, () => {
    lowerClause(pattern);
    const test = compileTest(pattern);
    return test && whileUnchanged(pattern, test, interpreted);
  });
}
