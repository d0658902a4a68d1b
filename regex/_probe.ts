import { copyRegex } from "./_search.ts";
import { regexSeparator, type Separator } from "./_separator.ts";
import {
  isBackreference,
  isLookaround,
  isOperator,
  tokenize,
} from "./_syntax.ts";

/** Takes the last character of the input, or matches after it. */
const AT_END = "[\\s\\S]?(?![\\s\\S])";

/**
 * A separator that tells whether more text could change a match, if the regex
 * allows one. It searches a text plus one character that stands for the rest.
 *
 * Each atom and anchor of the regex also accepts that character, and then the
 * end. So the probe tries the same ways in the same order as the regex, and its
 * match takes the extra character just when one of them read past the text.
 */
export function probeOf(regex: RegExp): Separator | undefined {
  const tokens = tokenize(regex);
  const hasStrings = regex.flags.includes("v") && /\\[pq]/.test(regex.source);
  // Alone, `\c` is two characters; so may an octal escape and its digits be.
  const isOpaque = (token: string): boolean =>
    isLookaround(token) || isBackreference(token) ||
    /^\\(?:c$|0\d)/.test(token);
  if (hasStrings || tokens.some(isOpaque)) return undefined;
  const source = tokens
    .map((token) => isOperator(token) ? token : `(?:${AT_END}|${token})`)
    .join("");
  return regexSeparator(copyRegex(regex, source));
}
