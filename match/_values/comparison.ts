// Structural comparison, at any depth and in any graph. Every bundle has this code,
// so its state is in local variables, whose names a minifier can shorten.
import { isYes } from "./checks.ts";
import {
  hasKey,
  isObject,
  isPlain,
  type Keyed,
  nativeClassOf,
  STRUCTURAL,
  symbolsOf,
} from "./objects.ts";

/** Pairs nested deeper than this become tasks, so the call stack stays low. */
const MAX_DEPTH = 48;

/**
 * How many values pass between two pairs that we remember. Remembering so few
 * costs a tree almost nothing. In data with cycles or sharing, a remembered pair
 * soon comes up again, and from then on we remember every pair.
 */
const MEMO_INTERVAL = 256;

/** Compares two values that lie `depth` levels below the latest task. */
export type Compare = (a: unknown, b: unknown, depth: number) => boolean;

/** Compares two objects by their properties. `keys` are those of `b`, without its symbols. */
export type ByKeys = (
  a: Keyed,
  b: Keyed,
  depth: number,
  keys: string[],
  same: Compare,
) => boolean;

/** A comparison that is put off. It yields other tasks, and gets their results. */
type Task = Generator<Task, boolean, boolean>;

type Collection = Map<unknown, unknown>;

/** Compares the own enumerable properties of two objects. */
export const sameProperties: ByKeys = (a, b, depth, keys, same) => {
  let count = 0;
  // V8 reads `a[key]` and answers `hasOwnProperty` from the loop's own cache.
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
    if (keys[count++] !== key && !hasKey(b, key)) return false;
    // With `b[key]`, V8 15 deoptimises this function again and again.
    if (!same(a[key], Reflect.get(b, key), depth)) return false;
  }
  // Listing the symbols costs half as much as all of the above, so it comes last.
  for (const key of symbolsOf(a)) {
    if (!hasKey(b, key) || !same(a[key], b[key], depth)) return false;
    count++;
  }
  return count === keys.length + symbolsOf(b).length;
};

/** Compares two instances by their `equals` methods. */
function sameByMethod(
  a: Keyed & { equals(other: unknown): unknown },
  b: typeof a,
): boolean {
  if (a.constructor === b.constructor) return isYes(a.equals(b));
  // Given an object of another class, a method may convert it, overlook its extra
  // fields, or throw. So both methods must agree.
  let answers;
  try {
    answers = [a.equals(b), b.equals(a)];
  } catch {
    return false;
  }
  return a[Symbol.toStringTag] === b[Symbol.toStringTag] &&
    answers.every(isYes);
}

/**
 * Makes a function that compares two values. `instances` is for those without an
 * `equals` method, which otherwise equal only themselves.
 */
