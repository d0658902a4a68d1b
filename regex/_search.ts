/** Whether offset `at` lies between the halves of a surrogate pair. */
export function insidePair(text: string, at: number): boolean {
  return text.codePointAt(at - 1)! > 0xffff;
}

/**
 * A private copy of `regex`, so that the caller's `lastIndex` never moves.
 * It searches (`g`) or stays in place (`y`), whatever the original does.
 */
export function copyRegex(
  regex: RegExp,
  source: string = regex.source,
  mode: "g" | "y" = "g",
): RegExp {
  return new RegExp(source, regex.flags.replace(/[gy]/g, "") + mode);
}

/** Whether `regex` reads code points, rather than code units. */
export function isUnicode(regex: RegExp): boolean {
  return /[uv]/.test(regex.flags);
}

/**
 * The first match of a global `regex` from offset `from` on. An empty match
 * is passed over at `notEmptyAt`, and inside a surrogate pair.
 */
export function nextMatch(
  regex: RegExp,
  text: string,
  from: number,
  notEmptyAt: number,
): RegExpExecArray | null {
  for (;;) {
    regex.lastIndex = from;
    const match = regex.exec(text);
    if (!match || match[0]) return match;
    from = match.index;
    if (from !== notEmptyAt && !insidePair(text, from)) return match;
    // From inside a pair, a Unicode regex would step back to where it was.
    if (insidePair(text, ++from) && isUnicode(regex)) from++;
  }
}
