// Splitting outside quotes and brackets, at two lengths. Linear growth gives 10×.
import { strictEqual } from "node:assert/strict";
import { SplitStream, splitter } from "../../regex/mod.ts";
import { csvLines } from "./_csv.ts";
import { compare, skipsGroup } from "../_harness.ts";
import { decoded } from "./_prose.ts";

const CHUNK = 16_384;
const csv = { quotes: '"' };
const rows = csvLines(20_000, 30);

/** A text, and the number of its pieces. */
type Input = [text: string, pieces: number];

function table(megabytes: number): Input {
  const lines: string[] = [];
  for (let length = 0; length < megabytes * 1e6;) {
    lines.push(rows[lines.length % rows.length]!);
    length += lines.at(-1)!.length + 1;
  }
  return [decoded(lines.join("\n")), lines.length];
}

function oneLongQuote(megabytes: number): Input {
  const [text] = table(megabytes);
  return [decoded(`a\n"${text.replaceAll('"', "'")}"\nb`), 3];
}

function asText(separator: string | RegExp, [text, pieces]: Input) {
  const split = splitter(separator, csv);
  return () => strictEqual(split(text).length, pieces);
}

function asStream(separator: string | RegExp, [text, pieces]: Input) {
  const chunks = Array.from(
    { length: Math.ceil(text.length / CHUNK) },
    (_, i) => decoded(text.slice(i * CHUNK, (i + 1) * CHUNK)),
  );
  return async () => {
    const stream = new SplitStream(separator, csv);
    let count = 0;
    for await (const _ of ReadableStream.from(chunks).pipeThrough(stream)) {
      count++;
    }
    strictEqual(count, pieces);
  };
}

const inputs = { "CSV rows": table, "one long quote": oneLongQuote };
const ways = { "a text": asText, "a stream": asStream };

for (const [name, input] of Object.entries(inputs)) {
  for (const separator of ["\n", /\r?\n/]) {
    const shown = typeof separator === "string" ? '"\\n"' : separator;
    for (const [form, way] of Object.entries(ways)) {
      if (skipsGroup()) continue;
      await compare(`${name} at \`${shown}\`, as ${form}`, {
        "1 MB": way(separator, input(1)),
        "10 MB": way(separator, input(10)),
      });
    }
  }
}

// Each of these regexes can run from any mark to the end of the text.
const FAR: [unit: string, RegExp][] = [['""', /\W+/], ["()", /\W+/], [
  "(#)",
  /#.*/,
]];
for (const [unit, regex] of FAR) {
  if (skipsGroup()) continue;
  const split = splitter(regex, { quotes: '"', brackets: "()" });
  const entrant = (length: number) => {
    const text = decoded(unit.repeat(length / unit.length));
    return () => split(text).length;
  };
  await compare(`\`${unit}\` repeated, at \`${regex}\``, {
    "120 kB": entrant(120_000),
    "1.2 MB": entrant(1_200_000),
  });
}
