import { type Clause, clauseOf } from "../_compiler/clause.ts";
import type { Handler } from "../_core/clauses.ts";
import { checkFunction } from "../_values/checks.ts";
import { ANY } from "../patterns/_variables.ts";
import { fail } from "./basics.ts";

/** Builds a function from clauses, and from the handler for when none matches. */
export type Build = (clauses: readonly Clause[], otherwise: Handler) => Handler;

/** The chain of `matcher` and `overload`: an immutable list of clauses. */
export class Chain {
  readonly #build: Build;
  readonly #last: Clause | undefined;
  readonly before: Chain | undefined;

  constructor(build: Build, last?: Clause, before?: Chain) {
    this.#build = build;
    this.#last = last;
    this.before = before;
  }

  /** With `before`, this makes the chain a `Link`, whose patterns built code can list. */
  get pattern(): unknown {
    return this.#last?.pattern;
  }

  returns(): Chain {
    return this;
  }

  with(...args: unknown[]): Chain {
    return new Chain(this.#build, clauseOf(args), this);
  }

  when(test: Handler, handler: Handler): Chain {
    checkFunction("add clause", "the handler", handler);
    checkFunction("add clause", "a guard", test);
    return this.with(ANY, (value: unknown) => test(value), handler);
  }

  otherwise(handler: Handler): Handler {
    checkFunction("end chain", "the handler", handler);
    return this.#build(this.#clauses(), handler);
  }

  orThrow(): Handler {
    const patterns = this.#clauses().map(({ pattern }) => pattern);
    return this.otherwise((value) => fail(value, patterns));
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
    for (let link: Chain = this; link.#last; link = link.before!) {
      clauses.push(link.#last);
    }
    return clauses.reverse();
  }
}
