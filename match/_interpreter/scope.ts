// The variables bound so far, as an immutable list. A failed branch leaves no
// binding behind, because its caller still holds the shorter list.
import type { Bindings } from "../_core/node.ts";
import { put } from "../_values/objects.ts";
import { variablesOf } from "../_core/syntax.ts";

/** The latest binding, and those before it. */
export interface Scope {
  /** A cell without a name marks that some variable may have stayed free. */
  readonly name: string | undefined;
  value: unknown;
  /** Computes `value` when it is first read, so that backtracking copies nothing. */
  pending: (() => unknown) | undefined;
  readonly outer: Scope | undefined;
}

/** A scope with one more cell. */
export function extend(
  outer: Scope | undefined,
  name: string | undefined,
  value?: unknown,
  pending?: () => unknown,
): Scope {
  return { name, value, pending, outer };
}

/** The scope with no variables. */
export const EMPTY: Scope = /* @__PURE__ */ extend(undefined, undefined);

/** The cell of a variable, if it is bound. */
export function cellOf(scope: Scope, name: string): Scope | undefined {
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
export function lookUp(scope: Scope, name: string): unknown {
  const cell = cellOf(scope, name);
  return cell && valueOf(cell);
}

/** The variables of a pattern that a scope has not bound. */
export function freeIn(scope: Scope, pattern: unknown): string[] {
  const names = variablesOf(pattern);
  return scope === EMPTY ? names : names.filter((name) => !cellOf(scope, name));
}

/** Copies the bound variables, oldest first. Tells whether that may be all. */
export function copyBound(scope: Scope, bindings: Bindings): boolean {
  if (scope === EMPTY) return true;
  const complete = copyBound(scope.outer!, bindings);
  if (scope.name === undefined) return false;
  put(bindings, scope.name, valueOf(scope));
  return complete;
}

/** The values of the given variables. */
export function select(scope: Scope, names: readonly string[]): Bindings {
  const bindings = {};
  for (const name of names) put(bindings, name, lookUp(scope, name));
  return bindings;
}

/** What a match of `pattern` bound, or nothing if it has no variables. */
export function bindingsOf(
  scope: Scope,
  pattern: unknown,
): Bindings | undefined {
  if (scope === EMPTY) return undefined;
  const bindings = {};
  if (copyBound(scope, bindings)) return bindings;
  const names = variablesOf(pattern);
  return names.length > 0 ? select(scope, names) : undefined;
}

/** A scope that holds the given variables. */
export function scopeOf(
  bindings: Bindings,
  names: readonly string[] = Object.keys(bindings),
): Scope {
  return names.reduce(
    (scope, name) => extend(scope, name, bindings[name]),
    EMPTY,
  );
}
