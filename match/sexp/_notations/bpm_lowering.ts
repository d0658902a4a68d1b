// The notation of BPM, rewritten as core patterns.
import { isYes } from "../../_values/checks.ts";
import { equal } from "../../equal.ts";
import { literalNode } from "../../patterns/_atoms.ts";
import { usingNode } from "../../patterns/_callbacks.ts";
import { orNode } from "../../patterns/_logic.ts";
import { ANY, bindNode } from "../../patterns/_variables.ts";
import { isCompound, isPair } from "../_data/pairs.ts";
import { nameOf } from "../_data/symbols.ts";
import { Vector } from "../vector.ts";
import { atomPattern, sameShapePattern } from "./shapes.ts";
import { withSource } from "./source.ts";

/** The options of `bpmPattern` that decide what a pattern becomes. */
interface LoweringOptions {
  readonly isVariable?: ((symbol: symbol) => boolean) | undefined;
  readonly isWildcard?: ((symbol: symbol) => boolean) | undefined;
  readonly destructureVectors?: boolean | undefined;
  readonly equals?: unknown;
}

/** Lowers a whole pattern. The caller puts it under any `equals` of the user's. */
export function lowerBpm(
  pattern: unknown,
  prefix: string,
  options: LoweringOptions,
): unknown {
  const { destructureVectors = true } = options;
  const hasEquals = options.equals !== undefined;
  const hasPrefix = (symbol: symbol): boolean =>
    nameOf(symbol)!.startsWith(prefix) && nameOf(symbol) !== prefix;
  const {
    isVariable = hasPrefix,
    isWildcard = (symbol: symbol) => nameOf(symbol) === prefix,
  } = options;
  // Only variables and whole vectors need `eql`. For other literals it agrees
  // with the engines' own comparison, which is faster.
  const compared = (part: unknown): unknown =>
    hasEquals ? part : usingNode(eql, part);

  const lower = (datum: unknown): unknown => {
    if (datum instanceof Vector && !destructureVectors) {
      return compared(atomPattern(datum));
    }
    if (typeof datum !== "symbol") {
      if (hasEquals && !isCompound(datum)) return literalNode(datum);
      return withSource(sameShapePattern(datum, lower), datum);
    }
    if (isYes(isWildcard(datum))) return ANY;
    if (!isYes(isVariable(datum))) {
      return nameOf(datum) === "nil" ? orNode([datum, []]) : datum;
    }
    const name = nameOf(datum)!.slice(hasPrefix(datum) ? prefix.length : 0);
    return compared(bindNode(name, ANY));
  };
  return lower(pattern);
}

/** Compares atoms by value and the rest by identity. The empty list is an atom. */
function eql(expected: unknown, actual: unknown): boolean {
  return expected === actual ||
    !isPair(expected) && !(expected instanceof Vector) &&
      equal(expected, actual);
}
