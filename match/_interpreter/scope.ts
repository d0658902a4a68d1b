// The variables bound so far, as an immutable list. A failed branch leaves no
// binding behind, because its caller still holds the shorter list.
import { type Bindings, type Name, UNNAMED } from "../_core/node.ts";
import { put } from "../_values/objects.ts";
import { isUnnamed, namesOf, variablesOf } from "../_core/syntax.ts";

/** The latest binding, and those before it. */
export interface Scope {
  /**
   * A cell with no name marks that a variable of the pattern may still be
   * unbound.
   */
  readonly name: Name | undefined;
  value: unknown;
  /** Computes `value` when it is first read, so that backtracking copies nothing. */
  pending: (() => unknown) | undefined;
  readonly outer: Scope | undefined;
  /** How many cells lie between this one and `EMPTY`, this one included. */
  readonly size: number;
}

/** From this many cells on, a loop takes the place of recursion, to spare the stack. */
const LARGE = 64;

/** A scope with one more cell. */
export function extend(
  outer: Scope,
  name: Name | undefined,
  value?: unknown,
  pending?: () => unknown,
): Scope {
  return { name, value, pending, outer, size: outer.size + 1 };
}

/** The scope with no variables. */
export const EMPTY: Scope = {
  name: undefined,
  value: undefined,
  pending: undefined,
  outer: undefined,
  size: 0,
};

/** Whether a scope is too long to recurse over, or to copy for every callback. */
export function isLarge(scope: Scope): boolean {
  return scope.size >= LARGE;
}

/** The cell of a variable, if it is bound. */
export function cellOf(scope: Scope, name: Name): Scope | undefined {
  let cell: Scope | undefined = scope;
  while (cell !== undefined && cell.name !== name) cell = cell.outer;
  return cell;
}

/** The value in a cell. */
export function valueOf(cell: Scope): unknown {
  if (cell.pending !== undefined) {
    cell.value = cell.pending();
    cell.pending = undefined;
  }
  return cell.value;
}

/** The value of a variable, or `undefined` if it is free. */
export function lookUp(scope: Scope, name: Name): unknown {
  const cell = cellOf(scope, name);
  return cell && valueOf(cell);
}

/** The variables of a pattern that a scope has not bound. */
export function freeIn(scope: Scope, pattern: unknown): Name[] {
  const names = variablesOf(pattern);
  return scope === EMPTY ? names : names.filter((name) => !cellOf(scope, name));
}

/**
 * Copies the named variables into `bindings`, oldest first. It returns false if
 * the pattern may have other variables: `$()`, or some that stayed unbound.
 */
export function copyBound(scope: Scope, bindings: Bindings): boolean {
  if (scope === EMPTY) return true;
  if (isLarge(scope)) return copyLarge(scope, bindings);
  const complete = copyBound(scope.outer!, bindings);
  return copyCell(scope, bindings) && complete;
}

function copyLarge(scope: Scope, bindings: Bindings): boolean {
  const cells = [];
  for (; scope !== EMPTY; scope = scope.outer!) cells.push(scope);
  return cells.reduceRight(
    (complete, cell) => copyCell(cell, bindings) && complete,
    true,
  );
}

function copyCell(cell: Scope, bindings: Bindings): boolean {
  if (typeof cell.name !== "string") return false;
  put(bindings, cell.name, valueOf(cell));
  return true;
}

/** The values of the given variables. */
export function select(scope: Scope, names: readonly string[]): Bindings {
  const bindings = {};
  for (const name of names) put(bindings, name, lookUp(scope, name));
  return bindings;
}

/** The bindings of a successful match of `pattern`. */
export function bindingsOf(scope: Scope, pattern: unknown): Bindings {
  const bindings = {};
  return copyBound(scope, bindings)
    ? bindings
    : select(scope, namesOf(pattern));
}

/** The first argument of guards and handler: the bindings, `$()`, or the value. */
export function argumentOf(
  scope: Scope,
  pattern: unknown,
  value: unknown,
): unknown {
  if (scope === EMPTY) return value;
  const bindings = {};
  if (copyBound(scope, bindings)) return bindings;
  const names = variablesOf(pattern);
  if (isUnnamed(names)) return lookUp(scope, UNNAMED);
  return names.length > 0 ? select(scope, names as string[]) : value;
}

/**
 * A scope that binds each name to the value at its index, unless that value is
 * `free`.
 */
export function scopeOf(
  names: readonly Name[],
  values: readonly unknown[],
  free?: symbol,
): Scope {
  return names.reduce(
    (scope, name, i) =>
      free && values[i] === free ? scope : extend(scope, name, values[i]),
    EMPTY,
  );
}
