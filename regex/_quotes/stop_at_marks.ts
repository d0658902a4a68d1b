import { copyRegex, mayMatchEmpty } from "../_regexes/search.ts";

function escapeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/**
 * A match of `/#.+/` that starts in quotes may run to the end of the text, only
 * to be rejected, and to find one in each pair of quotes takes quadratic time. So
 * we make the regex match each mark too, as `/"|#.+/` does. That match is rejected
 * at little cost, and the scanner then skips the quoted text.
 */
export function stopAtMarks(regex: RegExp, marks: string): RegExp {
  const { source } = regex;
  // Under the flag `i`, a letter among the marks would match its other case too.
  const foldsCase = regex.ignoreCase &&
    marks.toLowerCase() !== marks.toUpperCase();
  if (foldsCase || !/[*+{]/.test(source)) return regex;
  const stops = [...marks].map((mark) => mark.replace(/[^]/g, escapeUnit));
  // An empty match counts just before a mark, so it must be tried first.
  const choices = mayMatchEmpty(regex)
    ? [source, ...stops]
    : [...stops, source];
  return copyRegex(regex, choices.join("|"));
}
