import * as fc from "fast-check";
import { deepEqual, equal, match, ok, throws } from "node:assert/strict";
import { ChunkSplitter } from "../../regex/_streams/chunk_splitter.ts";
import {
  fields,
  split,
  splitIter,
  type SplitOptions,
  splitter,
} from "../../regex/mod.ts";
import * as any from "./_inputs.ts";
import { errorOffset, modelSplit } from "./_model.ts";
import {
  chunked,
  outcome,
  repeated,
  type Separator,
  streamed,
  taken,
  written,
} from "./_streams.ts";

const csv = { quotes: '"' };
const escaped = { quotes: `"'`, escape: "\\" };

const ways: Record<string, typeof split> = {
  split,
  splitter: (text, separator, options) => splitter(separator, options)(text),
  splitIter: (...args) => [...splitIter(...args)],
};

const separator = fc.oneof(
  any.separator,
  fc.constantFrom<Separator>(",", ",", "", ',"', '"', /\W+/, /,.*/, /(?=")/),
  fc.constantFrom<Separator>(/\s*,\s*/, /\s+/, /(?=".*a)/, /"|,/, /[^a]/),
);
const options = fc
  .tuple(fc.oneof(fc.constant({}), any.options), any.quoting)
  .map(([options, quoting]): SplitOptions => ({ ...options, ...quoting }));

/** The pieces, or the offset of the quote that is never closed. */
function result(run: () => string[]) {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return Reflect.get(error, "offset");
  }
}

function agreesWithScanner(
  run: () => string[],
  text: string,
  separator: Separator,
  options: SplitOptions,
) {
  const errorAt = errorOffset(text, separator, options);
  const pieces = modelSplit(text, separator, options);
  const actual = result(run);
  // A limit may stop the search before it reaches the open quote.
  const mayStop = (options.limit ?? Infinity) < Infinity &&
    modelSplit(text, separator, { ...options, limit: Infinity }).length > 0;
  deepEqual(
    actual,
    mayStop && Array.isArray(actual) ? pieces : errorAt ?? pieces,
  );
}

for (const [name, way] of Object.entries(ways)) {
  Deno.test(`${name} does not cut in quotes or after an escape`, () => {
    deepEqual(way('a,"b,c",d', ",", csv), ["a", '"b,c"', "d"]);
    deepEqual(way('"a"",""b",c', ",", csv), ['"a"",""b"', "c"]);
    deepEqual(way(`"it's" 'a "b' c`, " ", escaped), [`"it's"`, `'a "b'`, "c"]);
    deepEqual(way('a\\ b "c\\" d"', " ", escaped), ["a\\ b", '"c\\" d"']);
    deepEqual(way("a\\\\ b\\", " ", escaped), ["a\\\\", "b\\"]);
    deepEqual(way('a "b c" d', /\W/, csv), ["a", '"b c"', "d"]);
    deepEqual(way('a"bc"\\😀d', "", escaped), ["a", '"bc"', "\\😀", "d"]);
    deepEqual(way("😀,😀,😁,", ",", { quotes: "😀" }), ["😀,😀", "😁", ""]);
    deepEqual(way('"a,b', ",", { quotes: "" }), ['"a', "b"]);
  });

  Deno.test(`${name} takes no quote or escape as regex syntax`, () => {
    for (const quote of "^]-\\.$") {
      const cell = `${quote}a,b${quote}`;
      deepEqual(way(`${cell},c`, /,+/, { quotes: quote }), [cell, "c"]);
      deepEqual(way(`${quote},,c`, /,/, { escape: quote }), [`${quote},`, "c"]);
    }
  });

  Deno.test(`${name} reports a quote that is never closed`, () => {
    for (const options of [csv, escaped, { ...csv, limit: 2, from: "end" }]) {
      throws(() => way('"a",b,"c,d', ",", options as SplitOptions), {
        name: "SyntaxError",
        message: 'Cannot split text: the quote " at offset 6 is never closed',
        offset: 6,
      });
    }
  });

  Deno.test(`${name} refuses a separator that would swallow protected text`, () => {
    const cases: [string, Separator][] = [
      ['a, "b c"', /\W+/],
      ['a "," b', /\W+/],
      ['a,"b"', ',"'],
      ["a \\, b", /\W+/],
      ["a# 'b'", /#.*/],
    ];
    for (const [text, separator] of cases) {
      throws(() => way(text, separator, escaped), {
        name: "SyntaxError",
        message: "Cannot split text: the separator at offset 1 runs into " +
          `protected text: it must not match any of "'\\`,
        offset: 1,
      });
    }
    deepEqual(way('a, "b c"', /[^\w"]+/, csv), ["a", '"b c"']);
  });

  Deno.test(`${name} does not read the quotes in the rest that a limit leaves`, () => {
    deepEqual(way("x # don't", "#", { ...escaped, limit: 2 }), [
      "x ",
      " don't",
    ]);
    throws(() => way("don't # x", "#", { ...escaped, limit: 2 }), SyntaxError);
  });

  Deno.test(`${name} agrees with a plain scanner under any options`, () => {
    return fc.assert(
      fc.property(any.quotedText, separator, options, (t, s, o) => {
        agreesWithScanner(() => way(t, s, o), t, s, o);
      }),
      any.seeded(5000),
    );
  });

  Deno.test(`${name} takes linear time with quotes`, () => {
    // A search that is quadratic in any of these takes many minutes.
    const count = 500_000;
    const cases: [string, Separator][] = [
      [`"${",".repeat(count)}"`, ","],
      ['""'.repeat(count), ","],
      ['","'.repeat(count), /\s*,\s*/],
    ];
    for (const [text, separator] of cases) {
      deepEqual(way(text, separator, csv), [text]);
    }
    const last = { ...csv, limit: 2, from: "end", trim: "both" } as const;
    equal(way('"a,",'.repeat(count), ",", last)[1], '"a,"');
  });
}

Deno.test("the loop for a literal and one quote agrees with a plain scanner", () => {
  const text = fc.string({ unit: fc.constantFrom(...'a,,,""'), size: "+1" });
  const literal = fc.constantFrom(",", ",,", ",a,", ',"');
  return fc.assert(
    fc.property(text, literal, (t, s) => {
      agreesWithScanner(() => splitter(s, csv)(t), t, s, csv);
    }),
    any.seeded(2000),
  );
});

Deno.test("a splitter forgets the quotes of the text before", () => {
  const words = splitter(/\s+/, escaped);
  throws(() => words("a 'b"), SyntaxError);
  deepEqual(["a b\\", " c"].map(words), [["a", "b\\"], ["", "c"]]);
});

Deno.test("splitIter gives the pieces before a quote that is never closed", () => {
  const pieces = splitIter('a,"b', ",", csv);
  equal(pieces.next().value, "a");
  throws(() => pieces.next(), SyntaxError);
});

Deno.test("fields agrees with a plain scanner under any options", () => {
  deepEqual(fields(" cp 'a b' c\\  ", escaped), ["cp", "'a b'", "c\\ "]);
  return fc.assert(
    fc.property(any.quotedText, options, (t, o) => {
      agreesWithScanner(() => fields(t, o), t, /\s+/, { trim: "both", ...o });
    }),
    any.seeded(2000),
  );
});

function agreesWithSplit(
  chunks: string[],
  separator: Separator,
  { from: _, ...options }: SplitOptions,
) {
  const actual = result(() => {
    const stream = written(chunks, separator, options);
    stream.end();
    return taken(stream);
  });
  deepEqual(actual, result(() => split(chunks.join(""), separator, options)));
}

Deno.test("a stream with quotes gives the pieces or the error of split", () => {
  return fc.assert(
    fc.property(any.quotedText, any.sizes, separator, options, (t, n, s, o) => {
      agreesWithSplit([...chunked(t, n)], s, o);
    }),
    any.seeded(8000),
  );
});

Deno.test("a quote or an escape may lie at any edge of any chunk", () => {
  const separators = [",", ",,", "", /,+/, /,\s*/, /(?<!a),/, /\W/];
  for (
    const text of ['a,"\\",",,', '\\\\,\\😀,""', '"a"",", "', "\\,,'\"',\\"]
  ) {
    // Each bit of `edges` says whether a chunk ends after that code unit.
    for (let edges = 0; edges < 2 ** (text.length - 1); edges++) {
      const chunks = [""];
      for (let at = 0; at < text.length; at++) {
        chunks[chunks.length - 1] += text[at]!;
        if (edges >> at & 1) chunks.push("");
      }
      for (const s of separators) agreesWithSplit(chunks, s, escaped);
    }
  }
});

Deno.test("a row leaves a stream as soon as its line ends outside quotes", () => {
  const stream = written(['a,"b\r\n', 'c"\r'], /\r?\n/, csv);
  deepEqual(taken(stream), []);
  stream.write('\n"d\n');
  deepEqual(taken(stream), ['a,"b\r\nc"']);
});

Deno.test("a stream reports an open quote after the pieces before it", async () => {
  const chunks = chunked('"a"\n'.repeat(1000) + 'b"\nc\n', [7]);
  const { pieces, error } = await outcome(chunks, "\n", csv);
  deepEqual(pieces, Array(1000).fill('"a"'));
  match(
    String(error),
    /^SyntaxError: .* at offset 4001 is never closed, in piece 1001$/,
  );
});

Deno.test("a quote may stay open for 10 MB of a stream", async () => {
  for (const separator of ["\n", /\r?\n/, /\s+/, /\s*\n/]) {
    const chunks = ['"', ...repeated("abc\n".repeat(250), 10_000), '"\nb'];
    const pieces = await streamed(chunks, separator, csv);
    deepEqual(pieces.map(({ length }) => length), [10_000_002, 1]);
  }
});

Deno.test("a stream takes linear time when matches run out of their quotes", () => {
  const text = '"#"a'.repeat(500_000);
  const stream = written([text], /#.*/, csv);
  stream.end();
  deepEqual(taken(stream), [text]);
});

Deno.test("maxFieldLength stops a quote that never ends", () => {
  const stream = new ChunkSplitter("\n", { ...csv, maxFieldLength: 1000 });
  stream.write('a\n"');
  throws(() => {
    for (;;) stream.write("b\n");
  }, /^RangeError: .*maxFieldLength.*a quote that is never closed/);
  ok(!stream.queue.isEmpty());
});
