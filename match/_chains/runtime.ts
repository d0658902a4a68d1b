// The helpers that code built by the plugin calls. `match/built.ts` exports
// each of these by a name of its own, so that a bundler keeps only those that
// are used.
import { failureOf } from "../_explain/closest.ts";
import { explanationOf } from "../_explain/describe.ts";
import { type Explanation, MatchError } from "../match_error.ts";
import { NEXT } from "../next.ts";
import { InlineChain } from "./inline_chain.ts";

export { interpretArrayFor } from "../_compiler/interpret_array.ts";
export { notedAt } from "../_compiler/notes.ts";
export { FREE, withoutFree } from "../_compiler/places.ts";
export { NO_IMAGE as NO_MATCH, node } from "../_core/node.ts";
export { schemaOutput } from "../_core/schema.ts";
export * from "../_core/tests.ts";
export * from "../_core/views.ts";
export { snapshot } from "../_core/snapshot.ts";
export { deepWalk } from "../_tree/walk.ts";
export { checkPredicate } from "../_values/errors.ts";
export { isKeyed, isPlain, reference } from "../_values/objects.ts";
export { isYes } from "../_values/walk_callbacks.ts";
export { equal } from "../equal.ts";
export * from "./basics.ts";
export * from "./fallbacks.ts";
export {
  holdsNoNode,
  leanIs,
  leanIsAny,
  leanPick,
  leanTestOf,
  nodeClassIn,
} from "./lean.ts";
export * from "./lean_picker.ts";
export { NEXT };

/**
 * Throws the error of a `destructure`, without running a callback again. Only the
 * callbacks can tell which failure comes first, so `failure` runs them when it is read.
 */
export function failPattern(value: unknown, pattern: unknown): never {
  const explain = (assume?: boolean): Explanation | undefined => {
    const failure = failureOf(pattern, value, assume);
    return failure && explanationOf(failure);
  };
  let reason = "a callback declined it";
  try {
    const callback = explain(false);
    if (callback) reason += ` (the first callback: ${callback.message})`;
    reason = explain(true)?.message ?? reason;
  } catch {
    // A getter has thrown, in a part that a callback kept matching from reaching.
  }
  throw Object.defineProperty(new MatchError(value, reason), "failure", {
    get: () => explain(),
    enumerable: false,
  });
}

/** A chain of `match` that goes on after built clauses, which gave `result`. */
export function resume(value: unknown, result: unknown): unknown {
  return result === NEXT
    ? new InlineChain(false, value)
    : new InlineChain(true, result);
}
