import * as fc from "fast-check";
import { deepEqual, equal, ok, rejects, throws } from "node:assert/strict";
import { ChunkShaper } from "../../regex/_chunk_shaper.ts";
import {
  split,
  SplitStream,
  type SplitStreamOptions,
} from "../../regex/mod.ts";
import vectors from "../data/split.json" with { type: "json" };
import * as any from "./_inputs.ts";

type Separator = string | RegExp;

function piped(
  chunks: Iterable<string>,
  separator: Separator,
  options?: SplitStreamOptions,
) {
  return ReadableStream.from(chunks)
    .pipeThrough(new SplitStream(separator, options));
}

function streamed(...args: Parameters<typeof piped>) {
  return Array.fromAsync(piped(...args));
}

function* chunked(text: string, sizes: number[]) {
  for (let at = 0, i = 0; at < text.length; i++) {
    yield text.slice(at, at += sizes[i % sizes.length]!);
  }
}

function* repeated(chunk: string, count: number) {
  while (count--) yield chunk;
}

const settle = () => new Promise((resolve) => setTimeout(resolve));

/** The pieces that come out while the stream is still open. */
async function soFar(chunks: string[], separator: Separator) {
  const { readable, writable } = new SplitStream(separator);
  const pieces: string[] = [];
  const sink = new WritableStream({ write: (p) => void pieces.push(p) });
  const piping = readable.pipeTo(sink);
  const writer = writable.getWriter();
  for (const chunk of chunks) await writer.write(chunk);
  await settle();
  const early = [...pieces];
  await Promise.all([writer.close(), piping]);
  return early;
}

const sizes = fc.array(fc.constantFrom(0, 1, 1, 2, 3, 7, 50), { maxLength: 4 })
  .map((sizes) => [...sizes, 1]);
const options = any.options.map(({ from: _, ...options }) => options);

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
      sizes,
      any.separator,
      options,
      async (t, n, s, o) => {
        deepEqual(await streamed(chunked(t, n), s, o), split(t, s, o));
      },
    ),
    any.seeded(3000),
  );
});

Deno.test("a window as long as the regex can read is enough", () => {
  const bounded = any.regex.filter(({ source }) => !/[*+]/.test(source));
  fc.assert(
    fc.property(any.longText, sizes, bounded, options, (text, n, regex, o) => {
      const shaper = new ChunkShaper(regex, { ...o, maxSeparatorLength: 30 });
      for (const chunk of chunked(text, n)) shaper.write(chunk);
      shaper.end();
      const pieces = shaper.take()
        .flatMap((p) => typeof p === "number" ? Array(p).fill("") : p);
      deepEqual(pieces, split(text, regex, o));
    }),
    any.seeded(1500),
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
    [["a\nb"], /(?<=\n)/, []],
    [["a\n", "b".repeat(257)], /(?<=\n)/, ["a\n"]],
  ];
  for (const [chunks, separator, pieces] of cases) {
    deepEqual(await soFar(chunks, separator), pieces, String(separator));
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
  }
});

Deno.test("a separator that keeps matching has no limit", async () => {
  for (const separator of [/[\s,]+/, /,\s*/]) {
    const chunks = ["a,", ...repeated(" ".repeat(4096), 2500), "b"];
    const pieces = await streamed(chunks, separator, { maxFieldLength: 1 });
    deepEqual(pieces, ["a", "b"]);
  }
});

Deno.test("an endless separator cannot take all the memory", async () => {
  const chunks = () => ["a,", ...repeated(" ".repeat(2 ** 24), 5), "b"];
  deepEqual(await streamed(chunks(), /[ ,]+/), ["a", "b"]);
  await rejects(streamed(chunks(), /, */), /a separator is longer/);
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
        const seen: string[] = [];
        const chunks = chunked(text, [size]);
        const pieces = piped(chunks, separator, { maxFieldLength: 5 });
        await rejects(async () => {
          for await (const piece of pieces) {
            seen.push(piece);
            await settle();
          }
        }, /^RangeError: .*longer than maxFieldLength, which is 5$/);
        deepEqual(seen, ["a", "b"]);
      }
    }
  }
});

Deno.test("an endless piece is an error, with a limit too", async () => {
  for (const limit of [1, Infinity]) {
    const options = { limit, maxFieldLength: 1000 };
    await rejects(streamed(repeated("x", Infinity), /,/, options), RangeError);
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
  throws(() => new SplitStream(",", { maxFieldLength: 0 }), RangeError);
  throws(() => new SplitStream(10 as never), /separator must be/);
});
