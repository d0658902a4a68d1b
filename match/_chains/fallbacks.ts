// The helpers of built code that hand a pattern to the interpreter. They are apart
// from `runtime.ts` so that Metro, which keeps whole modules, keeps little else.
import { NO_IMAGE } from "../_core/marks.ts";
import {
  clauseOf,
  type Handler,
  passes,
  runClause,
} from "../_interpreter/clauses.ts";
import { NEXT } from "../next.ts";
import { isLiteral, overloaded, type Signature } from "./basics.ts";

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
  const clause = clauseOf([...args, box]);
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
