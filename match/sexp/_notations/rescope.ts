// Adapts a cached pattern to another scope. A scope that is written inline has
// new closures on each call, and to copy the pattern is much faster than to
// lower it.
import { copyOf } from "../../_core/node.ts";
import { isNode } from "../../_core/syntax.ts";
import { SOURCE, type Sourced } from "../../_explain/describe.ts";
import { lookUp, type Scope, type ScopeFunction } from "./scope.ts";

/**
 * The pattern that was lowered in the scope `used`, as it would be in the scope
 * `object`. It is `undefined` if the two differ in more than predicates and
 * views.
 */
export function rescope(
  pattern: unknown,
  used: Scope,
  object: object,
): unknown {
  let isSame = true;
  for (const { name, value, isClass } of used.lookups) {
    const other = lookUp(object, name);
    if (other === value) continue;
    if (isClass || typeof value !== "function" || typeof other !== "function") {
      return undefined;
    }
    isSame = false;
  }
  return isSame ? pattern : copy(pattern, used, object);
}

/** A copy of a core pattern, in which each call is to the function in `object`. */
function copy(pattern: unknown, used: Scope, object: object): unknown {
  if (typeof pattern !== "object" || pattern === null) return pattern;
  if (Array.isArray(pattern)) {
    const items: Sourced = pattern.map((item) => copy(item, used, object));
    items[SOURCE] = (pattern as Sourced)[SOURCE];
    return items;
  }
  if (!isNode(pattern)) {
    return Object.fromEntries(
      copy(Object.entries(pattern), used, object) as [],
    );
  }
  const call = used.calls.get(pattern);
  const inner = copy(pattern.pattern, used, object);
  if (call) return call.make(lookUp(object, call.name) as ScopeFunction, inner);
  const { kind, operand } = pattern;
  if (kind === "and" || kind === "or") {
    return copyOf(pattern, copy(operand, used, object), inner);
  }
  if (kind === "deep") {
    const through = copy(operand.through, used, object);
    return copyOf(pattern, { ...operand, through }, inner);
  }
  return inner === pattern.pattern ? pattern : copyOf(pattern, operand, inner);
}
