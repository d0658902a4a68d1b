// 200 literal clauses, written out by a loop as a person would by hand.
import { sample } from "../_each.ts";
import { compareWritten } from "./_matching.ts";
import { Random } from "../../tests/_random.ts";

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

const each = (clause: (word: string, i: number) => string): string =>
  words.map((word, i) => clause(JSON.stringify(word), i)).join("\n");
const chain = each((word, i) => `.with(${word}, () => ${i})`) +
  ".otherwise(() => -1)";

await compareWritten(
  "200 literals",
  inputs,
  `return {
  "hand-written": (w) => {
    switch (w) { ${each((word, i) => `case ${word}: return ${i};`)} }
    return -1;
  },
  matcher: matcher()${chain},
  match: (w) => match(w)${chain},
  "ts-pattern": (w) => tsMatch(w)${chain},
  ArkType: ark({ ${
    each((word, i) => `'${word}': () => ${i},`)
  } default: () => -1 }),
  Effect: Match.type().pipe(
    ${each((word, i) => `Match.when(${word}, () => ${i}),`)}
    Match.orElse(() => -1),
  ),
};`,
);
