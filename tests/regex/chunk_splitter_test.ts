// The properties of a stream that need no waiting, and so can have many cases.
import * as fc from "fast-check";
import { deepEqual, equal, ok } from "node:assert/strict";
import { ChunkSplitter } from "../../regex/_streams/chunk_splitter.ts";
import { split } from "../../regex/mod.ts";
import * as any from "./_inputs.ts";
import {
  chunked,
  repeated,
  type Separator,
  taken,
  written,
} from "./_streams.ts";

const unbounded = { maxSeparatorLength: Infinity };

const text = fc.oneof(any.text, any.longText);

/** Asserts the pieces of `split`, in any chunks and under any options. */
function agrees(
  text: fc.Arbitrary<string>,
  separator: fc.Arbitrary<Separator>,
  maxSeparatorLength: number | undefined,
  runs: number,
) {
  return fc.assert(
    fc.property(text, any.sizes, separator, any.streamOptions, (t, n, s, o) => {
      const splitter = written(chunked(t, n), s, { ...o, maxSeparatorLength });
      splitter.end();
      deepEqual(taken(splitter), split(t, s, o));
    }),
    any.seeded(runs),
  );
}

Deno.test("with no bound, any separator gives the pieces of split", () => {
  return agrees(text, any.separator, undefined, 4000);
});

Deno.test("with an infinite bound, any separator gives the pieces of split", () => {
  return agrees(text, any.separator, Infinity, 4000);
});

Deno.test("a run, or a regex of bounded length, needs no window", () => {
  const regex = fc.oneof(
    {
      weight: 4,
      arbitrary: any.regex.filter((r) => !/[*+]|,\}|\\1/.test(r.source)),
    },
    {
      weight: 1,
      arbitrary: fc.constantFrom(/\s+/, /[😀,]+/u, /[^a]+/u, /\W+/),
    },
  );
  return agrees(text, regex, 1, 3000);
});

Deno.test("a window as long as the regex has to read is enough", () => {
  const regex = fc.constantFrom(/ *,/, /, */, /(?<=a *),/, /,(?! *a)/, /a *a/);
  // With at most three spaces in a row, none reads more than five characters.
  const text = fc.string({
    unit: fc.constantFrom(..."   a,b"),
    maxLength: 60,
    size: "max",
  })
    .map((text) => text.replace(/ {4,}/g, "   "));
  return agrees(text, regex, 5, 2000);
});

Deno.test("a regex too large to rewrite node by node gives the same", () => {
  const filler = Array.from({ length: 300 }, (_, i) => `#${i}#`).join("|");
  const regex = any.regex.map((r) =>
    new RegExp(`${r.source}|${filler}`, r.flags)
  );
  return agrees(text, regex, Infinity, 300);
});

Deno.test("long runs give the pieces of split, as soon as they end", () => {
  const length = fc.constantFrom(1, 2, 255, 257, 5000, 30_000);
  const unit = fc.constantFrom(" ", "\r\n", "x", ", ");
  const text = fc.array(fc.tuple(unit, length), { maxLength: 4 }).map((runs) =>
    runs.map(([unit, n]) => `,${unit.repeat(unit === ", " ? n % 300 : n)}a`)
      .join("")
  );
  const regex = fc.constantFrom(/\s+/, /[\s,]+/u, /,\s*/, /(?:\r\n)+/, / {2,}/);
  const sizes = fc.array(fc.constantFrom(1, 33, 999, 70_000), { maxLength: 3 })
    .map((sizes) => [...sizes, 100]);
  return fc.assert(
    fc.property(text, sizes, regex, any.streamOptions, (t, n, r, o) => {
      const splitter = written(chunked(t, n), r, o);
      if (splitter.backlog) splitter.search();
      const early = taken(splitter);
      splitter.end();
      const late = taken(splitter);
      deepEqual([...early, ...late], split(t, r, o));
      if (!o.trim) equal(late.length, 1);
    }),
    any.seeded(300),
  );
});

Deno.test("the searches of a long separator add up to linear time", () => {
  let searched = 0;
  let length = 0;
  const splitter = new class extends ChunkSplitter {
    override search() {
      searched += length;
      super.search();
    }
  }(/,\s*/, {});
  for (const chunk of [",", ...repeated(" ".repeat(1000), 2000)]) {
    length += chunk.length;
    splitter.write(chunk);
  }
  ok(searched < 10 * length, `${searched} characters were searched`);
});

Deno.test("the error comes at the first long piece, in any chunks", () => {
  // The rest that a limit leaves is measured before it is trimmed.
  const options = any.streamOptions.filter((o) => !(o.limit && o.trim));
  const most = fc.constantFrom(1, 2, 3, 36, Infinity);
  return fc.assert(
    fc.property(
      text,
      any.sizes,
      any.separator,
      options,
      most,
      (t, n, s, o, most) => {
        const expected = split(t, s, o);
        const long = expected.findIndex(({ length }) => length > most);
        const bounds = { ...unbounded, maxFieldLength: most };
        const splitter = new ChunkSplitter(s, { ...o, ...bounds });
        let isRefused = false;
        try {
          for (const chunk of chunked(t, n)) splitter.write(chunk);
          splitter.end();
        } catch (error) {
          if (!/^RangeError: .* longer than maxFieldLength/.test(`${error}`)) {
            throw error;
          }
          isRefused = true;
        }
        equal(isRefused, long >= 0);
        deepEqual(
          taken(splitter),
          long < 0 ? expected : expected.slice(0, long),
        );
      },
    ),
    any.seeded(4000),
  );
});

Deno.test("the pieces so far do not depend on the chunks", () => {
  return fc.assert(
    fc.property(
      text,
      any.sizes,
      any.separator,
      any.streamOptions,
      (t, n, s, o) => {
        deepEqual(
          taken(written(chunked(t, n), s, { ...o, ...unbounded })),
          taken(written([t], s, { ...o, ...unbounded })),
        );
      },
    ),
    any.seeded(3000),
  );
});

Deno.test("a piece leaves just when no later text can change it", () => {
  const letters = [..."a, \n"];
  const longer = (
    texts: string[],
  ) => ["", ...texts.flatMap((t) => letters.map((c) => t + c))];
  const futures = longer(longer(longer([""])));
  const separator = fc.constantFrom<Separator>(
    ", ",
    /,/,
    /[, ]/,
    / +/,
    / ?\n/,
    / \n| |\n/,
    / *, */,
    /\n{2}/,
    /(?:, )+/,
    /,.*?,/,
    /,\b/,
    /,$/m,
    /,(?! )/,
    /,(?= *a)/,
    /,(?![^\n]*a)/,
    /(?<=a *),/,
    /(?<!a),/,
    /([, ])\1/,
  );
  const text = fc.string({ unit: fc.constantFrom(...letters), maxLength: 9 });
  const bounds = fc.constantFrom(12, 256, Infinity, undefined);
  return fc.assert(
    fc.property(text, any.sizes, separator, bounds, (t, n, s, bound) => {
      const options = { keep: "suffix" } as const;
      // The last piece has no separator after it.
      const all = futures.map((rest) =>
        split(t + rest, s, options).slice(0, -1)
      );
      const certain = all[0]!.filter((piece, i) =>
        all.every((p) => p[i] === piece)
      );
      const splitter = written(chunked(t, n), s, {
        ...options,
        maxSeparatorLength: bound,
      });
      deepEqual(taken(splitter), certain);
    }),
    any.seeded(2000),
  );
});
