// What the names in a Scheme pattern refer to. The user's scope comes before the
// built-in names.
import { checkFunction } from "../../_values/checks.ts";
import { viewNode, whenNode } from "../../patterns/_callbacks.ts";
import { builtInTest, builtInView, isBuiltIn } from "./scheme_builtins.ts";
import { malformed } from "./scheme_syntax.ts";
import type { MakeCall, Scope } from "./scope.ts";
import type { Class } from "./shapes.ts";

/** The class that `$`, `struct` or `object` refers to. */
export function classOf(name: string, scope: Scope, form: unknown): Class {
  return scope.classOf(name, (cause) => malformed(form, cause)) as Class;
}

/** The pattern for `(? name)`. */
export function testOf(name: string, scope: Scope, form: unknown): unknown {
  if (isBuiltIn(name) && !scope.has(name)) return builtInTest(name);
  const make: MakeCall = (predicate) => {
    checkFunction("use Scheme pattern", name, predicate);
    return whenNode(predicate);
  };
  return scope.callOf(
    { name, make },
    undefined,
    (cause) => malformed(form, cause),
  );
}

/** The pattern for `(= name pattern)`. */
export function viewOf(
  name: string,
  pattern: unknown,
  scope: Scope,
  form: unknown,
): unknown {
  if (isBuiltIn(name) && !scope.has(name)) return builtInView(name, pattern);
  const make: MakeCall = (of, inner) => viewNode({ of, pure: false }, inner);
  return scope.callOf(
    { name, make },
    pattern,
    (cause) => malformed(form, cause),
  );
}
