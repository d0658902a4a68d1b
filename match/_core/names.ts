// The variables of a whole pattern, for the functions that return its bindings.
import { checkUnnamed } from "./environment.ts";
import type { Name } from "./node.ts";
import { checkLimit, malformed, UNNAMED, variablesOf } from "./syntax.ts";

/** How many variables a pattern may have. Compiled code keeps each on the stack. */
const MAX_VARIABLES = 50_000;

/** Throws unless a handler can get these variables. */
export function checkVariables(names: ReadonlyMap<Name, unknown>): void {
  checkUnnamed(names);
  checkLimit(names.size, MAX_VARIABLES, "variables");
}

/** Throws if a name is that of `$()`, which bindings cannot hold. */
export function refuseUnnamed(name: Name): void {
  if (name !== UNNAMED) return;
  throw malformed("$() has no place in the bindings; give it a name");
}

/** The variables of a pattern, after those in `bound`. It throws for `$()`. */
export function namesOf(
  pattern: unknown,
  bound: readonly string[] = [],
): Map<Name, number> {
  let names = variablesOf(pattern);
  if (bound.length > 0) {
    names = new Map([
      ...bound.map((name): [Name, number] => [name, 0]),
      ...names,
    ]);
  }
  if (names.has(UNNAMED)) refuseUnnamed(UNNAMED);
  checkVariables(names);
  return names;
}
