// Lowering a whole pattern, as a clause or a compiled function has one.
import { checkVariables } from "../_core/names.ts";
import type { Equals } from "../_core/node.ts";
import { recursiveTest } from "./compile_lazy.ts";
import { lower } from "./lower.ts";
import { lowerByInterpreter } from "./lower_backtracking.ts";
import { type ClauseState, Lowering } from "./lowering.ts";
import { constant, type Place, type Variables } from "./places.ts";

/** What surrounds a whole pattern. */
interface Surroundings
  extends Partial<Pick<ClauseState, "recursion" | "testOf">> {
  readonly variables?: Variables;
  readonly equals?: Equals | undefined;
}

/** Lowers a whole pattern, which matches the value at `place`. */
export function lowerPattern(
  pattern: unknown,
  place: Place = { kind: "parameter", name: "value" },
  {
    variables = new Map(),
    recursion = constant(undefined),
    testOf = recursiveTest,
    equals,
  }: Surroundings = {},
): Lowering {
  const shared: ClauseState = {
    recursion,
    testOf,
    slots: 0,
    copies: 0,
    columns: new Set(),
    comparesRuns: false,
  };
  const whole = new Lowering(shared, variables, equals);
  const lowering = whole.fork();
  lower(pattern, { place, depth: 0 }, lowering);
  if (!shared.comparesRuns) return lowering;
  lowerByInterpreter(pattern, place, lowering, whole);
  return whole;
}

/** Lowers the pattern of a clause, whose variables must suit a handler. */
export function lowerClause(
  pattern: unknown,
  place?: Place,
  surroundings?: Surroundings,
): Lowering {
  const lowering = lowerPattern(pattern, place, surroundings);
  checkVariables(lowering.variables);
  return lowering;
}
