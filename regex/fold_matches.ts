/**
 * Folds the matches of a regex into one value.
 * @module
 */
import { refuse } from "./_arguments/checks.ts";
import { eachMatch } from "./_matches/matches.ts";
import type { RegexMatchOptions } from "./regex_match_options.ts";

/**
 * Folds the matches that {@linkcode listMatches} gives, without listing them.
 *
 * @typeParam Result What the fold builds.
 * @param text The text to search.
 * @param regex What to search for.
 * @param initial The result for a text with no match.
 * @param combine Gives the next result, from the one so far and a match.
 * @param options As for {@linkcode listMatches}.
 * @returns The last result.
 * @throws {TypeError | RangeError} If an argument or an option is wrong.
 *
 * @example
 * ```ts
 * import { foldMatches } from "@tenon/tenon/regex";
 * import { equal } from "node:assert/strict";
 *
 * equal(foldMatches("3 + 40", /\d+/, 0, (sum, [n]) => sum + Number(n)), 43);
 * ```
 */
export function foldMatches<Result>(
  text: string,
  regex: RegExp,
  initial: Result,
  combine: (result: Result, match: RegExpExecArray) => Result,
  options: RegexMatchOptions = {},
): Result {
  if (typeof combine !== "function") {
    refuse("fold matches", "combine", "a function", combine);
  }
  let result = initial;
  eachMatch("fold matches", text, regex, options, (match) => {
    result = combine(result, match);
  });
  return result;
}
