// Checking the callbacks of a walk, none of which can be awaited.
import { checkFunction } from "./checks.ts";
import type { Keyed } from "./objects.ts";
import { show } from "./show.ts";

/** Throws unless an argument is a function that is not async. It may be a generator. */
function checkSynchronous(action: string, name: string, value: unknown): void {
  checkFunction(action, name, value);
  const tag = (value as Keyed)[Symbol.toStringTag];
  if (tag !== "AsyncFunction" && tag !== "AsyncGeneratorFunction") return;
  throw new TypeError(
    `Cannot ${action}: ${name} must not be async, ` +
      `because a walk awaits nothing, received ${show(value)}`,
  );
}

/** Throws unless a rule is a function that is neither async nor a generator. */
export function checkRule(action: string, rule: unknown): void {
  checkSynchronous(action, "the rule", rule);
  if ((rule as Keyed)[Symbol.toStringTag] !== "GeneratorFunction") return;
  throw new TypeError(
    `Cannot ${action}: the rule must not be a generator, ` +
      `because its iterator would replace every node, received ${show(rule)}`,
  );
}

/** Checks the options that every walk takes, where they are given. */
export function checkCallbacks(
  action: string,
  only: unknown,
  enter: unknown,
  children: unknown,
): void {
  if (only !== undefined) checkFunction(action, "only", only);
  if (enter !== undefined) checkFunction(action, "enter", enter);
  if (children !== undefined) checkSynchronous(action, "children", children);
}
