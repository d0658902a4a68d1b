import { PLAIN } from "./_interpreter/context.ts";
import { interpret } from "./_interpreter/interpret.ts";
import { EMPTY } from "./_interpreter/scope.ts";

/**
 * Tests a value against a pattern, as a type guard. It interprets.
 *
 * @param value The value.
 * @param pattern The pattern.
 * @returns Whether it matches.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const data: unknown = JSON.parse('{"id": 7}');
 * assert(isMatch(data, { id: P.number }));
 * ```
 */
export function isMatch(value: unknown, pattern: unknown): boolean {
  return interpret(pattern, value, EMPTY, PLAIN, 0) !== undefined;
}
