// A value that a search has found. Trying a row on one costs far less than
// carrying that row through the search.
import { ABSENT, answer, type Case, type Sample } from "./cases.ts";
import type { Atom, Place, Term, Terms } from "./terms.ts";

/** What was decided of a whole value, or of one element. The rest is by default. */
class Decided {
  readonly samples = new Map<Place, Sample>();
  readonly facts = new Set<Term>();
  readonly elements = new Map<Place, Decided[]>();
}

/** A value, as the cases that lead to it. */
export class Witness {
  readonly #terms: Terms;
  readonly #whole = new Decided();

  constructor(path: readonly (readonly [Atom, Case])[], terms: Terms) {
    this.#terms = terms;
    const current = new Map<Place, Decided>();
    const homeOf = (place: Place | undefined): Decided =>
      place ? current.get(place) ?? homeOf(place.holder) : this.#whole;
    for (const [column, { choice }] of path) {
      const { place } = column, { samples, facts, elements } = homeOf(place);
      if (choice === false) continue;
      if (choice !== true) samples.set(place, choice);
      else if (column.form === "fact") facts.add(column);
      else {
        const element = new Decided();
        elements.set(place, [...elements.get(place) ?? [], element]);
        current.set(place.element, element);
      }
    }
  }

  /** Whether the value is in a term. */
  isIn(term: Term): boolean {
    return this.#holds(term, this.#whole, 0);
  }

  /** `at` is the number of elements that an enclosing run has passed. */
  #holds(term: Term, decided: Decided, at: number): boolean {
    this.#terms.spend(0.25);
    switch (term.form) {
      case "fact":
        return decided.facts.has(term);
      case "value": {
        const { question, place, key } = term;
        return answer(question, decided.samples.get(place) ?? ABSENT) ??
          decided.facts.has(this.#terms.fact(place, key));
      }
      case "elements": {
        const elements = decided.elements.get(term.place) ?? [];
        if (!term.run) return at === elements.length;
        const { item, min, max, rest } = term.run;
        for (let end = at;; end++) {
          if (end - at >= min && this.#holds(rest, decided, end)) return true;
          if (end - at === max || end === elements.length) return false;
          if (!this.#holds(item, elements[end]!, 0)) return false;
        }
      }
      case "not":
        return !this.#holds(term.parts[0]!, decided, at);
      default: {
        const isAll = term.form === "and";
        // The newest parts are the least shared, and so the likeliest to decide.
        for (let i = term.parts.length - 1; i >= 0; i--) {
          if (this.#holds(term.parts[i]!, decided, at) !== isAll) return !isAll;
        }
        return isAll;
      }
    }
  }
}
