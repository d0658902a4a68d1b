// What the interpreter carries down a pattern besides the environment, and how a
// node calls the user's code.
import { boundIn, type Environment } from "./environment.ts";
import type { Bindings, Equals, NodeOf, View } from "./node.ts";

/**
 * Records the latest failure, and builds its path as the interpreter returns from
 * it. Every method returns `undefined`, which means failure to the interpreter.
 */
export interface Tracer {
  /** The latest failure. The interpreter only saves and restores it. */
  failure: unknown;
  /** A value does not match a pattern. */
  fail(pattern: unknown, actual: unknown): undefined;
  /** An object lacks the key for a pattern. */
  absent(pattern: unknown, key: PropertyKey): undefined;
  /** A value differs from the one that a variable holds. */
  differs(cell: Environment, actual: unknown): undefined;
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

/** The innermost open level of `P.lazy`. */
export interface Level {
  /** Whether the running callback has read its bindings. */
  readBindings: boolean;
  /** Calls the user's code, unless an earlier attempt at this level has the answer. */
  call(context: Context, callback: Callback, args: unknown[]): unknown;
}

/** A function of the user's. */
export type Callback = (...args: never[]) => unknown;

/** The settings in force at a point of a pattern. */
export interface Context {
  /** Compares a literal or a bound variable with a value. `P.using` replaces it. */
  equal(expected: unknown, actual: unknown): boolean;
  /** Records failures. It is set only when an explanation is wanted. */
  readonly trace?: Tracer | undefined;
  /** The comparison of the nearest `P.using`. */
  readonly equals?: Equals | undefined;
  /** How many levels of `P.lazy` are open, and the innermost that the interpreter opened. */
  readonly recursion?: number | undefined;
  readonly level?: Level | undefined;
  /** Tells the open searches over runs that a callback read the bindings. */
  readonly onRead?: (() => void) | undefined;
  /** Within a search, this makes the bindings that a callback gets. */
  readonly watched?: typeof bindingsOnDemand | undefined;
}

/** Calls the user's code. */
export function callBack(
  context: Context,
  callback: Callback,
  ...args: unknown[]
): unknown {
  return context.level
    ? context.level.call(context, callback, args)
    : callback(...args as never[]);
}

/**
 * The bindings for a callback. Making them takes time, and reading them turns off the
 * memo of a search over runs. So a callback that has not `declared` the parameter gets
 * a proxy, which copies the bindings and reports the read only when it is first used.
 */
export function bindingsOnDemand(
  this: Context,
  env: Environment,
  declared: boolean,
): Bindings {
  const bindings = {};
  let isFilled = false;
  const fill = (): undefined => {
    if (isFilled) return;
    isFilled = true;
    if (this.level) this.level.readBindings = true;
    this.onRead?.();
    boundIn(env, bindings);
  };
  // The handler is a proxy too. Looking up any trap fills the target, and finds
  // no trap, so the operation goes on to the filled target.
  if (!declared) return new Proxy(bindings, new Proxy({}, { get: fill }));
  fill();
  return bindings;
}
