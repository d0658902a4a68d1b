// Nested runs: rows of a name and numbers, of which a fifth are malformed.
// ts-pattern and ArkType test the shape, and their handlers add up. Effect
// has no runs.
//
// The hand-written code adds as it checks, while Tenon's patterns ask for arrays of
// bindings. The row shows what those arrays cost, and is left out of the summary.
import { match as ark } from "arktype";
import { match as tsMatch, P as T } from "ts-pattern";
import { $, match, matcher, P } from "../../mod.ts";
import { sample } from "../_each.ts";
import { compareMatching } from "./_matching.ts";
import { Random } from "../../tests/_random.ts";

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

/** The same sum, for a table whose shape has been checked. */
function total(table: readonly unknown[]): number {
  let sum = 0;
  for (let i = 1; i < table.length; i++) {
    const row = table[i] as Row;
    sum += row[0].length;
    for (let j = 1; j < row.length; j++) sum += row[j] as number;
  }
  return sum;
}

export default await compareMatching(
  "nested runs",
  tables,
  {
    "hand-written": (table) => {
      if (!Array.isArray(table) || table[0] !== "table") return -1;
      let sum = 0;
      for (let i = 1; i < table.length; i++) {
        const row = table[i];
        if (!Array.isArray(row) || typeof row[0] !== "string") return -1;
        sum += row[0].length;
        for (let j = 1; j < row.length; j++) {
          const cell = row[j];
          if (typeof cell !== "number") return -1;
          sum += cell;
        }
      }
      return sum;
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
        .with(["table", ...T.array([T.string, ...T.array(T.number)])], total)
        .otherwise(() => -1),
    ArkType: ark
      .case(["'table'", "...", [["string", "...", "number[]"], "[]"]], total)
      .default(() => -1),
  },
  { url: import.meta.url },
  { inSummary: false },
);
