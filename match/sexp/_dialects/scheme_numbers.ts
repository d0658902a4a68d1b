/** The syntax of numbers, for reading and printing. */

// `#e1e999999999` is short, but its value would take minutes to work out.
const MAX_EXACT_EXPONENT = 10_000;

const RADIXES: Readonly<Record<string, readonly [string, RegExp]>> = {
  b: ["0b", /^([+-]?)([01]+)(?:\/([01]+))?$/],
  o: ["0o", /^([+-]?)([0-7]+)(?:\/([0-7]+))?$/],
  d: ["", /^([+-]?)(\d+)(?:\/(\d+))?$/],
  x: ["0x", /^([+-]?)([\da-f]+)(?:\/([\da-f]+))?$/],
};
const PREFIX = /^(?:#([bodx])(?:#([ei]))?|#([ei])(?:#([bodx]))?)?/;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/;

/**
 * The value of a token. It is `undefined` if the token is no number, and `null`
 * if it is one that neither a number nor a bigint can hold.
 */
export function parseNumber(token: string): number | bigint | null | undefined {
  // Digits and `#+-.` have lower codes than letters, which start most tokens.
  if (token.charCodeAt(0) > 0x39) return undefined;
  const lower = token.toLowerCase();
  const prefix = PREFIX.exec(lower)!;
  const radix = prefix[1] ?? prefix[4] ?? "d";
  const exactness = prefix[2] ?? prefix[3];
  const body = lower.slice(prefix[0].length);

  if (exactness !== "e") {
    if (body === "+inf.0") return Infinity;
    if (body === "-inf.0") return -Infinity;
    if (body === "+nan.0" || body === "-nan.0") return NaN;
  }
  const [marker, syntax] = RADIXES[radix]!;
  const rational = syntax.exec(body);
  if (rational === null) {
    return radix === "d" ? parseDecimal(body, exactness === "e") : undefined;
  }
  const [, sign, above, below] = rational;
  if (exactness === "i") {
    const size = Number(marker + above) / Number(marker + (below ?? 1));
    return Number.isFinite(size) ? (sign === "-" ? -size : size) : null;
  }
  return below === undefined ? integer(sign!, marker + above) : null;
}

function parseDecimal(
  body: string,
  exact: boolean,
): number | bigint | null | undefined {
  const parts = DECIMAL.exec(body);
  if (parts === null) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = parts;
  const digits = whole + fraction;
  if (!/[1-9]/.test(digits)) return exact ? 0 : Number(body);
  if (exact) {
    const shift = Number(exponent) - fraction.length;
    if (shift > MAX_EXACT_EXPONENT) return null;
    if (shift >= 0) return integer(sign!, digits + "0".repeat(shift));
    if (!/[1-9]/.test(digits.slice(shift))) {
      return integer(sign!, digits.slice(0, shift));
    }
  }
  const value = Number(body);
  return value === 0 || !Number.isFinite(value) ? null : value;
}

function integer(sign: string, digits: string): number | bigint {
  const size = BigInt(digits);
  const value = sign === "-" ? -size : size;
  return size > 2 ** 53 ? value : Number(value);
}

/** Whether the number that a token stands for is exact. */
export function isExact(token: string): boolean {
  if (/^(?:#[bodx])?#e/i.test(token)) return true;
  return /^(?:(?:#d)?[+-]?\d+|#(?:[box]|\d+r)[^#.]+)$/i.test(token);
}

/** Whether `printNumber` writes a value as an exact number. */
export function printsExact(value: number): boolean {
  return Number.isInteger(value) && Math.abs(value) <= 2 ** 53 &&
    !Object.is(value, -0);
}

/** Whether writing `value`, the number of a token, gives the same datum. */
export function isPlain(token: string, value: number): boolean {
  if (!isExact(token)) return !printsExact(value);
  // `#e0.99999999999999999999` is a ratio, though its nearest number is whole.
  return printsExact(value) && (token.length <= 16 || !/#e/i.test(token));
}

/** A token that reads as `value`. */
export function printNumber(value: number): string {
  if (Number.isNaN(value)) return "+nan.0";
  if (value === Infinity) return "+inf.0";
  if (value === -Infinity) return "-inf.0";
  if (Object.is(value, -0)) return "-0.0";
  // From 2^53 on, plain digits would be exact, and read as another integer.
  return Math.abs(value) > 2 ** 53 ? value.toExponential() : String(value);
}

const REAL =
  /[+-](?:inf|nan)\.0|[+-]?(?:\d+\/\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:[esfdl][+-]?\d+)?)/gi;

/** Whether the name of a symbol is, to Scheme, a number: a ratio, say. */
export function isNumeral(name: string): boolean {
  if (name.charCodeAt(0) > 0x39 || /\/0+$/.test(name)) return false;
  const value = parseNumber(name);
  if (value !== undefined) return value === null;
  // Replacing each real number by 0 or +0 leaves few shapes: those of a complex
  // number, and that of `1d0`.
  const shape = name.replace(REAL, (real) => /^[+-]/.test(real) ? "+0" : "0");
  return /^(?:\+?0)?[+-]0?i$|^\+?0(?:@\+?0)?$/i.test(shape);
}
