// Checking the options of a walk, none of whose callbacks can be awaited.
import { checkFunction } from "./checks.ts";
import { checkOptions, ignoredKeys } from "./errors.ts";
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

/**
 * Checks the options that every walk takes, and that `options` has no others but
 * the `own` ones. It gives the keys to ignore.
 */
export function checkWalkOptions(
  action: string,
  options: object,
  ...own: string[]
): ReturnType<typeof ignoredKeys> {
  checkOptions(action, options, [
    "only",
    "enter",
    "children",
    "ignore",
    ...own,
  ]);
  const { only, enter, children, ignore } = options as Keyed;
  if (only !== undefined) checkFunction(action, "only", only);
  if (enter !== undefined) checkFunction(action, "enter", enter);
  if (children !== undefined) checkSynchronous(action, "children", children);
  return ignoredKeys(action, ignore);
}
