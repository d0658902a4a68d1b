import type { ChunkSplitter } from "./chunk_splitter.ts";

/**
 * In some runtimes, a read gets slower as a `ReadableStream`'s own queue grows.
 * So we move at most this many pieces into that queue at a time.
 */
const PIECES_PER_PULL = 256;
/**
 * To stay linear, the splitter puts off the search of a long buffer until more
 * text has come. But the source may pause, and the pieces in the buffer must not
 * wait for ever, so a timer runs the search. The timer waits 1 ms for this many
 * characters. That is longer than the search takes, so searches cannot pile up.
 */
const BACKLOG_PER_MS = 50_000;

/**
 * Makes the readable and the writable side of a stream that runs `splitter`.
 * They behave like the sides of a `TransformStream`. We cannot use a real one,
 * because its transformer cannot wait for the reader. It would have to enqueue
 * all of a chunk's pieces at once, and an error would then discard them.
 */
export function sidesOf(
  splitter: ChunkSplitter,
): { readable: ReadableStream<string>; writable: WritableStream<string> } {
  const { queue } = splitter;
  let input: WritableStreamDefaultController;
  let output: ReadableStreamDefaultController<string>;
  /** Whether a read waits for a piece. */
  let isReadPending = false;
  /** The write that waits until the reader asks for a piece. */
  let write: { resolve(): void; reject(reason: unknown): void } | undefined;
  /** How the readable side ends, once the pieces in the queue have been read. */
  let ending: "close" | { error: unknown } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** Answers a pending read with pieces or the ending, or lets the next chunk in. */
  function deliver(): void {
    if (isReadPending && !queue.isEmpty()) {
      isReadPending = false;
      // If an error follows, we enqueue one piece per read, so that none is lost.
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
      // `error` discards the pieces that are not yet read, so they go first.
      if (output.desiredSize === 0) output.error(ending.error);
    } else if (isReadPending) {
      write?.resolve();
      write = undefined;
    }
  }

  /**
   * Runs a step of the splitter. If the step throws, the writer fails at once, and
   * the reader fails after it has read the pieces that came before the error.
   */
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

  /** Runs a search that was put off, since the next chunk may never come. */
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
      // A stream calls `abort` only after the current write has settled, so a
      // write that is waiting must watch the signal itself.
      const { signal } = input;
      if (signal) signal.onabort = () => reject(signal.reason);
    });
  }

  function throwIfFailed(): void {
    if (typeof ending === "object") throw ending.error;
  }

  /** Fails both sides at once, when the stream is cancelled or aborted. */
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
