import * as fc from "fast-check";
import {
  deepEqual,
  equal,
  match,
  ok,
  rejects,
  throws,
} from "node:assert/strict";
import { split, SplitStream } from "../../regex/mod.ts";
import vectors from "../data/split.json" with { type: "json" };
import * as any from "./_inputs.ts";
import {
  chunked,
  opened,
  outcome,
  repeated,
  type Separator,
  settle,
  streamed,
} from "./_streams.ts";

Deno.test("SplitStream gives every vector, a character at a time", async () => {
  for (const { text, regex, options, pieces } of vectors) {
    if ("from" in options) continue;
    const separator = new RegExp(regex);
    const actual = await streamed(text.split(""), separator, options as never);
    deepEqual(actual, pieces, JSON.stringify([text, regex, options, actual]));
  }
});

Deno.test("SplitStream equals split under any chunking", async () => {
  await fc.assert(
    fc.asyncProperty(
      any.text,
      any.sizes,
      any.separator,
      any.streamOptions,
      async (t, n, s, o) => {
        deepEqual(await streamed(chunked(t, n), s, o), split(t, s, o));
      },
    ),
    any.seeded(3000),
  );
});

Deno.test("a separator across two chunks is one separator", async () => {
  deepEqual(await streamed(["ab\r", "\ncd"], /\r\n|\r|\n/), ["ab", "cd"]);
  deepEqual(await streamed(["a\ud83d", "\ude00b"], ""), ["a", "😀", "b"]);
  const long = "-".repeat(999) + "|";
  deepEqual(await streamed(chunked(`a-${long}b`, [7]), long), ["a-", "b"]);
});

Deno.test("a piece leaves as soon as it is certain", async () => {
  const cases: [string[], Separator, string[]][] = [
    [["a\n"], "\n", ["a"]],
    [["a-", "-b-"], "--", ["a"]],
    [["a\r", "\nb\n"], /\r?\n/, ["a", "b"]],
    [["a\nb\r"], /\r\n|\r|\n/, ["a"]],
    [["a;b,"], /[,;]/, ["a", "b"]],
    [["a b "], /\s+/, ["a"]],
    [["a , b, "], /\s*,\s*/, ["a"]],
    [["a\n\nb\n"], /\n{2}/, ["a"]],
    [["a\nb"], /(?<=\n)/, ["a\n"]],
    [["a\n b\nc\n"], /\n(?! )/, ["a\n b"]],
    [["a\\,b,"], /(?<!\\),/, ["a\\,b"]],
    [["a--b++c-"], /([-+])\1/, ["a", "b"]],
  ];
  for (const [chunks, separator, expected] of cases) {
    const { writer, pieces, done } = opened(separator);
    for (const chunk of chunks) await writer.write(chunk);
    await settle();
    deepEqual(pieces, expected, String(separator));
    await Promise.all([writer.close(), done]);
  }
});

Deno.test("no piece waits for a chunk after any long separator", async () => {
  const cases: [RegExp, string][] = [
    [/,\s*/, "  "],
    [/,(?:\r?\n)+/, "\r\n"],
    [/,-*?;/, "--"],
    [/,(?=-*;)/, "--"],
  ];
  for (const [regex, unit] of cases) {
    const stream = new SplitStream(regex, { maxSeparatorLength: Infinity });
    const writer = stream.writable.getWriter();
    const reader = stream.readable.getReader();
    const first = reader.read();
    for (const chunk of ["a,", ...repeated(unit.repeat(500), 300), ";b"]) {
      await writer.write(chunk);
    }
    equal((await first).value, "a");
    await reader.cancel();
  }
});

Deno.test("with no bound on separators, pieces leave as they arrive", async () => {
  const chunk = `${"x".repeat(99)}\n`.repeat(700);
  const bounds = { maxSeparatorLength: Infinity };
  for (const regex of [/\r?\n/, /\s*\n/, /(?<!\\)\n/, /(?=\n)\s/]) {
    const { writer, pieces, done } = opened(regex, bounds);
    for (let count = 1; count <= 3; count++) {
      await writer.write(chunk);
      await settle();
      // A run may go on in the next chunk.
      equal(pieces.length, 700 * count - (/\*/.test(regex.source) ? 1 : 0));
    }
    await Promise.all([writer.close(), done]);
  }
  equal(
    (await streamed(repeated(chunk, 1000), /\r?\n/, bounds)).length,
    700_001,
  );
});

Deno.test("a separator may list thousands of words", async () => {
  const words = Array.from({ length: 3000 }, (_, i) => `w${i.toString(36)}z`);
  const list = words.join("|");
  const text = words.filter((_, i) => i % 97 === 0).join(" and w, ") + ".";
  for (const source of [list, `\\b(${list})\\b`, `\\s*(?:${list})`]) {
    const regex = new RegExp(source, "i");
    const { writer, pieces, done } = opened(regex);
    for (const chunk of chunked(text, [1, 2, 7])) await writer.write(chunk);
    await settle();
    deepEqual(pieces, split(text, regex).slice(0, -1));
    await Promise.all([writer.close(), done]);
  }
});

