// The rules for the parts of a pattern that are no nodes. Lean code uses them, so
// this file must not import `node.ts`.
import { show } from "../_values/errors.ts";
import { type Keyed, keysOf } from "../_values/objects.ts";

/** How deep a pattern may nest. */
export const MAX_NESTING = 256;

/** The error for a pattern that nests past the limit. */
export function tooDeep(): RangeError {
  return new RangeError(
    `Cannot use pattern: it is cyclic or nests deeper than ${MAX_NESTING} ` +
      "levels; write a recursive pattern with P.lazy",
  );
}

/** The key under which every pattern that ts-pattern 5 builds keeps its test. */
const TS_PATTERN = /* @__PURE__ */ Symbol.for("@ts-pattern/matcher");

/** The error for a pattern that is not well formed. */
export function malformed(cause: string): TypeError {
  return new TypeError(`Cannot use pattern: ${cause}`);
}

/** The error for a function where a pattern belongs. */
export function notAPattern(pattern: unknown): TypeError {
  return malformed(
    `${show(pattern)} is no pattern; use P.when for a test, ` +
      "or P.instanceOf for a class",
  );
}

/**
 * Throws if a pattern was built by ts-pattern. Such a pattern is a plain object,
 * so it would otherwise be read as an object pattern that never matches.
 */
export function refuseTsPattern(pattern: unknown): void {
  if (typeof pattern !== "object" || pattern === null) return;
  if ((pattern as Keyed)[TS_PATTERN] === undefined) return;
  throw malformed(
    "it holds a pattern that ts-pattern built; use Tenon's P, " +
      "or wrap it as P.when((value) => isMatching(pattern, value))",
  );
}

/** The keys that an object pattern tests. */
export function patternKeys(pattern: Keyed): (string | symbol)[] {
  refuseTsPattern(pattern);
  return keysOf(pattern);
}

/** A regex that matches as `regex` does from index 0, and keeps no state. */
export function stateless(regex: RegExp): RegExp {
  if (!regex.global && !regex.sticky) return regex;
  const { source, flags, sticky } = regex;
  return new RegExp(
    sticky ? `(?<![^])(?:${source})` : source,
    flags.replace(/[gy]/g, ""),
  );
}
