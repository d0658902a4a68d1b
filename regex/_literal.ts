/**
 * A source of single characters: each bare, escaped, or alone in a class. Before
 * a digit, `{` may start a quantifier, and `\0` an octal escape.
 */
const SPELLED =
  /^(?:(?!\{\d|\\0\d)(?:[^\\^$.*+?()[|]|\\[tnvfr0\W]|\[(?:[^\\^[\]]|\\[tnvfr0\W])\]))+$/;

/** The one text that a regex's source spells out, as `\r\n` does, or `""`. */
export function literalOf(source: string, ignoresCase: boolean): string {
  if (!SPELLED.test(source)) return "";
  const text = source.replace(
    /\[(\\?.)\]|\\./g,
    (all, [char, escaped] = all) =>
      escaped ? "\t\n\v\f\r\0"["tnvfr0".indexOf(escaped)] ?? escaped : char,
  );
  // A Unicode regex finds no half of a pair, and `i` may find another case.
  const unsafe = ignoresCase ? /[^\0-@[-`{-~]/ : /[\ud800-\udfff]/;
  return unsafe.test(text) ? "" : text;
}
