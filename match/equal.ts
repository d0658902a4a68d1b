import { isPlain, type Keyed, keysOf } from "./_values/objects.ts";
import { STRUCTURAL } from "./_values/structural.ts";

/** Pairs nested deeper than this wait in a list, so the call stack stays low. */
const MAX_DEPTH = 32;

/**
 * Small data is compared without bookkeeping. After that one pair in a few is
 * recorded: each record is a new pair, so that is enough to end any cycle.
 */
const UNRECORDED_PAIRS = 256, RECORD_EVERY = 8;

type Pair = [object, object];

/** Members of two Maps or Sets that have to pair up in some order. */
type Unordered = [object[], object[]];

/** One call of `equal`. A pair met again is taken as equal, which ends cycles. */
class Comparison {
  #count = 0;
  #seen: Map<object, Set<object>> | undefined;
  /** What `#seen` gained, in order, so that a failed trial can take it back. */
  #trail: Pair[] | undefined;
  #deferred: Pair[] | undefined;
  #unordered: Unordered[] | undefined;

  run(a: object, b: object): boolean {
    if (!this.#ordered(a, b)) return false;
    if (!this.#unordered) return true;
    const trials = [this.#pairUp()];
    let verdict = true;
    while (trials.length > 0) {
      const step = trials.at(-1)!.next(verdict);
      if (step.done) {
        verdict = step.value;
        trials.pop();
      } else if ((verdict = this.#ordered(...step.value))) {
        if (this.#unordered) trials.push(this.#pairUp());
      } else this.#deferred = this.#unordered = undefined;
    }
    return verdict;
  }

  /** Yields each pair to try, and is told whether it was equal. */
  *#pairUp(): Generator<Pair, boolean, boolean> {
    const groups = this.#unordered!;
    this.#unordered = undefined;
    const trail = this.#trail ??= [];
    for (const [lefts, rights] of groups) {
      for (const left of lefts.reverse()) {
        let i = rights.length - 1;
        for (const mark = trail.length; !(yield [left, rights[i]!]);) {
          for (const [a, b] of trail.splice(mark)) {
            this.#seen!.get(a)!.delete(b);
          }
          if (--i < 0) return false;
        }
        rights.splice(i, 1);
      }
    }
    return true;
  }

  /** Compares all but the unordered members, which it sets aside. */
  #ordered(a: object, b: object): boolean {
    if (!this.#objects(a, b, 0)) return false;
    for (let pair; (pair = this.#deferred?.pop());) {
      if (!this.#objects(pair[0], pair[1], 0)) return false;
    }
    return true;
  }

  #values(a: unknown, b: unknown, depth: number): boolean {
    if (a === b) return true;
    if (typeof a !== "object" || typeof b !== "object" || !a || !b) {
      return a !== a && b !== b;
    }
    if (depth < MAX_DEPTH) return this.#objects(a, b, depth + 1);
    (this.#deferred ??= []).push([a, b]);
    return true;
  }

  #metBefore(a: object, b: object): boolean {
    const partners = this.#seen?.get(a);
    if (partners?.has(b)) return true;
    if (++this.#count <= UNRECORDED_PAIRS) return false;
    // Members pair up in fresh wrappers, which could use up every record.
    if (
      this.#count % RECORD_EVERY === 0 || a instanceof Map || a instanceof Set
    ) {
      (this.#seen ??= new Map()).set(a, (partners ?? new Set()).add(b));
      this.#trail?.push([a, b]);
    }
    return false;
  }

  #objects(a: object, b: object, depth: number): boolean {
    if (this.#metBefore(a, b)) return true;
    if (Array.isArray(a)) return Array.isArray(b) && this.#lists(a, b, depth);
    if (isPlain(a)) return isPlain(b) && this.#properties(a, b, depth);
    if (STRUCTURAL in a) {
      return a.constructor === b.constructor &&
        this.#properties(a as Keyed, b as Keyed, depth);
    }
    if (a instanceof Map) return b instanceof Map && this.#members(a, b, depth);
    if (a instanceof Set) return b instanceof Set && this.#members(a, b, depth);
    if (a instanceof Date) return b instanceof Date && Object.is(+a, +b);
    if (a instanceof RegExp) return b instanceof RegExp && `${a}` === `${b}`;
    const left = a as Keyed & unknown[], right = b as Keyed & unknown[];
    if (ArrayBuffer.isView(a) && "length" in a) {
      return left[Symbol.toStringTag] === right[Symbol.toStringTag] &&
        this.#lists(left, right, depth);
    }
    return typeof left.equals === "function" &&
      typeof right.equals === "function" && !!left.equals(b);
  }

  #lists(a: unknown[], b: unknown[], depth: number): boolean {
    if (a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) {
      if (!this.#values(a[i], b[i], depth)) return false;
    }
    return true;
  }

  #properties(a: Keyed, b: Keyed, depth: number): boolean {
    const keys = keysOf(a), others = keysOf(b);
    return keys.length === others.length &&
      keys.every((key, i) =>
        (key === others[i] || {}.propertyIsEnumerable.call(b, key)) &&
        this.#values(a[key], b[key], depth)
      );
  }

  #members<T extends Map<unknown, unknown> | Set<unknown>>(
    a: T,
    b: T,
    depth: number,
  ): boolean {
    if (a.size !== b.size) return false;
    const lefts: object[] = [];
    for (const entry of a.entries()) {
      const [key, value] = entry;
      if (!b.has(key)) {
        if (typeof key !== "object") return false;
        lefts.push(b instanceof Map ? entry : [key]);
      } else if (b instanceof Map && !this.#values(value, b.get(key), depth)) {
        return false;
      }
    }
    if (lefts.length === 0) return true;
    const rights = [...b.entries()].filter(([key]) => !a.has(key))
      .map((entry) => b instanceof Map ? entry : [entry[0]]);
    (this.#unordered ??= []).push([lefts, rights]);
    return true;
  }
}

/**
 * Compares two values as a repeated variable does: by structure for arrays,
 * plain objects, Maps, Sets, Dates, RegExps and typed arrays. Other instances
 * are equal if identical, or if both have an `equals` method and it says so.
 * `NaN` equals `NaN`, and `0` equals `-0`. Cycles and any depth are safe.
 *
 * @param a A value.
 * @param b Another.
 * @returns Whether they are equal.
 * @example
 * ```ts
 * import { equal } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(equal({ at: [1, NaN] }, { at: [1, NaN] }));
 * assert(!equal(new Set([1]), new Set([2])));
 * ```
 */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) {
    return a !== a && b !== b;
  }
  return new Comparison().run(a, b);
}
