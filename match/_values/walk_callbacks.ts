// Checking the callbacks of a walk, none of which can be awaited.
import { checkFunction, checkPredicate, isAsync, show } from "./errors.ts";
import { isObject, type Keyed } from "./objects.ts";

/** Whether a value is a promise, of any realm or library. */
export function isPromise(value: unknown): boolean {
  return isObject(value) && typeof (value as Keyed).then === "function";
}

/** The error for a plain function that has returned a promise. */
export function promiseError(name: string): TypeError {
  return new TypeError(
    `Cannot walk tree: ${name} must not return a promise, ` +
      "because a walk awaits nothing",
  );
}

/** Takes the answer of the option `name` as true or false. */
export function isYes(answer: unknown, name: string): boolean {
  if (typeof answer === "boolean") return answer;
  if (isPromise(answer)) throw promiseError(name);
  return !!answer;
}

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
  if (!isAsync(rule)) return;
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
  if (only !== undefined) checkPredicate(action, "only", only);
  if (enter !== undefined) checkPredicate(action, "enter", enter);
  if (children !== undefined) checkSynchronous(action, "children", children);
}
