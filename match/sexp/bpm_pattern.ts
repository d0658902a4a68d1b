import {
  checkBoolean,
  checkFunction,
  checkOptions,
  wrong,
} from "../_values/errors.ts";
import { ANY, node } from "../_core/node.ts";
import { equal } from "../equal.ts";
import type { DynamicPattern } from "../_types/pattern.ts";
import { isPair } from "./_data/pairs.ts";
import { atomPattern, mirror } from "./_notations/shapes.ts";
import { nameOf } from "./_data/symbols.ts";
import { datumOf } from "./_notations/source.ts";
import { dialectOf } from "./_dialects/by_name.ts";
import type { SexpDialect } from "./sexp.ts";
import { Vector } from "./vector.ts";

/**
 * The options of `bpmPattern`.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert/strict";
 * import { type BpmOptions, bpmPattern, destructure } from "@tenon/tenon";
 *
 * const options: BpmOptions = { prefix: "?" };
 * deepStrictEqual(destructure([1, 2], bpmPattern("(? ?x)", options)), { x: 2 });
 * ```
 */
export interface BpmOptions {
  /** The syntax of a pattern that is text. The default is `"scheme"`. */
  readonly dialect?: SexpDialect | undefined;
  /** What starts a variable and, alone, is the wildcard. The default is `"_"`. */
  readonly prefix?: string | undefined;
  /**
   * Tells variables from literal symbols, in place of the prefix. A variable's
   * name is its symbol's, less the prefix if it has one.
   */
  readonly isVariable?: ((symbol: symbol) => boolean) | undefined;
  /** Tells which symbols match anything. It is asked before `isVariable`. */
  readonly isWildcard?: ((symbol: symbol) => boolean) | undefined;
  /** Whether vectors are taken apart, as by default, or match only themselves. */
  readonly destructureVectors?: boolean | undefined;
  /**
   * Compares a literal atom, or the value of a repeated variable, with the
   * value at hand. The default compares atoms by value, and lists and vectors
   * by identity.
   */
  equals?(expected: unknown, actual: unknown): boolean;
}

const ACTION = "use BPM pattern";

/**
 * Makes a pattern from the notation of the Common Lisp library BPM: `_x` is a
 * variable named `x`, `_` is anything, and all else is literal, in lists,
 * dotted tails and vectors. `nil` also matches `()`. It compiles, and nests in
 * other patterns, like any other.
 *
 * @param source The pattern, as text (any string) or as data already read.
 * @param options What a variable looks like, and how values are compared.
 * @returns A pattern whose variables the type checker sees as `unknown`.
 * @throws {SexpSyntaxError} If the text is not one S-expression.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert/strict";
 * import { bpmPattern, compile, readSexp } from "@tenon/tenon";
 *
 * const call = compile(bpmPattern("(max _first . _others)"));
 * deepStrictEqual(call(readSexp("(max 1 2 3)")), { first: 1, others: [2, 3] });
 * ```
 */
export function bpmPattern(
  source: unknown,
  options: BpmOptions = {},
): DynamicPattern {
  check(options);
  const { prefix = "_", destructureVectors = true, equals } = options;
  const hasPrefix = (symbol: symbol): boolean =>
    nameOf(symbol)!.startsWith(prefix) && nameOf(symbol) !== prefix;
  const {
    isVariable = hasPrefix,
    isWildcard = (symbol: symbol) => nameOf(symbol) === prefix,
  } = options;

  const lower = (datum: unknown): unknown => {
    if (datum instanceof Vector && !destructureVectors) {
      const vector = atomPattern(datum);
      return equals ? vector : node("using", eql, vector);
    }
    if (typeof datum !== "symbol") return mirror(datum, lower);
    if (isWildcard(datum)) return ANY;
    if (!isVariable(datum)) {
      return nameOf(datum) === "nil" ? node("or", [datum, []]) : datum;
    }
    const name = nameOf(datum)!.slice(hasPrefix(datum) ? prefix.length : 0);
    const variable = node("bind", name, ANY);
    // On literals the default agrees with the engines' own, faster, comparison.
    return equals ? variable : node("using", eql, variable);
  };
  const pattern = lower(datumOf(ACTION, source, options.dialect));
  return (equals ? node("using", equals, pattern) : pattern) as DynamicPattern;
}

function check(options: BpmOptions): void {
  const callbacks = ["isVariable", "isWildcard", "equals"] as const;
  checkOptions(ACTION, options, [
    "prefix",
    "destructureVectors",
    "dialect",
    ...callbacks,
  ]);
  dialectOf(ACTION, options.dialect);
  const { prefix = "_", destructureVectors = true } = options;
  if (typeof prefix !== "string" || prefix === "") {
    throw wrong(ACTION, "prefix", "a non-empty string", prefix);
  }
  checkBoolean(ACTION, "destructureVectors", destructureVectors);
  for (const name of callbacks) {
    if (options[name] !== undefined) checkFunction(ACTION, name, options[name]);
  }
}

// As in Lisp, the empty list is an atom.
function eql(expected: unknown, actual: unknown): boolean {
  return expected === actual ||
    !isPair(expected) && !(expected instanceof Vector) &&
      equal(expected, actual);
}
