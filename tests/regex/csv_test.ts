// Files that Python's `csv` module wrote: see data/write_csv.py.
import { deepEqual } from "node:assert/strict";
import { split, splitter } from "../../regex/mod.ts";
import { chunked, streamed } from "./_streams.ts";
import python from "./data/python_csv.json" with { type: "json" };

function unquoted(cell: string, quote: string, escape: string | undefined) {
  const inside = cell.startsWith(quote) ? cell.slice(1, -1) : cell;
  return escape
    ? inside.replace(/\\(.)/gs, "$1")
    : inside.replaceAll(quote + quote, quote);
}

for (const { name, delimiter, quotes, text, ...file } of python.files) {
  const escape = file.escape ?? undefined;
  const rowOptions = { quotes, escape, trim: "last" } as const;
  const cellsOf = splitter(delimiter, { quotes, escape });
  const table = (rows: string[]) =>
    rows.map((row) => cellsOf(row).map((c) => unquoted(c, quotes, escape)));

  Deno.test(`a CSV file gives Python's rows and cells: ${name}`, async () => {
    deepEqual(table(split(text, /\r?\n/, rowOptions)), python.rows);
    for (const size of [1, 2, 3, 16, 4096]) {
      const rows = await streamed(chunked(text, [size]), /\r?\n/, rowOptions);
      deepEqual(table(rows), python.rows);
    }
  });
}
