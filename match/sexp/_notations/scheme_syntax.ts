// The words of Scheme's pattern notation, and the error for misusing them.
import type { Repeat } from "../../_core/node.ts";
import { isNumeral } from "../_dialects/scheme_numbers.ts";
import { nameOf } from "../_data/symbols.ts";
import { isKeyword } from "../_dialects/scheme_symbols.ts";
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

/** The words that follow a pattern, and how they are written. */
const MARKERS: Readonly<Record<string, string>> = {
  "...": "(pattern ...)",
  ___: "(pattern ___)",
  "..1": "(pattern ..1)",
  "**1": "(pattern **1)",
  "=..": "(pattern =.. count)",
  "*..": "(pattern *.. min max)",
  "***": "(head *** pattern)",
};

/** What SRFI 204 added to Guile's notation. */
const SRFI_WORDS: readonly string[] = [
  "var",
  "struct",
  "object",
  "**1",
  "=..",
  "*..",
];

/** The error for a sub-pattern that makes no sense. */
export function malformed(form: unknown, cause: string): TypeError {
  return malformedIn("Scheme", form, cause);
}

/** The error for an operator or a marker that is not written as it must be. */
export function misused(form: unknown, word: string): TypeError {
  const usage = OPERATORS[word]?.[0] ?? MARKERS[word];
  const variable = SRFI_WORDS.includes(word)
    ? `with dialect "guile" it is a variable`
    : `(var ${word}) is a variable of that name`;
  return malformed(
    form,
    `${word} must be written as ${usage}; '${word} matches the symbol, and ${variable}`,
  );
}

/** The operator or marker that a datum is, if this dialect has it. */
export function wordOf(datum: unknown, isGuile: boolean): string | undefined {
  const name = nameOf(datum) ?? "";
  if (isGuile && SRFI_WORDS.includes(name)) return undefined;
  return isOperator(name) || Object.hasOwn(MARKERS, name) ? name : undefined;
}

/** Whether a word starts a form of its own. */
export function isOperator(word: string | undefined): boolean {
  return word !== undefined && Object.hasOwn(OPERATORS, word);
}

/** Whether a word is a variable, except where it plainly starts its form. */
export function isCommonName(word: string): boolean {
  return isOperator(word) && SRFI_WORDS.includes(word);
}

/** Whether an operator takes this many operands. */
export function takes(operator: string, count: number): boolean {
  const [, min, max] = OPERATORS[operator]!;
  return count >= min && count <= max;
}

/** Whether a symbol stands for a keyword or a number, such as `1/3`. */
export function isSelfEvaluating(name: string): boolean {
  return isKeyword(name) || isNumeral(name);
}

/** The run that `items[at]` marks, if any, and how many items spell it. */
export function runAt(
  form: unknown,
  items: readonly unknown[],
  at: number,
  isGuile: boolean,
): { repeat: Repeat; width: number } | undefined {
  const marker = wordOf(items[at], isGuile);
  const run = (min: number, max: number, width: number) => {
    if (min > max) throw malformed(form, `min, ${min}, is above max, ${max}`);
    return { repeat: { min, max, lazy: false }, width };
  };
  const count = (offset: number): number => {
    const value = items[at + offset] as number;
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
