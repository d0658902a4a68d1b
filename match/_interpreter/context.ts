// What the interpreter carries down a pattern, besides the environment.
import type { Bindings, Equals, Name, NodeOf, View } from "../_core/node.ts";
import { equal } from "../equal.ts";
import { callJournaled, type LazyLevel } from "./recursion.ts";
import { copyBound, type Environment, isLarge } from "./environment.ts";

/**
 * Records the latest failure, and builds its path as the interpreter returns from
 * it. Every method returns `undefined`, which means failure to the interpreter.
 */
export interface Tracer {
  /** The latest failure. The interpreter only saves and restores it. */
  failure: unknown;
  /** A value does not match a pattern, or is `absent`. */
  fail(pattern: unknown, actual: unknown, absent?: boolean): undefined;
  /** A value differs from the one that a variable holds. */
  differs(name: Name, bound: unknown, actual: unknown): undefined;
  /** Every branch of a `P.or` failed. */
  failAll(or: NodeOf<"or">, actual: unknown, failures?: unknown[]): undefined;
  /** The failure lies under a key. */
  under(key: unknown): undefined;
  /** The failure lies in an array pattern, which a notation may have made. */
  inside(items: readonly unknown[]): undefined;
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
  /**
   * The innermost `P.lazy` level that the interpreter, not compiled code, opened.
   */
  readonly level: LazyLevel | undefined;
  /** Records failures. It is set only when an explanation is wanted. */
  readonly trace: Tracer | undefined;
  /** If this is set, no callback is run, and each is assumed to give this answer. */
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

/** Whether a literal, or a bound variable, equals the value being matched. */
export function isEqualIn(
  expected: unknown,
  actual: unknown,
  context: Context,
): unknown {
  const { equals } = context;
  return equals === undefined
    ? equal(expected, actual)
    : context.assume ?? callJournaled(context, equals, expected, actual);
}

/**
 * The bindings that a callback gets. Making them is slow in a large environment, and
 * reading them turns off the memo of a backtracking search. In those two cases, a
 * callback that has not `declared` the parameter gets a proxy, which copies the
 * bindings and reports the read only when it is first used.
 */
export function bindingsSoFar(
  env: Environment,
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
    copyBound(env, bindings);
  };
  // The handler is a proxy too. Looking up any trap fills the target, and finds
  // no trap, so the operation goes on to the filled target.
  if (!declared && (onRead || isLarge(env))) {
    return new Proxy(bindings, new Proxy({}, { get: fill }));
  }
  fill();
  return bindings;
}
