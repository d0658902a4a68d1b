// A recursive evaluator of 40 clauses, written out by a loop.
import { sample } from "../_each.ts";
import { compareWritten } from "./_matching.ts";
import { Random } from "../../tests/_random.ts";

type Expr = { op: string; n?: number; a?: Expr; b?: Expr };

/** Each rule's tag, the keys that it reads, and its result. `@` is the evaluator. */
const RULES: [op: string, keys: string, result: string][] = [
  ["number", "n", "n"],
  ...[..."-~+"].map((sign, i) => [`unary${i}`, "a", `${sign}@(a) | 0`]),
  ...Array.from({ length: 36 }, (_, i) => [
    `binary${i}`,
    "a, b",
    `(@(a) ${"+-&|^"[i % 5]} @(b)) + ${i} & 0xffff`,
  ]),
] as never;

// Object keys are interned, as literals in source are.
const tags = Object.keys(Object.fromEntries(RULES));
const random = new Random(11);
function grow(depth: number): Expr {
  if (depth === 0) return { op: tags[0]!, n: random.below(100) };
  const op = random.pick(tags.slice(1)), a = grow(random.below(depth));
  return op.startsWith("unary")
    ? { op, a }
    : { op, a, b: grow(random.below(depth)) };
}
const pool = Array.from({ length: 3000 }, () => grow(2));

const each = (
  self: string,
  clause: (op: string, handler: string) => string,
): string =>
  RULES.map(([op, keys, result]) =>
    clause(op, `({ ${keys} }) => ${result.replaceAll("@", self)}`)
  ).join("\n");
const chain = (self: string): string =>
  each(self, (op, handler) => `.with({ op: "${op}" }, ${handler})`) +
  ".exhaustive()";
const cases = RULES.map(([op, , result]) =>
  `case "${op}": return ${
    result.replace(/\b[nab]\b/g, "e.$&").replaceAll("@", "byHand")
  };`
);

await compareWritten(
  "evaluator, 40 clauses",
  sample(() => random.pick(pool)),
  `
  const byHand = (e) => { switch (e.op) { ${cases.join("\n")} } };
  const hoisted = matcher()${chain("hoisted")};
  const inline = (e) => match(e)${chain("inline")};
  const peer = (e) => tsMatch(e)${chain("peer")};
  const byArk = ark.at("op").match({
    ${each("byArk", (op, handler) => `"'${op}'": ${handler},`)}
    default: "assert",
  });
  const byEffect = Match.type().pipe(Match.discriminatorsExhaustive("op")({
    ${each("byEffect", (op, handler) => `${op}: ${handler},`)}
  }));
  return {
    "hand-written": byHand,
    matcher: hoisted,
    match: inline,
    "ts-pattern": peer,
    ArkType: byArk,
    Effect: byEffect,
  };`,
);
