import { checkOptions, refuse } from "./_arguments.ts";
import { type Batch, ChunkShaper } from "./_chunk_shaper.ts";
import { SPLIT_RULES } from "./_shaper.ts";
import { Base } from "./_stream_base.ts";
import { unbatch } from "./_unbatch.ts";
import type { SplitStreamOptions } from "./split_stream_options.ts";

const ACTION = "split stream";

function checkChunk(chunk: unknown): void {
  if (typeof chunk === "string") return;
  const isBytes = ArrayBuffer.isView(chunk) || chunk instanceof ArrayBuffer;
  const hint = isBytes ? " (pipe bytes through a TextDecoderStream first)" : "";
  refuse(ACTION, "a chunk", `a string${hint}`, chunk);
}

/** Gives one batch for each chunk that completes a piece. */
function batching(shaper: ChunkShaper): Transformer<string, Batch> {
  function run(
    controller: TransformStreamDefaultController<Batch>,
    work: () => void,
  ): void {
    try {
      work();
    } finally {
      // The pieces before a fault still reach the read that is waiting.
      const batch = shaper.take();
      if (batch.length > 0) controller.enqueue(batch);
    }
  }
  return {
    transform(chunk, controller): void {
      checkChunk(chunk);
      run(controller, () => shaper.write(chunk));
    },
    flush: (controller) => run(controller, () => shaper.end()),
  };
}

/**
 * Splits a stream of text. Its pieces are those that {@linkcode split} gives
 * for the whole text, however that is cut into chunks, and it takes linear time.
 *
 * A piece leaves as soon as no later text can change it. For a regex with a
 * lookaround or a backreference, that is `maxSeparatorLength` characters later.
 * The stream honours back-pressure and cancellation, and holds no more than one
 * chunk and the open piece.
 *
 * @example
 * ```ts
 * import { SplitStream } from "@tenon/tenon/regex";
 * import { deepEqual } from "node:assert/strict";
 *
 * const lines = new Response("one\r\ntwo\n").body!
 *   .pipeThrough(new TextDecoderStream())
 *   .pipeThrough(new SplitStream(/\r?\n/, { trim: "end" }));
 * deepEqual(await Array.fromAsync(lines), ["one", "two"]);
 * ```
 */
export class SplitStream extends Base<string, string> {
  /**
   * Makes a stream for one text.
   *
   * @param separator A literal string, or a regex.
   * @param options As for {@linkcode split}, without `from`, and two bounds.
   * @throws {TypeError | RangeError} If the separator or an option is wrong.
   */
  constructor(separator: string | RegExp, options: SplitStreamOptions = {}) {
    if (typeof TransformStream === "undefined") {
      throw new TypeError(`Cannot ${ACTION}: this host has no TransformStream`);
    }
    const { from: _from, ...rules } = SPLIT_RULES;
    const bounds = { maxFieldLength: 1, maxSeparatorLength: 1 };
    checkOptions(ACTION, options, { ...rules, ...bounds });
    const transformer = batching(new ChunkShaper(separator, options));
    super(transformer as unknown as Transformer<string, string>);
    // A transformer has to queue all of a chunk's pieces at once, whatever the
    // reader wants. So the inherited side carries batches, and this one pieces.
    const batches = this.readable as unknown as ReadableStream<Batch>;
    Object.defineProperty(this, "readable", { value: unbatch(batches) });
  }
}
