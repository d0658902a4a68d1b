// The functions that the user gives a pattern, by name.
import { show, wrong } from "../../_values/errors.ts";

/** Predicates, views and classes by name. */
export type Scope = Readonly<Record<string, unknown>>;

/** Throws unless an argument can be a scope. */
export function checkScope(
  action: string,
  scope: unknown,
): asserts scope is Scope {
  if (typeof scope !== "object" || !scope || Symbol.iterator in scope) {
    throw wrong(action, "scope", "an object of functions by name", scope);
  }
}

/** Whether the scope has a name, other than by way of `Object.prototype`. */
export function isInScope(name: string, scope: Scope): boolean {
  return name in Object.prototype ? Object.hasOwn(scope, name) : name in scope;
}

/** The function of this name. `fault` makes the error if there is none. */
export function functionOf(
  name: string,
  scope: Scope,
  fault: (cause: string) => Error,
): (value: unknown) => unknown {
  if (!isInScope(name, scope)) throw fault(`${name} is not in scope`);
  const value = scope[name];
  if (typeof value === "function") return value as () => unknown;
  throw fault(`${name} in scope must be a function, received ${show(value)}`);
}
