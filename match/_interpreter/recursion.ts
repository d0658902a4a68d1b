// `P.lazy`. A thousand levels of a pattern do not fit on the call stack. When the
// stack gets too deep, the new level is therefore thrown, caught by the outermost
// level, and matched from there. The levels that were waiting for it are then
// matched again, from the inside out. Each keeps a journal of the answers that it
// already had, so that no callback runs twice.
import { MAX_NESTING } from "../_core/syntax.ts";
import type { Context } from "./context.ts";
import { interpret } from "./interpret.ts";
import { EMPTY } from "./environment.ts";

const MAX_RECURSION = 1000;

/**
 * The answer of a callback or an inner level, with the effects to repeat on
 * replay.
 */
interface JournalEntry {
  readonly answer: unknown;
  readonly readBindings?: boolean;
  readonly failure?: unknown;
}

/** One use of a recursive pattern. */
export class LazyLevel {
  readonly journal: JournalEntry[] = [];
  /** How much of the journal the current attempt has used. */
  cursor = 0;
  /** How many nested patterns are on the call stack below this level. */
  height = 0;
  /** Whether the running callback has read its bindings. */
  readBindings = false;
  readonly parent: LazyLevel | undefined;
  readonly #pattern: unknown;
  readonly #value: unknown;
  readonly #context: Context;

  constructor(pattern: unknown, value: unknown, outer: Context) {
    this.parent = outer.level;
    this.#pattern = pattern;
    this.#value = value;
    const recursion = outer.recursion + 1;
    this.#context = { ...outer, recursion, level: this, onRead: undefined };
  }

  /** Matches from the start, and leaves the answer in the parent's journal. */
  attempt(): boolean {
    this.cursor = 0;
    const answer = !!interpret(
      this.#pattern,
      this.#value,
      EMPTY,
      this.#context,
      0,
    );
    const failure = answer ? undefined : this.#context.trace?.failure;
    this.parent?.journal.push({ answer, failure });
    return answer;
  }
}

function replay(
  { answer, readBindings, failure }: JournalEntry,
  context: Context,
): unknown {
  if (readBindings) context.onRead?.();
  if (failure) context.trace!.failure = failure;
  return answer;
}

/** Calls the user's code, unless the level's journal already has its answer. */
export function callJournaled<Args extends unknown[], Answer>(
  context: Context,
  callback: (...args: Args) => Answer,
  ...args: Args
): Answer {
  const { level } = context;
  if (level === undefined) return callback(...args);
  const entry = level.journal[level.cursor++];
  if (entry) return replay(entry, context) as Answer;
  level.readBindings = false;
  const answer = callback(...args);
  level.journal.push({ answer, readBindings: level.readBindings });
  return answer;
}

/** Whether a value matches the pattern of a `P.lazy` that stands at `depth`. */
export function matchesLazy(
  thunk: () => unknown,
  value: unknown,
  context: Context,
  depth: number,
): unknown {
  const parent = context.level;
  const entry = parent?.journal[parent.cursor++];
  if (entry) return replay(entry, context);
  if (context.recursion >= MAX_RECURSION) {
    throw new RangeError(
      `Cannot match value: P.lazy recurs deeper than ${MAX_RECURSION} levels`,
    );
  }
  let level = new LazyLevel(thunk(), value, context);
  if (parent) {
    level.height = parent.height + depth;
    if (level.height > MAX_NESTING) throw level;
    return level.attempt();
  }
  for (;; level.height = 0) {
    try {
      const answer = level.attempt();
      if (!level.parent) return answer;
      level = level.parent;
    } catch (thrown) {
      if (!(thrown instanceof LazyLevel)) throw thrown;
      level = thrown;
    }
  }
}
