// The node of `P.lazy`. A thousand levels of a pattern do not fit on the call stack.
// When the stack gets too deep, the new level is therefore thrown, caught by the
// outermost level, and matched from there. The levels that were waiting for it are
// then matched again, from the inside out. Each keeps a journal of the answers that
// it already had, so that no callback runs twice.
import type { Callback, Context, Level } from "../_core/context.ts";
import { EMPTY, interpret } from "../_core/interpret.ts";
import { type Core, type Match, Node, type NodeOf } from "../_core/node.ts";
import { MAX_NESTING } from "../_core/syntax.ts";
import { Answers } from "./_answers.ts";
import { snapshot } from "./_snapshot.ts";

const MAX_RECURSION = 1000;

/** The answer of a callback or an inner level, with the effects to repeat on replay. */
interface JournalEntry {
  readonly answer: unknown;
  readonly readBindings?: boolean;
  readonly failure?: unknown;
  /** The context in which an inner level gave the answer. */
  readonly context?: Context;
}

/** The pattern of a `P.lazy`, and a copy of it as its function first gave it. */
interface Given {
  readonly original: unknown;
  readonly copy: unknown;
}

const given = /* @__PURE__ */ new WeakMap<object, Given>();

/** What the function of a `P.lazy` gives. It is called only once. */
export function givenBy(thunk: () => unknown): Given {
  let known = given.get(thunk);
  if (!known) {
    const original = thunk();
    given.set(thunk, known = { original, copy: snapshot(original) });
  }
  return known;
}

function replay(entry: JournalEntry, context: Context): unknown {
  if (entry.readBindings) context.onRead?.();
  if (entry.failure && context.trace) context.trace.failure = entry.failure;
  return entry.answer;
}

/** One use of a recursive pattern. */
class LazyLevel implements Level {
  readonly journal: JournalEntry[] = [];
  /** How much of the journal the current attempt has used. */
  cursor = 0;
  /** How many nested patterns are on the call stack below this level. */
  height = 0;
  /** Whether the running callback has read its bindings. */
  readBindings = false;
  readonly parent: LazyLevel | undefined;
  /** All the levels of one outermost `P.lazy` share these. */
  readonly answers: Answers<JournalEntry>;
  readonly #given: Given;
  readonly #value: unknown;
  readonly #context: Context;

  constructor(given: Given, value: unknown, outer: Context) {
    const { equal, equals, trace, level, recursion = 0 } = outer;
    this.parent = level as LazyLevel | undefined;
    this.answers = this.parent?.answers ?? new Answers();
    this.#given = given;
    this.#value = value;
    this.#context = {
      equal,
      equals,
      trace,
      level: this,
      recursion: recursion + 1,
    };
  }

  call(context: Context, callback: Callback, args: unknown[]): unknown {
    const entry = this.journal[this.cursor++];
    if (entry) return replay(entry, context);
    this.readBindings = false;
    const answer = callback(...args as never[]);
    this.journal.push({ answer, readBindings: this.readBindings });
    return answer;
  }

  /** Matches from the start, and leaves the answer in the parent's journal. */
  attempt(): unknown {
    const { original, copy } = this.#given;
    const context = this.#context;
    let entry = this.answers.recall(original, this.#value);
    const { equals, trace } = entry?.context ?? context;
    if (!entry || equals !== context.equals || trace !== context.trace) {
      this.cursor = 0;
      const answer = !!interpret(copy, this.#value, EMPTY, context, 0);
      const failure = answer ? undefined : context.trace?.failure;
      entry = { answer, failure, context };
      this.answers.note(original, this.#value, entry);
    }
    this.parent?.journal.push(entry);
    return replay(entry, context);
  }
}

/** Whether a value matches the pattern of a `P.lazy` that stands at `depth`. */
function matchesLazy(
  thunk: () => unknown,
  value: unknown,
  context: Context,
  depth: number,
): unknown {
  const parent = context.level as LazyLevel | undefined;
  const entry = parent?.journal[parent.cursor++];
  if (entry) return replay(entry, context);
  if ((context.recursion ?? 0) >= MAX_RECURSION) {
    throw new RangeError(
      `Cannot match value: P.lazy recurs deeper than ${MAX_RECURSION} levels`,
    );
  }
  let level = new LazyLevel(givenBy(thunk), value, context);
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
      // The level may be of another copy of the library, so `instanceof` would not do.
      if ((thrown as LazyLevel | undefined)?.answers !== level.answers) {
        throw thrown;
      }
      level = thrown as LazyLevel;
    }
  }
}

/** Matches `P.lazy`. */
export const matchLazy: Match<NodeOf<"lazy">> = function (
  value,
  env,
  context,
  depth,
) {
  return matchesLazy(this.operand.thunk, value, context, depth)
    ? env
    : undefined;
};

/** The node of `P.lazy`. */
export function lazyNode(thunk: () => unknown): Core {
  return new Node("lazy", matchLazy, { thunk, givenBy, Answers });
}
