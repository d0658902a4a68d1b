// An environment holds the variables bound so far, as an immutable list of cells. A
// failed branch leaves no binding behind, because its caller still holds the shorter
// list. Only nodes add cells, so a program without variables has none of this code.
import { put } from "../_values/objects.ts";
import type { Context } from "./context.ts";
import type { Bindings, Name } from "./node.ts";
import { malformed, UNNAMED, variablesOf, visitVariables } from "./syntax.ts";

/** How many cells we recurse over, before we spare the stack. */
const MAX_COPIED = 64;

/** The rank of a cell that makes its variable free again, for the elements of a run. */
const HIDDEN = -1;

/** The latest cell. The list ends in `EMPTY`, which has no `outer` and no methods. */
export class Environment {
  declare readonly outer: Environment | undefined;
  /** A cell with no name says that a variable of the pattern may have stayed free. */
  declare readonly name: Name | undefined;
  /** How many runs have collected the value. Each adds one level of arrays. */
  declare readonly rank: number;
  declare readonly value: unknown;

  constructor(
    outer: Environment,
    name?: Name,
    value?: unknown,
    rank: number = 0,
  ) {
    this.outer = outer;
    this.name = name;
    this.rank = rank;
    this.value = value;
  }

  /**
   * The first argument of guards and handler, after a match of `pattern`: the
   * bindings, the value of `$()`, or else the value.
   */
  argumentFor(pattern: unknown, value: unknown): unknown {
    const bindings = {};
    if (copyNamed(this, bindings)) return bindings;
    const names = variablesOf(pattern);
    return names.size > 0 ? select(this, names) : value;
  }
}

/** Throws if `$()` is among some variables, and is not the only one. */
export function checkUnnamed(names: ReadonlyMap<Name, unknown>): void {
  if (names.has(UNNAMED) && names.size > 1) {
    throw malformed("$() cannot stand beside a named variable");
  }
}

/** The bindings of some variables, or the value of `$()` if that is the variable. */
export function select(
  env: Environment,
  names: ReadonlyMap<Name, unknown>,
): unknown {
  checkUnnamed(names);
  if (names.has(UNNAMED)) return lookUp(env, UNNAMED);
  const bindings = {};
  for (const name of names.keys()) put(bindings, name, lookUp(env, name));
  return bindings;
}

/** The cell of a variable, if it is bound. */
export function cellOf(env: Environment, name: Name): Environment | undefined {
  while (env.outer && env.name !== name) env = env.outer;
  return env.rank > HIDDEN ? env : undefined;
}

/** The value of a variable, or `undefined` if it is free. */
export function lookUp(env: Environment, name: Name): unknown {
  return cellOf(env, name)?.value;
}

/** Copies the cells into `bindings`, oldest first. It gives up at one without a name. */
export function copyNamed(
  cell: Environment,
  bindings: Bindings,
  room: number = MAX_COPIED,
): boolean {
  const { outer, name } = cell;
  if (!outer) return true;
  const isComplete = typeof name === "string" && room > 0 &&
    copyNamed(outer, bindings, room - 1);
  if (isComplete) put(bindings, name, cell.value);
  return isComplete;
}

/** The named variables that are bound, oldest first, for a callback. */
export function boundIn(env: Environment, bindings: Bindings = {}): Bindings {
  const cells = [];
  for (; env.outer; env = env.outer) cells.push(env);
  for (const { name, rank, value } of cells.reverse()) {
    if (typeof name !== "string") continue;
    if (rank === HIDDEN) delete bindings[name];
    else put(bindings, name, value);
  }
  return bindings;
}

/** Keeps the new cell of a variable if that was free, and otherwise compares the two values. */
export function bind(
  cell: Environment,
  context: Context,
): Environment | undefined {
  const earlier = cellOf(cell.outer!, cell.name!);
  if (!earlier) return cell;
  return context.equal(earlier.value, cell.value)
    ? cell.outer
    : context.trace?.differs(earlier, cell.value);
}

/**
 * The environment for each element of a run of `pattern`. The run collects the variables
 * that are free in it. Those include each variable whose value has more levels of arrays
 * than `pattern` gives it, so that value is compared with the whole column. Any other
 * bound variable is compared in each element.
 */
export function insideRun(pattern: unknown, env: Environment): Environment {
  let column = env;
  while (column.outer && column.rank < 1) column = column.outer;
  if (!column.outer) return env;
  for (const [name, runs] of variablesOf(pattern)) {
    if ((cellOf(env, name)?.rank ?? 0) > runs) {
      env = new Environment(env, name, undefined, HIDDEN);
    }
  }
  return env;
}

/** Makes the cell of one column of a run. */
export type CellFor = (
  outer: Environment,
  name: Name,
  rank: number,
) => Environment;

/**
 * Binds the variables that a run of `pattern` has collected. `inner` is from `insideRun`.
 */
export function bindColumns(
  pattern: unknown,
  inner: Environment,
  env: Environment | undefined,
  context: Context,
  cellFor: CellFor,
): Environment | undefined {
  visitVariables(pattern, (name, runs) => {
    if (!env || cellOf(inner, name)) return;
    // This cell keeps a second occurrence from being collected again.
    inner = new Environment(inner, name);
    env = bind(cellFor(env, name, runs + 1), context);
  });
  return env;
}

/** The values of one variable in some rows. A row is the environment after one element. */
export function columnOf(rows: readonly Environment[], name: Name): unknown[] {
  return rows.map((row) => lookUp(row, name));
}

/** The `cellFor` of `bindColumns` that makes each column at once. */
export function cellsOf(rows: readonly Environment[]): CellFor {
  return (outer, name, rank) =>
    new Environment(outer, name, columnOf(rows, name), rank);
}
