// The chain of `match`. Each clause is tried as it arrives, so the chain is one
// of two states, and a state never changes.
import { clauseOf, type Handler, runClause } from "./_clauses.ts";
import { checkFunction } from "./_errors.ts";
import { noMatch } from "./_explain/closest.ts";
import { PLAIN } from "./_interpreter/context.ts";
import { interpret } from "./_interpreter/interpret.ts";
import { bindingsOf, EMPTY } from "./_interpreter/scope.ts";
import { NEXT } from "./next.ts";

/** A clause has given the result. */
class Matched {
  declare readonly result: unknown;

  constructor(result: unknown) {
    this.result = result;
  }

  with(): Matched {
    return this;
  }

  otherwise(): unknown {
    return this.result;
  }

  exhaustive(): unknown {
    return this.result;
  }

  orThrow(): unknown {
    return this.result;
  }

  orUndefined(): unknown {
    return this.result;
  }
}

/** No clause has matched yet. The links keep the patterns for a `MatchError`. */
export class Unmatched {
  declare readonly value: unknown;
  declare readonly pattern: unknown;
  declare readonly before: Unmatched | undefined;

  constructor(value: unknown, pattern?: unknown, before?: Unmatched) {
    this.value = value;
    this.pattern = pattern;
    this.before = before;
  }

  returns(): Unmatched {
    return this;
  }

  with(pattern: unknown, handler: Handler): Matched | Unmatched {
    const { value } = this;
    let result: unknown = NEXT;
    if (arguments.length === 2 && typeof handler === "function") {
      // The usual clause, without guards, needs no list of arguments.
      const scope = interpret(pattern, value, EMPTY, PLAIN, 0);
      if (scope) result = handler(bindingsOf(scope, pattern) ?? value, value);
    } else {
      const functions = [];
      for (let i = 1; i < arguments.length; i++) functions.push(arguments[i]);
      result = runClause(clauseOf(pattern, functions), value, []);
    }
    return result === NEXT
      ? new Unmatched(value, pattern, this)
      : new Matched(result);
  }

  otherwise(handler: Handler): unknown {
    checkFunction("end chain", "the handler", handler);
    return handler(this.value);
  }

  exhaustive(): never {
    this.orThrow();
  }

  orThrow(): never {
    const patterns = [];
    // deno-lint-ignore no-this-alias
    for (let link: Unmatched = this; link.before; link = link.before) {
      patterns.push(link.pattern);
    }
    throw noMatch(this.value, patterns.reverse());
  }

  orUndefined(): undefined {}
}
