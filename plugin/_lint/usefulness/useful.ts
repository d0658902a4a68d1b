// The usefulness algorithm of Maranget, "Warnings for pattern matching" (2007). It
// asks whether a term has a value that is in no row of a matrix. Here the rows are
// formulas, so `not` needs no special case. Arrays are unfolded one element at a
// time, so runs need none either.
import { type Case, Cases } from "./cases.ts";
import {
  ALL,
  type Atom,
  atomsOf,
  NONE,
  type Term,
  type Terms,
} from "./terms.ts";
import { Witness } from "./witness.ts";

/** Values that an earlier pattern is sure to take, and where that is written. */
export interface Row {
  readonly term: Term;
  readonly line: number;
}

/** A search gives up at this depth, long before the stack overflows. */
const MAX_DEPTH = 1000;

/** Rows join the matrix one at a time up to this number, and then all at once. */
const MAX_JOINED = 12;

/** A report with more lines than this is not pruned to the lines that are needed. */
const MAX_PRUNED = 12;

/**
 * The column to split next: one that `wanted` asks about, or else one from a row
 * that covers the default case.
 */
function columnOf(wanted: Term, rows: readonly Row[]): Atom {
  let chosen = wanted;
  for (const { term } of wanted === ALL ? rows : []) {
    if (!term.holdsByDefault) continue;
    if (chosen === ALL || atomsOf(term).length < atomsOf(chosen).length) {
      chosen = term;
    }
  }
  let column = atomsOf(chosen)[0]!;
  // All elements share one occurrence, so the questions about the current element
  // must be answered before the search moves to the next.
  while (column.form === "elements") {
    const { element } = column.occurrence;
    const inside = (term: Term): Atom | undefined =>
      atomsOf(term).find(({ occurrence }) => occurrence.isIn(element));
    const unsettled = inside(wanted) ??
      inside(rows.find(({ term }) => inside(term))?.term ?? NONE);
    if (!unsettled) break;
    column = unsettled;
  }
  return column;
}

/** Finds what covers the patterns of one chain. */
export class Coverage {
  readonly #terms: Terms;
  readonly #cases: Cases;
  /** The subproblems that this search has seen at the start of an element. */
  readonly #seen = new Set<string>();
  /**
   * The cases that the search has taken. When it finds a value, they describe
   * that value.
   */
  readonly #path: [Atom, Case][] = [];

  constructor(terms: Terms) {
    this.#terms = terms;
    this.#cases = new Cases(terms);
  }

  /** The lines of some rows that cover a term, or nothing if it may be useful. */
  linesCovering(wanted: Term, rows: readonly Row[]): number[] | undefined {
    const cover = (among: readonly Row[]): Set<number> | undefined => {
      this.#seen.clear();
      this.#path.length = 0;
      return this.#search(wanted, among);
    };
    // Few rows matter to a clause. So the matrix starts empty, and a row joins it
    // only when the row covers a value that the search has found.
    let matrix: readonly Row[] = [], lines;
    while (!(lines = cover(matrix))) {
      if (matrix === rows || this.#path.length > MAX_DEPTH) return undefined;
      const witness = new Witness(this.#path, this.#terms);
      const coveringRow = rows.find(({ term }) => witness.isIn(term));
      if (!coveringRow) return undefined;
      matrix = matrix.length < MAX_JOINED ? [...matrix, coveringRow] : rows;
    }
    for (const line of lines.size > MAX_PRUNED ? [] : [...lines].reverse()) {
      const kept: Set<number> = lines;
      const others = matrix.filter((r) => r.line !== line && kept.has(r.line));
      lines = cover(others) ?? kept;
    }
    return [...lines];
  }

  #search(
    wanted: Term,
    rows: readonly Row[],
  ): Set<number> | undefined {
    const terms = this.#terms;
    if (wanted === NONE) return new Set();
    terms.spend(rows.length + 1);
    const whole = rows.find(({ term }) => term === ALL || term === wanted);
    if (whole) return new Set([whole.line]);
    const isDefaultUseful = wanted.holdsByDefault &&
      !rows.some(({ term }) => term.holdsByDefault);
    if (isDefaultUseful || this.#path.length > MAX_DEPTH) return undefined;
    const column = columnOf(wanted, rows);
    if (column.form === "elements") {
      // A longer array that leads to the same subproblem cannot give a new value.
      const key = `${wanted.id} ${rows.map(({ term }) => term.id)}`;
      if (this.#seen.has(key)) return new Set(rows.map(({ line }) => line));
      this.#seen.add(key);
    }
    const lines = new Set<number>();
    const all = [wanted, ...rows.map(({ term }) => term)];
    for (const taken of this.#cases.of(column, all)) {
      const { specialise } = taken;
      const narrowed = specialise(wanted);
      if (narrowed === NONE) continue;
      terms.spend(rows.length);
      const left = [], touched = new Set<number>();
      for (const { term, line } of rows) {
        const rest = specialise(term);
        if (rest !== NONE) left.push({ term: rest, line });
        if (rest !== NONE && rest !== term) touched.add(line);
      }
      this.#path.push([column, taken]);
      const found = this.#search(narrowed, left);
      if (!found) return undefined;
      this.#path.pop();
      // Rows that ignore the column cover its other cases too. Maranget calls them
      // the default matrix.
      const isGeneral = column.form !== "elements" && narrowed === wanted &&
        ![...found].some((line) => touched.has(line));
      if (isGeneral) return found;
      for (const line of found) lines.add(line);
    }
    return lines;
  }
}
