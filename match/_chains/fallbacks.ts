// The helpers of built code that hand a clause to the library.
import {
  countPatterns,
  type Handler,
  passes,
  runClause,
} from "../_core/clauses.ts";
import { NO_IMAGE } from "../_core/syntax.ts";
import { NEXT } from "../next.ts";
import { snapshot } from "../patterns/_snapshot.ts";
import { decline, isLiteral, overloaded, type Signature } from "./basics.ts";
import { InlineChain } from "./inline_chain.ts";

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

/** The array keeps an argument that is `NEXT` apart from a failure. */
function box(argument: unknown): [unknown] {
  return [argument];
}

function unbox(result: unknown): unknown {
  return result === NEXT ? NO_IMAGE : (result as [unknown])[0];
}

/** The first argument of a handler after some patterns and guards, or `NO_MATCH`. */
export function pick(value: unknown, ...args: unknown[]): unknown {
  if (args.every(isLiteral)) return args.includes(value) ? value : NO_IMAGE;
  return unbox(runClause([...args, box], value));
}

/** Whether a value passes some patterns and guards. */
export function isAny(value: unknown, ...args: unknown[]): boolean {
  return pick(value, ...args) !== NO_IMAGE;
}

/** A function that tells whether a value matches a pattern. */
export function testOf(pattern: unknown): (value: unknown) => boolean {
  return (value) => passes(pattern, value);
}

/** Like `pick`, as a function for a `matcher`. It keeps a copy of the patterns. */
export function picker(...args: unknown[]): Handler {
  args.push(box);
  const count = countPatterns(args);
  const kept = args.map((arg, i) => i < count ? snapshot(arg) : arg);
  return (value, ...extra) => unbox(runClause(kept, value, ...extra));
}

/** Like `picker`, but compiled by a new chain. That of `overload` also gives a signature. */
export function compiledPicker(
  chain: {
    with(...args: unknown[]): { otherwise(last: Handler): Handler & Signature };
  },
  ...args: unknown[]
): Handler {
  const boxed = chain.with(...args, box).otherwise(decline);
  const fn: Handler = (...given) => unbox(boxed(...given));
  return boxed.arities ? overloaded(fn, boxed) : fn;
}

/** A chain of `match` that goes on after built clauses, which gave `result`. */
export function resume(value: unknown, result: unknown): unknown {
  return result === NEXT
    ? new InlineChain(false, value)
    : new InlineChain(true, result);
}