Deno.test("past maxSeparatorLength, a cut can be missed or added", async () => {
  const cases: [string[], RegExp, number][] = [
    [["a<" + "-".repeat(300), ">b"], /<-*>/, 1],
    [["f(a," + "x".repeat(300), ")"], /,(?![^(]*\))/, 2],
  ];
  for (const [chunks, regex, count] of cases) {
    const narrow = await streamed(chunks, regex, { maxSeparatorLength: 256 });
    equal(narrow.length, count);
    for (const maxSeparatorLength of [undefined, Infinity]) {
      deepEqual(
        await streamed(chunks, regex, { maxSeparatorLength }),
        split(chunks.join(""), regex),
      );
    }
  }
});

Deno.test("maxSeparatorLength sets how far a regex may read", async () => {
  const text = `a<${"-".repeat(400)}>b`;
  const wide = { maxSeparatorLength: 402 };
  deepEqual(await streamed(chunked(text, [9]), /<-*>/, wide), ["a", "b"]);
  deepEqual(await streamed(chunked(text, [9]), /(?<=<-*)>/, wide), [
    text.slice(0, -2),
    "b",
  ]);
});

Deno.test("a 20 MB line in 4 kB chunks is one piece", async () => {
  for (const separator of ["\n", /\r?\n/, /\n(?! )/]) {
    const pieces = await streamed(repeated("x".repeat(4096), 5000), separator);
    deepEqual(pieces.map(({ length }) => length), [4096 * 5000]);
    const rest = repeated("x".repeat(4096), 5000);
    deepEqual(await streamed(rest, separator, { limit: 1 }), pieces);
  }
});

Deno.test("a separator that keeps matching has no limit", async () => {
  for (const separator of [/[\s,]+/, /,\s*/]) {
    const chunks = ["a,", ...repeated(" ".repeat(4096), 2500), "b"];
    const pieces = await streamed(chunks, separator, { maxFieldLength: 1 });
    deepEqual(pieces, ["a", "b"]);
  }
});

Deno.test("a regex that starts with a run takes linear time on a long one", async () => {
  // A search that is quadratic in this run takes many minutes.
  const long = `a${" ".repeat(1_000_000)}b`;
  const regexes = [/\s*,\s*/, /\s+, /, /\s*[,;]\s*/, / *; *| *?, */u];
  for (const regex of regexes) {
    for (const options of [{}, { quotes: '"' }]) {
      for (const size of [4096, 2_000_000]) {
        const chunks = chunked(`${long} , ${long}`, [size]);
        deepEqual(await streamed(chunks, regex, options), [long, long]);
      }
    }
  }
});

Deno.test("a separator may repeat a group millions of times", async () => {
  const chunks = ["a", ...repeated("\n".repeat(1_000_000), 4), "b"];
  deepEqual(await streamed(chunks, /(?:\r?\n)+/), ["a", "b"]);
});

Deno.test("an endless separator cannot take all the memory", async () => {
  const chunks = ["a,", ...repeated(" ".repeat(2 ** 24), 5), "b"];
  await rejects(streamed(chunks, /, */), /a separator is longer/);
});

Deno.test("many empty fields wait for a later piece", async () => {
  const chunks = ["\n".repeat(1000), "a", "\n".repeat(1000)];
  const pieces = await streamed(chunks, "\n", { trim: "end" });
  deepEqual(pieces, [...Array(1000).fill(""), "a"]);
});

Deno.test("maxFieldLength bounds each piece, not a chunk", async () => {
  const options = { maxFieldLength: 5, trim: "end" } as const;
  for (const separator of ["\n", /\r?\n/, /\n(?! )/]) {
    const lines = await streamed(["12345\n".repeat(10)], separator, options);
    deepEqual(lines, Array(10).fill("12345"));
  }
});

Deno.test("a long piece is an error, after the pieces before it", async () => {
  for (const separator of ["\n", /\r?\n/, /\n(?! )/]) {
    for (const size of [1, 4, 100]) {
      for (const text of ["a\nb\n123456\nc", "a\nb\n123456"]) {
        const chunks = chunked(text, [size]);
        const bound = { maxFieldLength: 5 };
        const { pieces, error } = await outcome(
          chunks,
          separator,
          bound,
          settle,
        );
        deepEqual(pieces, ["a", "b"]);
        match(String(error), /^RangeError: .*maxFieldLength, which is 5$/);
      }
    }
  }
});

Deno.test("an error follows all the earlier pieces, however many", async () => {
  for (const count of [200, 256, 1000]) {
    for (const last of [["toolong"], ["toolong,"], ["too", "long"], [7]]) {
      for (const regex of [/(?<!\\),/, /,(?!x*y)/]) {
        const chunks = ["a,".repeat(count) + "b", ",c", ",", ...last];
        const bound = { maxFieldLength: 3 };
        const { pieces, error } = await outcome(chunks as never, regex, bound);
        deepEqual(pieces.slice(0, count + 1), [...Array(count).fill("a"), "b"]);
        ok(error instanceof (last[0] === 7 ? TypeError : RangeError));
        match(
          error.message,
          /^Cannot split stream: a (chunk must|piece is longer)/,
        );
      }
    }
  }
  const text = "a,".repeat(200) + "toolong";
  const { pieces, error } = await outcome([text], /(?<!\\),/, {
    maxFieldLength: 3,
  });
  equal(pieces.length, 200);
  match(String(error), /^RangeError: .*maxFieldLength/);
});

