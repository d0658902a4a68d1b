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

/** The options of `bpmPattern` that lowering depends on. */
export interface BpmSettings {
  readonly prefix: string;
  readonly destructureVectors: boolean;
  /** Whether the caller puts the pattern under the user's `equals`. */
  readonly hasEquals: boolean;
  readonly isVariable?: ((symbol: symbol) => boolean) | undefined;
  readonly isWildcard?: ((symbol: symbol) => boolean) | undefined;
}

/**
 * Whether two settings surely give one pattern. A callback may change its
 * answer.
 */
export function lowerAlike(a: BpmSettings, b: BpmSettings): boolean {
  return a.prefix === b.prefix && a.hasEquals === b.hasEquals &&
    a.destructureVectors === b.destructureVectors &&
    !(a.isVariable || a.isWildcard || b.isVariable || b.isWildcard);
}

/** Lowers a whole pattern. */
export function lowerBpm(pattern: unknown, settings: BpmSettings): unknown {
  const { prefix, destructureVectors, hasEquals } = settings;
  const hasPrefix = (symbol: symbol): boolean =>
    nameOf(symbol)!.startsWith(prefix) && nameOf(symbol) !== prefix;
  const {
    isVariable = hasPrefix,
    isWildcard = (symbol: symbol) => nameOf(symbol) === prefix,
  } = settings;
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
