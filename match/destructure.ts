/**
 * Gives a pattern's variables, or throws.
 * @module
 */
import { copyNamed, select } from "./_core/environment.ts";
import { EMPTY, interpret, PLAIN } from "./_core/interpret.ts";
import { namesOf } from "./_core/names.ts";
import { explanationOf, reasonFor } from "./_explain/describe.ts";
import { Trace } from "./_explain/trace.ts";
import type { Check, Fitting, Taking } from "./_types/clauses/parameters.ts";
import type { GenericBindings } from "./_types/generics/clause.ts";
import type { Anything } from "./_types/inputs/basics.ts";
import type { Hinted } from "./_types/patterns/hint.ts";
import { MatchError } from "./match_error.ts";

/**
 * Matches a value against a pattern, and returns the pattern's variables. It
 * throws a `MatchError` if the value does not match. The pattern is interpreted.
 *
 * @param value The value.
 * @param pattern The pattern that the value must match.
 * @returns The bindings.
 * @example
 * ```ts
 * import { $, destructure } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const { id } = destructure({ user: { id: 7 } }, { user: { id: $("id") } });
 * assert.equal(id, 7);
 * ```
 */
export function destructure<
  T extends Anything | [],
  const P extends Hinted<T>,
  Call = unknown,
  Of extends Check = Fitting<T, P, true, Call>,
>(
  value: T,
  pattern: Taking<Of["blame"], T, P>,
): GenericBindings<T, P, Call>;
export function destructure(value: unknown, pattern: unknown): unknown {
  const trace = new Trace();
  const env = interpret(pattern, value, EMPTY, { ...PLAIN, trace }, 0);
  const bindings = {};
  if (env && copyNamed(env, bindings)) return bindings;
  const names = namesOf(pattern);
  if (env) return select(env, names);
  const error = new MatchError(value, reasonFor(trace.failure), [pattern]);
  const failure = explanationOf(trace.failure);
  throw Object.defineProperty(error, "failure", { value: failure });
}
