// With no `maxSeparatorLength`, a stream cuts where `split` does, or fails.
import * as fc from "fast-check";
import { deepEqual, equal, throws } from "node:assert/strict";
import { split } from "../../regex/mod.ts";
import * as any from "./_inputs.ts";
import { chunked, repeated, streamed, taken, written } from "./_streams.ts";

Deno.test("a lookahead to the end of the text gives the rows of split", async () => {
  const regex = /\n(?=(?:[^"]*"[^"]*")*[^"]*$)/;
  const rows = Array.from({ length: 2000 }, (_, i) => `${i},"line\n${i}",end`);
  deepEqual(await streamed(chunked(rows.join("\n"), [16_384]), regex), rows);
});

Deno.test("a regex may read any distance, ahead or behind", async () => {
  const far = " ".repeat(5000);
  const cases: [string, RegExp][] = [
    [`a${far},b`, /\s*,/],
    [`f(a,${far}),b`, /,(?![^(]*\))/],
    [`a${far},b${far},c`, /(?<=a *),/],
    [`A${far},b${far},c`, /(?i:(?<=a *)),/],
    [`a<${far}>b<${far}c`, /< *>/],
    [`a${far}|${far}b`, /( +)\|\1/],
  ];
  for (const [text, regex] of cases) {
    for (const size of [100, 4096]) {
      deepEqual(
        await streamed(chunked(text, [size]), regex),
        split(text, regex),
      );
    }
  }
});

Deno.test("lookarounds within lookarounds give the pieces of split", () => {
  const { source } = fc.letrec<{ source: string; term: string }>((tie) => ({
    source: fc.array(tie("term"), { minLength: 1, maxLength: 3 })
      .map((terms) => terms.join("")),
    term: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(..."a , ,* a+ a*? . .* [^,]* \\b $ ^ | \\1".split(" ")),
      fc.tuple(
        fc.constantFrom("(", "(?:", "(?=", "(?!", "(?=", "(?<=", "(?<!"),
        tie("source"),
      ).map(([open, body]) => `${open}${body})`),
    ),
  }));
  const text = fc.string({
    unit: fc.constantFrom(..."aa,,b\n"),
    maxLength: 14,
  });
  return fc.assert(
    fc.property(text, any.sizes, source, (t, n, source) => {
      const regex = new RegExp(source);
      const stream = written(chunked(t, n), regex, {});
      stream.end();
      deepEqual(taken(stream), split(t, regex));
    }),
    any.seeded(5000),
  );
});

Deno.test("a regex that could read any distance waits only while it does", () => {
  const record = "[12:00] one.\n two==\n";
  const regexes = [
    /\n(?=\[[^\]]+\])/,
    /\n(?=\s*\S)/,
    /\n(?!\s+\w)/,
    /(?<=\.\s*)\n/,
    /(?<=\b\w+) /,
    /(=+)\1/,
  ];
  for (const regex of regexes) {
    const text = `${record.repeat(100)}[12:01] end`;
    const pieces = split(text, regex).slice(0, -1);
    deepEqual(taken(written(chunked(text, [7]), regex, {})), pieces);
  }
});

Deno.test("a lookbehind holds only the text that it could read", () => {
  const chunk = `${"x".repeat(2 ** 20)}\\\\,`;
  const stream = written([], /(?<!(?<!\\)\\(?:\\\\)*),/, {});
  for (let i = 0; i < 70; i++) {
    stream.write(chunk);
    equal(taken(stream).length, 1);
  }
});

Deno.test("too much undecided text is an error that names the options", () => {
  const chunks = () => ["a,", ...repeated("x".repeat(2 ** 24), 5)];
  const regex = /,(?=[^]*;)/;
  throws(
    () => written(chunks(), regex, {}),
    /^RangeError: .*67108864.*maxFieldLength.*maxSeparatorLength.*quotes/,
  );
  written(chunks(), regex, { maxFieldLength: 2 ** 27 });
});

Deno.test("too much text for a lookbehind is an error, unless the bound is lifted", () => {
  const chunks = () => repeated(`${"x".repeat(2 ** 24)};,`, 4);
  const regex = /,(?<=;[^]*?)/;
  throws(() => written(chunks(), regex, {}).search(), /maxSeparatorLength/);
  const lifted = written(chunks(), regex, { maxSeparatorLength: Infinity });
  lifted.search();
  equal(taken(lifted).length, 4);
});

Deno.test("a regex may be nested thousands of levels deep", async () => {
  for (const open of ["(?:", "(", "(?="]) {
    const regex = new RegExp(`${open.repeat(3000)},+${")".repeat(3000)}`);
    const text = "a,,b,c";
    deepEqual(await streamed(chunked(text, [1]), regex), split(text, regex));
  }
});
