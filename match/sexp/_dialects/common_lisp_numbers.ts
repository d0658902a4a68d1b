/** Common Lisp's numbers, for reading and printing. */

import {
  isExact,
  parseNumber as parseScheme,
  printNumber as printScheme,
  printsExact,
} from "./scheme_numbers.ts";

const DECIMAL =
  /^[+-]?(?:\d+(?:\.|\/\d+)?|\d*\.\d+(?:[esfdl][+-]?\d+)?|\d+\.?[esfdl][+-]?\d+)$/;
const IN_RADIX = /^#(?:([box])|(\d+)r)([+-]?)([\da-z]+)(?:\/([\da-z]+))?$/;
const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16 };

/**
 * The value of a folded token. It is `undefined` if the token is no number, and
 * `null` if it is one that neither a number nor a bigint can hold.
 */
export function parseNumber(token: string): number | bigint | null | undefined {
  if (token.charCodeAt(0) > 0x39) return undefined;
  if (DECIMAL.test(token)) {
    return parseScheme(token.replace(/[sfdl]/, "e").replace(/\.$/, ""));
  }
  const parts = IN_RADIX.exec(token);
  if (parts === null) return undefined;
  const [, letter, base, sign, above, below] = parts;
  const radix = RADIXES[letter!] ?? Number(base);
  const digits = Array.from(above! + (below ?? ""), (d) => parseInt(d, radix));
  if (radix === 0 || digits.includes(NaN)) return undefined;
  return below === undefined ? parseScheme(sign! + sum(digits, radix)) : null;
}

/** The value of some digits. It splits them in halves, to avoid quadratic time. */
function sum(digits: number[], radix: number): bigint {
  if (digits.length === 1) return BigInt(digits[0]!);
  const low = digits.length >> 1;
  return sum(digits.slice(0, -low), radix) * BigInt(radix) ** BigInt(low) +
    sum(digits.slice(-low), radix);
}

/** Whether a value is written as a double float, since a single would lose digits. */
export function printsDouble(value: number): boolean {
  if (value === 0 || printsExact(value)) return false;
  const digits = value.toExponential().replace(/e.*|\D/g, "").length;
  return Math.abs(value) < 2 ** -126 ||
    Number(Math.fround(value).toPrecision(digits)) !== value;
}

/**
 * Whether writing `value`, the number of a folded token, gives the same datum.
 * `1.5f0` is not `1.5`, whose format a program may choose.
 */
export function isPlain(token: string, value: number): boolean {
  if (token.endsWith(".") || isExact(token)) return true;
  return !printsExact(value) && !/[sfl]/.test(token) &&
    token.includes("d") === printsDouble(value);
}

/** A token that reads as `value`. */
export function printNumber(value: number): string | undefined {
  if (!Number.isFinite(value)) return undefined;
  const token = printScheme(value);
  if (!printsDouble(value)) return token;
  return token.includes("e") ? token.replace("e", "d") : `${token}d0`;
}
