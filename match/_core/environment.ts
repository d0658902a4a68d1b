// An environment holds the variables bound so far, as an immutable list of cells. A
// failed branch leaves no binding behind, because its caller still holds the shorter
// list. Only nodes add cells, so a program without variables has none of this code.
import { put } from "../_values/objects.ts";
import type { Context } from "./context.ts";
import type { Bindings, Name } from "./node.ts";
import { malformed, UNNAMED, variablesOf } from "./syntax.ts";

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
    if (copyNamed(this, bindings, MAX_COPIED)) return bindings;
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
function copyNamed(
  cell: Environment,
  bindings: Bindings,
  room: number,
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

/** The variables that a run collects, each with the rank of its column. */
export type Ranks = [Name, number][];

/**
 * What a run of `pattern` collects, and the environment for each of its elements. It
 * collects each free variable, and each whose value has more levels of arrays than
 * `pattern` gives it. Such a value is compared with the whole column. Any other bound
 * variable is compared in each element.
 */
export function collectedBy(
  pattern: unknown,
  env: Environment,
): [ranks: Ranks, inner: Environment] {
  const ranks: Ranks = [];
  for (const [name, runs] of variablesOf(pattern)) {
    const cell = cellOf(env, name);
    if (cell && cell.rank <= runs) continue;
    if (cell) env = new Environment(env, name, undefined, HIDDEN);
    ranks.push([name, runs + 1]);
  }
  return [ranks, env];
}

/** Binds the columns of a run. A row is the environment after one element. */
export function bindColumns(
  ranks: Ranks,
  rows: readonly Environment[],
  env: Environment | undefined,
  context: Context,
): Environment | undefined {
  for (const [name, rank] of ranks) {
    const column = rows.map((row) => lookUp(row, name));
    env &&= bind(new Environment(env, name, column, rank), context);
  }
  return env;
}
