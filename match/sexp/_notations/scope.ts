// The names in a Scheme pattern: the user's first, then those built in.
import { show } from "../../_values/errors.ts";
import { node } from "../../_core/node.ts";
import { builtInTest, builtInView, isBuiltIn } from "./builtins.ts";
import { malformed } from "./scheme_syntax.ts";
import type { Class } from "./shapes.ts";

/** Predicates, views and classes by name. */
export type Scope = Readonly<Record<string, unknown>>;

/** Whether the scope has a name, other than by way of `Object.prototype`. */
function isInScope(name: string, scope: Scope): boolean {
  return name in Object.prototype ? Object.hasOwn(scope, name) : name in scope;
}

function functionOf(name: string, scope: Scope, form: unknown): () => unknown {
  if (!isInScope(name, scope)) throw malformed(form, `${name} is not in scope`);
  const value = scope[name];
  if (typeof value === "function") return value as () => unknown;
  throw malformed(
    form,
    `${name} in scope must be a function, received ${show(value)}`,
  );
}

/** The class that `($ name ...)` and its kin refer to. */
export function classOf(name: string, scope: Scope, form: unknown): Class {
  const type = functionOf(name, scope, form);
  if (type.prototype !== undefined) return type as unknown as Class;
  throw malformed(
    form,
    `${name} in scope must be a class, received ${show(type)}`,
  );
}

/** The pattern for `(? name)`. */
export function testOf(name: string, scope: Scope, form: unknown): unknown {
  return isBuiltIn(name) && !isInScope(name, scope)
    ? builtInTest(name)
    : node("when", functionOf(name, scope, form));
}

/** The pattern for `(= name pattern)`. */
export function viewOf(
  name: string,
  pattern: unknown,
  scope: Scope,
  form: unknown,
): unknown {
  return isBuiltIn(name) && !isInScope(name, scope)
    ? builtInView(name, pattern)
    : node("view", { of: functionOf(name, scope, form), pure: false }, pattern);
}
