// A copy of a pattern, for a function that must not see later changes to it.
import { copyOf, type Node } from "../_core/node.ts";
import {
  checkNesting,
  isKind,
  isNode,
  refuseStranger,
} from "../_core/syntax.ts";
import { isKeyed, isPlain, type Keyed, keysOf } from "../_values/objects.ts";

/** A node's operand, with a copy of each pattern or shape that it holds. */
function operandOf(
  { kind, operand }: Node<string, Keyed>,
  depth: number,
): unknown {
  if (kind === "and" || kind === "or") return snapshot(operand, depth - 1);
  if (kind === "deep") {
    return { ...operand, through: snapshot(operand.through, depth) };
  }
  const hasShape = (kind === "test" || kind === "view") && operand.hasShape;
  return hasShape ? { ...operand, given: { ...operand.given! } } : operand;
}

/**
 * Copies the arrays and plain objects of a pattern. Data that is compared, such
 * as a Date or the argument of `P.value`, keeps its identity. `check` gets
 * each outermost node, which spares the caller a walk of its own.
 */
export function snapshot(
  pattern: unknown,
  depth: number = 0,
  check?: (node: unknown) => void,
): unknown {
  if (!isKeyed(pattern) || isKind(pattern, "any")) return pattern;
  checkNesting(depth++);
  if (Array.isArray(pattern)) {
    return [...pattern].map((item) => snapshot(item, depth, check));
  }
  if (isNode(pattern)) {
    check?.(pattern);
    const operand = operandOf(pattern as never, depth);
    const inner = snapshot(pattern.pattern, depth);
    const isSame = operand === pattern.operand && inner === pattern.pattern;
    return isSame ? pattern : copyOf(pattern, operand, inner);
  }
  refuseStranger(pattern);
  if (!isPlain(pattern)) return pattern;
  const copy: Record<PropertyKey, unknown> = { ...pattern };
  for (const key of keysOf(copy)) {
    if (isKeyed(copy[key])) copy[key] = snapshot(copy[key], depth, check);
  }
  return copy;
}