export function comparer(
  plain: ByKeys,
  instances?: ByKeys,
): (a: unknown, b: unknown) => boolean {
  /** The tasks that must all succeed. */
  const tasks: Task[] = [];
  /** The remembered pairs. One that comes up again is assumed to be equal. */
  const seen = new WeakMap<object, Set<object>>();
  /** The same pairs in order, so that they can be forgotten. */
  const log: [partners: Set<object>, b: object][] = [];
  let interval = MEMO_INTERVAL;
  let untilMemo = MEMO_INTERVAL;

  /** Whether two values are equal, provided that the tasks which it adds succeed. */
  function same(a: unknown, b: unknown, depth: number): boolean {
    if (a === b) return true;
    if (!isObject(a) || !isObject(b)) return a !== a && b !== b;
    return sameObjects(a as Keyed, b as Keyed, depth + 1);
  }

  function sameObjects(a: Keyed, b: Keyed, depth: number): boolean {
    if (depth > MAX_DEPTH) return tasks.push(trial(a, b)) > 0;
    const kind = kindOf(a);
    if (kind !== kindOf(b)) return false;
    const isList = kind === "Array" ||
      (kind !== "plain" && kind.endsWith("Array"));
    // For a list, only the number of its keys matters.
    const keys: string[] = isList ? b as never : Object.keys(b);
    if ((untilMemo -= keys.length + 1) < 0) {
      const partners = seen.get(a) ?? new Set();
      if (partners.has(b)) {
        interval = 0;
        return true;
      }
      seen.set(a, partners.add(b));
      log.push([partners, b]);
      untilMemo = interval;
    }
    if (isList) {
      if (a.length !== keys.length) return false;
      for (let i = 0; i < keys.length; i++) {
        if (!same(a[i], b[i], depth)) return false;
      }
      return true;
    }
    if (kind === "plain" || a[STRUCTURAL] && a[STRUCTURAL] === b[STRUCTURAL]) {
      return plain(a, b, depth, keys, same);
    }
    if (kind === "Date") return same(+a, +b, depth);
    if (kind === "RegExp") return `${a}` === `${b}`;
    if (kind === "Map" || kind === "Set") {
      return a.size === b.size &&
        tasks.push(pairUp(a as never, b as never, kind === "Map")) > 0;
    }
    return typeof a.equals === "function" || typeof b.equals === "function"
      ? sameByMethod(a as never, b as never)
      : !!instances?.(a, b, depth, keys, same);
  }

  /** Finds for each entry of a Map or Set an equal one in `b`. It first tries the same key. */
  function* pairUp(a: Collection, b: Collection, isMap: boolean): Task {
    let unpaired: Collection | undefined;
    // A refused entry goes to the back, where this iterator meets it again.
    let queue: Iterator<unknown> | undefined;
    for (const [key, value] of a.entries()) {
      if (!isObject(key)) {
        if (b.has(key) && (!isMap || same(value, b.get(key), 0))) continue;
        return false;
      }
      unpaired ??= new Map(b.entries());
      queue ??= unpaired.keys();
      for (
        let other: unknown = key, tries = unpaired.size;;
        other = queue.next().value
      ) {
        const held = unpaired.get(other);
        if (unpaired.delete(other)) {
          if (yield trial(key, other, isMap && value, isMap && held)) break;
          unpaired.set(other, held);
        }
        if (!tries--) return false;
      }
    }
    return true;
  }

  /** Compares `a` with `b`, and `c` with `d`. A failure leaves nothing behind. */
  function* trial(a: unknown, b: unknown, c?: unknown, d?: unknown): Task {
    const earlierTasks = tasks.length;
    const earlierPairs = log.length;
    let isEqual = same(a, b, 0) && same(c, d, 0);
    while (isEqual && tasks.length > earlierTasks) isEqual = yield tasks.pop()!;
    if (!isEqual) forget(earlierTasks, earlierPairs);
    return isEqual;
  }

  function forget(earlierTasks: number, earlierPairs: number): void {
    tasks.length = earlierTasks;
    for (const [partners, other] of log.splice(earlierPairs)) {
      partners.delete(other);
    }
  }

  let isBusy = false;
  return (a, b) => {
    // A getter or an `equals` method has started this comparison inside another.
    if (isBusy) return comparer(plain, instances)(a, b);
    isBusy = true;
    untilMemo = interval = MEMO_INTERVAL;
    try {
      let isEqual = same(a, b, 0);
      while (isEqual && tasks.length > 0) {
        const running = [tasks.pop()!];
        for (let task; (task = running.pop());) {
          const step: IteratorResult<Task, boolean> = task.next(isEqual);
          if (step.done) isEqual = step.value;
          else running.push(task, step.value);
        }
      }
      return isEqual;
    } finally {
      isBusy = false;
      if (tasks.length + log.length > 0) forget(0, 0);
    }
  };
}

/** `"plain"`, or the name of an object's built-in class. Two kinds are never equal. */
function kindOf(object: object): string {
  if (Array.isArray(object)) return "Array";
  return isPlain(object) ? "plain" : nativeClassOf(object);
}
