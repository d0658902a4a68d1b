// The usefulness algorithm of Maranget, "Warnings for pattern matching" (2007). It
// asks whether a vector of spaces has a value that is in no row of a matrix. Each
// step splits the first column by the constructors of the vector's first space.
import { ANY, type ArraySpace, type Space } from "./space.ts";

/** Values that an earlier pattern is sure to take, and where that is written. */
export interface Taken {
  readonly space: Space;
  readonly line: number;
}

interface Row {
  readonly cells: readonly Space[];
  readonly line: number;
}

/** The question of whether `rows` cover every value of `wanted`. */
interface Problem {
  readonly wanted: readonly Space[];
  readonly rows: readonly Row[];
}

/** Gives the cells that replace a row's first, or `undefined` to drop the row. */
type Expand = (head: Space) => readonly Space[] | undefined;

/** The branches of a space, none of which is an `or`. */
function branchesOf(space: Space): readonly Space[] {
  return space.form === "or" ? space.branches.flatMap(branchesOf) : [space];
}

/** The problem for one constructor, whose arguments in the vector are `parts`. */
function specialise(
  { wanted, rows }: Problem,
  parts: readonly Space[],
  expand: Expand,
): Problem {
  const kept: Row[] = [];
  for (const { cells, line } of rows) {
    for (const head of branchesOf(cells[0]!)) {
      const inner = head === ANY ? parts.map(() => ANY) : expand(head);
      if (inner) kept.push({ cells: [...inner, ...cells.slice(1)], line });
    }
  }
  return { wanted: [...parts, ...wanted.slice(1)], rows: kept };
}

/**
 * Whether `outer` holds all of a space that has no parts. The lint has no types,
 * so no list of constructors is complete, and only a wildcard covers a wildcard.
 */
function holds(outer: Space, inner: Space): boolean {
  switch (outer.form) {
    case "literal":
      // `includes` compares as a literal pattern does: `NaN` equals itself.
      return inner.form === "literal" && [outer.value].includes(inner.value);
    case "member":
      return inner.form === "member" && outer.id === inner.id;
    case "type": {
      const type = inner.form === "literal" && typeof inner.value;
      return outer.type === (inner.form === "type" ? inner.type : type);
    }
    default:
      return false;
  }
}

/** The spaces of an array's elements, if the array may have this length. */
function elementsOf(space: Space, length: number): Space[] | undefined {
  if (space.form !== "array") return undefined;
  const { before, run, after } = space;
  const extra = length - before.length - after.length;
  if (extra < 0 || extra > 0 && !run) return undefined;
  return [...before, ...Array(extra).fill(run), ...after];
}

/** A length from which on more elements only make each array's run longer. */
function longLength(spaces: readonly Space[]): number {
  let fixed = 0;
  let before = 0;
  let after = 0;
  for (const space of spaces) {
    if (space.form !== "array") continue;
    if (space.run) before = Math.max(before, space.before.length);
    else fixed = Math.max(fixed, space.before.length);
    after = Math.max(after, space.after.length);
  }
  return Math.max(fixed + 1, before + after);
}

/**
 * How many cells the analysis of one chain may visit. The problem is NP-hard, and
 * this many take some tenths of a second.
 */
const BUDGET = 10_000_000;

/** Finds what covers the patterns of one chain. Past its budget, it finds nothing. */
export class Coverage {
  #budget = BUDGET;

  /** Counts some work, and tells whether the budget allows it. */
  spend(cells: number): boolean {
    this.#budget -= cells;
    return this.#budget >= 0;
  }

  /** The lines of the spaces that cover `space`, or `undefined` if it may be useful. */
  linesCovering(space: Space, taken: readonly Taken[]): number[] | undefined {
    if (!this.spend(taken.length)) return undefined;
    const lines = new Set<number>();
    const rows = taken.map(({ space, line }) => ({ cells: [space], line }));
    const problems: Problem[] = [{ wanted: [space], rows }];
    for (let problem; (problem = problems.pop());) {
      const { wanted, rows } = problem;
      const whole = rows.find(({ cells }) => cells.every((c) => c === ANY));
      if (whole) lines.add(whole.line);
      else if (wanted.length === 0) return undefined;
      else {
        for (const part of this.#split(problem)) {
          const cells = (part.rows.length + 1) * part.wanted.length;
          if (!this.spend(rows.length + cells)) return undefined;
          problems.push(part);
        }
      }
    }
    return [...lines].sort((a, b) => a - b);
  }

  /** Smaller problems, such that `problem` is covered if they all are. */
  *#split(problem: Problem): Iterable<Problem> {
    for (const head of branchesOf(problem.wanted[0]!)) {
      if (head.form === "array") yield* this.#splitByLength(problem, head);
      else if (head.form === "object") {
        const { fields } = head;
        const keys = [...fields.keys()];
        yield specialise(problem, [...fields.values()], (row) => {
          if (row.form !== "object") return undefined;
          // A row that needs another key misses the objects that lack that key.
          for (const key of row.fields.keys()) {
            if (!fields.has(key)) return undefined;
          }
          return keys.map((key) => row.fields.get(key) ?? ANY);
        });
      } else {
        yield specialise(
          problem,
          [],
          (row) => holds(row, head) ? [] : undefined,
        );
      }
    }
  }

  /** Each length is a constructor, and one long length stands for all above it. */
  *#splitByLength(problem: Problem, head: ArraySpace): Iterable<Problem> {
    const { before, run, after } = head;
    const ofLength = (length: number, fits: (row: Space) => boolean): Problem =>
      specialise(
        problem,
        elementsOf(head, length)!,
        (row) => fits(row) ? elementsOf(row, length) : undefined,
      );
    const least = before.length + after.length;
    if (!run) return yield ofLength(least, () => true);
    const heads = problem.rows.flatMap(({ cells }) => branchesOf(cells[0]!));
    const long = longLength([head, ...heads]);
    for (let length = least; length < long; length++) {
      yield ofLength(length, () => true);
    }
    // In a longer array, any element of our run may stand in the row's run.
    yield ofLength(
      long,
      (row) =>
        row.form === "array" && row.run !== undefined &&
        this.linesCovering(run, [{ space: row.run, line: 0 }]) !== undefined,
    );
  }
}
