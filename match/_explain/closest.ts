// Says why no clause matched. It runs only after the failure, and repeats no
// callback: each is assumed to pass, so the failure that it names is a real one.
import { PLAIN } from "../_interpreter/context.ts";
import { interpret } from "../_interpreter/interpret.ts";
import { EMPTY } from "../_interpreter/scope.ts";
import { isNode } from "../_core/node.ts";
import { isKeyed, isPlain, keysOf } from "../_values/objects.ts";
import { isElastic, MAX_NESTING, partsOf } from "../_core/syntax.ts";
import { MatchError } from "../match_error.ts";
import { explanationOf, type Failure } from "./describe.ts";
import { Trace } from "./trace.ts";

function failureOf(
  pattern: unknown,
  value: unknown,
  assume: boolean,
): Failure | undefined {
  const trace = new Trace();
  const context = { ...PLAIN, trace, assume };
  return interpret(pattern, value, EMPTY, context, 0)
    ? undefined
    : trace.failure;
}

/** How many of a pattern's literals and keys the value has. Literals weigh more. */
function likeness(pattern: unknown, value: unknown, depth: number): number {
  if (!isKeyed(pattern)) return pattern === value ? 100 : 0;
  if (depth > MAX_NESTING) return 0;
  if (isNode(pattern)) {
    const { kind } = pattern;
    if (!/^(and|or|bind|optional|using)$/.test(kind)) return 0;
    return partsOf(pattern).reduce<number>(
      (best, part) => Math.max(best, likeness(part, value, depth + 1)),
      0,
    );
  }
  const isList = Array.isArray(pattern) && Array.isArray(value);
  if (!isKeyed(value) || !(isList || isPlain(pattern))) return 0;
  let score = 1;
  for (const key of keysOf(pattern)) {
    if (isList && isElastic(pattern[key])) break;
    // Matching may not have reached this key, so its getter must not run.
    const part = Object.getOwnPropertyDescriptor(value, key)?.value;
    if (key in value) score += 1 + likeness(pattern[key], part, depth + 1);
  }
  return score;
}

function closestOf(value: unknown, patterns: readonly unknown[]): string {
  let closest = -1, best = -1, failure: Failure | undefined;
  for (let i = 0; i < patterns.length && best < Infinity; i++) {
    try {
      const fault = failureOf(patterns[i], value, true);
      const score = fault
        ? likeness(patterns[i], value, 0) + fault.path.length
        : Infinity;
      if (score > best) [closest, best, failure] = [i, score, fault];
    } catch {
      // A getter that throws leaves this clause out of the comparison.
    }
  }
  if (closest < 0) return "";
  const clause = `the closest, clause ${closest + 1},`;
  if (failure) {
    const { message, path } = explanationOf(failure);
    return `${clause} failed${path.length > 0 ? "" : ":"} ${message}`;
  }
  const callback = failureOf(patterns[closest], value, false);
  return callback
    ? `${clause} was declined by a callback, a guard or NEXT ` +
      `(its first callback: ${explanationOf(callback).message})`
    : `${clause} was declined by a guard or NEXT`;
}

/** The error for a value that none of the patterns' clauses took. */
export function noMatch(
  value: unknown,
  patterns: readonly unknown[],
): MatchError {
  try {
    return new MatchError(value, closestOf(value, patterns));
  } catch {
    return new MatchError(value);
  }
}
