// The helpers of built code that match no pattern. Metro keeps all of a module, so
// this one must not lead to the interpreter.
import type { Handler } from "../_core/clauses.ts";
import { checkFunction } from "../_values/checks.ts";
import { isKeyed } from "../_values/objects.ts";
import { MatchError } from "../match_error.ts";
import { NEXT } from "../next.ts";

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

/** Throws the error of a chain. `patterns` must have the literals of the chain's own. */
export function fail(value: unknown, patterns?: readonly unknown[]): never {
  throw new MatchError(value, undefined, patterns);
}

/** Whether an operand is a primitive other than `NaN`, as built code assumes. */
export function isLiteral(hole: unknown): boolean {
  // A JIT always inlines a function this small.
  return typeof hole === "string" || isOtherLiteral(hole);
}

function isOtherLiteral(hole: unknown): boolean {
  return typeof hole === "number" ? hole === hole : !isKeyed(hole);
}

/** Whether a value is a regex that keeps no state between matches. */
export function isStateless(value: unknown): boolean {
  return value instanceof RegExp && !value.global && !value.sticky;
}

/** Throws what `.with` throws for a handler that is no function. */
export function checkHandler(handler: unknown): true {
  checkFunction("add clause", "the handler", handler);
  return true;
}

/** Throws what `.with` throws for a guard that is no function. */
export function checkGuard(guard: unknown): true {
  checkFunction("add clause", "a guard", guard);
  return true;
}

/** The handler of `.otherwise`, once it is checked. */
export function checkOtherwise(handler: unknown): unknown {
  checkFunction("end chain", "the handler", handler);
  return handler;
}

/** The handler of `.exhaustive`, once it is checked. It may be `undefined`. */
export function checkFallback(handler: unknown): unknown {
  return handler === undefined ? handler : checkOtherwise(handler);
}

/** The handler that takes no value. */
export function decline(): typeof NEXT {
  return NEXT;
}

/** What an `overload` tells of the arguments that it takes. */
export interface Signature {
  readonly length: number;
  readonly arities: readonly unknown[];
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
