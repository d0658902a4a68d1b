// Writes numbers whose spelling is given, in the dialect at hand.
import type { Spelling } from "../_data/spellings.ts";
import type { Dialect } from "./dialect.ts";

/**
 * The text for a number that a template, which is Scheme, spelt as `text`. It is
 * `undefined` where the dialect's usual spelling serves.
 */
export function respelling(
  value: unknown,
  text: Spelling | undefined,
  dialect: Dialect,
): string | undefined {
  // Common Lisp may have to add `d0` to the usual digits.
  if (typeof text !== "string" || text === String(value)) return undefined;
  // Only Scheme reads `2.` as inexact, or knows `#i2`.
  if (dialect.title !== "Scheme" && /^[+-]?\d+\.$|#i/i.test(text)) {
    text = `${value}.0`;
  }
  return Object.is(parseToken(text, dialect), value) ? text : undefined;
}

/** What a bare token stands for. */
export function parseToken(
  token: string,
  { parseAtom, tokens }: Dialect,
): unknown {
  return parseAtom(tokens?.fold(token) ?? token);
}
