// A witness is a value that the search has found. Testing a row against a witness
// costs far less than carrying the row through the search.
import { ABSENT, answer, type Case, type Sample } from "./cases.ts";
import type { Atom, Occurrence, Term, Terms } from "./terms.ts";

/**
 * The cases taken for a whole value, or for one element. Everything else is the
 * default.
 */
class Assignment {
  readonly samples = new Map<Occurrence, Sample>();
  readonly facts = new Set<Term>();
  readonly elements = new Map<Occurrence, Assignment[]>();
}

/** A value, as the cases that lead to it. */
export class Witness {
  readonly #terms: Terms;
  readonly #whole = new Assignment();

  constructor(path: readonly (readonly [Atom, Case])[], terms: Terms) {
    this.#terms = terms;
    const current = new Map<Occurrence, Assignment>();
    const assignmentAt = (occurrence: Occurrence | undefined): Assignment =>
      occurrence
        ? current.get(occurrence) ?? assignmentAt(occurrence.holder)
        : this.#whole;
    for (const [column, { choice }] of path) {
      const { occurrence } = column,
        { samples, facts, elements } = assignmentAt(occurrence);
      if (choice === false) continue;
      if (choice !== true) samples.set(occurrence, choice);
      else if (column.form === "fact") facts.add(column);
      else {
        const element = new Assignment();
        elements.set(occurrence, [...elements.get(occurrence) ?? [], element]);
        current.set(occurrence.element, element);
      }
    }
  }

  /** Whether the value is in a term. */
  isIn(term: Term): boolean {
    return this.#holds(term, this.#whole, 0);
  }

  /** `at` is the number of elements that an enclosing run has passed. */
  #holds(term: Term, assignment: Assignment, at: number): boolean {
    this.#terms.spend(0.25);
    switch (term.form) {
      case "fact":
        return assignment.facts.has(term);
      case "value": {
        const { question, occurrence, key } = term;
        return answer(question, assignment.samples.get(occurrence) ?? ABSENT) ??
          assignment.facts.has(this.#terms.fact(occurrence, key));
      }
      case "elements": {
        const elements = assignment.elements.get(term.occurrence) ?? [];
        if (!term.run) return at === elements.length;
        const { item, min, max, rest } = term.run;
        for (let end = at;; end++) {
          if (end - at >= min && this.#holds(rest, assignment, end)) {
            return true;
          }
          if (end - at === max || end === elements.length) return false;
          if (!this.#holds(item, elements[end]!, 0)) return false;
        }
      }
      case "not":
        return !this.#holds(term.parts[0]!, assignment, at);
      case "and":
      case "or": {
        const isAll = term.form === "and";
        // The newest parts are the least shared, and so the likeliest to decide.
        for (let i = term.parts.length - 1; i >= 0; i--) {
          if (this.#holds(term.parts[i]!, assignment, at) !== isAll) {
            return !isAll;
          }
        }
        return isAll;
      }
    }
  }
}
