// A program for `cost.ts`: 100 clauses whose variables the checker must find,
// in Scheme's notation and as array patterns. ts-pattern has no such notation.

/** The kinds of clause, in both spellings. `i` makes each text different. */
const KINDS: readonly ((i: number) => [string, string, handler: string])[] = [
  (i) => [
    `('if${i} test${i} yes no)`,
    `["if${i}", $("test${i}"), $("yes"), $("no")]`,
    `({ test${i} }) => Number(test${i})`,
  ],
  (i) => [
    `('let${i} ((names${i} values) ...) body ...)`,
    `["let${i}", [P.many([$("names${i}"), $("values")])], P.many($("body"))]`,
    `({ names${i}, body }) => names${i}.length + body.length`,
  ],
  (i) => [
    `('define${i} ((? symbol? name${i}) . formals) . body)`,
    `["define${i}", [$("name${i}", P.symbol), P.rest($("formals"))], P.rest($("body"))]`,
    `({ name${i} }) => String(name${i}).length`,
  ],
  (i) => [
    `\`(cond${i} ,@(tests${i} results ...))`,
    `["cond${i}", P.many([$("tests${i}"), P.many($("results"))])]`,
    `({ tests${i}, results }) => tests${i}.length + results.length`,
  ],
];

/** The text of the program. */
export function schemeClauses(spelling: "notation" | "arrays"): string {
  const clauses = Array.from({ length: 100 }, (_, i) => {
    const [text, arrays, handler] = KINDS[i % KINDS.length]!(i);
    const pattern = spelling === "arrays" ? arrays : `schemePattern("${text}")`;
    return `.with(${pattern}, ${handler})`;
  });
  const imports = spelling === "arrays"
    ? 'import { $ } from "@tenon/tenon";'
    : 'import { schemePattern } from "./match/sexp/mod.ts";';
  return `${imports}
    declare const form: unknown;
    const result: number = match(form)${clauses.join("\n")}.orThrow();`;
}
