import type { ChunkSplitter } from "./_chunk_splitter.ts";

/** A read from a long queue takes time in proportion to it, on some hosts. */
const PIECES_PER_PULL = 256;
/** A search that was put off waits 1 ms for this much text: more than it takes. */
const BACKLOG_PER_MS = 50_000;

/**
 * The two sides of a stream that runs `splitter`. They act as a transform
 * stream's do, but a transformer cannot wait for its reader. It would have to
 * queue all of a chunk's pieces at once, and an error would discard them.
 */
export function sidesOf(
  splitter: ChunkSplitter,
): { readable: ReadableStream<string>; writable: WritableStream<string> } {
  const { queue } = splitter;
  let input: WritableStreamDefaultController;
  let output: ReadableStreamDefaultController<string>;
  /** Whether a read waits for a piece. */
  let isReadPending = false;
  /** The write that waits for such a read. */
  let write: { resolve(): void; reject(reason: unknown): void } | undefined;
  /** What follows the pieces in the queue. */
  let ending: "close" | { error: unknown } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** Serves a read that waits: with pieces, the ending, or the next chunk. */
  function deliver(): void {
    if (isReadPending && !queue.isEmpty()) {
      isReadPending = false;
      // Before an error, each piece goes straight to a read.
      let count = typeof ending === "object" ? 1 : PIECES_PER_PULL;
      for (; count > 0 && !queue.isEmpty(); count--) {
        output.enqueue(queue.shift());
      }
    }
    if (!queue.isEmpty()) return;
    if (ending === "close") {
      ending = undefined;
      output.close();
    } else if (ending) {
      // An error discards what is enqueued and not yet read.
      if (output.desiredSize === 0) output.error(ending.error);
    } else if (isReadPending) {
      write?.resolve();
      write = undefined;
    }
  }

  /** Lets the splitter work. Its error fails the writer now, the reader last. */
  function run(work: () => void): void {
    try {
      work();
    } catch (error) {
      ending = { error };
      input.error(error);
    }
    if (ending || !splitter.backlog) stopTimer();
    else timer ??= setTimeout(catchUp, splitter.backlog / BACKLOG_PER_MS);
    deliver();
  }

  /** The next chunk may never come, and no piece should wait for it. */
  function catchUp(): void {
    run(() => splitter.search());
  }

  function stopTimer(): void {
    if (timer !== undefined) clearTimeout(timer);
    timer = undefined;
  }

  function nextRead(): Promise<void> {
    return new Promise((resolve, reject) => {
      write = { resolve, reject };
      // `abort` is called only once the write in flight has settled.
      const { signal } = input;
      if (signal) signal.onabort = () => reject(signal.reason);
    });
  }

  function throwIfFailed(): void {
    if (typeof ending === "object") throw ending.error;
  }

  /** Fails both sides at once, for a cancellation or an abortion. */
  function stop(error: unknown): void {
    ending = { error };
    stopTimer();
    write?.reject(error);
    input.error(error);
    output.error(error);
  }

  const readable = new ReadableStream<string>({
    start: (controller) => void (output = controller),
    pull(): void {
      isReadPending = true;
      deliver();
    },
    cancel: stop,
  }, { highWaterMark: 0 });

  const writable = new WritableStream<string>({
    start: (controller) => void (input = controller),
    async write(chunk): Promise<void> {
      if (!isReadPending) await nextRead();
      throwIfFailed();
      run(() => splitter.write(chunk));
      throwIfFailed();
    },
    close(): void {
      run(() => {
        splitter.end();
        ending = "close";
      });
      throwIfFailed();
    },
    abort: stop,
  });

  return { readable, writable };
}
