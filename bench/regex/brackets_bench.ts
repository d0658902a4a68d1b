// Lists of arguments, cut at their outer commas. The loops by hand make the same
// checks as `split` does: each bracket must be closed, and by its own partner.
import { split, splitter } from "../../regex/mod.ts";
import { Random } from "../../tests/_random.ts";
import { compareOver } from "../_each.ts";
import { decoded, shortLines } from "./_prose.ts";

/** Lines of 4 to 12 arguments. `percent` of them are calls or arrays. */
function argumentLists(percent: number, hasStrings: boolean): string[] {
  const random = new Random(percent);
  const words = shortLines(1000, [" "]).join(" ").match(/\w+/g)!;
  const list = (length: number, depth: number): string =>
    Array.from({ length }, () => item(depth)).join(", ");
  function item(depth: number): string {
    const word = random.pick(words);
    if (depth < 3 && random.below(100) < percent >> depth) {
      const inside = list(1 + random.below(3), depth + 1);
      return random.below(3) ? `${word}(${inside})` : `[${inside}]`;
    }
    return hasStrings && random.below(5) === 0 ? `"${word}, \\"("` : word;
  }
  return Array.from(
    { length: 5000 },
    () => decoded(list(4 + random.below(9), 0)),
  );
}

function atCommas(line: string): string[] {
  const fields: string[] = [];
  const closers: number[] = [];
  let count = 0, depth = 0, start = 0;
  for (let at = 0; at < line.length; at++) {
    const code = line.charCodeAt(at);
    if (code > 93) continue;
    if (code === 44) {
      if (depth > 0) continue;
      fields[count++] = line.slice(start, at);
      start = at + 1;
    } else if (code === 40) closers[depth++] = 41;
    else if (code === 91) closers[depth++] = 93;
    else if (code === 41 || code === 93) {
      if (depth === 0 || closers[--depth] !== code) {
        throw new SyntaxError(`Wrong bracket at ${at}`);
      }
    }
  }
  if (depth > 0) throw new SyntaxError("Open bracket");
  fields[count] = line.slice(start);
  return fields;
}

/** Knows strings and escapes too, and drops the spaces after each comma. */
function atPaddedCommas(line: string): string[] {
  const fields: string[] = [];
  const closers: number[] = [];
  let count = 0, depth = 0, start = 0, isQuoted = false;
  for (let at = 0; at < line.length; at++) {
    const code = line.charCodeAt(at);
    if (code > 93) continue;
    if (code === 92) at++;
    else if (code === 34) isQuoted = !isQuoted;
    else if (isQuoted) continue;
    else if (code === 44) {
      if (depth > 0) continue;
      fields[count++] = line.slice(start, at);
      while (at + 1 < line.length && line.charCodeAt(at + 1) === 32) at++;
      start = at + 1;
    } else if (code === 40) closers[depth++] = 41;
    else if (code === 91) closers[depth++] = 93;
    else if (code === 41 || code === 93) {
      if (depth === 0 || closers[--depth] !== code) {
        throw new SyntaxError(`Wrong bracket at ${at}`);
      }
    }
  }
  if (depth > 0 || isQuoted) throw new SyntaxError("Open bracket or quote");
  fields[count] = line.slice(start);
  return fields;
}

const brackets = { brackets: "()[]" };
const code = { brackets: "()[]", quotes: '"', escape: "\\" };

for (const [name, percent] of [["few", 5], ["many", 70]] as const) {
  await compareOver(`${name} brackets, at ","`, argumentLists(percent, false), {
    "by hand": atCommas,
    splitter: splitter(",", brackets),
    split: (line) => split(line, ",", brackets),
  });
  await compareOver(
    `${name} brackets, and strings, at \`/, */\``,
    argumentLists(percent, true),
    {
      "by hand": atPaddedCommas,
      splitter: splitter(/, */, code),
      split: (line) => split(line, /, */, code),
    },
  );
  // The same separator, in a form that only the host's engine can find.
  await compareOver(
    `${name} brackets, and strings, at \`/,(?: +)?/\``,
    argumentLists(percent, true),
    {
      "by hand": atPaddedCommas,
      split: (line) => split(line, /,(?: +)?/, code),
    },
  );
}
