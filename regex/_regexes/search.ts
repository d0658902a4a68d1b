/** Whether offset `at` lies between the halves of a surrogate pair. */
export function insidePair(text: string, at: number): boolean {
  return text.codePointAt(at - 1)! > 0xffff;
}

/**
 * A private copy of `regex`, so that the caller's `lastIndex` never moves.
 * The copy has the flag `mode`, in place of the original's `g` and `y`.
 */
export function copyRegex(
  regex: RegExp,
  source: string = regex.source,
  mode: "g" | "y" = "g",
): RegExp {
  return new RegExp(source, regex.flags.replace(/[gy]/g, "") + mode);
}

/** Makes a test of whether `regex` matches at exactly one offset of a text. */
export function stickyTest(
  regex: RegExp,
): (text: string, at: number) => boolean {
  let sticky: RegExp | undefined;
  return (text, at) => {
    sticky ??= copyRegex(regex, regex.source, "y");
    sticky.lastIndex = at;
    return sticky.test(text);
  };
}

/**
 * Whether `regex` may have an empty match in some text. If it has none in `""`,
 * only a lookaround or `\b` can give it one elsewhere.
 */
export function mayMatchEmpty(regex: RegExp): boolean {
  return /\(\?<?[=!]|\\b/.test(regex.source) || "".search(regex) === 0;
}

/** Whether `regex` reads code points, rather than code units. */
export function isUnicode(regex: RegExp): boolean {
  return /[uv]/.test(regex.flags);
}

/**
 * The first match of a global `regex` from offset `from` on. An empty match
 * is skipped at offset `notEmptyAt`, and inside a surrogate pair.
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
    // A Unicode regex that starts inside a pair steps back to the pair's start,
    // and would find the same match for ever.
    if (insidePair(text, ++from) && isUnicode(regex)) from++;
  }
}
