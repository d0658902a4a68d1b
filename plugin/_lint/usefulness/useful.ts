// The usefulness algorithm of Maranget, "Warnings for pattern matching" (2007): is
// there a value in a term that is in no row of a matrix? Its rows are formulas
// here, so that `not` needs no case of its own, and an array is unfolded an
// element at a time, so that runs need none.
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

/** A search gives up here, well within the stack. */
const MAX_DEPTH = 1000;

/** If more rows than these bear on a clause, all of them join the matrix. */
const MAX_JOINED = 12;

/** A list of lines that is longer is not worth shortening. */
const MAX_PRUNED = 12;

/** The column to split: one that `wanted` asks about, or else a row that is in the way. */
function columnOf(wanted: Term, rows: readonly Row[]): Atom {
  let lead = wanted;
  for (const { term } of wanted === ALL ? rows : []) {
    if (!term.byDefault) continue;
    if (lead === ALL || atomsOf(term).length < atomsOf(lead).length) {
      lead = term;
    }
  }
  let column = atomsOf(lead)[0]!;
  // All elements share one place, which must be settled before the next takes it.
  while (column.form === "elements") {
    const { element } = column.place;
    const inside = (term: Term): Atom | undefined =>
      atomsOf(term).find(({ place }) => place.isIn(element));
    const open = inside(wanted) ??
      inside(rows.find(({ term }) => inside(term))?.term ?? NONE);
    if (!open) break;
    column = open;
  }
  return column;
}

/** Finds what covers the patterns of one chain. */
export class Coverage {
  readonly #terms: Terms;
  readonly #cases: Cases;
  /** The problems that this search has met between two elements. */
  readonly #met = new Set<string>();
  /** The cases that it has taken. They stay when it finds a value. */
  readonly #path: [Atom, Case][] = [];

  constructor(terms: Terms) {
    this.#terms = terms;
    this.#cases = new Cases(terms);
  }

  /** The lines of some rows that cover a term, or nothing if it may be useful. */
  linesCovering(wanted: Term, rows: readonly Row[]): number[] | undefined {
    const cover = (among: readonly Row[]): Set<number> | undefined => {
      this.#met.clear();
      this.#path.length = 0;
      return this.#search(wanted, among);
    };
    // Few rows bear on a clause, so one joins the matrix when it takes a value found.
    let matrix: readonly Row[] = [], lines;
    while (!(lines = cover(matrix))) {
      if (matrix === rows || this.#path.length > MAX_DEPTH) return undefined;
      const witness = new Witness(this.#path, this.#terms);
      const taker = rows.find(({ term }) => witness.isIn(term));
      if (!taker) return undefined;
      matrix = matrix.length < MAX_JOINED ? [...matrix, taker] : rows;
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
    const isFree = wanted.byDefault && !rows.some(({ term }) => term.byDefault);
    if (isFree || this.#path.length > MAX_DEPTH) return undefined;
    const column = columnOf(wanted, rows);
    if (column.form === "elements") {
      // A longer array that leaves the same problem shows nothing new.
      const key = `${wanted.id} ${rows.map(({ term }) => term.id)}`;
      if (this.#met.has(key)) return new Set(rows.map(({ line }) => line));
      this.#met.add(key);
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
      // Rows that ignore the column cover its other cases too: the default matrix.
      const isGeneral = column.form !== "elements" && narrowed === wanted &&
        ![...found].some((line) => touched.has(line));
      if (isGeneral) return found;
      for (const line of found) lines.add(line);
    }
    return lines;
  }
}
