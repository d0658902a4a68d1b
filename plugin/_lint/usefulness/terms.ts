// Sets of values, as formulas of questions about places. A term is made once, so
// that equal ones are identical.

/** The analysis of a chain has used up its budget. */
export class Spent extends Error {}

/** Where a value is. */
export class Place {
  readonly holder: Place | undefined;
  readonly #inner = new Map<string, Place>();

  constructor(holder?: Place) {
    this.holder = holder;
  }

  /** A property or an image of the value here. */
  at(key: string): Place {
    if (!this.#inner.has(key)) this.#inner.set(key, new Place(this));
    return this.#inner.get(key)!;
  }

  /** The element that a search of the array here has come to. */
  get element(): Place {
    return this.at("element");
  }

  /** Whether this is a place, or lies under it. */
  isIn(outer: Place): boolean {
    return this === outer || (this.holder?.isIn(outer) ?? false);
  }
}

/** Whether the value at a place has a kind, is a literal, or passes a pure test. */
export type Question =
  | { readonly is: "kind"; readonly kind: string }
  | { readonly is: "literal"; readonly value: unknown }
  | {
    readonly is: "test";
    /** The kind of all that it accepts. */
    readonly kind: string;
    readonly accepts: (value: unknown, given: never) => boolean;
    readonly given: unknown;
  };

/** Some elements in a row that are each in `item`, and what holds for the others. */
export interface Run {
  readonly item: Term;
  readonly min: number;
  readonly max: number;
  readonly rest: Term;
}

/** The terms that have no others inside, as far as the search has come. */
type Leaf =
  & { readonly place: Place; readonly key: string }
  & (
    | { readonly form: "value"; readonly question: Question }
    /** The elements that are left: a run, or none. */
    | { readonly form: "elements"; readonly run: Run | undefined }
    /** A fact that tells nothing of any other. */
    | { readonly form: "fact" }
  );

type Form = Leaf | {
  readonly form: "and" | "or" | "not";
  readonly parts: readonly Term[];
};

/** A set of values. */
export type Term = Form & {
  readonly id: number;
  /** Whether it holds where each value is absent, each array over and no fact true. */
  readonly byDefault: boolean;
  atoms?: readonly Atom[];
};

/** A term that is a leaf. */
export type Atom = Term & Leaf;

/** Every value. */
export const ALL: Term = { form: "and", parts: [], id: 0, byDefault: true };

/** No value. */
export const NONE: Term = { form: "or", parts: [], id: 1, byDefault: false };

/** The leaves of a term, from left to right. */
export function atomsOf(term: Term): readonly Atom[] {
  return term.atoms ??= "parts" in term
    ? [...new Set(term.parts.flatMap(atomsOf))]
    : [term];
}

/** The steps that making a term counts as, where looking at one counts as 1. */
const MAKING = 5;

/** Makes the terms of one chain, and keeps its budget. */
export class Terms {
  readonly #made = new Map<string, Term>();
  readonly #ids = new Map<unknown, number>();
  #budget: number;

  constructor(budget: number) {
    this.#budget = budget;
  }

  /** Counts some steps of work, and throws `Spent` if they are too many. */
  spend(steps: number): void {
    if ((this.#budget -= steps) < 0) throw new Spent();
  }

  /** A number that is the same for the same value, as a literal pattern sees it. */
  idOf(value: unknown): number {
    if (!this.#ids.has(value)) this.#ids.set(value, this.#ids.size);
    return this.#ids.get(value)!;
  }

  and(...parts: Term[]): Term {
    return this.#join("and", parts);
  }

  or(...parts: Term[]): Term {
    return this.#join("or", parts);
  }

  not(term: Term): Term {
    if (term === ALL || term === NONE) return term === ALL ? NONE : ALL;
    if (term.form === "not") return term.parts[0]!;
    const form = { form: "not", parts: [term] } as const;
    return this.#make(`not ${term.id}`, form, !term.byDefault);
  }

  /** The values of a kind. What is `"absent"` is also `"undefined"`. */
  kind(place: Place, kind: string): Term {
    const byDefault = kind === "absent" || kind === "undefined";
    return this.#ask(place, kind, { is: "kind", kind }, byDefault);
  }

  literal(place: Place, value: unknown): Term {
    if (value === undefined || value === null) {
      return this.kind(place, `${value}`);
    }
    return this.#ask(place, `=${this.idOf(value)}`, { is: "literal", value });
  }

  test(place: Place, question: Question & { is: "test" }): Term {
    const key = `${this.idOf(question.accepts)}(${this.idOf(question.given)})`;
    return this.#ask(place, key, question);
  }

  fact(place: Place, key: string): Term {
    return this.#leaf({ form: "fact", place, key }, false);
  }

  /** The arrays that have no element left. */
  end(place: Place): Term {
    const leaf = { form: "elements", place, key: "", run: undefined } as const;
    return this.#leaf(leaf, true);
  }

  /** The arrays that go on with a run. Its `item` speaks of `place.element`. */
  run(place: Place, run: Run): Term {
    const { item, min, max, rest } = run;
    if (max === 0 || rest === NONE) return rest;
    const key = `${item.id} ${min} ${max} ${rest.id}`;
    const byDefault = min === 0 && rest.byDefault;
    return this.#leaf({ form: "elements", place, key, run }, byDefault);
  }

  /** A term with something else for some leaves. `done` holds the results so far. */
  replace(
    term: Term,
    isChanged: (atom: Atom) => boolean,
    change: (atom: Atom) => Term,
    done: Map<Term, Term> = new Map(),
  ): Term {
    if (!("parts" in term)) return isChanged(term) ? change(term) : term;
    if (!atomsOf(term).some(isChanged)) return term;
    if (!done.has(term)) {
      this.spend(MAKING + term.parts.length);
      const parts = term.parts
        .map((part) => this.replace(part, isChanged, change, done));
      const { form } = term;
      done.set(
        term,
        form === "not" ? this.not(parts[0]!) : this.#join(form, parts),
      );
    }
    return done.get(term)!;
  }

  #ask(place: Place, key: string, question: Question, byDefault = false): Term {
    return this.#leaf({ form: "value", place, key, question }, byDefault);
  }

  #leaf(leaf: Leaf, byDefault: boolean): Term {
    const key = `${leaf.form} ${this.idOf(leaf.place)} ${leaf.key}`;
    return this.#make(key, leaf, byDefault);
  }

  /** Flat, sorted and without repeats, so that a run unfolds into finitely many terms. */
  #join(form: "and" | "or", given: readonly Term[]): Term {
    const [unit, zero] = form === "and" ? [ALL, NONE] : [NONE, ALL];
    if (given.includes(zero)) return zero;
    const flat: Term[] = [];
    for (const term of given) {
      if (term.form !== form) flat.push(term);
      else for (const part of term.parts) flat.push(part);
    }
    const parts = flat.sort((a, b) => a.id - b.id)
      .filter((term, i) => term !== flat[i - 1]);
    if (parts.length < 2) return parts[0] ?? unit;
    this.spend(parts.length);
    const isDecided = parts.some((t) => t.byDefault === zero.byDefault);
    const key = form + parts.map(({ id }) => id).join();
    return this.#make(key, { form, parts }, isDecided === zero.byDefault);
  }

  #make(key: string, form: Form, byDefault: boolean): Term {
    this.spend(MAKING);
    let term = this.#made.get(key);
    if (!term) {
      const id = this.#made.size + 2;
      term = Object.assign(form, { id, byDefault });
      this.#made.set(key, term);
    }
    return term;
  }
}
