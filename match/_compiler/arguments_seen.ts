// How many arguments a guard or a handler can see.
import type { Handler } from "../_core/clauses.ts";

/** The start of an arrow function whose parameters have no default and no rest. */
const PLAIN_ARROW = /^([\w$]+|\([\w$\s,:{}[\]]*\))\s*=>/;

const INNERMOST_BRACKETS = /[{[][^{[]*?[}\]]/g;

/**
 * The most arguments that a function can see. A plain arrow has no `arguments`, and
 * sees only its parameters. For any other function it is `Infinity`.
 */
export function argumentsSeenBy(fn: Handler): number {
  const parameters = PLAIN_ARROW.exec(Function.prototype.toString.call(fn))
    ?.[1];
  if (parameters === undefined) return Infinity;
  // Its `length` could have been redefined, so the commas of the text count.
  return parameters.replace(INNERMOST_BRACKETS, "").split(",").length;
}
