// Nested runs: rows of a name and numbers, of which a fifth are malformed.
// ts-pattern and ArkType test the shape, and their handlers collect. Effect
// has no runs.
import { match as ark } from "arktype";
import { match as tsMatch, P as T } from "ts-pattern";
import { $, match, matcher, P } from "../mod.ts";
import { sample } from "./_each.ts";
import { compareMatching } from "./_matching.ts";
import { Random } from "../tests/_random.ts";

type Row = [string, ...number[]];

const random = new Random(6);
const list = <T>(most: number, make: () => T): T[] =>
  Array.from({ length: random.below(most + 1) }, make);
const cell = (): unknown => random.below(25) ? random.below(100) : null;
const pool = Array.from(
  { length: 2000 },
  () => [
    "table",
    ...list(5, () => [random.pick([..."abc"]), ...list(4, cell)]),
  ],
);
const tables: unknown[] = sample(() => random.pick(pool));

/** Stands for any use of the bindings. It reads every array. */
function use(names: string[], cells: number[][]): number {
  let sum = 0;
  for (let i = 0; i < names.length; i++) {
    sum += names[i]!.length;
    for (const n of cells[i]!) sum += n;
  }
  return sum;
}

function collect(table: readonly unknown[]): number {
  const names = new Array(table.length - 1),
    cells = new Array(table.length - 1);
  for (let i = 1; i < table.length; i++) {
    const row = table[i] as Row, numbers = new Array(row.length - 1);
    for (let j = 1; j < row.length; j++) numbers[j - 1] = row[j];
    names[i - 1] = row[0];
    cells[i - 1] = numbers;
  }
  return use(names, cells);
}

export default await compareMatching("nested runs", tables, {
  "hand-written": (table) => {
    if (!Array.isArray(table) || table[0] !== "table") return -1;
    for (let i = 1; i < table.length; i++) {
      const row = table[i];
      if (!Array.isArray(row) || typeof row[0] !== "string") return -1;
      for (let j = 1; j < row.length; j++) {
        if (typeof row[j] !== "number") return -1;
      }
    }
    return collect(table);
  },
  matcher: matcher<unknown>()
    .with([
      "table",
      P.many([$("names", P.string), P.many($("cells", P.number))]),
    ], ({ names, cells }) => use(names, cells))
    .otherwise(() => -1),
  match: (table) =>
    match(table)
      .with([
        "table",
        P.many([$("names", P.string), P.many($("cells", P.number))]),
      ], ({ names, cells }) => use(names, cells))
      .otherwise(() => -1),
  "ts-pattern": (table) =>
    tsMatch(table)
      .with(["table", ...T.array([T.string, ...T.array(T.number)])], collect)
      .otherwise(() => -1),
  ArkType: ark
    .case(["'table'", "...", [["string", "...", "number[]"], "[]"]], collect)
    .default(() => -1),
}, { url: import.meta.url });
