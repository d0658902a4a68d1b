import { strictEqual } from "node:assert/strict";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import split2 from "split2";
import { SplitStream } from "../../regex/mod.ts";
import { compare } from "../_harness.ts";
import { decoded, shortLines } from "./_prose.ts";

const CHUNK = 62_500;
const words = shortLines(40_000, [" "]);
// Records of about a hundred characters, as in a log.
const text = words.map((line, i) => line + (i % 3 ? " " : "\n")).join("")
  .slice(0, 999_999) + "\n";
const megabyte = Array.from(
  { length: text.length / CHUNK },
  (_, i) => decoded(text.slice(i * CHUNK, (i + 1) * CHUNK)),
);

function* chunks(megabytes: number): Generator<string> {
  while (megabytes--) yield* megabyte;
}

async function totalLength(lines: AsyncIterable<string>): Promise<number> {
  let total = 0;
  for await (const line of lines) total += line.length;
  return total;
}

function splitStream(megabytes: number): Promise<number> {
  const lines = new SplitStream(/\r?\n/, { trim: "last" });
  return totalLength(ReadableStream.from(chunks(megabytes)).pipeThrough(lines));
}

/** What a person writes for web streams, for this one separator. */
function byHand(): TransformStream<string, string> {
  let rest = "";
  return new TransformStream({
    transform(chunk, controller) {
      const lines = (rest + chunk).split(/\r?\n/);
      rest = lines.pop()!;
      for (const line of lines) controller.enqueue(line);
    },
    flush(controller) {
      if (rest) controller.enqueue(rest);
    },
  });
}

await compare("lines of 2 MB, read with `for await`", {
  SplitStream: () => splitStream(2),
  "hand-written TransformStream": () =>
    totalLength(ReadableStream.from(chunks(2)).pipeThrough(byHand())),
  split2: () => totalLength(Readable.from(chunks(2)).pipe(split2())),
  "node:readline": () =>
    totalLength(createInterface({ input: Readable.from(chunks(2)) })),
});

const perMegabyte = text.replaceAll("\n", "").length;
const sized = (megabytes: number) => async () =>
  strictEqual(await splitStream(megabytes), perMegabyte * megabytes);

await compare("`SplitStream` on lines", {
  "10 MB": sized(10),
  "100 MB": sized(100),
}, { sameResult: false });

function padded(spaces: number): () => Promise<void> {
  const parts = ["a", ...Array(spaces / 1000).fill(" ".repeat(1000)), "b , c"];
  return async () => {
    const pieces = new SplitStream(/\s*,\s*/);
    const total = totalLength(ReadableStream.from(parts).pipeThrough(pieces));
    strictEqual(await total, spaces + 3);
  };
}

await compare("`SplitStream` at `/\\s*,\\s*/`, on a run of spaces", {
  "100,000 spaces": padded(100_000),
  "1,000,000 spaces": padded(1_000_000),
}, { sameResult: false });
