// A term is a set of values, written as a boolean formula of questions about a
// value's parts. Terms are interned, so equal terms are the same object.

/** The analysis of a chain has used up its budget. */
export class BudgetExceeded extends Error {}

/**
 * A part of the matched value, such as a property of a property. The word is
 * Maranget's.
 */
export class Occurrence {
  readonly holder: Occurrence | undefined;
  readonly #inner = new Map<string, Occurrence>();

  constructor(holder?: Occurrence) {
    this.holder = holder;
  }

  /** A property of the value here, or the result of a view of it. */
  at(key: string): Occurrence {
    if (!this.#inner.has(key)) this.#inner.set(key, new Occurrence(this));
    return this.#inner.get(key)!;
  }

  /** The current element of the array here. The search visits the elements in order. */
  get element(): Occurrence {
    return this.at("element");
  }

  /** Whether this occurrence is `outer`, or lies inside it. */
  isIn(outer: Occurrence): boolean {
    return this === outer || (this.holder?.isIn(outer) ?? false);
  }
}

/** Asks whether a value has a kind, equals a literal, or passes a pure test. */
export type Question =
  | { readonly is: "kind"; readonly kind: string }
  | { readonly is: "literal"; readonly value: unknown }
  | {
    readonly is: "test";
    /** The kind of value that it accepts. */
    readonly kind: string;
    readonly accepts: (value: unknown, given: never) => boolean;
    readonly given: unknown;
  };

/**
 * From `min` to `max` elements that each satisfy `item`, then elements that
 * satisfy `rest`.
 */
export interface Run {
  readonly item: Term;
  readonly min: number;
  readonly max: number;
  readonly rest: Term;
}

/** What an atom asks. A run is an atom too, until the search unfolds it. */
type AtomForm =
  & { readonly occurrence: Occurrence; readonly key: string }
  & (
    | { readonly form: "value"; readonly question: Question }
    /**
     * A condition on the remaining elements: they start with a run, or there are
     * none.
     */
    | { readonly form: "elements"; readonly run: Run | undefined }
    /** An opaque condition, independent of every other. */
    | { readonly form: "fact" }
  );

type Form = AtomForm | {
  readonly form: "and" | "or" | "not";
  readonly parts: readonly Term[];
};

/** A set of values. */
export type Term = Form & {
  readonly id: number;
  /**
   * Whether it holds in the default case, where every value is absent, every
   * array is empty and every fact is false.
   */
  readonly holdsByDefault: boolean;
  atoms?: readonly Atom[];
};

/** A term that has no subterms. */
export type Atom = Term & AtomForm;

/** Every value. */
export const ALL: Term = {
  form: "and",
  parts: [],
  id: 0,
  holdsByDefault: true,
};

/** No value. */
export const NONE: Term = {
  form: "or",
  parts: [],
  id: 1,
  holdsByDefault: false,
};

/** The atoms of a term, from left to right. */
export function atomsOf(term: Term): readonly Atom[] {
  return term.atoms ??= "parts" in term
    ? [...new Set(term.parts.flatMap(atomsOf))]
    : [term];
}

/** The cost of making a term, in steps. Looking at a term costs one step. */
const TERM_COST = 5;

/** Makes the terms of one chain, and keeps its budget. */
export class Terms {
  readonly #made = new Map<string, Term>();
  readonly #ids = new Map<unknown, number>();
  #budget: number;

  constructor(budget: number) {
    this.#budget = budget;
  }

  /** Counts some steps of work, and throws `BudgetExceeded` past the budget. */
  spend(steps: number): void {
    if ((this.#budget -= steps) < 0) throw new BudgetExceeded();
  }

  /** A number that identifies a value, with equality as in a literal pattern. */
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
    return this.#make(`not ${term.id}`, form, !term.holdsByDefault);
  }

  /** The values of a kind. What is `"absent"` is also `"undefined"`. */
  kind(occurrence: Occurrence, kind: string): Term {
    const holdsByDefault = kind === "absent" || kind === "undefined";
    return this.#ask(occurrence, kind, { is: "kind", kind }, holdsByDefault);
  }

  literal(occurrence: Occurrence, value: unknown): Term {
    if (value === undefined || value === null) {
      return this.kind(occurrence, `${value}`);
    }
    return this.#ask(occurrence, `=${this.idOf(value)}`, {
      is: "literal",
      value,
    });
  }

  test(occurrence: Occurrence, question: Question & { is: "test" }): Term {
    const key = `${this.idOf(question.accepts)}(${this.idOf(question.given)})`;
    return this.#ask(occurrence, key, question);
  }

  fact(occurrence: Occurrence, key: string): Term {
    return this.#atom({ form: "fact", occurrence, key }, false);
  }

  /** The arrays that have no element left. */
  end(occurrence: Occurrence): Term {
    const atom = {
      form: "elements",
      occurrence,
      key: "",
      run: undefined,
    } as const;
    return this.#atom(atom, true);
  }

  /**
   * The arrays whose remaining elements start with a run. `item` is about
   * `occurrence.element`.
   */
  run(occurrence: Occurrence, run: Run): Term {
    const { item, min, max, rest } = run;
    if (max === 0 || rest === NONE) return rest;
    const key = `${item.id} ${min} ${max} ${rest.id}`;
    const holdsByDefault = min === 0 && rest.holdsByDefault;
    return this.#atom(
      { form: "elements", occurrence, key, run },
      holdsByDefault,
    );
  }

  /** Replaces some atoms of a term. `done` caches the results. */
  replace(
    term: Term,
    isChanged: (atom: Atom) => boolean,
    change: (atom: Atom) => Term,
    done: Map<Term, Term> = new Map(),
  ): Term {
    if (!("parts" in term)) return isChanged(term) ? change(term) : term;
    if (!atomsOf(term).some(isChanged)) return term;
    if (!done.has(term)) {
      this.spend(TERM_COST + term.parts.length);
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

  #ask(
    occurrence: Occurrence,
    key: string,
    question: Question,
    holdsByDefault = false,
  ): Term {
    return this.#atom(
      { form: "value", occurrence, key, question },
      holdsByDefault,
    );
  }

  #atom(atom: AtomForm, holdsByDefault: boolean): Term {
    const key = `${atom.form} ${this.idOf(atom.occurrence)} ${atom.key}`;
    return this.#make(key, atom, holdsByDefault);
  }

  /**
   * Joins terms in a normal form (flat, sorted, no repeats), so a run unfolds
   * into finitely many.
   */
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
    const isDecided = parts.some((t) =>
      t.holdsByDefault === zero.holdsByDefault
    );
    const key = form + parts.map(({ id }) => id).join();
    return this.#make(key, { form, parts }, isDecided === zero.holdsByDefault);
  }

  #make(key: string, form: Form, holdsByDefault: boolean): Term {
    this.spend(TERM_COST);
    let term = this.#made.get(key);
    if (!term) {
      const id = this.#made.size + 2;
      term = Object.assign(form, { id, holdsByDefault });
      this.#made.set(key, term);
    }
    return term;
  }
}