Deno.test("an endless piece is an error, with a limit too", async () => {
  for (const limit of [1, Infinity]) {
    const options = { limit, maxFieldLength: 1000 };
    await rejects(
      streamed(repeated("x", Infinity), /,/, options),
      /^RangeError: .*maxFieldLength/,
    );
  }
});

Deno.test("SplitStream honours back-pressure and cancellation", async () => {
  let pulls = 0;
  let cancelled: unknown;
  const reader = new ReadableStream<string>({
    pull(controller) {
      pulls++;
      controller.enqueue("line\n".repeat(1000));
    },
    cancel: (reason) => void (cancelled = reason),
  }).pipeThrough(new SplitStream("\n")).getReader();
  for (let i = 0; i < 900; i++) equal((await reader.read()).value, "line");
  await settle();
  ok(pulls <= 4, `${pulls} chunks were pulled`);
  await reader.cancel("enough");
  await settle();
  equal(cancelled, "enough");
});

Deno.test("an error of the source reaches the reader", async () => {
  function* failing() {
    yield "a\nb";
    throw new Error("unplugged");
  }
  await rejects(streamed(failing(), "\n"), /unplugged/);
});

/** What becomes of each call, and of both `closed` promises, in a scenario. */
async function fates(stream: TransformStream<string, string>, steps: string[]) {
  const reader = stream.readable.getReader();
  const writer = stream.writable.getWriter();
  const fates: unknown[] = [];
  function watch(promise: Promise<unknown>) {
    const at = fates.push("pending") - 1;
    promise.then((value) => fates[at] = value, () => fates[at] = "rejected");
  }
  watch(reader.closed);
  watch(writer.closed);
  for (const step of steps) {
    await settle();
    if (step === "read") watch(reader.read());
    else if (step === "cancel") watch(reader.cancel("why"));
    else if (step === "abort") watch(writer.abort("why"));
    else watch(step === "close" ? writer.close() : writer.write(step));
  }
  await settle();
  return fates;
}

Deno.test("both sides settle as a TransformStream's do", async () => {
  const scenarios = [
    "abort",
    "cancel",
    "close",
    "a,",
    "read abort",
    "read cancel",
    "read a, abort",
    "read a,b,c, abort read",
    "read a,b,c, cancel d,",
    "read a,b, close",
    "read a,b, close read",
    "read a,b, c, read read close read",
    "read read read a,b, close",
    "a, b, read",
  ];
  for (const scenario of scenarios) {
    const plain = new TransformStream<string, string>({
      transform(chunk, controller) {
        for (const piece of chunk.match(/\w/g)!) controller.enqueue(piece);
      },
    });
    const steps = scenario.split(" ");
    deepEqual(
      await fates(new SplitStream(",", { trim: "end" }), steps),
      await fates(plain, steps),
      scenario,
    );
  }
});

Deno.test("abort and cancel do not wait for a write that waits", async () => {
  for (const stop of ["abort", "cancel"]) {
    const all = await fates(new SplitStream(","), ["a,", stop]);
    ok(!all.includes("pending"), stop);
  }
});

Deno.test("an error fails the writer at once, and the reader last", async () => {
  const stream = new SplitStream(",", { maxFieldLength: 1 });
  const writer = stream.writable.getWriter();
  const reader = stream.readable.getReader();
  const first = reader.read();
  const tooLong = /^RangeError: .*longer than maxFieldLength, which is 1$/;
  await rejects(writer.write("a,b,long"), tooLong);
  deepEqual([(await first).value, (await reader.read()).value], ["a", "b"]);
  await rejects(reader.closed, tooLong);
});

Deno.test("SplitStream is a TransformStream", () => {
  ok(new SplitStream(",") instanceof TransformStream);
});

Deno.test("bytes get an error that points to TextDecoderStream", async () => {
  for (const bytes of [new Uint8Array(1), new ArrayBuffer(1)]) {
    await rejects(
      streamed([bytes as never], ","),
      /^TypeError.*TextDecoderStream/,
    );
  }
  await rejects(streamed([1 as never], ","), /must be a string, received 1/);
});

Deno.test("SplitStream lists its options when one is wrong", () => {
  throws(
    () => new SplitStream(",", { from: "end" } as never),
    /"keep", "maxFieldLength", "maxSeparatorLength", received "from"/,
  );
  throws(
    () => new SplitStream(",", { maxFieldLength: 0 }),
    /^RangeError: .*maxFieldLength must be a positive integer.*received 0$/,
  );
  throws(() => new SplitStream(10 as never), /separator must be/);
});
