/**
 * Says why a value does not match a pattern.
 * @module
 */
import { EMPTY, interpret, PLAIN } from "./_core/interpret.ts";
import { explanationOf } from "./_explain/describe.ts";
import { Trace } from "./_explain/trace.ts";
import type { Check, Taking, WellFormed } from "./_types/clauses/parameters.ts";
import type { Hinted } from "./_types/patterns/hint.ts";
import type { Explanation } from "./match_error.ts";

export type { Explanation };

/**
 * Says why a value does not match a pattern. If every branch of a `P.or` fails, it
 * reports the one whose tag agrees with the value, or else the tag itself. The path
 * ends in `"length"` if the pattern inside a `P.length` failed. Unlike a `MatchError`,
 * the message quotes the value.
 *
 * @param value The value.
 * @param pattern The pattern.
 * @returns The first failure, or `undefined` if the value matches.
 * @example
 * ```ts
 * import { explain, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const failure = explain({ roles: ["a", 7] }, { roles: [P.many(P.string)] });
 * assert.equal(failure?.message, "at .roles[1]: expected string, found 7");
 * ```
 */
export function explain<
  T,
  const P extends Hinted<T>,
  Call = unknown,
  Of extends Check = WellFormed<P, false, Call, T>,
>(
  value: T,
  pattern: Taking<Of["blame"], T, P>,
): Explanation | undefined {
  const trace = new Trace();
  const env = interpret(pattern, value, EMPTY, { ...PLAIN, trace }, 0);
  return env ? undefined : explanationOf(trace.failure);
}
