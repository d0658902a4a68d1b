// The reserved words of Scheme's pattern notation, and the errors for misusing
// them.
import type { Repeat } from "../../_core/node.ts";
import { isNumeral, parseNumber } from "../_dialects/scheme_numbers.ts";
import { nameOf } from "../_data/symbols.ts";
import { isKeyword } from "../_dialects/scheme_symbols.ts";
import { Numeral } from "../numeral.ts";
import { malformedIn } from "./source.ts";

/** How an operator is written, and how many operands it takes. */
type Usage = readonly [form: string, min: number, max: number];

const OPERATORS: Readonly<Record<string, Usage>> = {
  quote: ["(quote datum)", 1, 1],
  quasiquote: ["(quasiquote datum)", 1, 1],
  unquote: [",pattern inside a quasi-pattern", 1, 0],
  "unquote-splicing": [",@pattern in a list inside a quasi-pattern", 1, 0],
  var: ["(var name)", 1, 1],
  and: ["(and pattern ...)", 0, Infinity],
  or: ["(or pattern ...)", 0, Infinity],
  not: ["(not pattern pattern ...)", 1, Infinity],
  "?": ["(? predicate pattern ...)", 1, Infinity],
  "=": ["(= view pattern)", 2, 2],
  $: ["($ Class pattern ...)", 1, Infinity],
  struct: ["(struct Class pattern ...)", 1, Infinity],
  object: ["(object Class (field pattern) ...)", 1, Infinity],
  "get!": ["(get! name)", 1, 1],
  "set!": ["(set! name)", 1, 1],
};

/** The markers, which follow a pattern, and how each is written. */
const MARKERS: Readonly<Record<string, string>> = {
  "...": "(pattern ...)",
  ___: "(pattern ___)",
  "..1": "(pattern ..1)",
  "**1": "(pattern **1)",
  "=..": "(pattern =.. count)",
  "*..": "(pattern *.. min max)",
  "***": "(head *** pattern)",
};

/** The words that SRFI 204 added to Guile's notation. */
const SRFI_WORDS: readonly string[] = [
  "var",
  "struct",
  "object",
  "**1",
  "=..",
  "*..",
];

/** The error for a malformed sub-pattern. */
export function malformed(form: unknown, cause: string): TypeError {
  return malformedIn("Scheme", form, cause);
}

/** The error for an operator or a marker that is not written as it must be. */
export function misuseOf(form: unknown, word: string): TypeError {
  const usage = OPERATORS[word]?.[0] ?? MARKERS[word];
  const variable = SRFI_WORDS.includes(word)
    ? `with dialect "guile" it is a variable`
    : `(var ${word}) is a variable of that name`;
  return malformed(
    form,
    `${word} must be written as ${usage}; '${word} matches the symbol, and ${variable}`,
  );
}

/** The name of a datum, if it is an operator or a marker in this dialect. */
export function reservedWordOf(
  datum: unknown,
  isGuile: boolean,
): string | undefined {
  const name = nameOf(datum) ?? "";
  if (isGuile && SRFI_WORDS.includes(name)) return undefined;
  return isOperator(name) || Object.hasOwn(MARKERS, name) ? name : undefined;
}

/** Whether a word is an operator, such as `and` or `quote`. */
export function isOperator(word: string | undefined): boolean {
  return word !== undefined && Object.hasOwn(OPERATORS, word);
}

/** Whether a word is `var`, `struct` or `object`, which can also be variables. */
export function isContextual(word: string): boolean {
  return isOperator(word) && SRFI_WORDS.includes(word);
}

/** Whether an operator takes this many operands. */
export function acceptsOperands(operator: string, count: number): boolean {
  const [, min, max] = OPERATORS[operator]!;
  return count >= min && count <= max;
}

/**
 * Whether a symbol stands for a keyword or a number, such as `1/3`, or is spelt
 * like one, as the name of a KiCad pad may be.
 */
export function isSelfEvaluating(name: string): boolean {
  return isKeyword(name) || isNumeral(name) || parseNumber(name) !== undefined;
}

/**
 * If `items[at]` marks a run: its bounds, and how many items the marker takes
 * up.
 */
export function runAt(
  form: unknown,
  items: readonly unknown[],
  at: number,
  isGuile: boolean,
): { repeat: Repeat; width: number } | undefined {
  const marker = reservedWordOf(items[at], isGuile);
  const run = (min: number, max: number, width: number) => {
    if (min > max) throw malformed(form, `min, ${min}, is above max, ${max}`);
    return { repeat: { min, max, lazy: false }, width };
  };
  const count = (offset: number): number => {
    const item = items[at + offset];
    const value = item instanceof Numeral ? Number(item) : item as number;
    if (Number.isInteger(value) && value >= 0) return value;
    throw malformed(
      form,
      `${marker} must be written as ${MARKERS[marker!]}, with whole numbers`,
    );
  };
  switch (marker) {
    case "...":
    case "___":
      return run(0, Infinity, 1);
    case "..1":
    case "**1":
      return run(1, Infinity, 1);
    case "=..":
      return run(count(1), count(1), 2);
    case "*..":
      return run(count(1), count(2), 3);
  }
  return undefined;
}
