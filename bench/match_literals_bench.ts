// 200 literal clauses. The hand-written and inline entrants are written out
// by a loop, as a person would by hand.
import { match as ark } from "arktype";
import { Match } from "effect";
import { match as tsMatch } from "ts-pattern";
import { match, matcher } from "../mod.ts";
import { compareOver, sample } from "./_each.ts";
import { Random } from "./_random.ts";

const random = new Random(7);
const words = Array.from(
  { length: 200 },
  (_, i) => `${random.pick(["get", "set", "on", "to"])}_${i.toString(36)}`,
);
// Object keys are interned, as literals in source are.
const known = Object.keys(
  Object.fromEntries([...words, "other"].map((w) => [w, 0])),
);
const inputs = sample(() => random.pick(known));

function written(
  head: string,
  clause: (word: string, i: number) => string,
  tail: string,
  start?: unknown,
): (word: string) => number {
  const clauses = words.map((word, i) => clause(JSON.stringify(word), i));
  return new Function("start", `return ${head}${clauses.join("\n")}${tail}`)(
    start,
  );
}
const chain = (word: string, i: number): string => `.with(${word}, () => ${i})`;
const END = ".otherwise(() => -1)";

await compareOver("200 literals", inputs, {
  "hand-written": written(
    "(w) => { switch (w) {",
    (word, i) => `case ${word}: return ${i};`,
    "} return -1; }",
  ),
  matcher: written("start()", chain, END, matcher),
  match: written("(w) => start(w)", chain, END, match),
  "ts-pattern": written("(w) => start(w)", chain, END, tsMatch),
  ArkType: written(
    "start({",
    (word, i) => `'${word}': () => ${i},`,
    "default: () => -1 })",
    ark,
  ),
  Effect: written(
    "start.type().pipe(",
    (word, i) => `start.when(${word}, () => ${i}),`,
    "start.orElse(() => -1))",
    Match,
  ),
});
