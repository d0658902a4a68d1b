// The names in a Scheme pattern: the user's first, then those built in.
import { show } from "../../_values/errors.ts";
import { node } from "../../_core/node.ts";
import { builtInTest, builtInView, isBuiltIn } from "./scheme_builtins.ts";
import { malformed } from "./scheme_syntax.ts";
import type { Class } from "./shapes.ts";
import { functionOf, isInScope, type Scope } from "./scope.ts";

/** The class that `($ name ...)` and its kin refer to. */
export function classOf(name: string, scope: Scope, form: unknown): Class {
  const type = functionOf(name, scope, (cause) => malformed(form, cause));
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
    : node("when", functionOf(name, scope, (cause) => malformed(form, cause)));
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
    : node("view", {
      of: functionOf(name, scope, (cause) => malformed(form, cause)),
      pure: false,
    }, pattern);
}
