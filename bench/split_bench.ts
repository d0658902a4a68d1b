import { split, splitter } from "../regex/mod.ts";
import { compare } from "./_harness.ts";
import { shortLines, sourceCode } from "./_prose.ts";

const text = sourceCode(1_000_000);

/** Each regex is made anew for each call, as a literal in a call is. */
const separators: [regex: () => RegExp, spellings: string[]][] = [
  [() => /,/, [","]],
  [() => /\s+/, [" ", " ", "  ", "\t"]],
  [() => /\r?\n/, ["\n", "\r\n"]],
  [() => /[,;]/, [",", ";"]],
  [() => /\s*=\s*/, ["=", " = "]],
];

for (const [regex, spellings] of separators) {
  const lines = shortLines(2000, spellings);
  const hoisted = regex();
  const prepared = splitter(hoisted);
  await compare(`\`${hoisted}\`, 2,000 short lines`, {
    "native split": () => lines.map((line) => line.split(hoisted)),
    splitter: () => lines.map((line) => prepared(line)),
    split: () => lines.map((line) => split(line, regex())),
  });
  await compare(`\`${hoisted}\`, 1 MB of code`, {
    "native split": () => text.split(hoisted),
    splitter: () => prepared(text),
    split: () => split(text, regex()),
  });
}
