// How many arguments a guard or a handler can see.
import type { Handler } from "../_core/clauses.ts";

/** The start of an arrow function whose parameters have no default and no rest. */
const PLAIN_ARROW = /^([\w$]+|\([\w$\s,:{}[\]]*\))\s*=>/;

/**
 * The number of a plain arrow's parameters, since an arrow has no `arguments`. For
 * any other function it is `Infinity`.
 */
export function argumentsSeenBy(fn: Handler): number {
  const parameters = PLAIN_ARROW.exec(Function.prototype.toString.call(fn))
    ?.[1];
  if (parameters === undefined) return Infinity;
  // Its `length` could have been redefined, so the commas of the text count.
  let depth = 0, count = /[\w$[{]/.test(parameters) ? 1 : 0;
  for (const char of parameters) {
    if (char === "{" || char === "[") depth++;
    else if (char === "}" || char === "]") depth--;
    else if (char === "," && depth === 0) count++;
  }
  return count;
}
