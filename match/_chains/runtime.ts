// The helpers that code built by the plugin calls. `match/built.ts` exports
// each of these by a name of its own, so that a bundler keeps only those that
// are used.
import { NO_IMAGE } from "../_core/node.ts";
import { noMatch } from "../_explain/closest.ts";
import {
  clauseOf,
  type Handler,
  passes,
  runClause,
} from "../_interpreter/clauses.ts";
import { NEXT } from "../next.ts";
import { isLiteral, overloaded, type Signature } from "./basics.ts";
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

/** Throws the error of a `destructure`, without running a callback again. */
export function failPattern(value: unknown, pattern: unknown): never {
  throw noMatch(value, [pattern]);
}

/**
 * Whether a value matches a pattern that was unknown at build time. The pattern
 * is usually a member of an enum.
 */
export function is(value: unknown, pattern: unknown): boolean {
  // A JIT always inlines a function this small. Strings and numbers each have a
  // comparison of their own, so that neither sees both types.
  return typeof pattern === "string"
    ? value === pattern
    : isNoString(value, pattern);
}

function isNoString(value: unknown, pattern: unknown): boolean {
  return typeof pattern === "number" && pattern === pattern
    ? value === pattern
    : passes(pattern, value);
}

function box(argument: unknown): [unknown] {
  return [argument];
}

/** The first argument of a handler after some patterns and guards, or `NO_MATCH`. */
export function pick(value: unknown, ...args: unknown[]): unknown {
  if (args.every(isLiteral)) return args.includes(value) ? value : NO_IMAGE;
  const clause = clauseOf(args[0], [...args.slice(1), box]);
  const result = runClause(clause, value, []);
  return result === NEXT ? NO_IMAGE : (result as [unknown])[0];
}

/** Whether a value passes some patterns and guards. */
export function isAny(value: unknown, ...args: unknown[]): boolean {
  return pick(value, ...args) !== NO_IMAGE;
}

/** A function that tells whether a value matches a pattern. */
export function testOf(pattern: unknown): (value: unknown) => boolean {
  return (value) => passes(pattern, value);
}

/** A chain of `match` that goes on after built clauses, which gave `result`. */
export function resume(value: unknown, result: unknown): unknown {
  return result === NEXT
    ? new InlineChain(false, value)
    : new InlineChain(true, result);
}

/** Like `pick`, as a function that a new `matcher` or `overload` chain compiles. */
export function picker(
  chain: { with(...args: unknown[]): { orUndefined(): Handler & Signature } },
  ...args: unknown[]
): Handler {
  const boxed = chain.with(...args, box).orUndefined();
  const unboxed: Handler = (...given) =>
    ((boxed(...given) ?? [NO_IMAGE]) as [unknown])[0];
  return boxed.arities ? overloaded(unboxed, boxed) : unboxed;
}
