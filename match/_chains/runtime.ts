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
import {
  checkFunction,
  checkPredicate,
  isAsync,
  wrong,
} from "../_values/errors.ts";
import { isKeyed } from "../_values/objects.ts";
import { MatchError } from "../match_error.ts";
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
export { isKeyed, isPlain, reference } from "../_values/objects.ts";
export { isYes } from "../_values/walk_callbacks.ts";
export { equal } from "../equal.ts";
export * from "./lean.ts";
export { checkPredicate, NEXT };

/** An object without any property, own or inherited. */
const NOTHING: object = /* @__PURE__ */ Object.create(null);

/** The value if it is an object. `props(v).kind === "a"` is false for a primitive. */
export function props(value: unknown): object {
  return isKeyed(value) ? value : NOTHING;
}

/** Whether a handler gave a result, and not `NEXT`. */
export function isResult(result: unknown): boolean {
  // Asking for the type first lets a JIT keep a number unboxed.
  return typeof result !== "symbol" || result !== NEXT;
}

/** Throws the error of a chain in which no clause takes the value. */
export function fail(value: unknown): never {
  throw new MatchError(value);
}

/** Throws the error of a `destructure`, without running a callback again. */
export function failPattern(value: unknown, pattern: unknown): never {
  throw noMatch(value, [pattern]);
}

/** Whether an operand is a primitive other than `NaN`, as built code assumes. */
export function isLiteral(hole: unknown): boolean {
  // A JIT always inlines a function this small.
  return typeof hole === "string" || isOtherLiteral(hole);
}

function isOtherLiteral(hole: unknown): boolean {
  return typeof hole === "number" ? hole === hole : !isKeyed(hole);
}

/** Whether a value is a function whose result can be taken as true or false. */
export function isPredicate(value: unknown): boolean {
  return typeof value === "function" && !isAsync(value);
}

/** Whether a value is a regex that keeps no state between matches. */
export function isStateless(value: unknown): boolean {
  return value instanceof RegExp && !value.global && !value.sticky;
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

/** Throws what a constructor throws for an argument of the wrong type. */
export function refuse(
  action: string,
  name: string,
  expected: string,
  received: unknown,
): never {
  throw wrong(action, name, expected, received);
}

/** Throws what `.with` throws for a handler that is no function. */
export function checkHandler(handler: unknown): true {
  checkFunction("add clause", "the handler", handler);
  return true;
}

/**
 * Throws the error of `.with` if a guard is no function, or is async or a
 * generator.
 */
export function checkGuard(guard: unknown): true {
  checkPredicate("add clause", "a guard", guard);
  return true;
}

/** The handler of `.otherwise`, once it is checked. */
export function checkOtherwise(handler: unknown): unknown {
  checkFunction("end chain", "the handler", handler);
  return handler;
}

/** The handler of `.exhaustive`, once it is checked. It may be `undefined`. */
export function checkFallback(handler: unknown): unknown {
  return handler === undefined ? fail : checkOtherwise(handler);
}

/** A chain of `match` that goes on after built clauses, which gave `result`. */
export function resume(value: unknown, result: unknown): unknown {
  return result === NEXT
    ? new InlineChain(false, value)
    : new InlineChain(true, result);
}

/** The handler that takes no value. */
export function decline(): typeof NEXT {
  return NEXT;
}

/** What an `overload` tells of the arguments that it takes. */
interface Signature {
  readonly length: number;
  readonly arities: readonly unknown[];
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

/** Gives a built `matcher` its `source`. */
export function withSource(fn: Handler): Handler {
  return Object.assign(fn, { source: `${fn}` });
}

/** Gives a built `overload` its `source`, and the signature of all its parts. */
export function overloaded(fn: Handler, ...parts: Signature[]): Handler {
  const value = parts.reduce((most, { length }) => Math.max(most, length), 0);
  const arities = parts.flatMap((part) => part.arities);
  Object.defineProperty(fn, "length", { value });
  return Object.assign(withSource(fn), { arities });
}
