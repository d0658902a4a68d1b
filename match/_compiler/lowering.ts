import type { Equals, Name, NodeOf } from "../_core/node.ts";
import { checkLimit, variablesOf } from "../_core/syntax.ts";
import {
  bindingsSoFar,
  constant,
  FREE,
  type Key,
  type Place,
  type Variables,
} from "./places.ts";
import {
  type Call,
  isSameTest,
  type Or,
  type Slot,
  type Step,
  testStep,
} from "./steps.ts";

/** Where a sub-pattern stands: the place of its value, and its depth in the pattern. */
export interface PatternPosition {
  readonly place: Place;
  /** The nesting of the sub-pattern. */
  readonly depth: number;
  /** Set if the place is an element or a property. */
  readonly within?: { readonly holder: Place; readonly key: Key } | undefined;
}

/** The state that all the steps of one clause share. */
export interface ClauseState {
  /** The `Recursion` of the `P.lazy` around the clause, if there is one. */
  readonly recursion: Place;
  /** Gives the function that tests a value against a `P.lazy`. */
  readonly testOf: (lazy: NodeOf<"lazy">, equals?: Equals) => Call["callee"];
  slots: number;
  /** How many variables the branches and callbacks have been handed so far. */
  copies: number;
  /** The variables that some run has collected so far. */
  readonly columns: Set<Name>;
  /** Whether a later run mentions such a variable. Only the interpreter compares runs. */
  comparesRuns: boolean;
}

/**
 * Each branch and each callback gets its own copy of the variables, so the work
 * grows as the product of their numbers. This limit keeps it within seconds.
 */
const MAX_COPIED_VARIABLES = 2_000_000;

/** A list of steps that is being built, with the variables that they bind. */
export class Lowering {
  readonly steps: Step[] = [];
  readonly shared: ClauseState;
  readonly variables: Variables;
  /** The comparison of the nearest `P.using`. */
  equals: Equals | undefined;

  constructor(shared: ClauseState, variables: Variables, equals?: Equals) {
    this.shared = shared;
    this.variables = variables;
    this.equals = equals;
  }

  /** A lowering for nested steps, whose variables do not leak into this one. */
  fork(): Lowering {
    this.#countCopies(this.variables.size);
    return new Lowering(this.shared, new Map(this.variables), this.equals);
  }

  /** Takes over the variables of a fork. */
  adopt({ variables }: Lowering): void {
    for (const [name, bound] of variables) this.variables.set(name, bound);
  }

  /** The place of the bindings that a callback gets at this point. */
  bindingsSoFar(): Place {
    this.#countCopies(this.variables.size);
    return bindingsSoFar(this.variables);
  }

  /** A new slot. */
  slot(): Slot {
    return { kind: "slot", id: this.shared.slots++ };
  }

  /** Adds a call, and gives the place of its result. */
  call(callee: Call["callee"], args: Place[], pure: boolean): Slot {
    const result = this.slot();
    this.steps.push({ kind: "call", callee, args, result, pure });
    return result;
  }

  /** Requires a callback to answer yes. */
  check(callee: Call["callee"], args: Place[]): void {
    this.steps.push(testStep(this.call(callee, args, false), "yes"));
  }

  /** Requires the value at `place` to agree with the one at `expected`. */
  compare(expected: Place, place: Place): void {
    if (this.equals) this.check(this.equals, [expected, place]);
    else this.steps.push(testStep(place, "equal", expected));
  }

  /** Binds a variable, or compares it if it is bound. */
  bind(name: Name, place: Place): void {
    const known = this.variables.get(name);
    if (!known) this.variables.set(name, { place, maybeFree: false });
    else if (!known.maybeFree) this.compare(known.place, place);
    else {
      const free = this.#whereFree(known.place);
      free.variables.set(name, { place, maybeFree: false });
      const bound = this.fork();
      bound.variables.set(name, { place: known.place, maybeFree: false });
      bound.compare(known.place, place);
      this.either([free, bound]);
    }
  }

  /** A lowering for the elements of a run, or the ancestors of a node, which match `pattern`. */
  forkForRun(pattern: unknown): Lowering {
    const { shared } = this;
    for (const name of variablesOf(pattern).keys()) {
      shared.comparesRuns ||= shared.columns.has(name) &&
        this.variables.has(name);
    }
    return this.fork();
  }

  /** Binds what a loop collected, unless the variable was bound `before` it. */
  bindCollected(name: Name, place: Place, before: Variables): void {
    this.shared.columns.add(name);
    const known = before.get(name);
    if (!known) return this.bind(name, place);
    const free = this.#whereFree(known.place);
    const bound = this.fork();
    bound.steps.push(testStep(known.place, "isNot", FREE));
    free.bind(name, place);
    this.either([free, bound]);
  }

  /** The variables that a fork may have bound, and this lowering has not. */
  newIn(fork: Lowering): Name[] {
    return [...fork.variables.keys()].filter((name) =>
      fork.variables.get(name) !== this.variables.get(name)
    );
  }

  /** Adds a step that tries some forks in order, and keeps the variables of the first that passes. */
  either(forks: Lowering[]): void {
    const names = [...new Set(forks.flatMap((fork) => this.newIn(fork)))];
    this.#countCopies(forks.length * names.length);
    const branches = forks.map(({ steps, variables }) => ({
      steps,
      values: names.map((name) => variables.get(name)?.place ?? constant(FREE)),
    }));
    const joins = names.map((name) => {
      const place = this.slot();
      const maybeFree = forks.some(({ variables }) =>
        variables.get(name)?.maybeFree ?? true
      );
      this.variables.set(name, { place, maybeFree });
      return place;
    });
    this.or({ kind: "or", branches, joins });
  }

  /** Adds an `or`, after the tests that its branches start with in common. */
  or(step: Or): void {
    const { branches, joins } = step;
    for (;;) {
      const heads = branches.map(({ steps }) => steps[0]);
      const [head] = heads;
      if (head?.kind !== "test") break;
      if (heads.every((h) => h?.kind === "test" && isSameTest(h, head))) {
        this.steps.push(head);
        for (const { steps } of branches) steps.shift();
        continue;
      }
      const literals = heads.map((h) =>
        h?.kind === "test" && h.op === "oneOf" && h.place === head.place
          ? h.operand
          : undefined
      );
      if (literals.includes(undefined)) break;
      this.steps.push(
        testStep(head.place, "oneOf", [...new Set(literals.flat())]),
      );
      if (!joins.length && branches.every((b) => b.steps.length === 1)) return;
      break;
    }
    if (joins.length || branches[0]?.steps.length !== 0) this.steps.push(step);
  }

  #countCopies(count: number): void {
    this.shared.copies += count;
    checkLimit(
      this.shared.copies,
      MAX_COPIED_VARIABLES,
      "variables times branches",
    );
  }

  #whereFree(place: Place): Lowering {
    const fork = this.fork();
    fork.steps.push(testStep(place, "oneOf", [FREE]));
    return fork;
  }
}
