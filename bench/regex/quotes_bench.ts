// Lines of CSV into cells. Which loop by hand is faster depends on the quotes.
import { split, splitter } from "../../regex/mod.ts";
import { csvLines } from "./_csv.ts";
import { compareOver } from "../_each.ts";

function byIndexOf(line: string): string[] {
  const cells: string[] = [];
  let count = 0;
  let start = 0;
  let quote = line.indexOf('"');
  let comma = line.indexOf(",");
  while (comma >= 0 || quote >= 0) {
    if (quote < 0 || comma >= 0 && comma < quote) {
      cells[count++] = line.slice(start, comma);
      start = comma + 1;
      comma = line.indexOf(",", start);
      continue;
    }
    const close = line.indexOf('"', quote + 1);
    if (close < 0) throw new SyntaxError(`Open quote at ${quote}`);
    quote = line.indexOf('"', close + 1);
    if (comma >= 0 && comma < close) comma = line.indexOf(",", close + 1);
  }
  cells[count] = line.slice(start);
  return cells;
}

function byCharacter(line: string): string[] {
  const cells: string[] = [];
  let count = 0;
  let start = 0;
  let isQuoted = false;
  for (let at = 0; at < line.length; at++) {
    const code = line.charCodeAt(at);
    if (code === 34) isQuoted = !isQuoted;
    else if (code === 44 && !isQuoted) {
      cells[count++] = line.slice(start, at);
      start = at + 1;
    }
  }
  if (isQuoted) throw new SyntaxError("Open quote");
  cells[count] = line.slice(start);
  return cells;
}

const LOOKAHEAD = /,(?=(?:[^"]*"[^"]*")*[^"]*$)/;

for (const [name, percent] of [["few", 3], ["many", 80]] as const) {
  await compareOver(`CSV lines with ${name} quotes`, csvLines(5000, percent), {
    "by hand, with `indexOf`": byIndexOf,
    "by hand, a character at a time": byCharacter,
    splitter: splitter(",", { quotes: '"' }),
    split: (line) => split(line, ",", { quotes: '"' }),
    "lookahead regex": (line) => line.split(LOOKAHEAD),
  });
}
