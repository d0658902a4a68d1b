import {
  clauseOf,
  type Handler,
  patternOfWhen,
  runClause,
} from "../_interpreter/clauses.ts";
import { checkFunction } from "../_values/errors.ts";
import { noMatch } from "../_explain/closest.ts";
import { environmentFor } from "../_interpreter/simple.ts";
import { argumentOf, EMPTY } from "../_interpreter/environment.ts";
import { NEXT } from "../next.ts";

/**
 * Tries a clause with one pattern and no guard, which needs no array of
 * arguments.
 */
function tryPlain(
  link: InlineChain,
  pattern: unknown,
  handler: Handler,
): InlineChain {
  const { value } = link;
  if (typeof handler !== "function") {
    return tryGuarded.call(link, pattern, handler);
  }
  const env = typeof pattern === "string"
    ? pattern === value ? EMPTY : undefined
    : environmentFor(pattern, value);
  if (env === undefined) return nextLink(link, pattern, NEXT);
  const first = env === EMPTY ? value : argumentOf(env, pattern, value);
  return nextLink(link, pattern, handler(first, value));
}

function tryGuarded(
  this: InlineChain,
  ...args: unknown[]
): InlineChain {
  const clause = clauseOf(args);
  return nextLink(this, clause.pattern, runClause(clause, this.value, []));
}

function nextLink(
  link: InlineChain,
  pattern: unknown,
  result: unknown,
): InlineChain {
  return result === NEXT
    ? new InlineChain(false, link.value, pattern, link)
    : new InlineChain(true, result, undefined, undefined);
}

/**
 * The chain of `match`, which tries each clause as soon as it is added. Each link
 * is immutable. Finished and unfinished chains share one class, so that the JIT
 * can inline `with`.
 */
export class InlineChain {
  declare readonly done: boolean;
  /** The value to match or, once `done`, the result. */
  declare readonly value: unknown;
  /** The last pattern that failed, and the link before it, for a `MatchError`. */
  declare readonly pattern: unknown;
  declare readonly before: InlineChain | undefined;

  constructor(
    done: boolean,
    value: unknown,
    pattern?: unknown,
    before?: InlineChain,
  ) {
    this.done = done;
    this.value = value;
    this.pattern = pattern;
    this.before = before;
  }

  returns(): InlineChain {
    return this;
  }

  with(pattern: unknown, handler: Handler): InlineChain {
    if (this.done === true) return this;
    return arguments.length === 2
      ? tryPlain(this, pattern, handler)
      : tryGuarded.apply(this, arguments as never);
  }

  when(test: Handler, handler: Handler): InlineChain {
    return this.done ? this : this.with(patternOfWhen(test, handler), handler);
  }

  otherwise(handler: Handler): unknown {
    checkFunction("end chain", "the handler", handler);
    return this.done ? this.value : handler(this.value);
  }

  exhaustive(fallback?: Handler): unknown {
    return fallback === undefined ? this.orThrow() : this.otherwise(fallback);
  }

  orThrow(): unknown {
    if (this.done) return this.value;
    const patterns = [];
    // deno-lint-ignore no-this-alias
    for (let link: InlineChain = this; link.before; link = link.before) {
      patterns.push(link.pattern);
    }
    throw noMatch(this.value, patterns.reverse());
  }

  orUndefined(): unknown {
    return this.done ? this.value : undefined;
  }
}
