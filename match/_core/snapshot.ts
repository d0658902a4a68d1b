// A copy of a pattern, for a function that must not see later changes to it.
import { isObject, isPlain, type Keyed, put } from "../_values/objects.ts";
import { hasNodeMark } from "./marks.ts";
import type { Node } from "./node.ts";
import { MAX_NESTING, notAPattern, patternKeys, tooDeep } from "./plain.ts";
import { hasNoOtherKey, otherProperties } from "./views.ts";

/** A node's operand, with a copy of each pattern or shape that it holds. */
function operandOf(
  { kind, operand }: Node<string, Keyed>,
  copy: (part: unknown) => unknown,
): unknown {
  if (kind === "and" || kind === "or") return copy(operand);
  if (kind === "deep") return { ...operand, through: copy(operand.through) };
  const hasShape = kind === "test"
    ? operand.accepts === hasNoOtherKey
    : kind === "view" && operand.of === otherProperties;
  return hasShape ? { ...operand, given: { ...operand.given! } } : operand;
}

/**
 * Copies the arrays and plain objects of a pattern. Data that is compared, such
 * as a Date or the argument of `P.value`, keeps its identity. Lean code calls
 * this function too, so it must not name the class of nodes.
 */
export function snapshot(pattern: unknown, depth: number = 0): unknown {
  if (typeof pattern === "function") throw notAPattern(pattern);
  if (!isObject(pattern)) return pattern;
  // This only ends a cycle. The engines count the levels, and apply the limit.
  if (depth > 4 * MAX_NESTING) throw tooDeep();
  const copy = (part: unknown): unknown => snapshot(part, depth + 1);
  if (Array.isArray(pattern)) return Array.from(pattern, copy);
  if (isPlain(pattern)) {
    const object = {};
    for (const key of patternKeys(pattern)) {
      put(object, key, copy(pattern[key]));
    }
    return object;
  }
  if (!hasNodeMark(pattern)) return pattern;
  const operand = operandOf(pattern as never, copy);
  const inner = copy(pattern.pattern);
  return operand === pattern.operand && inner === pattern.pattern
    ? pattern
    : new (pattern.constructor as typeof Node)(pattern.kind, operand, inner);
}
