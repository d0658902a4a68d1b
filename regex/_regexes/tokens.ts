import { isUnicode } from "./search.ts";

const GROUP = /\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?/y;
const QUANTIFIER = /(?:[*+?]|\{\d+(?:,\d*)?\})\??/y;
const ESCAPE =
  /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|\d+|k<[\w$\x80-\uffff\\{}]+>|.)/y;
const UNICODE_ATOM =
  /\\[upP]\{[^}]*\}|\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|[^\\]/uy;

/** Where the class that opens at `at` ends. Under the flag `v`, classes nest. */
function classEnd(source: string, at: number, nests: boolean): number {
  for (let depth = 1; depth > 0;) {
    const char = source[++at];
    if (char === "\\") at++;
    else if (char === "]") depth--;
    else if (char === "[" && nests) depth++;
  }
  return at + 1;
}

/**
 * The source of a regex in tokens: a character, an escape, a whole class, a
 * quantifier, the opening of a group, `)`, `|`, `^` or `$`.
 */
export function tokenize(regex: RegExp): string[] {
  const { source, flags } = regex;
  const forms = [GROUP, QUANTIFIER, ESCAPE];
  if (isUnicode(regex)) forms.splice(2, 0, UNICODE_ATOM);
  const tokens: string[] = [];
  for (let at = 0, end; at < source.length; at = end) {
    end = source[at] === "["
      ? classEnd(source, at, flags.includes("v"))
      : forms.find((form) => (form.lastIndex = at, form.test(source)))
        ?.lastIndex ?? at + 1;
    tokens.push(source.slice(at, end));
  }
  return tokens;
}

/** Whether a token may refer to what a group has captured. */
export function isBackreference(token: string): boolean {
  return /^\\[1-9k]/.test(token);
}

/** Whether a token opens a group that captures. */
export function isCapture(token: string): boolean {
  return /^\((\?<.*>)?$/.test(token);
}

/** Makes the groups capture nothing, unless a backreference needs them to. */
export function withoutCaptures(tokens: string[]): string[] {
  if (tokens.some(isBackreference)) return tokens;
  return tokens.map((token) => isCapture(token) ? "(?:" : token);
}
