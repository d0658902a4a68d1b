// What the interpreter carries down a pattern, besides the scope.
import type { Bindings, Equals, Name, View } from "../_core/node.ts";
import { equal } from "../equal.ts";
import { callBack, type Level } from "./recursion.ts";
import { copyBound, isLarge, type Scope } from "./scope.ts";

/**
 * Hears of the latest failure, and of its path as the interpreter returns from
 * it. Every method gives `undefined`, the interpreter's word for failure.
 */
export interface Tracer {
  /** The latest failure. The interpreter only keeps it, and puts it back. */
  failure: unknown;
  /** A value does not match a pattern, or is `absent`. */
  fail(pattern: unknown, actual: unknown, absent?: boolean): undefined;
  /** A value differs from the one that a variable holds. */
  differs(name: Name, bound: unknown, actual: unknown): undefined;
  /** Every branch of an `or` failed. */
  failAll(or: unknown, actual: unknown, failures?: unknown[]): undefined;
  /** The failure lies under a key. */
  under(key: unknown): undefined;
  /** The failure lies in a copy of the elements from `start` on. */
  shift(start: number): undefined;
  /** The failure lies in the image of a view. */
  within(view: View, image: unknown): undefined;
}

/** The settings in force at a point of a pattern. */
export interface Context {
  /** The comparison of the nearest `P.using`. */
  readonly equals: Equals | undefined;
  /** How many `P.lazy` levels are open. */
  readonly recursion: number;
  /** The innermost of those that the interpreter opened. */
  readonly level: Level | undefined;
  /** Told of failures, when an explanation is wanted. */
  readonly trace: Tracer | undefined;
  /** If set, no callback runs, and each is taken to give this verdict. */
  readonly assume: boolean | undefined;
  /** Tells the open backtracking searches that a callback read the bindings. */
  readonly onRead: (() => void) | undefined;
}

/** The context of an ordinary match. */
export const PLAIN: Context = {
  equals: undefined,
  recursion: 0,
  level: undefined,
  trace: undefined,
  assume: undefined,
  onRead: undefined,
};

/** The context for attempts whose failures explain nothing. */
export function untraced(context: Context): Context {
  return context.trace ? { ...context, trace: undefined } : context;
}

/** Whether a literal or a bound variable agrees with the value at hand. */
export function agrees(
  expected: unknown,
  actual: unknown,
  context: Context,
): unknown {
  const { equals } = context;
  return equals === undefined
    ? equal(expected, actual)
    : context.assume ?? callBack(context, equals, expected, actual);
}

/**
 * The bindings that a callback gets. A backtracking search is linear only until
 * they are read, so there a callback that does not `declare` the parameter gets
 * a proxy, which fills itself and reports on first use.
 */
export function bindingsSoFar(
  scope: Scope,
  { onRead, level }: Context,
  declared: boolean,
): Bindings {
  const bindings = {};
  let filled = false;
  const fill = (): undefined => {
    if (filled) return;
    filled = true;
    if (level) level.readBindings = true;
    onRead?.();
    copyBound(scope, bindings);
  };
  // Every use of the proxy asks for a trap, and gets none but fills its target.
  if (!declared && (onRead || isLarge(scope))) {
    return new Proxy(bindings, new Proxy({}, { get: fill }));
  }
  fill();
  return bindings;
}
