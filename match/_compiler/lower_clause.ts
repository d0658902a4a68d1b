// Lowering a whole pattern, as a clause or a compiled function has one.
import type { Equals } from "../_core/node.ts";
import { isUnnamed } from "../_core/syntax.ts";
import { recursiveTest } from "./compile_lazy.ts";
import { lower } from "./lower.ts";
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
    recursion = constant(0),
    testOf = recursiveTest,
    equals,
  }: Surroundings = {},
): Lowering {
  const shared = { recursion, testOf, slots: 0, copies: 0 };
  const lowering = new Lowering(shared, variables, equals);
  lower(pattern, { place, depth: 0 }, lowering);
  return lowering;
}

/** Lowers the pattern of a clause, whose variables must suit a handler. */
export function lowerClause(
  pattern: unknown,
  place?: Place,
  surroundings?: Surroundings,
): Lowering {
  const lowering = lowerPattern(pattern, place, surroundings);
  isUnnamed([...lowering.variables.keys()]);
  return lowering;
}
