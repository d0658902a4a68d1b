/**
 * A Lisp number with its spelling.
 * @module
 */
import { wrong } from "../_values/errors.ts";
import { marked } from "./_data/marked.ts";
import { parseNumber as parseLisp } from "./_dialects/common_lisp_numbers.ts";
import { parseNumber as parseScheme } from "./_dialects/scheme_numbers.ts";

/** The commonest spelling, which needs no parser. */
const DECIMAL = /^-?\d{1,15}\.\d{0,15}$/;

/** @internal `deno doc` takes this tag from a type, but not from a constant. */
type Data = object;
const Data: new () => Data = /* @__PURE__ */ marked("Numeral");

/**
 * A number with its spelling. The readers give one where a plain number would be
 * written as another datum: `5.0` is inexact, but `5` is exact. Every writer writes
 * the text, or throws a `TypeError` if its dialect does not read that as a number.
 *
 * A numeral works in arithmetic and in `JSON.stringify`. Two are `equal` if their
 * texts are. `P.number` does not match one, and `(? number?)` does.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert/strict";
 * import { Numeral, writeSexp } from "@tenon/tenon";
 *
 * const five = new Numeral("5.0");
 * strictEqual(Number(five), 5);
 * strictEqual(writeSexp([5, five]), "(5 5.0)");
 * ```
 */
export class Numeral extends Data {
  // Walks recognise the class by this first property; see _tree/marked.ts.
  /** The number as it is spelt. */
  readonly text: string;

  /**
   * Makes a numeral.
   *
   * @param text One token that some dialect reads as a number. A ratio such as
   * `1/3` is not one, as it reads as a symbol.
   */
  constructor(text: string) {
    super();
    if (
      typeof text !== "string" ||
      !DECIMAL.test(text) && valueOf(text) === undefined
    ) {
      throw wrong("make a Numeral", "text", "a number's spelling", text);
    }
    this.text = text;
  }

  /**
   * Lets `Number` and the operators take the numeral's value.
   *
   * @returns The nearest number.
   */
  override valueOf(): number {
    return valueOf(this.text)!;
  }

  /**
   * Lets `JSON.stringify` write the numeral as a number.
   *
   * @returns The nearest number.
   */
  toJSON(): number {
    return this.valueOf();
  }

  /**
   * Lets `String` take the numeral's spelling.
   *
   * @returns The text.
   */
  override toString(): string {
    return this.text;
  }
}

/** KiCad's numbers are among Scheme's, and Lisp agrees on those that both read. */
function valueOf(text: string): number | undefined {
  if (DECIMAL.test(text)) return Number(text);
  const value = parseScheme(text) ?? parseLisp(text.toLowerCase()) ?? undefined;
  return value === undefined ? undefined : Number(value);
}
