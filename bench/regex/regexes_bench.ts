// `split` and `splitter` beside the native `split`, at ten regexes.
import { split, splitter } from "../../regex/mod.ts";
import { compare } from "../_harness.ts";
import { shortLines, sourceCode } from "./_prose.ts";

/**
 * A regex, and the ways that it is spelled in short lines. The regex is made
 * anew for each call of `split`, as a literal in a call is.
 */
type Case = [regex: () => RegExp, spellings: string[]];

/** Compares `splitter` and `split` with the native `split`, for each regex. */
async function compareWithNative(cases: Case[]): Promise<void> {
  const text = sourceCode(1_000_000);
  for (const [regex, spellings] of cases) {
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
}

// Five common regexes. `splitter` has a loop of its own for each of them.
await compareWithNative([
  [() => /,/, [","]],
  [() => /\s+/, [" ", " ", "  ", "\t"]],
  [() => /\r?\n/, ["\n", "\r\n"]],
  [() => /[,;]/, [",", ";"]],
  [() => /\s*=\s*/, ["=", " = "]],
]);

// Five regexes for which `splitter` has no loop, and uses the host's engine.
await compareWithNative([
  [() => /[,;|]/, [",", ";", "|"]],
  [() => /\W+/, [" ", ", ", ".", " - "]],
  [() => /\r\n|\r|\n/, ["\n", "\r\n", "\r"]],
  [() => /\s*[,;]\s*/, [",", ", ", " ; "]],
  [() => /\n{2,}/, ["\n\n", "\n\n\n", "\n"]],
]);
