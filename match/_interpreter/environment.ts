// An environment holds the variables bound so far, as an immutable list. A failed
// branch leaves no binding behind, because its caller still holds the shorter list.
import { type Bindings, type Name, UNNAMED } from "../_core/node.ts";
import { put } from "../_values/objects.ts";
import { isUnnamed, namesOf, variablesOf } from "../_core/syntax.ts";

/** The latest binding, and those before it. */
export interface Environment {
  /**
   * A cell with no name marks that a variable of the pattern may still be
   * unbound.
   */
  readonly name: Name | undefined;
  value: unknown;
  /** Computes `value` when it is first read, so that backtracking copies nothing. */
  pending: (() => unknown) | undefined;
  readonly outer: Environment | undefined;
  /** How many cells lie between this one and `EMPTY`, this one included. */
  readonly size: number;
}

/** From this many cells on, a loop takes the place of recursion, to spare the stack. */
const LARGE = 64;

/** An environment with one more cell. */
export function extend(
  outer: Environment,
  name: Name | undefined,
  value?: unknown,
  pending?: () => unknown,
): Environment {
  return { name, value, pending, outer, size: outer.size + 1 };
}

/** The environment with no variables. */
export const EMPTY: Environment = {
  name: undefined,
  value: undefined,
  pending: undefined,
  outer: undefined,
  size: 0,
};

/**
 * Whether an environment is too long to recurse over, or to copy for every
 * callback.
 */
export function isLarge(env: Environment): boolean {
  return env.size >= LARGE;
}

/** The cell of a variable, if it is bound. */
export function cellOf(env: Environment, name: Name): Environment | undefined {
  let cell: Environment | undefined = env;
  while (cell !== undefined && cell.name !== name) cell = cell.outer;
  return cell;
}

/** The value in a cell. */
export function valueOf(cell: Environment): unknown {
  if (cell.pending !== undefined) {
    cell.value = cell.pending();
    cell.pending = undefined;
  }
  return cell.value;
}

/** The value of a variable, or `undefined` if it is free. */
export function lookUp(env: Environment, name: Name): unknown {
  const cell = cellOf(env, name);
  return cell && valueOf(cell);
}

/** The variables of a pattern that an environment has not bound. */
export function freeIn(env: Environment, pattern: unknown): Name[] {
  const names = variablesOf(pattern);
  return env === EMPTY ? names : names.filter((name) => !cellOf(env, name));
}

/**
 * Copies the named variables into `bindings`, oldest first. It returns false if
 * the pattern may have other variables: `$()`, or some that stayed unbound.
 */
export function copyBound(env: Environment, bindings: Bindings): boolean {
  if (env === EMPTY) return true;
  if (isLarge(env)) return copyLarge(env, bindings);
  const complete = copyBound(env.outer!, bindings);
  return copyCell(env, bindings) && complete;
}

function copyLarge(env: Environment, bindings: Bindings): boolean {
  const cells = [];
  for (; env !== EMPTY; env = env.outer!) cells.push(env);
  return cells.reduceRight(
    (complete, cell) => copyCell(cell, bindings) && complete,
    true,
  );
}

function copyCell(cell: Environment, bindings: Bindings): boolean {
  if (typeof cell.name !== "string") return false;
  put(bindings, cell.name, valueOf(cell));
  return true;
}

/** The values of the given variables. */
export function select(env: Environment, names: readonly string[]): Bindings {
  const bindings = {};
  for (const name of names) put(bindings, name, lookUp(env, name));
  return bindings;
}

/** The bindings of a successful match of `pattern`. */
export function bindingsOf(env: Environment, pattern: unknown): Bindings {
  const bindings = {};
  return copyBound(env, bindings) ? bindings : select(env, namesOf(pattern));
}

/** The first argument of guards and handler: the bindings, `$()`, or the value. */
export function argumentOf(
  env: Environment,
  pattern: unknown,
  value: unknown,
): unknown {
  if (env === EMPTY) return value;
  const bindings = {};
  if (copyBound(env, bindings)) return bindings;
  const names = variablesOf(pattern);
  if (isUnnamed(names)) return lookUp(env, UNNAMED);
  return names.length > 0 ? select(env, names as string[]) : value;
}

/**
 * An environment that binds each name to the value at its index, unless that value is
 * `free`.
 */
export function environmentOf(
  names: readonly Name[],
  values: readonly unknown[],
  free?: symbol,
): Environment {
  return names.reduce(
    (env, name, i) =>
      free && values[i] === free ? env : extend(env, name, values[i]),
    EMPTY,
  );
}
