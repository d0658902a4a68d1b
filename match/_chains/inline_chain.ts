import { type Handler, runClause } from "../_core/clauses.ts";
import { EMPTY, interpret, PLAIN } from "../_core/interpret.ts";
import { checkFunction, isYes } from "../_values/checks.ts";
import { MatchError } from "../match_error.ts";
import { NEXT } from "../next.ts";

/** A link of any chain: one pattern that it has tried, and the link before. */
export interface Link {
  readonly pattern: unknown;
  readonly before: Link | undefined;
}

/** The patterns of a chain, for a `MatchError`. */
export function patternsOf(link: Link): unknown[] {
  const patterns = [];
  for (; link.before; link = link.before) patterns.push(link.pattern);
  return patterns;
}

/** Tries a clause with one pattern and no guard, which needs no array of arguments. */
function tryPlain(
  link: InlineChain,
  pattern: unknown,
  handler: Handler,
): InlineChain {
  const { value } = link;
  const env = typeof pattern === "string"
    ? pattern === value && EMPTY
    : interpret(pattern, value, EMPTY, PLAIN, 0);
  const result = env
    ? handler(env.outer ? env.argumentFor(pattern, value) : value, value)
    : NEXT;
  return result === NEXT
    ? new InlineChain(false, value, pattern, link)
    : new InlineChain(true, result);
}

function tryAny(this: InlineChain, ...args: unknown[]): InlineChain {
  const result = runClause(args, this.value);
  if (result !== NEXT) return new InlineChain(true, result);
  // deno-lint-ignore no-this-alias
  let link = this;
  for (let i = 0; i < args.length - 1; i++) {
    link = new InlineChain(false, link.value, args[i], link);
  }
  return link;
}

/**
 * The chain of `match`, which tries each clause as soon as it is added. Each link
 * is immutable. Finished and unfinished chains share one class, so that the JIT
 * can inline `with`.
 */
export class InlineChain implements Link {
  declare readonly done: boolean;
  /** The value to match or, once `done`, the result. */
  declare readonly value: unknown;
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
    return arguments.length === 2 && typeof handler === "function"
      ? tryPlain(this, pattern, handler)
      : tryAny.apply(this, arguments as never);
  }

  when(test: Handler, handler: Handler): InlineChain {
    if (this.done) return this;
    checkFunction("add clause", "the handler", handler);
    checkFunction("add clause", "a guard", test);
    const { value } = this;
    const result = isYes(test(value)) ? handler(value, value) : NEXT;
    return result === NEXT ? this : new InlineChain(true, result);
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
    throw new MatchError(this.value, undefined, patternsOf(this));
  }

  orUndefined(): unknown {
    return this.done ? this.value : undefined;
  }
}
