// What the plugin needs of the compiler beyond its stages. The plugin's patterns
// have a `Hole` or a stand-in for each value that only the run time knows.
import { NO_IMAGE } from "../_core/syntax.ts";
import { read } from "./emit_place.ts";
import { emitSteps } from "./emit_steps.ts";
import { lowerClause } from "./lower_clause.ts";
import type { ClauseState } from "./lowering.ts";
import type { Place, Variables } from "./places.ts";
import type { Step, TestStep } from "./steps.ts";
import type { Writer } from "./writer.ts";

/**
 * Throws the error that `matcher` would throw, if a clause's pattern is
 * malformed.
 */
export function checkPattern(pattern: unknown): void {
  lowerClause(pattern);
}

/** Whether a test is the same whatever the holes and stand-ins turn out to be. */
function isCertain({ op, operand }: TestStep): boolean {
  switch (op) {
    case "type":
      return typeof operand === "string";
    case "oneOf":
    case "atLeast":
    case "atMost":
    case "present":
    case "read":
      return true;
    case "is":
    case "isNot":
    case "equal":
    case "regex":
    case "accepts":
    case "yes":
      return false;
  }
}

/** How many leading steps hold whatever the holes and stand-ins turn out to be. */
function countCertain(steps: readonly Step[]): number {
  for (const [i, step] of steps.entries()) {
    if (step.kind !== "test") return i;
    if (step.op === "read") return i + 1;
    if (!isCertain(step)) return i;
  }
  return steps.length;
}

/**
 * Lowers the pattern of a clause at build time.
 *
 * @param pattern The pattern.
 * @param root The place of the value.
 * @param testOf Gives the stand-in for the test of a `P.lazy`.
 * @returns Its steps and its variables. The first `certain` steps do not depend on
 * anything unknown.
 */
export function lowerAhead(
  pattern: unknown,
  root: Place,
  testOf: ClauseState["testOf"],
): { steps: Step[]; variables: Variables; certain: number } {
  const { steps, variables } = lowerClause(pattern, root, { testOf });
  return { steps, variables, certain: countCertain(steps) };
}

/**
 * The body of a function that runs some steps. It gives a boolean or, if there is a
 * `result`, the value of that place where they pass and `NO_IMAGE` where they fail.
 */
export function emitMatching(
  steps: readonly Step[],
  result: Place | undefined,
  out: Writer,
): string {
  return out.body(() => {
    const failure = result ? out.constant(NO_IMAGE) : "false";
    emitSteps(steps, `return ${failure};`, out);
    out.line(`return ${result ? read(result, out) : "true"};`);
  });
}
