// A number in a pattern matches by its value and its exactness, however it is spelt.
import { test } from "../../patterns/_atoms.ts";
import { isNumber } from "../_data/atoms.ts";
import { printsDouble } from "../_dialects/common_lisp_numbers.ts";
import {
  isExact,
  parseNumber,
  printNumber,
  printsExact,
} from "../_dialects/scheme_numbers.ts";
import { Numeral } from "../numeral.ts";

type AnyNumber = number | bigint | Numeral;

/** A text that two numbers share only if Lisp takes them for the same. */
function identityOf(number: AnyNumber): string {
  if (typeof number === "bigint") return `exact ${number}`;
  if (typeof number === "number") {
    return `${printsExact(number) ? "exact" : "float"} ${printNumber(number)}`;
  }
  const { text } = number, value = Number(number);
  if (isExact(text)) return `exact ${parseNumber(text) ?? value}`;
  // A plain number stands for a double float only if it needs one.
  const isDouble = /^[^#]*[dl]/i.test(text) && !printsDouble(value);
  return `${isDouble ? "double" : "float"} ${printNumber(value)}`;
}

interface Expected {
  readonly number: AnyNumber;
  readonly identity: string;
}

function isSameNumber(value: unknown, { number, identity }: Expected): boolean {
  if (typeof value === "number" && typeof number === "number") {
    return Object.is(value, number);
  }
  return (isNumber(value) || value instanceof Numeral) &&
    identityOf(value) === identity;
}

/** The pattern for a number that is written in a notation. */
export function numberPattern(number: AnyNumber): unknown {
  const text = typeof number === "number" ? printNumber(number) : `${number}`;
  return test(isSameNumber, text, { number, identity: identityOf(number) });
}
