/**
 * Lists the matches of a regex.
 * @module
 */
import { eachMatch } from "./_matches/matches.ts";
import type { RegexMatchOptions } from "./regex_match_options.ts";

/**
 * Lists the matches of a regex that do not overlap. An empty match is skipped
 * right after another match, and inside a surrogate pair. The flags `g` and `y`
 * are ignored.
 *
 * @param text The text to search.
 * @param regex What to search for. Its `lastIndex` is neither read nor changed.
 * @param options How many matches, from where, and what `^` and `$` mean.
 * @returns The matches, left to right.
 * @throws {TypeError | RangeError} If an argument or an option is wrong.
 *
 * @example
 * ```ts
 * import { listMatches } from "@tenon/tenon/regex";
 * import { deepEqual } from "node:assert/strict";
 *
 * const numbers = listMatches("a1b22", /\d+/);
 * deepEqual(numbers.map((m) => [m[0], m.index]), [["1", 1], ["22", 3]]);
 * deepEqual(listMatches("foofoo", /^foo/, { notBol: true }), []);
 * ```
 */
export function listMatches(
  text: string,
  regex: RegExp,
  options: RegexMatchOptions = {},
): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  eachMatch("list matches", text, regex, options, (match) => {
    matches.push(match);
  });
  return matches;
}
