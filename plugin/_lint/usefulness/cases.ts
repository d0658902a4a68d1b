// Splits a column into cases, which Maranget calls constructors. The values in one
// case give the same answer to every question in the column, and every value is in
// some case.
import { P } from "@tenon/tenon/match";
import type { Core } from "@tenon/tenon/compiler";
import {
  ALL,
  type Atom,
  atomsOf,
  NONE,
  type Question,
  type Term,
  type Terms,
} from "./terms.ts";

/**
 * A class of values: one literal, or all the values of a kind that no question
 * names.
 */
export interface Sample {
  readonly kind: string;
  readonly value?: unknown;
  /** For numbers, the nearest bound below them. */
  readonly above?: number | undefined;
}

/** The value that a missing property or a hole reads as. */
export const ABSENT: Sample = { kind: "absent" };

const ALWAYS: readonly Sample[] = [
  ABSENT,
  ..."undefined null string number bigint symbol object array".split(" ")
    .map((kind) => ({ kind })),
  ...[true, false, NaN].map(exactly),
];

/** The sample of a literal. */
export function exactly(value: unknown): Sample {
  return { kind: typeof value, value };
}

function testsOf(...patterns: unknown[]): unknown[] {
  return patterns.map((p) => (p as Core & { kind: "test" }).operand.accepts);
}

const FROM_BELOW = testsOf(P.gt(0), P.gte(0));
const BOUNDS = [...FROM_BELOW, ...testsOf(P.lt(0), P.lte(0))];
const AFFIXES = testsOf(P.startsWith(""), P.includes(""), P.endsWith(""));
const [INTEGER] = testsOf(P.int);

/**
 * The kind of value that a test accepts, if both the test and its operand are
 * known.
 */
export function kindTested(test: unknown, given: unknown): string | undefined {
  if (test === INTEGER) return "number";
  const isKnown = BOUNDS.includes(test) || AFFIXES.includes(test);
  return isKnown && typeof given !== "object" ? typeof given : undefined;
}

/** The samples that some questions tell apart. The default one is first. */
export function samplesOf(questions: Iterable<Question>): Sample[] {
  const samples = [...ALWAYS];
  for (const question of questions) {
    if (question.is === "literal") samples.push(exactly(question.value));
    if (question.is !== "test" || !BOUNDS.includes(question.accepts)) continue;
    const { kind, given } = question;
    samples.push(exactly(given), { kind, above: given as number });
  }
  return samples;
}

/** The answer to a question, if it is the same for all the values of a sample. */
export function answer(
  question: Question,
  { kind, value, above }: Sample,
): boolean | undefined {
  if (question.is === "literal") {
    return question.value === value || Object.is(question.value, value);
  }
  if (question.is === "kind") {
    return question.kind === (kind === "absent" ? "undefined" : kind) ||
      question.kind === kind;
  }
  const { accepts, given } = question;
  if (question.kind !== kind) return false;
  if (value !== undefined) return accepts(value, given as never);
  if (!BOUNDS.includes(accepts)) return undefined;
  const isAbove = above !== undefined && above >= (given as number);
  return given === given && isAbove === FROM_BELOW.includes(accepts);
}

/** One case of a column. */
export interface Case {
  /**
   * A sample for a value. For a fact, whether it holds. For elements, whether one
   * is left.
   */
  readonly choice: Sample | boolean;
  /** What is left of a term in this case. */
  specialise(term: Term): Term;
}

/** Whether the same case decides two atoms. */
function sharesColumn(a: Atom, b: Atom): boolean {
  return a.form === "fact"
    ? a === b
    : a.occurrence === b.occurrence && a.form === b.form;
}

/** Makes the cases for one chain. A case caches its results for later searches. */
export class Cases {
  readonly #terms: Terms;
  readonly #made = new Map<string, Case>();

  constructor(terms: Terms) {
    this.#terms = terms;
  }

  /** The cases of an atom's column in some terms. The default case is first. */
  *of(column: Atom, terms: readonly Term[]): Iterable<Case> {
    if (column.form !== "value") {
      yield this.#case(column, false);
      return yield this.#case(column, true);
    }
    const questions = new Set<Question>();
    for (const term of terms) {
      for (const atom of atomsOf(term)) {
        if (atom.form !== "value" || atom.occurrence !== column.occurrence) {
          continue;
        }
        questions.add(atom.question);
      }
    }
    for (const sample of samplesOf(questions)) yield this.#case(column, sample);
  }

  #case(column: Atom, choice: Case["choice"]): Case {
    const terms = this.#terms;
    const owner = column.form === "fact" ? column : column.occurrence;
    const name = typeof choice === "boolean"
      ? choice
      : `${choice.kind} ${terms.idOf(choice.value)} ${
        terms.idOf(choice.above)
      }`;
    const key = `${terms.idOf(owner)} ${name}`;
    terms.spend(5);
    if (!this.#made.has(key)) {
      const done = new Map<Term, Term>();
      const isAsked = (atom: Atom): boolean => sharesColumn(column, atom);
      const change = (atom: Atom): Term =>
        this.#settle(atom, choice, specialise);
      const specialise = (term: Term): Term =>
        terms.replace(term, isAsked, change, done);
      this.#made.set(key, { choice, specialise });
    }
    return this.#made.get(key)!;
  }

  #settle(atom: Atom, choice: Case["choice"], next: Case["specialise"]): Term {
    const terms = this.#terms;
    if (atom.form === "fact") return choice ? ALL : NONE;
    if (atom.form === "value") {
      const holds = answer(atom.question, choice as Sample);
      if (holds === undefined) return terms.fact(atom.occurrence, atom.key);
      return holds ? ALL : NONE;
    }
    if (!choice) return atom.holdsByDefault ? ALL : NONE;
    if (!atom.run) return NONE;
    // This is the run's derivative: a condition on the next element, and one on
    // the rest.
    const { item, min, max, rest } = atom.run;
    const shorter = { item, min: Math.max(min - 1, 0), max: max - 1, rest };
    const taken = terms.and(item, terms.run(atom.occurrence, shorter));
    return min > 0 ? taken : terms.or(taken, next(rest));
  }
}
