// Explains why no clause matched. The message is built only after the failure, and
// runs no callback again. It assumes that each callback passes, so any failure that it
// names is a real one.
import { PLAIN } from "../_interpreter/context.ts";
import { interpret } from "../_interpreter/interpret.ts";
import { EMPTY } from "../_interpreter/environment.ts";
import { type Explanation, MatchError } from "../match_error.ts";
import { blame } from "./blame.ts";
import { explanationOf, type Failure, showAlternatives } from "./describe.ts";
import { Trace } from "./trace.ts";

/** The first failure. With `assume`, every callback gives that answer without running. */
export function failureOf(
  pattern: unknown,
  value: unknown,
  assume?: boolean,
): Failure | undefined {
  const trace = new Trace();
  const context = { ...PLAIN, trace, assume };
  return interpret(pattern, value, EMPTY, context, 0)
    ? undefined
    : trace.failure;
}

/** The error for a clause that did not take the value, although its structure matches. */
function declined(
  pattern: unknown,
  value: unknown,
  clause: number,
): MatchError {
  const start = `the closest, clause ${clause}, was declined by`;
  const callback = failureOf(pattern, value, false);
  if (!callback) return new MatchError(value, `${start} a guard or NEXT`);
  const reason = `${start} a callback, a guard or NEXT ` +
    `(its first callback: ${explanationOf(callback).message})`;
  // Only running the callbacks shows which one failed, so that waits until it is asked.
  const get = (): Explanation | undefined => {
    const failure = failureOf(pattern, value);
    return failure && explanationOf(failure);
  };
  const error = new MatchError(value, reason);
  return Object.defineProperty(error, "failure", { get, enumerable: false });
}

function closestOf(value: unknown, patterns: readonly unknown[]): MatchError {
  const misses = patterns.flatMap((pattern, i) => {
    try {
      return {
        pattern,
        failure: failureOf(pattern, value, true),
        clause: i + 1,
      };
    } catch {
      // A getter that throws leaves this clause out of the comparison.
      return [];
    }
  });
  if (misses.length === 0) return new MatchError(value);
  const { closest, failure } = blame(misses, value);
  if (!failure) return declined(closest[0]!.pattern, value, closest[0]!.clause);
  const explanation = explanationOf(failure);
  const numbers = showAlternatives(closest.map(({ clause }) => clause), ", ");
  const reason =
    `the closest, clause${closest.length > 1 ? "s" : ""} ${numbers}, ` +
    `failed${failure.path.length > 0 ? "" : ":"} ${explanation.message}`;
  return new MatchError(value, reason, explanation);
}

/** The error for a value that none of the patterns' clauses took. */
export function noMatch(
  value: unknown,
  patterns: readonly unknown[],
): MatchError {
  try {
    return closestOf(value, patterns);
  } catch {
    return new MatchError(value);
  }
}
