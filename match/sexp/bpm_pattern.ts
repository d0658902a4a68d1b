/**
 * Makes a pattern from the notation of Common Lisp's BPM.
 * @module
 */
import { checkFunction } from "../_values/checks.ts";
import { checkBoolean, checkOptions, wrong } from "../_values/errors.ts";
import { usingNode } from "../patterns/_callbacks.ts";
import type { SexpDialect } from "./_data/types.ts";
import { dialectOf } from "./_dialects/by_name.ts";
import { lowerBpm } from "./_notations/bpm_lowering.ts";
import { PatternCache } from "./_notations/pattern_cache.ts";
import { NO_SCOPE } from "./_notations/scope.ts";
import { datumOf } from "./_notations/source.ts";
import type { OnlyKeysOf } from "./_types/options.ts";
import type { BpmPattern } from "./_types/signatures.ts";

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
   * value being matched. The default compares atoms by value, and lists and vectors
   * by identity.
   */
  equals?(expected: unknown, actual: unknown): boolean;
}

const ACTION = "use BPM pattern";

const OPTIONS = [
  "prefix",
  "destructureVectors",
  "dialect",
  "isVariable",
  "isWildcard",
  "equals",
];

const patterns = /* @__PURE__ */ new PatternCache("BPM");

/**
 * Makes a pattern from the notation of the Common Lisp library BPM: `_x` is a
 * variable named `x`, `_` is anything, and all else is literal, in lists,
 * dotted tails and vectors. `nil` also matches `()`. It compiles, and nests in
 * other patterns, like any other.
 *
 * @param source The pattern, as text (any string) or as data already read.
 * @param options What a variable looks like, and how values are compared.
 * @returns The pattern. If `source` is a string literal, its type names the
 * variables, each of which is `any`. Otherwise, and with `isVariable`,
 * `isWildcard` or a dialect other than Scheme, it is a `DynamicPattern`.
 * @throws {SexpSyntaxError} If the text is not one S-expression.
 * @throws {TypeError} If an option is wrong, or one of its functions gives a promise.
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
export function bpmPattern<
  const Source,
  const Options extends readonly [options?: BpmOptions | undefined],
  Call = unknown,
>(
  source: Source,
  ...options: Options & OnlyKeysOf<BpmOptions, Options, Call>
): BpmPattern<Source, Options, Call>;
export function bpmPattern(source: unknown, options?: BpmOptions): unknown {
  if (options !== undefined) checkOptions(ACTION, options, OPTIONS);
  const {
    dialect = "scheme",
    prefix = "_",
    destructureVectors = true,
    isVariable,
    isWildcard,
    equals,
  } = options ?? {};
  dialectOf(ACTION, dialect);
  if (typeof prefix !== "string" || prefix === "") {
    throw wrong(ACTION, "prefix", "a non-empty string", prefix);
  }
  checkBoolean(ACTION, "destructureVectors", destructureVectors);
  checkCallback("isVariable", isVariable);
  checkCallback("isWildcard", isWildcard);
  checkCallback("equals", equals);
  const lower = () =>
    lowerBpm(datumOf(ACTION, source, dialect), prefix, options ?? {});
  const settings = [dialect, prefix, destructureVectors, equals === undefined];
  // A callback may change its answer, so a pattern that asks one is not cached.
  const pattern = isVariable || isWildcard
    ? lower()
    : patterns.get(source, NO_SCOPE, settings, lower);
  return equals ? usingNode(equals, pattern) : pattern;
}

function checkCallback(name: string, callback: unknown): void {
  if (callback !== undefined) checkFunction(ACTION, name, callback);
}
