// A limit stops the search at the last cut, so each ratio should be near 1.
import { deepStrictEqual } from "node:assert/strict";
import { fields, split, splitter } from "../../regex/mod.ts";
import { compare, skipsGroup } from "../_harness.ts";
import { decoded, sourceCode } from "./_prose.ts";

const long = sourceCode(10_000_000);
const short = long.slice(0, 500) + long.slice(-500);
const fromEnd = { limit: 2, from: "end" } as const;

const ways: Record<string, (text: string) => string[]> = {
  '`split` at `" "`': (text) => split(text, " ", { limit: 2 }),
  "`split` at `/\\s+/`": (text) => split(text, /\s+/, { limit: 2 }),
  '`split` at `" "`, from the end': (text) => split(text, " ", fromEnd),
  "`splitter` at `/\\s+/`, from the end": splitter(/\s+/, fromEnd),
  "`fields`": (text) => fields(text, { limit: 2 }),
};

for (const [name, way] of Object.entries(ways)) {
  if (skipsGroup()) continue;
  const ends = (text: string) =>
    way(text).map((piece) => [piece.slice(0, 50), piece.slice(-50)]);
  deepStrictEqual(ends(long), ends(short));
  await compare(`${name}, \`limit: 2\``, {
    "1 kB": () => way(short),
    "10 MB": () => way(long),
  }, { sameResult: false });
}

const setting = splitter(/\s*=\s*/, { limit: 2 });
const padded = (spaces: number) => {
  const key = decoded(`a${" ".repeat(spaces)}b`);
  const text = decoded(`${key}=c`);
  deepStrictEqual(setting(text), [key, "c"]);
  return () => setting(text);
};

// Here the first field is long, so a linear search gives a ratio of 10 at most.
await compare("`splitter` at `/\\s*=\\s*/`, `limit: 2`", {
  "3,000 spaces": padded(3000),
  "30,000 spaces": padded(30_000),
}, { sameResult: false });
