// Tells symbols from numbers, as `scheme_numbers.ts` does at run time.
import type { Literal, Unclear } from "./datum.ts";

/** A decimal digit. */
export type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

/** What a number can start with, apart from `#`. */
export type NumberStart = Digit | "+" | "-" | ".";

/** The datum that a bare token stands for. */
export type AtomOf<Token extends string> = Token extends
  `${NumberStart}${string}` ? NumberOrSymbol<Lowercase<Token>, Token>
  : Token;

/**
 * Decimals and ratios are numbers. Any other number ends in `i` or `.0`, or has
 * an `@` or an exponent, so a token such as `1+` or `->x` is a symbol.
 */
export type NumberOrSymbol<Lower extends string, Token> = Lower extends
  `0${"x" | "b" | "o"}${string}` ? Unclear
  : Lower extends `${number}` & `${string}${Digit | "."}` ? Literal
  : Lower extends `${"+" | "-"}${"inf" | "nan"}.0` ? Literal
  : Lower extends `${infer Above}/${infer Below}`
    ? Below extends `${Exclude<Digit, "0">}${string}`
      ? [Above, Below] extends [`${bigint}`, `${bigint}`]
        ? Above extends `-0${string}` ? Unclear : Literal
      : Unclear
    : Unclear
  : Lower extends
    | `${string}${Digit | "." | "+" | "-"}i`
    | `${string}@${string}`
    | `${string}${Digit | "."}e${string}`
    | `${string}${"s" | "f" | "d" | "l"}${string}${Digit}` ? Unclear
  : Token;

/** The datum that `|Name|` stands for. A pattern takes `|1/2|` for a number. */
export type BarredAtom<Name extends string> = Name extends
  `${NumberStart | "#"}${string}` ? Unclear
  : Name;
