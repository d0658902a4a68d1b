import {
  checkOptions,
  checkText,
  isRegExp,
  type OptionRules,
  refuse,
} from "../_arguments/checks.ts";
import {
  copyRegex,
  insidePair,
  isUnicode,
  nextMatch,
} from "../_regexes/search.ts";
import { tokenize } from "../_regexes/tokens.ts";
import type { RegexMatchOptions } from "../regex_match_options.ts";

export const MATCH_RULES: OptionRules = {
  limit: "positive",
  start: "non-negative",
  notBol: [true, false],
  notEol: [true, false],
};

/** The source of `regex`, with anchors that fail at the text's start or end. */
function withoutEdges(regex: RegExp, notBol = false, notEol = false): string {
  if (!notBol && !notEol) return regex.source;
  return tokenize(regex).map((token) => {
    if (token === "^" && notBol) return "^(?<=[\\s\\S])";
    return token === "$" && notEol ? "$(?=[\\s\\S])" : token;
  }).join("");
}

/** Checks the arguments, then visits each match until `visit` returns false. */
export function eachMatch(
  action: string,
  text: string,
  regex: RegExp,
  options: RegexMatchOptions,
  visit: (match: RegExpExecArray) => boolean | void,
): void {
  checkText(action, text);
  if (!isRegExp(regex)) refuse(action, "regex", "a RegExp", regex);
  checkOptions(action, options, MATCH_RULES);
  const { limit = Infinity, start = 0, notBol, notEol } = options;
  const search = copyRegex(regex, withoutEdges(regex, notBol, notEol));
  // A Unicode regex that starts inside a pair would step back before `start`.
  let from = insidePair(text, start) && isUnicode(regex) ? start + 1 : start;
  for (let count = 0; count < limit; count++) {
    const match = nextMatch(search, text, from, count ? from : -1);
    if (!match) return;
    from = search.lastIndex;
    if (visit(match) === false) return;
  }
}
