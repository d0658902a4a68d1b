import {
  type Clause,
  clauseOf,
  type Handler,
  patternOfWhen,
} from "../_interpreter/clauses.ts";
import { checkFunction } from "../_values/errors.ts";
import { noMatch } from "../_explain/closest.ts";

/** Builds a function from clauses, and from the handler for when none matches. */
export type Build = (clauses: readonly Clause[], otherwise: Handler) => Handler;

/** The chain of `matcher` and `overload`: an immutable list of clauses. */
export class Chain {
  readonly #build: Build;
  readonly #last: Clause | undefined;
  readonly #before: Chain | undefined;

  constructor(build: Build, last?: Clause, before?: Chain) {
    this.#build = build;
    this.#last = last;
    this.#before = before;
  }

  returns(): Chain {
    return this;
  }

  with(...args: unknown[]): Chain {
    return new Chain(this.#build, clauseOf(args), this);
  }

  when(test: Handler, handler: Handler): Chain {
    return this.with(patternOfWhen(test, handler), handler);
  }

  otherwise(handler: Handler): Handler {
    checkFunction("end chain", "the handler", handler);
    return this.#build(this.#clauses(), handler);
  }

  orThrow(): Handler {
    const clauses = this.#clauses();
    return this.#build(clauses, (value) => {
      throw noMatch(value, clauses.map(({ pattern }) => pattern));
    });
  }

  exhaustive(fallback?: Handler): Handler {
    return fallback === undefined ? this.orThrow() : this.otherwise(fallback);
  }

  orUndefined(): Handler {
    return this.otherwise(() => undefined);
  }

  #clauses(): Clause[] {
    const clauses = [];
    // deno-lint-ignore no-this-alias
    for (let link: Chain = this; link.#last; link = link.#before!) {
      clauses.push(link.#last);
    }
    return clauses.reverse();
  }
}
