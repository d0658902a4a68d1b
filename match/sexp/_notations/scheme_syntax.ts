// The words of Scheme's pattern notation, and the error for misusing them.
import type { Repeat } from "../../_core/node.ts";
import { parseNumber } from "../_dialects/scheme_numbers.ts";
import { showDatum } from "../_text/print.ts";
import { nameOf } from "../_data/symbols.ts";
import { isKeyword } from "../_dialects/scheme_symbols.ts";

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

/** The error for a sub-pattern that makes no sense. */
export function malformed(form: unknown, cause: string): TypeError {
  return new TypeError(
    `Cannot use Scheme pattern ${showDatum(form)}: ${cause}`,
  );
}

/** The error for an operator or a marker that is not written as it must be. */
export function misused(form: unknown, word: string): TypeError {
  const usage = OPERATORS[word]?.[0] ?? MARKERS[word];
  return malformed(
    form,
    `${word} must be written as ${usage}; '${word} matches the symbol, and ` +
      `(var ${word}) is a variable of that name`,
  );
}

/** Whether a datum is a symbol that starts a form of its own. */
export function isOperator(datum: unknown): boolean {
  return Object.hasOwn(OPERATORS, nameOf(datum) ?? "");
}

/** Whether an operator takes this many operands. */
export function takes(operator: string, count: number): boolean {
  const [, min, max] = OPERATORS[operator]!;
  return count >= min && count <= max;
}

/** Whether a name is an operator's or a marker's, and so no variable's. */
export function isReserved(name: string): boolean {
  return Object.hasOwn(OPERATORS, name) || Object.hasOwn(MARKERS, name);
}

/** Whether a symbol stands for a keyword or a number, such as `1/3`. */
export function isSelfEvaluating(name: string): boolean {
  return isKeyword(name) || parseNumber(name) === null;
}

/** The run that `items[at]` marks, if any, and how many items spell it. */
export function runAt(
  form: unknown,
  items: readonly unknown[],
  at: number,
): { repeat: Repeat; width: number } | undefined {
  const marker = nameOf(items[at]);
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
