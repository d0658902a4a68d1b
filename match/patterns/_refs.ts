// Where a `P.ref` refers to. One that refers into a copy would lose every write.
import {
  checkNesting,
  isKind,
  isNode,
  malformed,
  partsOf,
} from "../_core/syntax.ts";

/** Whether a pattern has a `P.ref` for its own position, rather than for a part. */
export function hasOwnRef(pattern: unknown): boolean {
  if (!isNode(pattern) || pattern.kind === "view" || pattern.kind === "deep") {
    return false;
  }
  return pattern.kind === "ref" || partsOf(pattern).some(hasOwnRef);
}

/** Whether a pattern has a `P.ref` for an element or a property of its value. */
function refersInto(pattern: unknown, depth: number): boolean {
  checkNesting(depth);
  if (!isNode(pattern)) return partsOf(pattern).some(hasOwnRef);
  // `P.record` and `P.map` give their view the entries only if those are to be written.
  if (isKind(pattern, "view")) {
    return !!(pattern.operand.hasDataKeys && pattern.operand.given);
  }
  return partsOf(pattern).some((part) => refersInto(part, depth + 1));
}

/** Gives the pattern for a copy back, once it is sure that nothing can write to the copy. */
export function withoutRefs(place: string, pattern: unknown): unknown {
  if (!refersInto(pattern, 0)) return pattern;
  throw malformed(
    `P.ref cannot stand in ${place}, which matches a copy, so a write would be lost`,
  );
}
