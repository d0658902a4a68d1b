// Ways to run a SplitStream.
import { ChunkSplitter } from "../../regex/_streams/chunk_splitter.ts";
import { SplitStream, type SplitStreamOptions } from "../../regex/mod.ts";

export type Separator = string | RegExp;

export const settle = () => new Promise((resolve) => setTimeout(resolve));

export function* chunked(text: string, sizes: number[]) {
  for (let at = 0, i = 0; at < text.length; i++) {
    yield text.slice(at, at += sizes[i % sizes.length]!);
  }
}

export function* repeated(chunk: string, count: number) {
  while (count--) yield chunk;
}

/** The pieces, and the error after them. The reader may `pause` at each. */
export async function outcome(
  chunks: Iterable<string>,
  separator: Separator,
  options?: SplitStreamOptions,
  pause?: () => Promise<unknown>,
) {
  const stream = new SplitStream(separator, options);
  const pieces: string[] = [];
  try {
    for await (const piece of ReadableStream.from(chunks).pipeThrough(stream)) {
      pieces.push(piece);
      if (pause) await pause();
    }
  } catch (error) {
    return { pieces, error };
  }
  return { pieces };
}

export async function streamed(...args: Parameters<typeof outcome>) {
  const { pieces, error } = await outcome(...args);
  if (error) throw error;
  return pieces;
}

/** A stream to write to, whose pieces gather as they leave. */
export function opened(separator: Separator, options?: SplitStreamOptions) {
  const { readable, writable } = new SplitStream(separator, options);
  const pieces: string[] = [];
  const sink = new WritableStream({ write: (p) => void pieces.push(p) });
  return { writer: writable.getWriter(), pieces, done: readable.pipeTo(sink) };
}

/** Takes the pieces that a splitter has finished. */
export function taken({ queue }: ChunkSplitter) {
  const pieces: string[] = [];
  while (!queue.isEmpty()) pieces.push(queue.shift());
  return pieces;
}

/** The inside of a stream, which needs no waiting, after these chunks. */
export function written(
  chunks: Iterable<string>,
  separator: Separator,
  options: SplitStreamOptions,
) {
  const splitter = new ChunkSplitter(separator, options);
  for (const chunk of chunks) splitter.write(chunk);
  return splitter;
}
