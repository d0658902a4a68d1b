/**
 * Splits a text as Perl, Ruby, Python or Java does.
 * @module
 */
import { checkText, isRegExp, oneOf, refuse } from "./_arguments/checks.ts";
import { type Dialect, DIALECTS } from "./_pieces/dialects.ts";
import {
  copyRegex,
  insidePair,
  isUnicode,
  nextMatch,
} from "./_regexes/search.ts";

/**
 * A language whose `split` {@linkcode splitLike} follows.
 *
 * @example
 * ```ts
 * import { type SplitDialect, splitLike } from "@tenon/tenon/regex";
 * import { deepEqual } from "node:assert/strict";
 *
 * const dialects: SplitDialect[] = ["perl", "python"];
 * deepEqual(dialects.map((d) => splitLike(d, "a,", ",")), [["a"], ["a", ""]]);
 * ```
 */
export type SplitDialect = "perl" | "ruby" | "python" | "java";

const ACTION = "split text";

/** Finds the next match from `from` on, skipping an empty one at `notEmptyAt`. */
type Search = (from: number, notEmptyAt: number) => RegExpExecArray | null;

function regexOf(dialect: Dialect, separator: string | RegExp): RegExp {
  if (typeof separator === "string") {
    return new RegExp(separator.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "g");
  }
  if (!isRegExp(separator)) {
    refuse(ACTION, "separator", "a string or a RegExp", separator);
  }
  return copyRegex(separator.source === "^" && dialect.caret || separator);
}

function searchOf(dialect: Dialect, regex: RegExp, text: string): Search {
  const cutsPairs = dialect.cutsPairs && !isUnicode(regex);
  let longer: RegExp | undefined;
  return (from, notEmptyAt) => {
    regex.lastIndex = from;
    const match = regex.exec(text);
    if (!match || match[0]) return match;
    const at = match.index;
    if (at !== notEmptyAt && (cutsPairs || !insidePair(text, at))) return match;
    if (dialect.backtracks) {
      // In JavaScript, the body of `(?:…)?` may not match emptily. So the engine
      // backtracks, and finds a longer match if there is one.
      longer ??= copyRegex(regex, `(?:${regex.source})?`, "y");
      longer.lastIndex = at;
      const retry = longer.exec(text);
      if (retry?.[0]) return retry;
    }
    if (!cutsPairs) return nextMatch(regex, text, at, at);
    regex.lastIndex = at + 1;
    return regex.exec(text);
  };
}

/**
 * Splits a text exactly as Ruby or Java does, for ported code. Neither gives
 * `undefined` for a capture group.
 *
 * @param dialect Ruby's `String#split`, or Java's `String.split`.
 * @param text The text to split.
 * @param separator A literal string, or a regex in JavaScript's syntax. For
 * Ruby, `" "` means runs of white space, as in awk.
 * @param limit The most fields. 0, the default, is no limit and drops the empty
 * fields at the end; a negative number keeps them.
 * @returns The fields; for Ruby, with the groups that matched between them.
 * @throws {TypeError | RangeError} If an argument is wrong.
 *
 * @example
 * ```ts
 * import { splitLike } from "@tenon/tenon/regex";
 * import { deepEqual } from "node:assert/strict";
 *
 * deepEqual(splitLike("ruby", " a  b ", " "), ["a", "b"]);
 * deepEqual(splitLike("java", "a,b,,", /,/), ["a", "b"]);
 * deepEqual(splitLike("java", "a,b,,", /,/, -1), ["a", "b", "", ""]);
 * ```
 */
export function splitLike(
  dialect: "ruby" | "java",
  text: string,
  separator: string | RegExp,
  limit?: number,
): string[];
/**
 * Splits a text exactly as Perl, Ruby, Python (`re.split`) or Java does, for
 * ported code: with their limits, empty fields and captures.
 *
 * An empty match is skipped at a field's start by Perl and Ruby, at the text's
 * start by Java, and never by Python. Only Java's can cut a surrogate pair, and
 * only without the flag `u`. For Perl and Ruby, `/^/` means each line's start.
 *
 * The regex keeps JavaScript's meaning: `$` does not match before a final newline,
 * `\w`, `\d` and `\b` are ASCII, `.` needs the flag `u` to take a surrogate pair,
 * and a group inside a repetition forgets its capture on each round.
 *
 * @param dialect The language to follow.
 * @param text The text to split.
 * @param separator A literal string, or a regex in JavaScript's syntax. For
 * Perl and Ruby, `" "` means runs of white space, as in awk.
 * @param limit The language's own argument, 0 by default: `maxsplit` for
 * Python, and for the others the most fields.
 * @returns The fields, and between them the captures. For Perl and Python, a
 * group that did not match is `undefined`.
 * @throws {TypeError | RangeError} If an argument is wrong.
 *
 * @example
 * ```ts
 * import { splitLike } from "@tenon/tenon/regex";
 * import { deepEqual } from "node:assert/strict";
 *
 * deepEqual(splitLike("perl", "1-2", /(\+)|(-)/), ["1", undefined, "-", "2"]);
 * deepEqual(splitLike("python", "a,b,c", /,/, 1), ["a", "b,c"]);
 * ```
 */
export function splitLike(
  dialect: SplitDialect,
  text: string,
  separator: string | RegExp,
  limit?: number,
): (string | undefined)[];
export function splitLike(
  dialect: SplitDialect,
  text: string,
  separator: string | RegExp,
  limit = 0,
): (string | undefined)[] {
  const names = Object.keys(DIALECTS);
  if (!names.includes(dialect)) {
    // A caller who forgot the dialect has passed the text, so we do not show it.
    throw new RangeError(`Cannot ${ACTION}: dialect must be ${oneOf(names)}`);
  }
  checkText(ACTION, text);
  if (!Number.isInteger(limit)) {
    refuse(ACTION, "limit", "an integer", limit, RangeError);
  }
  const rules = DIALECTS[dialect]!;
  const awk = separator === " " ? rules.awk : undefined;
  const regex = regexOf(rules, awk?.spaces ?? separator);
  const search = searchOf(rules, regex, text);
  if (!text && rules.limitCounts === "fields") {
    return rules.dropsEmptyText ? [] : [""];
  }
  let cutsLeft = rules.limitCounts === "cuts"
    ? limit || Infinity
    : limit > 0
    ? limit - 1
    : Infinity;

  let fieldStart = 0;
  if (awk && (cutsLeft > 0 || awk.trimsFirst)) {
    const first = search(0, 0);
    if (first?.index === 0) fieldStart = first[0].length;
    if (awk.trimsFirst && fieldStart === text.length) return [];
  }
  const fields: (string | undefined)[] = [];
  let notEmptyAt = rules.skipsEmptyAt === "nowhere" ? -1 : fieldStart;
  for (let match; cutsLeft-- > 0 && (match = search(fieldStart, notEmptyAt));) {
    fields.push(text.slice(fieldStart, match.index));
    for (let i = 1; rules.captures !== "none" && i < match.length; i++) {
      if (rules.captures === "all" || match[i] !== undefined) {
        fields.push(match[i]);
      }
    }
    fieldStart = match.index + match[0].length;
    if (!match[0] || rules.skipsEmptyAt === "field") notEmptyAt = fieldStart;
  }
  fields.push(text.slice(fieldStart));
  if (limit === 0 && rules.limitCounts === "fields") {
    while (fields.length > 0 && !fields.at(-1)) fields.pop();
  }
  return fields;
}
