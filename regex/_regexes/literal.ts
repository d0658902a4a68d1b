/**
 * Matches the source of a regex that is a plain row of characters, each one
 * bare, escaped or alone in a class. It refuses `{` and `\0` before a digit,
 * which may start a quantifier and an octal escape.
 */
const LITERAL_SOURCE =
  /^(?:(?!\{\d|\\0\d)(?:[^\\^$.*+?()[|]|\\[tnvfr0\W]|\[(?:[^\\^[\]]|\\[tnvfr0\W])\]))+$/;

/** The one text that a regex such as `/\r\n/` matches, or else `""`. */
export function literalOf(source: string, ignoresCase: boolean): string {
  if (!LITERAL_SOURCE.test(source)) return "";
  const text = source.replace(
    /\[(\\?.)\]|\\./g,
    (all, [char, escaped] = all) =>
      escaped ? "\t\n\v\f\r\0"["tnvfr0".indexOf(escaped)] ?? escaped : char,
  );
  // `indexOf` would differ from the regex on a letter under the flag `i`, and
  // on half a surrogate pair under the flag `u`.
  const unsafe = ignoresCase ? /[^\0-@[-`{-~]/ : /[\ud800-\udfff]/;
  return unsafe.test(text) ? "" : text;
}
