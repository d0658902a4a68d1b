import type { Batch } from "./_chunk_shaper.ts";

/** A read from a long queue takes time in proportion to it, on some hosts. */
const PIECES_A_PULL = 256;

/** The pieces of `batches`, one by one. It reads only when it is read. */
export function unbatch(
  batches: ReadableStream<Batch>,
): ReadableStream<string> {
  const reader = batches.getReader();
  let batch: Batch = [];
  let next = 0;
  return new ReadableStream<string>({
    async pull(controller): Promise<void> {
      if (next === batch.length) {
        const { done, value } = await reader.read();
        if (done) return controller.close();
        batch = value;
        next = 0;
      }
      for (let n = 0; n < PIECES_A_PULL && next < batch.length; n++) {
        const item = batch[next]!;
        controller.enqueue(typeof item === "string" ? item : "");
        if (typeof item === "number" && item > 1) batch[next] = item - 1;
        else next++;
      }
    },
    cancel: (reason) => reader.cancel(reason),
  }, { highWaterMark: 0 });
}
