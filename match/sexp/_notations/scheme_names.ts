// The names in a Scheme pattern: the user's first, then those built in.
import { checkPredicate, show } from "../../_values/errors.ts";
import { node } from "../../_core/node.ts";
import { builtInTest, builtInView, isBuiltIn } from "./scheme_builtins.ts";
import { malformed } from "./scheme_syntax.ts";
import type { Class } from "./shapes.ts";
import type { Scope } from "./scope.ts";

/** The class that `$`, `struct` or `object` refers to. */
export function classOf(name: string, scope: Scope, form: unknown): Class {
  const type = scope.functionOf(name, (cause) => malformed(form, cause));
  if (type.prototype !== undefined) return type as unknown as Class;
  throw malformed(
    form,
    `${name} in scope must be a class, received ${show(type)}`,
  );
}

/** The pattern for `(? name)`. */
export function testOf(name: string, scope: Scope, form: unknown): unknown {
  if (isBuiltIn(name) && !scope.has(name)) return builtInTest(name);
  const predicate = scope.functionOf(name, (cause) => malformed(form, cause));
  checkPredicate("use Scheme pattern", name, predicate);
  return node("when", predicate);
}

/** The pattern for `(= name pattern)`. */
export function viewOf(
  name: string,
  pattern: unknown,
  scope: Scope,
  form: unknown,
): unknown {
  if (isBuiltIn(name) && !scope.has(name)) return builtInView(name, pattern);
  const of = scope.functionOf(name, (cause) => malformed(form, cause));
  return node("view", { of, pure: false }, pattern);
}
