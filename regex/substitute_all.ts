/**
 * Builds a text from every match of a regex.
 * @module
 */
import { checkOptions, isRegExp, refuse, show } from "./_arguments/checks.ts";
import { ACTION, checkItems, expand } from "./_matches/items.ts";
import { eachMatch, MATCH_RULES } from "./_matches/matches.ts";
import { copyRegex } from "./_regexes/search.ts";
import type { RegexMatchOptions } from "./regex_match_options.ts";
import { POST, PRE, type SubstitutionItem } from "./substitution_item.ts";

function refuseWithoutPost(items: readonly SubstitutionItem[]): never {
  const mended = items.includes(PRE) ? items : [PRE, ...items];
  const shown = mended.map((item) => item === PRE ? "PRE" : show(item));
  throw new TypeError(
    `Cannot ${ACTION}: items with no POST drop the text after the first match. ` +
      `To replace each match, write [${shown.join(", ")}, POST]`,
  );
}

/**
 * Builds a text from each match that {@linkcode listMatches} gives. The result
 * holds only what the items name: {@linkcode PRE} is the text since the last
 * match, and {@linkcode POST} the result for the rest. So `[PRE, ..., POST]`
 * replaces every match. Without `POST` the result ends at the first match, so
 * such items are refused unless there is a `limit`.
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
  checkOptions(ACTION, options, MATCH_RULES);
  if (!items.includes(POST) && (options.limit ?? Infinity) === Infinity) {
    refuseWithoutPost(items);
  }
  const expansions: string[][] = [];
  /** The start of the result, for as long as each expansion ends in its only `POST`. */
  let head = "";
  let since = 0;
  eachMatch(ACTION, text, regex, options, (match) => {
    const segments = expand(items, match, since);
    const isUsual = segments.length === 2 && segments[1] === "";
    if (isUsual && expansions.length === 0) head += segments[0];
    else expansions.push(segments);
    since = match.index + match[0].length;
    return segments.length > 1;
  });
  // `join` would copy the rest of the result for each match, and `+` does not.
  return head + expansions.reduceRight(
    (post, segments) => segments.reduce((left, right) => left + post + right),
    text.slice(since),
  );
}
