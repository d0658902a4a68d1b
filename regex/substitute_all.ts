import { isRegExp, refuse } from "./_arguments/checks.ts";
import { ACTION, checkItems, expand } from "./_matches/items.ts";
import { eachMatch } from "./_matches/matches.ts";
import { copyRegex } from "./_regexes/search.ts";
import type { RegexMatchOptions } from "./regex_match_options.ts";
import type { SubstitutionItem } from "./substitution_item.ts";

/**
 * Builds a text from each match that {@linkcode listMatches} gives. The result
 * holds only what the items name: {@linkcode PRE} is the text since the last
 * match, and {@linkcode POST} the result for the rest. So `[PRE, ..., POST]`
 * replaces every match, and without `POST` the result ends at the first.
 *
 * @param text The text to search.
 * @param regex What to search for.
 * @param items As for {@linkcode substitute}. Functions run left to right, once
 * for each match.
 * @param options As for {@linkcode listMatches}. Text before `start` is part of
 * the first `PRE`, and text past `limit` is the last `POST`.
 * @returns The new text; `text` itself if nothing matches.
 * @throws {TypeError | RangeError} If an argument, item or option is wrong.
 *
 * @example
 * ```ts
 * import { POST, PRE, substituteAll } from "@tenon/tenon/regex";
 * import { equal } from "node:assert/strict";
 *
 * equal(substituteAll("1 or 20", /\d+/, [PRE, "$", 0, POST]), "$1 or $20");
 * ```
 */
export function substituteAll(
  text: string,
  regex: RegExp,
  items: readonly SubstitutionItem[],
  options: RegexMatchOptions = {},
): string {
  if (!isRegExp(regex)) refuse(ACTION, "regex", "a RegExp", regex);
  // With an empty alternative the regex always matches, so we can count its groups.
  checkItems(items, copyRegex(regex, `${regex.source}|`).exec("")!.length - 1);
  const expansions: string[][] = [];
  let since = 0;
  eachMatch(ACTION, text, regex, options, (match) => {
    const segments = expand(items, match, since);
    expansions.push(segments);
    since = match.index + match[0].length;
    return segments.length > 1;
  });
  // `join` would copy the rest of the result for each match, and `+` does not.
  return expansions.reduceRight(
    (post, segments) => segments.reduce((left, right) => left + post + right),
    text.slice(since),
  );
}
